// What the live page and its module say to each other, beyond the player's moves.

/**
 * @typedef {Move | {do: string, [detail: string]: unknown}} LiveRequest  See src/web/requests.rs.
 * @typedef {Record<string, string[]>} Changes  The values of the fields that have been edited.
 */

/**
 * @typedef {object} LiveDetails  A reply has those that its request has changed or asked for.
 * @property {string} [style]  The colours of the pictures.
 * @property {string} [bars]
 * @property {{markup: string, bars: string, lang: string, isEmbedded: boolean}} [page]
 * @property {string} [address]  Of the input that is now open, with no slide.
 * @property {string} [heading]
 * @property {string} [view]  The module may choose it with the input.
 * @property {string[]} [idleFields]  Those that mean nothing to the algorithm.
 * @property {Outline} [outline]
 * @property {{field: string, words: string}} [mistake]  Its words are plain text.
 * @property {?string} [alert]  Plain text.
 * @property {string} [menu]
 * @property {{name: string, text: string}} [file]
 * @property {Frame[]} [handout]
 * @property {string} [link]  Where a move has led, if that is another lesson.
 * @typedef {Reply & LiveDetails} LiveReply
 */
