// The gallery's examples, whose results are stored at build time and so need no wasm to be drawn.

import { examples, views } from "gallery:index";
import { presentation } from "../shell/address.js";

/**
 * @param {string} link
 * @returns {string | undefined} The example that it names, unless an option makes the stored results wrong.
 */
export function preparedExampleOf(link) {
  const [, name, query] = link.match(/^#?\/?(?:example\/([\w-]+))?(?:\?(.*))?$/) ?? [null, ""];
  const isOption = (/** @type {string} */ key) =>
    key !== "step" && !Object.hasOwn(presentation, key);
  if ([...new URLSearchParams(query ?? "").keys()].some(isOption)) return undefined;
  if (name === undefined) return views[0].examples[0].name;
  return name && Object.hasOwn(examples, name) ? name : undefined;
}

/** @param {string} view */
export const firstExampleOf = (view) =>
  views.find(({ name }) => name === view)?.examples[0].name ?? "";

/**
 * @param {string} name
 * @returns {Promise<import("../core/results.js").Prepared | undefined>}
 */
export const loadPrepared = (name) =>
  examples[name].load().then(
    (module) => module.default,
    () => undefined,
  );
