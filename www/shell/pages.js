// Which page a link opens. Each is loaded when it is first needed, and then keeps its state.

import { examples } from "gallery:index";
import { withWords } from "./words.js";

/**
 * @typedef {object} Page
 * @property {(link: string) => void} open Shows a link, given from its `#`.
 * @property {() => unknown} render Its template.
 * @property {() => void} [close] Called when another page takes its place.
 * @property {(event: KeyboardEvent) => void} [onKey] Gets the keys pressed outside a field.
 */

/** @type {Record<string, () => Promise<{ default: Page }>>} */
export const PAGES = {
  huffman: () => import("../views/huffman/index.js"),
  adaptive: () => import("../views/adaptive/index.js"),
  code: () => withWords(import("../views/code/index.js")),
  lzw: () => withWords(import("../views/lzw/index.js")),
  rle: () => withWords(import("../views/rle/index.js")),
  files: () => withWords(import("../views/files/index.js")),
  compare: () => withWords(import("../views/compare/index.js")),
  practice: () => withWords(import("../views/practice/index.js")),
};

/**
 * A link that names no page goes to the first, which then says what is wrong with it.
 * @param {string} link
 * @returns {string}
 */
export function pageOf(link) {
  const [, first = "", second = ""] = link.match(/^#\/*([^/?]*)\/?([^/?]*)/) ?? [];
  const name =
    first === "example" && Object.hasOwn(examples, second) ? examples[second].view : first;
  return Object.hasOwn(PAGES, name) ? name : "huffman";
}
