// Finding and making elements.

/** @type {(selector: string, within?: ParentNode) => ?HTMLElement} */
const maybe = (selector, within = document) => within.querySelector(selector);

/** One that is known to be there. @type {(selector: string, within?: ParentNode) => HTMLElement} */
const one = (selector, within) => /** @type {HTMLElement} */ (maybe(selector, within));

/** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
const all = (selector, within = document) => Array.from(within.querySelectorAll(selector), (it) => /** @type {HTMLElement} */ (it));

/** @type {(selector: string, within?: ParentNode) => HTMLInputElement} */
const field = (selector, within) => /** @type {HTMLInputElement} */ (one(selector, within));

/** @type {(selector: string) => HTMLDialogElement} */
const dialog = (selector) => /** @type {HTMLDialogElement} */ (one(selector));

/** @type {(selector: string) => DocumentFragment} */
const template = (selector) => /** @type {HTMLTemplateElement} */ (one(selector)).content;

/** @type {(element: Element) => HTMLElement} */
const copy = (element) => /** @type {HTMLElement} */ (element.cloneNode(true));

/**
 * Listens on the whole document, so that it also serves elements that are made later.
 * @template {keyof DocumentEventMap} Type
 * @param {Type} type @param {string} selector
 * @param {(element: HTMLElement, event: DocumentEventMap[Type]) => void} listener
 */
function on(type, selector, listener) {
  document.addEventListener(type, (event) => {
    const element = event.target instanceof Element && event.target.closest(selector);
    if (element) listener(/** @type {HTMLElement} */ (element), event);
  });
}

/** The focus may linger in a dialog that has just closed. @param {string} selector */
const isFocused = (selector) => !!maybe(`:is(${selector}):focus:not(dialog *)`);

const isTyping = () => isFocused("textarea, select, input:not(#slider)");

/** If `change` makes the focused element anew, that gets the focus again. @param {() => void} change */
function keepingFocus(change) {
  const id = document.activeElement?.id;
  change();
  if (id) document.getElementById(id)?.focus({ preventScroll: true });
}
