// What the page needs from a run. Both threads and the gallery's build make it here.

/**
 * @import { Fault, Scenario, Snapshot } from "#full/hufflab.js"
 * @import { Trace } from "#steps/hufflab.js"
 *
 * @typedef {object} Result
 * @property {Record<string, any>} summary Brief, unless the run decodes: its text is then the result.
 * @property {ReturnType<Trace["outline"]>} outline
 * @property {Fault} [fault] What stopped the run early.
 * @property {{ names: string[], fault: Fault }} [setAside] The inputs that it ran without, and why.
 *
 * @typedef {object} Request
 * @property {number | null} step `null`, like any step past the end, is the last one.
 * @property {Record<string, number>} [windows]
 * @property {Parameters<Trace["snapshot"]>[2]} [options]
 *
 * @typedef {{ scenario: Scenario, result: Result, snapshot: Snapshot }} Prepared
 */

import { toFault } from "./fault.js";

/**
 * @param {Trace} trace
 * @returns {Result}
 */
export function resultOf(trace) {
  const fault = trace.fault();
  const outline = trace.outline();
  return { summary: trace.summary(!outline.decodes), outline, fault: fault && toFault(fault) };
}

/**
 * @param {Trace} trace
 * @param {Request} request
 * @returns {Snapshot}
 */
export function snapshotOf(trace, { step, windows, options }) {
  return trace.snapshot(Math.min(step ?? Infinity, trace.stepCount() - 1), windows, options);
}

/**
 * @param {Scenario} scenario
 * @param {string[]} names
 * @returns {Scenario}
 */
export function without(scenario, names) {
  const rest = Object.entries(scenario).filter(([name]) => !names.includes(name));
  return /** @type {Scenario} */ (Object.fromEntries(rest));
}
