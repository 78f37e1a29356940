// The form. It keeps whatever is typed, and the picture follows while that has no mistake.

const form = {
  /** What has been edited since the last good input. @type {Changes} */ changes: {},
  /** An edit waits its turn, and will take all the changes along. */ isWaiting: false,
  areOptionsOpen: false,
  /** A list was opened by the mouse or a finger, and not by a key. */ isPointing: false,
};

/** @param {string} name */
function edit(name) {
  const values = all(`#input [name=${name}]`).map((it) => /** @type {HTMLInputElement} */ (it).value);
  form.changes = { ...form.changes, [name]: name === "pattern" ? values.flatMap((it) => it.split("\n")) : values };
  play(false);
  if (form.isWaiting) return;
  form.isWaiting = true;
  inTurn(() => sendChanges(maybe(`select[name=${name}]`) ? "" : name));
}

/** @param {string} typedField */
async function sendChanges(typedField) {
  const { changes } = form;
  form.isWaiting = false;
  const reply = await call({ do: "edit", address: address.input, changes });
  if (reply.frame && changes === form.changes) form.changes = {};
  change(reply, typedField);
}

/** For a request that fills the form with another input. @param {LiveRequest} request @param {File} [file] */
function replaceInput(request, file) {
  play(false);
  inTurn(async () => {
    // One byte past the module's limit is enough for it to refuse the file.
    const reply = await call(request, await file?.slice(0, 2 ** 24 + 1).arrayBuffer());
    if (reply.frame) form.changes = {};
    change(reply);
  });
}

/** For a request that makes the page anew for the same input. What was typed stays. @param {LiveRequest} request */
function remakePage(request) {
  play(false);
  inTurn(async () => {
    const reply = await call({ ...request, changes: form.changes });
    change(reply);
    if (reply.frame && Object.keys(form.changes).length) await sendChanges("");
  });
}

/** @param {LiveReply["mistake"]} [mistake] */
function showMistake(mistake) {
  for (const control of all("#input [name]")) {
    const isWrong = control.getAttribute("name") === mistake?.field;
    control.setAttribute("aria-invalid", `${isWrong}`);
    control.setAttribute("aria-describedby", isWrong ? "mistake" : "");
  }
  const words = one("#mistake"), place = maybe(`[data-field="${mistake?.field}"]`);
  words.textContent = mistake?.words ?? "";
  if (!place) return;
  place.hidden = false;
  if (place.closest(".options")) showOptions(true);
  const box = place.getBoundingClientRect();
  words.style.left = `${Math.max(8, Math.min(box.left, innerWidth - words.offsetWidth - 8))}px`;
  words.style.top = `${box.bottom + 4}px`;
}

function editText() {
  one("#input").hidden = false;
  one("[name=text]").focus();
  fitSlide();
}

/** @param {boolean} isOpen */
function showOptions(isOpen) {
  form.areOptionsOpen = isOpen;
  one("#more").setAttribute("aria-expanded", `${isOpen}`);
}

/** Fits each field to what it holds, and keeps one empty field for another pattern. */
function tidyForm() {
  const last = maybe(".chips input:last-child");
  if (last && field(".chips input:last-child").value) addChip(last, "");
  for (const chip of all(".chips input")) chip.style.setProperty("--length", `${/** @type {HTMLInputElement} */ (chip).value.length}`);
  for (const area of document.querySelectorAll("textarea")) area.rows = area.value.split("\n", 2).length;
  showOptions(form.areOptionsOpen);
}

/** @param {HTMLElement} before @param {string} value */
function addChip(before, value) {
  const chip = Object.assign(copy(before), { value });
  before.after(chip);
  return chip;
}

on("input", "#input [name]", (control) => {
  edit(control.getAttribute("name") ?? "");
  tidyForm();
  fitSlide();
});
on("keydown", "#input", (_, event) => {
  if (event.key !== "Escape" || event.defaultPrevented) return;
  event.preventDefault();
  maybe(":focus")?.blur();
});
on("keydown", ".chips input", (chip, event) => {
  const [before, after] = /** @type {(?HTMLElement)[]} */ ([chip.previousElementSibling, chip.nextElementSibling]);
  if (event.key === "Enter") (after ?? one("[name=text]")).focus();
  else if (event.key === "Backspace" && !field(":focus").value) before?.focus();
  else return;
  event.preventDefault();
});
on("focusout", ".chips input:placeholder-shown:not(:last-child)", (chip) => setTimeout(() => chip.remove()));
// A pasted list becomes a pattern a line.
on("paste", ".chips input", (chip, event) => {
  const [first, ...others] = event.clipboardData?.getData("text").split(/\r?\n/) ?? [];
  if (!others.length) return;
  event.preventDefault();
  const typed = field(".chips input:focus");
  typed.setRangeText(first, typed.selectionStart ?? 0, typed.selectionEnd ?? 0, "end");
  const own = (/** @type {HTMLElement} */ it) => [/** @type {HTMLInputElement} */ (it).value, ...it === chip ? others : []];
  form.changes = { ...form.changes, pattern: all(".chips input").flatMap(own).filter(Boolean) };
  remakePage({ do: "remake" });
});
// After a choice by the mouse, the arrows are to move the slides, and not to choose again.
on("pointerdown", "select", () => { form.isPointing = true; });
on("focusout", "select", () => { form.isPointing = false; });
on("change", "select", (list) => form.isPointing && list.blur());
on("submit", "#input", (_, event) => event.preventDefault());
on("click", "#more", () => {
  showOptions(!form.areOptionsOpen);
  fitSlide();
});
on("click", "#random", () => replaceInput({ do: "random", seed: Math.floor(Math.random() * 2 ** 32) }));
on("click", "#language", (button) => remakePage({ do: "remake", to: button.lang }));
