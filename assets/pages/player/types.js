// What the player and the source of its frames say to each other. Strings of markup come from
// Rust, which has escaped the user's text in them.

/**
 * @typedef {object} Panel  One picture of a slide.
 * @property {string} figure  Its caption and its empty window.
 * @property {string} shapes
 * @property {number[]} focus  The point that must be in sight.
 */

/**
 * @typedef {object} Frame  All that one slide shows.
 * @property {number} slide  From 1.
 * @property {string} status
 * @property {number[][][]} layout  The rows of panels, with the view box of each.
 * @property {Panel[]} panels
 * @property {string} words
 * @property {string} details
 * @property {?{wording: string, isState: boolean}} question  It is about the next slide.
 * @property {Record<string, boolean[]>} ways  Whether each movement can go back, and forward.
 */

/**
 * @typedef {object} Outline  What is known of the whole run.
 * @property {number} count  Of its slides.
 * @property {boolean} isComplete  Otherwise there are more.
 * @property {[number, string][]} ticks  Slides to mark on the slider, with the movement to each.
 * @property {boolean} hasNotes
 * @property {boolean} hasQuestions
 */

/**
 * @typedef {object} Move
 * @property {"symbol" | "step" | "match" | "phase" | "note" | "end" | "slide" | "position"
 *   | "question" | "answer" | "here"} go
 * @property {number} [way]  -1 is back, and 1 is forward.
 * @property {number} [number]  Of the slide or the position.
 * @property {boolean} [predicts]  Stop to ask if a question is on the way.
 * @property {string} [typed]  An answer.
 * @property {number} [state]  An answer that was clicked.
 */

/**
 * @typedef {object} Reply
 * @property {Frame} [frame]
 * @property {{words: string, isRight: ?boolean}} [verdict]  An empty answer is not right or wrong.
 * @property {string} [notice]  Why what was typed is no answer, as plain text.
 */

/**
 * @typedef {object} Source  Where frames come from: a deck of ready ones, or the module.
 * @property {(move: Move) => Reply | Promise<Reply>} go
 * @property {() => Frame[]} handout  A frame for each note.
 * @property {(slide: number) => void} remember  Writes the slide into the address.
 * @property {Record<string, () => void>} keys  Those that it adds to the player's.
 */
