// Which wasm module runs what. The page's thread and the workers each load their own.

import { first, steps } from "modules:index";
import * as bindings from "#first/hufflab.js";
import address from "#first/hufflab_bg.wasm";
import { loader } from "./load.js";

/**
 * @import { Scenario } from "#full/hufflab.js"
 * @typedef {Omit<typeof bindings, "default" | "initSync">} Core
 */

const loadFirst = loader(() => bindings, address);
const loaders = steps.map(({ views, bindings, address }) => ({
  views,
  load: loader(bindings, address),
}));

/** @type {Map<string | undefined, Core>} Once a faster module is here, it does all that it can. */
const loaded = new Map();

/**
 * @param {Scenario | undefined} scenario Nothing for links and files, which every module reads.
 * @param {boolean} isLong A long input is worth a faster module than the first.
 * @returns {Promise<Core>} A failed load is tried again next time.
 */
export async function coreFor(scenario, isLong) {
  const known = loaded.get(scenario?.view);
  if (known) return known;
  const holder = loaders.find(({ views }) => scenario && views.includes(scenario.view));
  if (!isLong && (!scenario || !holder || suitsFirst(scenario))) return loadFirst();
  const { views, load } = holder ?? loaders[0];
  const core = await load();
  for (const view of [undefined, ...views]) loaded.set(view, core);
  return core;
}

/**
 * The module that will run a link, so that no other is fetched just to read it.
 * @param {string} link
 * @param {string} view
 * @param {boolean} isLong
 */
export function coreForLink(link, view, isLong) {
  const names = [...link.matchAll(/[?&](\w+)(?:-z)?=/g)].map(([, name]) => [name, ""]);
  const example = link.match(/^#\/*example\/([^/?]*)/)?.[1] ?? "";
  const scenario = { ...Object.fromEntries(names), view };
  return coreFor(scenario, isLong || first.lacks.examples.includes(example));
}

/** @param {Scenario} scenario */
const suitsFirst = (scenario) =>
  first.views.includes(scenario.view) &&
  first.lacks.inputs.every((input) => scenario[input] === undefined);
