// The whole core: every view, files, comparisons, exercises and exports. The first view does without.

import initialise, * as core from "#full/hufflab.js";
import address from "#full/hufflab_bg.wasm";
import { loadWasm } from "./load.js";

/** @type {Promise<void> | undefined} */
let loading;

/**
 * The core, ready for use, in a worker or in the page. A failed load is tried again next time.
 * @returns {Promise<typeof core>}
 */
export async function loadCore() {
  loading ??= loadWasm(initialise, address).catch((fault) => {
    loading = undefined;
    throw fault;
  });
  await loading;
  return core;
}
