// What the page needs from a run. The worker and the gallery's build both make it here.

/**
 * @import { Fault, Outline, Scenario, Snapshot } from "#full/hufflab.js"
 * @import { Trace } from "#steps/hufflab.js"
 * @typedef {{ summary: Record<string, any>, outline: Outline, fault?: Fault }} Result
 * @typedef {{ scenario: Scenario, result: Result, snapshot: Snapshot }} Prepared
 */

import { toFault } from "./fault.js";

/**
 * @param {Scenario} scenario
 * @param {number} [length] By default, enough for running an input, or packing it, to be felt.
 * @returns {boolean} Whether one of its inputs is longer.
 */
export const isLong = (scenario, length = 20_000) =>
  Object.values(scenario).some((it) => `${it}`.length > length);

/**
 * @param {Trace} trace
 * @returns {Result}
 */
export function resultOf(trace) {
  const fault = trace.fault();
  return { summary: trace.summary(true), outline: trace.outline(), fault: fault && toFault(fault) };
}

/**
 * @param {Trace} trace
 * @param {number | null} step `null`, like any step past the end, is the last one.
 * @param {Record<string, number>} [windows]
 * @returns {Snapshot}
 */
export function snapshotOf(trace, step, windows) {
  return trace.snapshot(Math.min(step ?? Infinity, trace.stepCount() - 1), windows);
}
