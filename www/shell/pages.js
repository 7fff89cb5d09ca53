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

/** @type {Record<string, () => Promise<Page>>} Step views first, as the registry lists them. */
export const PAGES = {
  ...Object.fromEntries(views.map((view) => [view.name, () => stepView(view)])),
  files: () => pageIn(import("../views/files/index.js")),
  compare: () => pageIn(import("../views/compare/index.js")),
  practice: () => pageIn(import("../views/practice/index.js")),
};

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
 * @returns {string}
 */
export function pageOf(link) {
  const [, first = "", second = ""] = link.match(/^#\/*([^/?]*)\/?([^/?]*)/) ?? [];
  const name =
    first === "example" && Object.hasOwn(examples, second) ? examples[second].view : first;
  return Object.hasOwn(PAGES, name) ? name : views[0].name;
}
