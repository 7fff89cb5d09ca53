// Which page a link opens. Each is loaded when it is first needed, and then keeps its state.

import { examples } from "gallery:index";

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
  code: () => import("../views/code/index.js"),
  lzw: () => import("../views/lzw/index.js"),
  rle: () => import("../views/rle/index.js"),
  files: () => import("../views/files/index.js"),
  compare: () => import("../views/compare/index.js"),
  practice: () => import("../views/practice/index.js"),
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
