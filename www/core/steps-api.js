// What the page asks of the core for its step views and links. Either thread can answer.

import { pageFault, toFault } from "./fault.js";
import { coreFor, coreForLink } from "./modules.js";
import { resultOf, snapshotOf, without } from "./results.js";

/**
 * @import { Fault, Scenario } from "#full/hufflab.js"
 * @import { Request } from "./results.js"
 * @typedef {Awaited<ReturnType<typeof coreFor>>} Core
 * @typedef {InstanceType<Core["Trace"]>} Trace
 */

/** @param {boolean} isLong Whether this is the thread that gets the long inputs. */
export function stepsApi(isLong) {
  const load = (/** @type {Scenario | undefined} */ scenario = undefined) =>
    coreFor(scenario, isLong);

  /** @type {{ id: number, trace: Trace } | undefined} */
  let last;

  /** @param {number} id Another view's run, or a restart, may have taken its place. */
  function traceOf(id) {
    if (last?.id !== id) throw pageFault("worker-restarted");
    return last.trace;
  }

  return {
    /**
     * @param {number} id Names the run in later calls.
     * @param {Scenario} scenario
     * @param {string[]} asides Inputs that the rest does not depend on.
     * @param {Request} request
     */
    async run(id, scenario, asides, request) {
      const core = await load(scenario);
      last?.trace.free();
      last = undefined;
      const { trace, setAside } = runWhatCanBe(core, scenario, asides);
      last = { id, trace };
      const result = { ...resultOf(trace), setAside };
      return { result, snapshot: snapshotOf(trace, request) };
    },

    /** @type {(id: number, request: Request) => ReturnType<typeof snapshotOf>} */
    snapshot: (id, request) => snapshotOf(traceOf(id), request),

    /** @type {(id: number, step: number) => void} */
    checkStep: (id, step) => void traceOf(id).snapshot(step),

    /**
     * @param {Scenario} scenario
     * @returns {Promise<Record<string, any>>} With its bits and texts. A run that stops early is a fault.
     */
    async fullSummary(scenario) {
      const trace = new (await load(scenario)).Trace(scenario);
      try {
        const fault = trace.fault();
        if (fault) throw fault;
        return trace.summary();
      } finally {
        trace.free();
      }
    },

    /**
     * A link's scenario; for a faulty link, its fault and as much as can be read.
     * @param {string} link
     * @param {string} view
     * @returns {Promise<{ scenario?: Scenario, step: number | null, fault?: Fault }>}
     */
    async open(link, view) {
      const core = await coreForLink(link, view, isLong);
      try {
        return core.parseLink(link);
      } catch (thrown) {
        return { scenario: salvage(core, link), step: null, fault: toFault(thrown) };
      }
    },

    /** @param {Scenario} scenario A faulty option goes in as it was typed, like a faulty text. */
    async formatLink(scenario) {
      const { view, ...parameters } = scenario;
      const core = await load(scenario);
      try {
        return core.formatLink(scenario);
      } catch {
        return core.formatRoute(view, parameters);
      }
    },

    /** @param {string} link */
    parseRoute: async (link) => (await load()).parseRoute(link),

    /**
     * @param {string} path
     * @param {Record<string, string | number | undefined>} parameters
     */
    formatRoute: async (path, parameters) => (await load()).formatRoute(path, parameters),

    /** @param {[string, string][]} pairs */
    formatPairs: async (pairs) =>
      (await load()).formatPairs(
        pairs.map(([label]) => label),
        pairs.map(([, value]) => value),
      ),

    /** @param {Blob} file Gives nothing if it is text. */
    readPacked: async (file) =>
      (await load()).packedLiteral(new Uint8Array(await file.arrayBuffer())),

    /** @param {Blob} file */
    async readText(file) {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const encoding = (await load()).detectEncoding(bytes);
      try {
        return { encoding, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
      } catch {
        throw pageFault("file-damaged", { encoding: encoding.toUpperCase() });
      }
    },
  };
}

/**
 * Leaves out as few of `asides` as it must, so that a fault in one hides nothing else.
 * @param {Core} core
 * @param {Scenario} scenario
 * @param {string[]} asides
 * @returns {{ trace: Trace, setAside?: { names: string[], fault: Fault } }}
 */
function runWhatCanBe(core, scenario, asides) {
  /** @type {string[][]} */
  const subsets = [[]];
  for (const name of asides) subsets.push(...subsets.map((names) => [...names, name]));
  /** @type {Fault | undefined} */
  let fault;
  for (const names of subsets.sort((a, b) => a.length - b.length)) {
    try {
      const trace = new core.Trace(without(scenario, names));
      return { trace, setAside: fault && { names, fault } };
    } catch (thrown) {
      fault ??= toFault(thrown);
    }
  }
  throw fault;
}

/**
 * Keeps each parameter that is sound, so that one bad option does not cost the user the text.
 * @param {Core} core
 * @param {string} link
 * @returns {Scenario | undefined}
 */
function salvage(core, link) {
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
