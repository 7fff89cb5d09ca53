// What the parts of the page pass to each other.

/**
 * @import { Layout, Side } from "#full/hufflab.js"
 * @typedef {Awaited<ReturnType<import("./paper.worker.js").PaperApi["view"]>>} View
 *
 * @typedef {object} Shown How the paper is shown. These are keys of its link.
 * @property {string} tab A teacher's tab, or `answer` for a student.
 * @property {number} variant 0 until a student has chosen one.
 * @property {Side} side
 * @property {Layout} layout
 */

export {};
