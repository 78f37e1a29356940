// The dialog of lessons, rules or files, and the files that are opened and saved.

/** Pixels to a unit of a picture that becomes a PNG, and the most that a canvas is sure to hold. */
const PNG_SCALE = 3, MOST_PIXELS = 16e6;

/** @param {string} name */
function openMenu(name) {
  play(false);
  inTurn(async () => {
    const { menu, alert } = await call({ do: "menu", name });
    showAlert(alert);
    if (!menu) return;
    one("#menu").innerHTML = menu;
    dialog("#menu").showModal();
  });
}

/** @param {string} svg As a data URL. */
async function painted(svg) {
  const image = Object.assign(new Image(), { src: svg }), canvas = document.createElement("canvas");
  await image.decode();
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
  [canvas.width, canvas.height] = [image.width * scale, image.height * scale];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png");
}

/** The module leaves its PNGs as SVG, also those inside a report. @param {NonNullable<LiveReply["file"]>} file */
async function fileUrl({ name, text }) {
  if (name.endsWith(".png")) return painted(`data:image/svg+xml,${encodeURIComponent(text)}`);
  const parts = name.endsWith(".html") ? text.split(/(?<=<img src=")(data:image\/svg[^"]*)/) : [text];
  const converted = await Promise.all(parts.map((part, index) => (index % 2 ? painted(part) : part)));
  return URL.createObjectURL(new Blob(converted, { type: "application/octet-stream" }));
}

/** @param {string | undefined} kind */
async function save(kind) {
  const [from, to] = ["#from", "#to"].map((id) => field(id).valueAsNumber);
  const { file, alert } = await call({ do: "save", kind, from, to });
  one("#menu .notice").textContent = alert ?? "";
  if (!file) return dialog("#menu").open || dialog("#menu").showModal();
  const link = Object.assign(document.createElement("a"), { download: file.name, href: await fileUrl(file) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return dialog("#menu").close();
}

/** @param {HTMLElement} button */
async function copyLink(button) {
  const link = `${location.href.split("#")[0]}#${fragment()}`, words = one("span", button);
  if (fragment().length > LONGEST_LINK) return words.replaceChildren(one("#alert").dataset.unlinkable ?? "");
  try {
    await navigator.clipboard.writeText(link);
    words.textContent = button.dataset.done ?? "";
  } catch {
    // Where the clipboard is denied, the link is left selected for copying by hand.
    words.textContent = link;
    getSelection()?.selectAllChildren(words);
  }
}

/** @param {File} [file] */
function openFile(file) {
  if (file) replaceInput({ do: "file", name: file.name }, file);
}

on("click", "#lessons, #rules, #save", ({ id }) => openMenu(id));
on("click", "#menu", (_, { target }) => {
  // The dialog itself is the target only of a click beside it.
  if (/** @type {Element} */ (target).matches("#menu, #menu :is(a, [data-fault]), #menu :is(a, [data-fault]) *")) dialog("#menu").close();
});
on("click", "[data-fault]", ({ dataset }) => replaceInput({ do: "break", fault: dataset.fault, needsInput: "needsInput" in dataset }));
on("click", "[data-save]", ({ dataset }) => inTurn(() => save(dataset.save)));
on("click", "#copy-link", copyLink);
on("click", "#open", () => one("#file").click());
on("change", "#file", () => {
  openFile(field("#file").files?.[0]);
  field("#file").value = "";
});
for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("is-dropping", type === "dragover");
    if (type === "drop") openFile(event.dataTransfer.files[0]);
  });
}
