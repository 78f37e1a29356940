// The source of frames for `trieline slides`: a deck in which every frame is drawn beforehand.

/**
 * A number is that of a card in #cards, or of a shape in #shapes.
 * @typedef {{layout: number, list: {figure: number, focus: number[], shapes: number[]}[]}} KeptPanels
 * @typedef {{panels: KeptPanels, variables: number, wording: number, verdicts: number,
 *   spellings: number[], isState: boolean}} KeptQuestion  Asked over the frame before its own.
 * @typedef {{stage: number, position: ?number, status: number, panels: KeptPanels, step: number,
 *   note: ?number, variables: number, code: ?number, endsRound: boolean, isMatch: boolean,
 *   beginsNote: boolean, question?: KeptQuestion}} KeptFrame
 * @typedef {(frame: KeptFrame, index: number) => boolean} Stop
 */

/** @type {{start: number, layouts: number[][][][], frames: KeptFrame[]}} */
const deck = JSON.parse(one("#deck").textContent ?? "");
const cards = [...template("#cards").children], shapes = [...template("#shapes").children[0].children];
let addressTimer = 0;

/** Where each way of moving stops. @type {Record<string, Stop>} */
const STOPS = {
  symbol: (frame) => frame.endsRound,
  step: () => true,
  match: (frame) => frame.isMatch,
  phase: (frame, index) => frame.stage !== deck.frames[index - 1]?.stage || index === deck.frames.length - 1,
  note: (frame) => frame.beginsNote,
};

/** The nearest frame that way which is a stop, or -1. @param {number} from @param {Stop} isStop @param {number} way */
function nearest(from, isStop, way) {
  let index = from + way;
  while (deck.frames[index] && !isStop(deck.frames[index], index)) index += way;
  return deck.frames[index] ? index : -1;
}

/** @param {number} index @param {KeptQuestion} [question] @returns {Frame} */
function frameAt(index, question) {
  const kept = deck.frames[index], { panels, variables } = question ?? kept;
  const card = (/** @type {?number} */ number) => (number === null ? "" : cards[number].outerHTML);
  const ways = Object.entries(STOPS).map(([by, isStop]) => [by, [-1, 1].map((way) => nearest(index, isStop, way) >= 0)]);
  return {
    slide: index + 1,
    status: card(kept.status),
    layout: deck.layouts[panels.layout],
    panels: panels.list.map((panel) => ({
      figure: card(panel.figure),
      focus: panel.focus,
      shapes: panel.shapes.map((number) => shapes[number].outerHTML).join(""),
    })),
    words: card(kept.step) + card(question ? null : kept.note),
    details: card(kept.code) + card(variables),
    question: question ? { wording: card(question.wording), isState: question.isState } : null,
    ways: Object.fromEntries(ways),
  };
}

/** The frame that `move` leads to from frame `at`, or -1. @param {number} at @param {Move} move */
function destination(at, { go: by, way = 1, number = 0 }) {
  const { frames } = deck;
  if (by === "slide") return number - 1;
  if (by === "end") return way > 0 ? frames.length - 1 : Math.max(0, frames.findIndex((it) => it.position !== null));
  if (by !== "position") return STOPS[by] ? nearest(at, STOPS[by], way) : at;
  // The end of that position in the search of the present pattern.
  const stage = frames.slice(at).find((it) => it.position !== null)?.stage;
  const last = frames.findLastIndex((it) => it.stage === stage && (it.position ?? 0) <= number);
  return Math.max(0, frames.findIndex((it) => it.stage === stage), last);
}

/**
 * The number that `typed` means. Rust has listed every spelling, also in lower case.
 * @param {string} typed @param {KeptQuestion} question
 */
function lookUp(typed, question) {
  const listed = question.spellings.flatMap((number) => all("data", cards[number]));
  const tidy = typed.trim().replace(/\s+/g, " "), lower = tidy.toLowerCase();
  const found = listed.find((it) => it.textContent === typed) ?? listed.find((it) => it.textContent === tidy) ??
    listed.find((it) => (it.dataset.lower ?? it.textContent) === lower);
  // A number that is not listed means itself.
  return found?.getAttribute("value") ?? tidy.match(/^0*(\d+)$/)?.[1] ?? (tidy ? null : "none");
}

/** @param {number} index Of the frame whose question is answered. @param {Move} move @returns {Reply} */
function verdictOn(index, { typed = "", state }) {
  const question = deck.frames[index]?.question;
  if (!question) return {};
  const given = state ?? lookUp(typed, question), { noState, noNumber } = one(".question").dataset;
  if (given === null) return { notice: question.isState ? noState : noNumber };
  const verdicts = cards[question.verdicts];
  const said = maybe(`[data-given="${given}"]`, verdicts) ?? one("[data-given=other]", verdicts);
  const isRight = given === "none" ? null : "right" in said.dataset;
  return { frame: frameAt(index), verdict: { words: said.innerHTML, isRight } };
}

/** @type {Source} */
const deckSource = {
  go(move) {
    const at = (player.frame?.slide ?? 1) - 1;
    if (move.go === "answer") return verdictOn(at + 1, move);
    const to = destination(at, move), asked = nearest(at, (frame) => !!frame.question, 1);
    const asks = asked > 0 && (move.go === "question" || (move.predicts && asked <= to));
    if (asks) return { frame: frameAt(asked - 1, deck.frames[asked].question) };
    return to < 0 ? {} : { frame: frameAt(to) };
  },
  handout: () => deck.frames.flatMap((frame, index) => (frame.beginsNote ? [frameAt(index)] : [])),
  remember(slide) {
    // Browsers refuse an address that changes too often.
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => history.replaceState(null, "", `#${slide}`), 120);
  },
  keys: {},
};
player.source = deckSource;

function openAddress() {
  const number = Number(location.hash.slice(1));
  jump({ go: "slide", number: deck.frames[number - 1] ? number : deck.start + 1 });
}

showOutline({
  count: deck.frames.length,
  isComplete: true,
  ticks: deck.frames.flatMap((frame, index) => ["phase", "match", "note"].filter((by) => STOPS[by](frame, index))
    .map((by) => /** @type {[number, string]} */ ([index + 1, by]))),
  hasNotes: deck.frames.some(STOPS.note),
  hasQuestions: deck.frames.some((frame) => frame.question),
});
addEventListener("hashchange", openAddress);
openAddress();
