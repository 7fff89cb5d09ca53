// Runs scenarios and reads links, away from the page's thread.

import initialise, * as core from "#steps/hufflab.js";
import address from "#steps/hufflab_bg.wasm";
import { pageFault, toFault } from "./fault.js";
import { loadCore } from "./full.js";
import { loadWasm } from "./load.js";
import { isLong, resultOf, snapshotOf } from "./results.js";
import { serve } from "./serve.js";

/**
 * @import { Fault, Scenario } from "#full/hufflab.js"
 * @typedef {typeof api} StepsApi
 */

const loading = loadWasm(initialise, address);
loading.catch(() => {});

/** @type {core.Trace | undefined} */
let trace;

/** The small module runs only the Huffman views, and slowly. Once the full one is here, it is used. */
let Trace = core.Trace;

/**
 * @param {Scenario} scenario
 * @returns {Promise<core.Trace>}
 */
async function traceOf(scenario) {
  await loading;
  try {
    if (!isLong(scenario)) return new Trace(scenario);
  } catch (thrown) {
    if (toFault(thrown).kind !== "needs-full-module") throw thrown;
  }
  ({ Trace } = await loadCore());
  return new Trace(scenario);
}

function lastRun() {
  // A restarted worker has none; the page then sends its scenario again.
  if (!trace) throw pageFault("worker-restarted");
  return trace;
}

const api = {
  /**
   * @param {Scenario} scenario
   * @param {number | null} step
   */
  async run(scenario, step) {
    trace?.free();
    trace = undefined;
    trace = await traceOf(scenario);
    return { result: resultOf(trace), snapshot: snapshotOf(trace, step) };
  },

  /**
   * @param {number | null} step
   * @param {Record<string, number>} windows
   */
  snapshot: (step, windows) => snapshotOf(lastRun(), step, windows),

  /** @param {number} step */
  checkStep: (step) => void lastRun().snapshot(step),

  summary: () => lastRun().summary(),

  /**
   * A link's scenario; for a faulty link, its fault and as much as can be read.
   * @param {string} link
   * @returns {Promise<{ scenario?: Scenario, step: number | null, fault?: Fault }>}
   */
  async open(link) {
    await loading;
    try {
      return core.parseLink(link);
    } catch (thrown) {
      return { scenario: salvage(link), step: null, fault: toFault(thrown) };
    }
  },

  /** @param {Scenario} scenario */
  formatLink: (scenario) => loading.then(() => core.formatLink(scenario)),

  /** @param {string} link */
  parseRoute: (link) => loading.then(() => core.parseRoute(link)),

  /**
   * @param {string} path
   * @param {Record<string, string | number | undefined>} parameters
   */
  formatRoute: (path, parameters) => loading.then(() => core.formatRoute(path, parameters)),

  /** @param {[string, string][]} pairs */
  async formatPairs(pairs) {
    await loading;
    return core.formatPairs(
      pairs.map(([label]) => label),
      pairs.map(([, value]) => value),
    );
  },

  /** @param {Blob} file */
  async readText(file) {
    await loading;
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = core.detectEncoding(bytes);
    try {
      return { encoding, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
    } catch {
      throw pageFault("file-damaged", { encoding: encoding.toUpperCase() });
    }
  },
};

/**
 * Keeps each parameter that is sound, so that one bad option does not cost the user the text.
 * @param {string} link
 * @returns {Scenario | undefined}
 */
function salvage(link) {
  const [path, query = ""] = link.split(/\?(.*)/s);
  /** @type {Scenario | undefined} */
  let scenario;
  let kept = `${path}?`;
  for (const pair of ["", ...query.split("&")]) {
    const withoutCutEscape = pair.replace(/(%[c-f][\da-f](%[89ab][\da-f])*)?(%[\da-f]?)?$/i, "");
    for (const attempt of [pair, withoutCutEscape]) {
      try {
        scenario = core.parseLink(`${kept}&${attempt}`).scenario;
        kept += `&${attempt}`;
        break;
      } catch {}
    }
  }
  return scenario;
}

serve(api);
