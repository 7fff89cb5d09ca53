// Which page a link opens. Each is loaded when it is first needed, and then keeps its state.

import { drawings, examples, views } from "gallery:index";
import { workbench } from "../workbench/index.js";
import { withResources } from "./resources.js";

/**
 * @typedef {object} Page
 * @property {(visit: import("./address.js").Visit) => void} open Shows the work that the visit
 *   has kept, or else its link.
 * @property {() => unknown} render Its template.
 * @property {() => void} [close] Called when another page takes its place.
 * @property {(event: KeyboardEvent) => void} [onKey] Gets the keys pressed outside a field.
 */

/** @type {{ name: string, group: string | null, load(): Promise<Page> }[]} In the menus' order. */
export const PAGES = [
  ...views.map((view) => ({ ...view, load: () => stepView(view) })),
  { name: "files", group: "files", load: () => pageIn(import("../views/files/index.js")) },
  { name: "inspect", group: "files", load: () => pageIn(import("../views/inspect/index.js")) },
  { name: "compare", group: "files", load: () => pageIn(import("../views/compare/index.js")) },
  { name: "learn", group: "course", load: () => pageIn(import("../views/learn/index.js")) },
  { name: "practice", group: "course", load: () => pageIn(import("../views/practice/index.js")) },
  { name: "paper", group: "course", load: () => pageIn(import("../views/paper/index.js")) },
];

/** @type {Record<string, Page>} */
const workbenches = {};

/** @param {(typeof views)[number]} view */
async function stepView(view) {
  const own = await withResources(Promise.resolve(drawings[view.name]?.()), view.name);
  workbenches[view.name] ??= workbench({ ...view, ...own?.default });
  return workbenches[view.name];
}

/** @param {Promise<{ default: Page }>} loading */
const pageIn = async (loading) => (await withResources(loading)).default;

/**
 * A link that names no page goes to the first, which then says what is wrong with it.
 * @param {string} link
 */
export function pageOf(link) {
  const [, first = "", second = ""] = link.match(/^#\/*([^/?]*)\/?([^/?]*)/) ?? [];
  const name =
    first === "example" && Object.hasOwn(examples, second) ? examples[second].view : first;
  return PAGES.find((page) => page.name === name) ?? PAGES[0];
}
