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

/**
 * In the header's order. A page stands in a menu, maybe under the heading of its group, or by itself.
 * @type {{ name: string, menu?: string, group?: string | null, load(): Promise<Page> }[]}
 */
export const PAGES = [
  ...views.map((view) => ({
    ...view,
    menu: view.group ? "methods" : undefined,
    load: () => stepView(view),
  })),
  { name: "files", menu: "files", load: () => pageIn(import("../views/files/index.js")) },
  { name: "inspect", menu: "files", load: () => pageIn(import("../views/inspect/index.js")) },
  { name: "compare", menu: "files", load: () => pageIn(import("../views/compare/index.js")) },
  { name: "learn", menu: "course", load: () => pageIn(import("../views/learn/index.js")) },
  { name: "practice", menu: "course", load: () => pageIn(import("../views/practice/index.js")) },
  { name: "paper", menu: "course", load: () => pageIn(import("../views/paper/index.js")) },
];

/** @type {Record<string, Page>} */
const workbenches = {};

/**
 * @param {(typeof views)[number]} view
 * @returns {Promise<import("../workbench/types.js").StepView>} With what it draws of its own.
 */
export async function drawnView(view) {
  const own = await withResources(Promise.resolve(drawings[view.name]?.()), view.name);
  return { ...view, ...own?.default };
}

/** @param {(typeof views)[number]} view */
async function stepView(view) {
  const drawn = await drawnView(view);
  workbenches[view.name] ??= workbench(drawn);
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
