// The sizes of the pictures. The style sheet has the same conditions for its layouts.

const isStacked = matchMedia("(max-width: 700px), (max-height: 500px), (max-aspect-ratio: 1)");
const isSideways = matchMedia("(max-height: 500px) and (min-width: 540px)");

/** Smaller than this a picture cannot be read even in the hand, so it scrolls instead. */
const LEAST_SCALE = 0.62;

/** @typedef {{width: number, height: number, least: number, most: number}} Room  With the scales. */

/**
 * Gives the pictures one scale, the largest at which all fit. A row that is too wide has less.
 * @param {HTMLElement} page @param {number[][][]} rows @param {Room} room
 */
function fit(page, rows, { width, height, least, most }) {
  const across = rows.map((row) => row.reduce((sum, view) => sum + view[2] + 24, -22));
  const down = rows.map((row) => Math.max(...row.map((view) => view[3])));
  const pictures = all(".window svg", page), last = rows.length - 1;
  // An automaton is understood by its whole shape, so it shrinks further than rows of symbols do.
  const floor = (/** @type {number} */ row) =>
    row === last && maybe(".automaton", page) ? Math.min(least, Math.max(LEAST_SCALE, least * 0.75)) : least;
  const scale = (/** @type {number} */ row) => Math.max(floor(row), Math.min(most, width / across[row]));
  const taken = () => down.reduce((sum, own, row) => sum + own * scale(row), 0);
  while (most > Math.max(least, Math.min(0.8, height / 500)) && taken() > height) most *= 0.98;
  // What still does not fit is taken from the last row alone.
  const over = Math.max(0, taken() - height) / down[last];
  rows.forEach((views, row) => pictures.splice(0, views.length).forEach(({ style }, index) => {
    const own = row < last ? scale(row) : Math.max(floor(row), scale(row) - over);
    [style.width, style.height] = views[index].slice(2).map((length) => `${length * own}px`);
  }));
}

/**
 * In one column, the pictures get the height that the sentence or the question leaves. Pictures
 * that are too tall even at the least scale share it, and scroll.
 * @param {HTMLElement} slide @param {number[][]} views @param {number} rem
 */
function fitColumn(slide, views, rem) {
  const figures = one(".figures", slide), windows = all(".window", figures);
  const bottom = (/** @type {Element} */ it) => it.getBoundingClientRect().bottom;
  const words = bottom(maybe(".question", slide) ?? one(".words > *", slide)) - bottom(figures);
  const heights = windows.map((window) => window.offsetHeight);
  const pictures = isSideways.matches ? Math.max(0, ...heights) : heights.reduce((sum, own) => sum + own, 0);
  const above = bottom(figures) + slide.scrollTop - slide.getBoundingClientRect().top - pictures;
  // Most sentences fit in the least room, so the pictures keep their size from step to step.
  const usual = maybe(".is-cramped") ? 0 : (isSideways.matches ? 3.6 : 5.2) * rem;
  let height = slide.clientHeight - above - Math.max(words + 4, usual);
  const room = { width: figures.clientWidth, height, least: Math.max(LEAST_SCALE, rem / 25), most: rem / 14 };
  fit(slide, isSideways.matches ? [views] : views.map((view) => [view]), room);
  const wanted = (/** @type {HTMLElement} */ window) => parseFloat(one("svg", window).style.height);
  windows.toSorted((a, b) => wanted(a) - wanted(b)).forEach((window, index) => {
    const share = isSideways.matches ? height : Math.min(wanted(window), height / (windows.length - index));
    window.style.maxHeight = `${Math.ceil(Math.max(2.4 * rem, share))}px`;
    if (!isSideways.matches) height -= window.offsetHeight;
  });
}

/** A phone's keyboard covers the page, and not every browser makes the page smaller for it. */
function makeRoomForKeyboard() {
  const height = visualViewport ? visualViewport.height * visualViewport.scale : innerHeight;
  const isCramped = isTyping() && height < (isSideways.matches ? 280 : 480);
  document.body.classList.toggle("is-cramped", isCramped);
  document.body.style.height = isCramped ? `${height}px` : "";
  if (isCramped) scrollTo(0, 0);
}

function fitSlide() {
  if (!player.frame) return;
  const slide = one("#slide"), rows = player.frame.layout, windows = all(".window", slide);
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  makeRoomForKeyboard();
  for (const window of windows) window.style.maxHeight = "";
  if (isStacked.matches) {
    fitColumn(slide, rows.flat(), rem);
  } else {
    const { clientWidth: width, clientHeight } = one(".figures", slide);
    const captions = rows.length * 2.3 + (maybe(".legend", slide)?.clientHeight ? 2 : -0.5);
    // The back of a room must read the text too, so a long one scrolls and does not shrink.
    fit(slide, rows, { width, height: clientHeight - captions * rem, least: rem / 17, most: rem / 10 });
  }
  windows.forEach(scrollToFocus);
  const line = maybe("code[aria-current]", slide), listing = maybe("pre", slide);
  if (line && listing) listing.scrollTop = line.offsetTop - listing.clientHeight / 2;
}

/** In whole half-windows, so that a picture stands still for several steps. @param {HTMLElement} window */
function scrollToFocus(window) {
  const [x, y] = (one("svg", window).dataset.focus ?? "").split(",").map(Number);
  /** @type {(to: number, room: number) => number} */
  const paged = (to, room) => Math.round(to / (room / 2) - 1) * (room / 2);
  window.scrollTo(paged(x * window.scrollWidth, window.clientWidth), paged(y * window.scrollHeight, window.clientHeight));
}

addEventListener("resize", fitSlide);
visualViewport?.addEventListener("resize", fitSlide);
