// The worker's end of a Connection.

import { expose } from "comlink";
import { toFault } from "./fault.js";

/**
 * Answers calls to `api`. Faults are returned, since throwing would drop their facts.
 * @param {Record<string, (...parameters: any[]) => unknown>} api
 */
export function serve(api) {
  expose(async (/** @type {string} */ name, /** @type {unknown[]} */ ...parameters) => {
    try {
      return { value: await api[name](...parameters) };
    } catch (thrown) {
      return { fault: toFault(thrown) };
    }
  });
  // A killed worker sends no event, but it does let go of its locks.
  navigator.locks
    ?.request(self.name, () => new Promise(() => self.postMessage("locked")))
    .catch(() => {});
}
