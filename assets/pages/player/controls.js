// Keys, buttons and swipes.

const RUSSIAN = "йцукенгшщзхъфывапролджэячсмитьбюХЪТ", LATIN = "qwertyuiop[]asdfghjkl;'zxcvbnm,.{}N";

/** @type {[string[], () => void][]} */
const KEYS = [
  [["ArrowRight", "l", " ", "PageDown"], () => move("symbol", 1)],
  [["ArrowLeft", "h", "PageUp"], () => move("symbol", -1)],
  [["."], () => move("step", 1)], [[","], () => move("step", -1)],
  [["n"], () => move("match", 1)], [["N"], () => move("match", -1)],
  [["]"], () => move("phase", 1)], [["["], () => move("phase", -1)],
  [["}"], () => move("note", 1)], [["{"], () => move("note", -1)],
  [["End"], () => move("end", 1)], [["Home"], () => move("end", -1)],
  [["g"], askForPosition],
  [["p"], () => play()], [["+", "="], () => changeSpeed(1)], [["-"], () => changeSpeed(-1)],
  [["t"], () => predict()], [["Escape"], () => predict(false)],
  [["Enter"], () => inTurn(goOn)],
  [["?", "F1"], () => dialog("#keys").showModal()],
];

/** To the verdict, the next question or the next note. */
function goOn() {
  if (player.frame?.question) return submit();
  return quiz.isOn ? askNext() : go({ go: "note", way: 1 });
}

function askForPosition() {
  play(false);
  field("#go input").value = "";
  dialog("#go").showModal();
}

/** Whether the focused element has a use of its own for `key`. @param {string} key */
function isTaken(key) {
  if (isFocused(".question input")) return key !== "Escape" && !(!field(".question input").value && /^(Arrow|Page)/.test(key));
  if (isFocused("button, a")) return key === "Enter" || key === " ";
  return isTyping() && !key.startsWith("Page");
}

addEventListener("keydown", (event) => {
  const key = (event.key?.length === 1 && LATIN[RUSSIAN.indexOf(event.key)]) || event.key;
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  if (!key || isChord || event.defaultPrevented || !player.frame || maybe("dialog[open]")) return;
  // While a question is open, what is typed is its answer, wherever the focus has gone.
  if (/^(.|Backspace|Dead|Process)$/u.test(key) && !isTaken(key)) maybe(".question input")?.focus();
  const action = KEYS.find(([keys]) => keys.includes(key))?.[1] ?? player.source?.keys[key];
  if (!action || isTaken(key)) return;
  event.preventDefault();
  // A key that is held down must not pile up moves.
  if (!event.repeat || !player.tasks.length) action();
});

on("click", "[data-way]", ({ dataset, parentElement }) =>
  move(/** @type {Move["go"]} */ (parentElement?.dataset.move), Number(dataset.way)));
on("click", "#play", () => play());
on("click", "#predict", () => predict());
on("click", "#help", () => dialog("#keys").showModal());
on("click", "#keys", () => dialog("#keys").close());
on("input", "#slider", followSlider);
on("submit", "#go form", () => jump({ go: "position", number: field("#go input").valueAsNumber }));
on("click", "body", (_, { detail }) => {
  if (!detail) return;
  // After a click, Space is to go on moving, and not to press that button again.
  maybe("button:focus:not(dialog *)")?.blur();
  // Focusing would drop a selection that has just been made.
  if (getSelection()?.type !== "Range") offerField();
});

/** Where a swipe began. @type {?Touch} */
let touched = null;
on("touchstart", "#slide", (_, { target, touches }) => {
  const pans = /** @type {Element} */ (target).closest(".window, pre");
  touched = touches.length > 1 || (pans && pans.scrollWidth > pans.clientWidth + 1) ? null : touches[0];
});
on("touchend", "#slide", (_, { changedTouches }) => {
  if (!touched) return;
  const across = changedTouches[0].clientX - touched.clientX, down = changedTouches[0].clientY - touched.clientY;
  if (Math.abs(across) > Math.max(40, 2 * Math.abs(down))) move("step", -Math.sign(across));
});
