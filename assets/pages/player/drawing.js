// Putting a frame on the screen, or on paper.

/** @param {HTMLElement} page @param {Frame} frame */
function fill(page, frame) {
  const waiting = [...frame.panels];
  one(".status", page).outerHTML = frame.status;
  one(".figures", page).replaceChildren(...frame.layout.map((views) => {
    const row = document.createElement("div");
    waiting.splice(0, views.length).forEach((panel, index) => addPanel(row, panel, views[index]));
    return row;
  }));
  one(".words", page).innerHTML = frame.words;
  one(".details", page).innerHTML = frame.details;
}

/** @param {HTMLElement} row @param {Panel} panel @param {number[]} view */
function addPanel(row, panel, view) {
  row.insertAdjacentHTML("beforeend", panel.figure);
  const picture = one("figure:last-child .window svg", row);
  picture.setAttribute("viewBox", view.join(" "));
  picture.dataset.focus = panel.focus.map((to, axis) => (to - view[axis]) / view[axis + 2]).join();
  picture.innerHTML = panel.shapes;
}

/** @param {Reply} reply */
function present({ frame, verdict, notice }) {
  if (notice) one(".question .notice").textContent = notice;
  if (frame) {
    player.frame = frame;
    keepingFocus(() => fill(one("#slide"), frame));
    if (frame.question) ask(frame.question);
    if (verdict) showVerdict(verdict, frame.slide);
    showControls();
    player.source?.remember(frame.slide);
  }
  fitSlide();
}

/** @param {Outline} outline */
function showOutline(outline) {
  player.outline = outline;
  one("#ticks").replaceChildren(...outline.ticks.map(([slide, movement]) => {
    const tick = document.createElement("i");
    tick.className = movement;
    tick.style.left = `${(100 * (slide - 1)) / Math.max(1, outline.count - 1)}%`;
    return tick;
  }));
  one("[data-move=note]").hidden = !outline.hasNotes;
  one("#predict").hidden = !outline.hasQuestions;
  showControls();
}

function showControls() {
  const { frame, outline } = player;
  if (!frame || !outline) return;
  field("#slider").max = `${Math.max(outline.count, frame.slide)}`;
  if (!player.isSliding) field("#slider").value = `${frame.slide}`;
  one("#count").textContent = `${frame.slide} / ${outline.isComplete ? outline.count : "…"}`;
  for (const group of all("[data-move]")) {
    const ways = frame.ways[group.dataset.move ?? ""];
    all("button", group).forEach((button, way) => button.toggleAttribute("disabled", !ways[way]));
  }
  one("#play").setAttribute("aria-pressed", `${player.timer > 0}`);
  one("#predict").setAttribute("aria-pressed", `${quiz.isOn}`);
}

// A page for each note or, with no notes, one for the present slide.
addEventListener("beforeprint", () => {
  const noted = player.source?.handout() ?? [];
  one("#handout").replaceChildren(...(noted.length || !player.frame ? noted : [player.frame]).map((frame) => {
    const page = copy(one("#slide"));
    page.removeAttribute("id");
    fill(page, frame);
    fit(page, frame.layout, { width: 590, height: 560 - 36 * frame.layout.length, least: 0.3, most: 1.3 });
    return page;
  }));
});
addEventListener("afterprint", () => one("#handout").replaceChildren());

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const followTheme = () => document.documentElement.classList.toggle("dark", prefersDark.matches);
prefersDark.addEventListener("change", followTheme);
followTheme();
on("click", "#theme", () => document.documentElement.classList.toggle("dark"));
