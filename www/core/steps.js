// Runs scenarios and reads links: short ones on the page's thread, within the keystroke's own frame,
// and long ones in a worker.

import { Connection } from "./connection.js";
import { toFault } from "./fault.js";
import address from "./steps.worker.js?address";
import { stepsApi } from "./steps-api.js";

/**
 * @typedef {ReturnType<typeof stepsApi>} StepsApi
 * @typedef {Pick<Connection<StepsApi>, "call" | "cancel">} Thread
 */

/** Up to this many characters, a run takes a few milliseconds. */
const LONGEST_SHORT = 4000;

/** @type {Thread} */
const worker = new Connection(address);

/** @type {Record<string, (...parameters: any[]) => any>} */
const api = stepsApi(false);

/** A module that has trapped cannot be trusted, and only a worker can be started afresh. */
let hasTrapped = false;

/** @type {Thread} */
const pageThread = {
  async call(name, ...parameters) {
    try {
      return await api[name](...parameters);
    } catch (thrown) {
      const fault = toFault(thrown);
      hasTrapped ||= fault.kind === "worker-died";
      throw fault;
    }
  },
  cancel() {},
};

/**
 * @param {unknown} input
 * @returns {number} The characters or bytes of all that it holds.
 */
function lengthOf(input) {
  if (input instanceof Blob) return input.size;
  if (!(input instanceof Object)) return `${input}`.length;
  return Object.values(input).reduce((sum, part) => sum + lengthOf(part), 0);
}

/** @param {unknown} input A scenario, a link, a file, or several of them. */
export const isLong = (input) => lengthOf(input) > LONGEST_SHORT;

/** @param {unknown} input */
export const threadFor = (input) => (hasTrapped || isLong(input) ? worker : pageThread);

/** @type {Pick<Thread, "call">} For the calls that need no earlier run. */
export const steps = {
  call: (name, ...parameters) => threadFor(parameters).call(name, ...parameters),
};
