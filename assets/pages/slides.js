// Shows the frames that `trieline slides` has drawn. It knows no algorithm, and makes no markup.
"use strict";

/**
 * A number is that of a card in #cards, or of a shape in #shapes.
 * @typedef {{figure: number, focus: number[], shapes: number[]}} Panel
 * @typedef {{layout: number, list: Panel[]}} Panels
 * @typedef {{panels: Panels, variables: number, wording: number, verdicts: number,
 *   spellings: number[], isState: boolean}} Question  Asked over the frame before its own.
 * @typedef {{stage: number, position: ?number, status: number, panels: Panels, step: number,
 *   note: ?number, variables: number, code: number, endsRound: boolean, isMatch: boolean,
 *   beginsNote: boolean, question?: Question}} Frame
 */

/** @type {(selector: string, within?: ParentNode) => any} */
const one = (selector, within = document) => within.querySelector(selector);
/** A layout is rows of view boxes. @type {{start: number, layouts: number[][][][], frames: Frame[]}} */
const { start, layouts, frames } = JSON.parse(one("#deck").textContent);
const cards = [...one("#cards").content.children];
const shapes = [...one("#shapes").content.firstChild.children];
const [questionCard, verdictCard, noQuestionsCard] = one("#quiz").content.children;
const slide = one("#slide");
const isStacked = matchMedia("(max-width: 700px), (max-height: 500px), (max-aspect-ratio: 1)");
const isSideways = matchMedia("(max-height: 500px) and (min-aspect-ratio: 1)");

/** The milliseconds between two steps, as in the stepper. */
const DELAYS = [4000, 2500, 1500, 900, 500, 250, 120, 50, 15];
/** Smaller than this a picture cannot be read, so it scrolls instead. */
const LEAST_SCALE = 0.62;

let at = 0, speed = 3, player = 0, addressTimer = 0;
let isPredicting = false, isAsking = false, right = 0, asked = 0;
/** The questions whose answers have been shown. They no longer count. @type {Set<Question>} */
const revealed = new Set();

// Drawing

/** @type {(number: number) => any} */
const card = (number) => cards[number].cloneNode(true);

/** @param {Panel} panel @param {number[]} view */
function figure(panel, view) {
  const made = card(panel.figure), picture = one("svg", made);
  picture.setAttribute("viewBox", view.join(" "));
  picture.dataset.focus = panel.focus.map((to, axis) => (to - view[axis]) / view[axis + 2]);
  picture.append(...panel.shapes.map((shape) => shapes[shape].cloneNode(true)));
  return made;
}

/** @param {Element} page @param {Frame} frame @param {Question} [question] */
function fill(page, frame, question) {
  const { panels, variables } = question ?? frame, waiting = [...panels.list];
  one(".status", page).replaceWith(card(frame.status));
  one(".figures", page).replaceChildren(...layouts[panels.layout].map((views) => {
    const row = document.createElement("div");
    row.append(...views.map((view) => figure(waiting.shift(), view)));
    return row;
  }));
  const note = frame.note === null || question ? [] : [card(frame.note)];
  one(".words", page).replaceChildren(card(frame.step), ...note);
  one(".details", page).replaceChildren(card(frame.code), card(variables));
}

/**
 * Gives the pictures one scale, the largest at which all fit. A row that is too wide has less.
 * @param {Element} page @param {number[][][]} rows
 * @param {number} width @param {number} height @param {number} most
 */
function fit(page, rows, width, height, most) {
  const across = rows.map((row) => row.reduce((sum, view) => sum + view[2] + 24, -22));
  const down = rows.map((row) => Math.max(...row.map((view) => view[3])));
  const scale = (/** @type {number} */ row) => Math.max(LEAST_SCALE, Math.min(most, width / across[row]));
  const taken = () => down.reduce((sum, own, row) => sum + own * scale(row), 0);
  while (most > Math.min(0.8, height / 500) && most > LEAST_SCALE && taken() > height) most *= 0.98;
  // What still does not fit is taken from the last row alone.
  const last = rows.length - 1, over = Math.max(0, taken() - height) / down[last];
  const pictures = [...page.querySelectorAll(".window svg")];
  rows.forEach((views, row) => views.forEach((view) => {
    const own = row < last ? scale(row) : Math.max(LEAST_SCALE, scale(row) - over);
    Object.assign(pictures.shift().style, { width: `${view[2] * own}px`, height: `${view[3] * own}px` });
  }));
}

/**
 * In one column, the pictures get the height that the sentence or the question leaves. Pictures
 * that are too tall even at the least scale share it, and scroll.
 * @param {number[][]} views @param {number} rem
 */
function fitColumn(views, rem) {
  const figures = one(".figures", slide), windows = [...figures.querySelectorAll(".window")];
  const bottom = (/** @type {Element} */ it) => it.getBoundingClientRect().bottom;
  const words = bottom(one(".question", slide) ?? one(".step", slide)) - bottom(figures);
  const heights = windows.map((window) => window.offsetHeight);
  const pictures = isSideways.matches ? Math.max(0, ...heights) : heights.reduce((sum, own) => sum + own, 0);
  const above = bottom(figures) + slide.scrollTop - pictures;
  // Most sentences fit in the least room, so the pictures keep their size from step to step.
  let room = slide.clientHeight - above - Math.max(words + 4, (isSideways.matches ? 4.2 : 6.3) * rem);
  fit(slide, isSideways.matches ? [views] : views.map((view) => [view]), figures.clientWidth, room, rem / 14);
  if (isSideways.matches) return windows.forEach((window) => { window.style.maxHeight = `${Math.ceil(room)}px`; });
  const height = (/** @type {Element} */ window) => parseFloat(window.firstChild.style.height);
  windows.sort((a, b) => height(a) - height(b)).forEach((window, index) => {
    const share = Math.max(3 * rem, Math.min(height(window), room / (windows.length - index)));
    window.style.maxHeight = `${Math.ceil(share)}px`;
    room -= window.offsetHeight;
  });
}

function fitSlide() {
  const rows = layouts[(isAsking ? frames[at + 1].question : frames[at]).panels.layout];
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const { clientWidth, clientHeight } = one(".figures", slide);
  const captions = rows.length * 2.3 + (one(".legend", slide)?.clientHeight ? 2 : -0.5);
  for (const window of slide.querySelectorAll(".window")) window.style.maxHeight = "";
  if (isStacked.matches) fitColumn(rows.flat(), rem);
  else fit(slide, rows, clientWidth, clientHeight - captions * rem, rem / 10);
  for (const window of slide.querySelectorAll(".window")) {
    const [x, y] = window.firstChild.dataset.focus.split(",");
    // In whole half-windows, so that a picture stands still for several steps.
    const paged = (to, room) => Math.round(to / (room / 2) - 1) * (room / 2);
    window.scrollTo(paged(x * window.scrollWidth, window.clientWidth),
      paged(y * window.scrollHeight, window.clientHeight));
  }
  const line = one("code[aria-current]", slide), listing = one("pre", slide);
  if (line) listing.scrollTop = line.offsetTop - listing.clientHeight / 2;
}

/** Shows frame `index`, or asks over it for the next. @param {number} index */
function show(index, asks = false) {
  [at, isAsking] = [index, asks];
  fill(slide, frames[at], asks ? frames[at + 1].question : undefined);
  if (asks) ask(frames[at + 1].question);
  fitSlide();
  one("#slider").value = at + 1;
  one("#count").value = `${at + 1} / ${frames.length}`;
  for (const button of document.querySelectorAll("[data-way]")) {
    button.disabled = find(STOPS[button.parentNode.dataset.move], +button.dataset.way) < 0;
  }
  // Browsers refuse an address that changes too often.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `#${at + 1}`), 120);
}

// Moving

/** Where each way of moving stops. @type {Record<string, (frame: Frame, index: number) => boolean>} */
const STOPS = {
  symbol: (frame) => frame.endsRound,
  step: () => true,
  match: (frame) => frame.isMatch,
  phase: (frame, index) => frame.stage !== frames[index - 1]?.stage || index === frames.length - 1,
  note: (frame) => frame.beginsNote,
};

/** The nearest frame that way which passes `test`, or -1. */
function find(/** @type {typeof STOPS.step} */ test, /** @type {number} */ way) {
  let index = at + way;
  while (frames[index] && !test(frames[index], index)) index += way;
  return frames[index] ? index : -1;
}

/** @param {string} by @param {number} way */
function move(by, way) {
  const to = find(STOPS[by], way), isOnward = way > 0 && (by === "symbol" || by === "step");
  const question = isPredicting && isOnward ? find((frame) => !!frame.question, 1) : -1;
  if (isAsking && isOnward) submit();
  else if (question > 0 && question <= to) show(question - 1, true);
  else if (to >= 0) show(to);
}

/** The end of that position in the search of the present pattern. @param {number} position */
function goTo(position) {
  const stage = frames.slice(at).find((frame) => frame.position !== null)?.stage;
  const first = frames.findIndex((frame) => frame.stage === stage);
  const last = frames.findLastIndex((frame) => frame.stage === stage && frame.position <= position);
  show(Math.max(0, first, last));
}

function play(isOn = !player) {
  clearInterval(player);
  if (isOn && at === frames.length - 1) show(0);
  player = isOn && setInterval(() => {
    move("step", 1);
    if (isAsking || at === frames.length - 1) play(false);
  }, DELAYS[speed]);
  one("#play").setAttribute("aria-pressed", isOn);
}

// Predicting

function predict(isOn = !isPredicting) {
  isPredicting = isOn;
  one("#predict").setAttribute("aria-pressed", isOn);
  if (isOn) askNext();
  else show(at);
}

function askNext() {
  const next = find((frame) => !!frame.question, 1);
  show(next < 0 ? at : next - 1, next >= 0);
  if (next < 0) one(".words", slide).append(noQuestionsCard.cloneNode(true));
}

/** @param {Question} question */
function ask(question) {
  const made = questionCard.cloneNode(true), field = one("input", made);
  made.prepend(card(question.wording));
  field.inputMode = question.isState ? "text" : "numeric";
  one("form", made).onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    submit();
  };
  one(".words", slide).append(made);
  offerField();
}

/** With a touch screen the field waits for a tap, because the keyboard would cover the picture. */
function offerField() {
  if (!matchMedia("(pointer: coarse)").matches) one(".question input")?.focus({ preventScroll: true });
}

/**
 * The number that `typed` means. It is looked up as it is, without stray spaces, and in lower case.
 * @param {string} typed @param {Question} question @returns {string | undefined}
 */
function lookUp(typed, question) {
  const listed = question.spellings.flatMap((number) => [...cards[number].children]);
  const tidy = typed.trim().replace(/\s+/g, " "), lower = tidy.toLowerCase();
  const found = listed.find((it) => it.textContent === typed) ?? listed.find((it) => it.textContent === tidy) ??
    listed.find((it) => (it.dataset.lower ?? it.textContent) === lower);
  // A number that is not listed means itself.
  return found?.value ?? tidy.match(/^0*(\d+)$/)?.[1];
}

/** No answer at all shows the step, and counts for nothing. */
function submit() {
  const { question } = frames[at + 1], typed = one(".question input").value.normalize();
  const given = lookUp(typed, question) ?? (typed.trim() ? undefined : "none");
  const { noState, noNumber } = questionCard.dataset;
  if (given) answer(given);
  else one(".notice", slide).textContent = question.isState ? noState : noNumber;
  if (!given) fitSlide();
}

/** @param {string} given A number, or "none". */
function answer(given) {
  const { question } = frames[at + 1];
  const said = (key) => one(`[data-given="${key}"]`, cards[question.verdicts]);
  const verdict = said(given) ?? said("other"), made = verdictCard.cloneNode(true);
  if (given !== "none" && !revealed.has(question)) {
    asked += 1;
    right += Number("right" in verdict.dataset);
  }
  revealed.add(question);
  one("b", made).textContent = `${right} / ${asked}`;
  made.prepend(verdict.cloneNode(true));
  show(at + 1);
  one(".step", slide).prepend(made);
  fitSlide();
}

// Keys, buttons and swipes

const RUSSIAN = "йцукенгшщзхъфывапролджэячсмитьбюХЪТ", LATIN = "qwertyuiop[]asdfghjkl;'zxcvbnm,.{}N";
const paused = (/** @type {() => void} */ action) => () => { play(false); action(); };
const mover = (/** @type {string} */ by, /** @type {number} */ way) => paused(() => move(by, way));
const changeSpeed = (/** @type {number} */ change) => () => {
  speed = Math.min(Math.max(speed + change, 0), DELAYS.length - 1);
  play(!!player);
};
/** @type {[string[], () => void][]} */
const KEYS = [
  [["ArrowRight", "l", " ", "PageDown"], mover("symbol", 1)],
  [["ArrowLeft", "h", "PageUp"], mover("symbol", -1)],
  [["."], mover("step", 1)], [[","], mover("step", -1)],
  [["n"], mover("match", 1)], [["N"], mover("match", -1)],
  [["]"], mover("phase", 1)], [["["], mover("phase", -1)],
  [["}"], mover("note", 1)], [["{"], mover("note", -1)],
  [["Home"], paused(() => show(Math.max(0, frames.findIndex((frame) => frame.position !== null))))],
  [["End"], paused(() => show(frames.length - 1))],
  [["g"], paused(() => { one("#go form").reset(); one("#go").showModal(); })],
  [["p"], () => play()], [["+", "="], changeSpeed(1)], [["-"], changeSpeed(-1)],
  [["t"], paused(predict)], [["Escape"], paused(() => predict(false))],
  [["Enter"], () => isPredicting && (isAsking ? submit() : askNext())],
  [["?", "F1"], () => one("#keys").showModal()],
];

addEventListener("keydown", (event) => {
  const key = LATIN[RUSSIAN.indexOf(event.key)] ?? event.key;
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  const isPress = event.target.matches("button") && (key === "Enter" || key === " ");
  // While a question is open, what is typed is its answer, wherever the focus has gone.
  const isText = /^(.|Backspace|Dead|Process)$/u.test(key);
  if (isText && !isChord && !isPress && !one("dialog[open]")) one(".question input")?.focus();
  const target = document.activeElement;
  const isTyping = target.matches(".question input") &&
    !(key === "Escape" || (!target.value && /^(Arrow|Page)/.test(key)));
  const action = KEYS.find(([keys]) => keys.includes(key))?.[1];
  if (!action || isChord || isTyping || isPress || one("dialog[open]")) return;
  event.preventDefault();
  action();
});

addEventListener("click", ({ target, detail }) => {
  const button = target.closest("footer button"), state = target.closest(".state");
  // After a click, Space is to go on moving, and not to press that button again.
  if (detail) button?.blur();
  if (button?.dataset.way) mover(button.parentNode.dataset.move, +button.dataset.way)();
  if (state && isAsking && frames[at + 1].question.isState) answer(state.dataset.state);
  // Focusing would drop a selection that has just been made.
  if (detail && getSelection().type !== "Range") offerField();
});
one("#play").onclick = () => play();
one("#predict").onclick = paused(predict);
one("#help").onclick = () => one("#keys").showModal();
one("#keys").onclick = () => one("#keys").close();
one("#theme").onclick = () => document.documentElement.classList.toggle("dark");
one("#slider").oninput = paused(() => show(one("#slider").value - 1));
one("#go form").onsubmit = () => goTo(+one("#go input").value);

/** @type {?Touch} */
let touched = null;
slide.addEventListener("touchstart", ({ target, touches }) => {
  const pans = target.closest(".window, pre");
  touched = touches.length > 1 || pans?.scrollWidth > pans?.clientWidth + 1 ? null : touches[0];
}, { passive: true });
slide.addEventListener("touchend", ({ changedTouches: [end] }) => {
  const across = end.clientX - touched?.clientX, down = end.clientY - touched?.clientY;
  if (Math.abs(across) > Math.max(40, 2 * Math.abs(down))) mover("step", -Math.sign(across))();
});

// Opening

/** A page for each note or, with no notes, one for the present slide. */
function prepareHandout() {
  const noted = frames.filter((frame) => frame.beginsNote);
  one("#handout").replaceChildren(...(noted.length ? noted : [frames[at]]).map((frame) => {
    const page = slide.cloneNode(true);
    page.removeAttribute("id");
    fill(page, frame);
    const rows = layouts[frame.panels.layout];
    fit(page, rows, 590, 560 - 36 * rows.length, 1.3);
    return page;
  }));
}

function openAddress() {
  const index = location.hash.slice(1) - 1;
  show(frames[index] ? index : start);
}

frames.forEach((frame, index) => {
  const kind = ["note", "match", "phase"].find((kind) => STOPS[kind](frame, index));
  if (!kind) return;
  const tick = one("#ticks").appendChild(document.createElement("i"));
  tick.className = kind;
  tick.style.left = `${(100 * index) / Math.max(1, frames.length - 1)}%`;
});
one("[data-move=note]").hidden = !frames.some(STOPS.note);
one("#predict").hidden = !frames.some((frame) => frame.question);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
(prefersDark.onchange = () => document.documentElement.classList.toggle("dark", prefersDark.matches))();
addEventListener("resize", fitSlide);
addEventListener("hashchange", paused(openAddress));
addEventListener("beforeprint", prepareHandout);
addEventListener("afterprint", () => one("#handout").replaceChildren());
openAddress();
