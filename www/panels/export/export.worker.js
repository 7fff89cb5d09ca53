// Writes exports away from the page's thread. It needs the whole core, so it has its own run.

import { loadCore } from "../../core/full.js";
import { serve } from "../../core/serve.js";

/**
 * @import { ExportOptions, Figure, Message, Scenario, SlideOptions, Trace } from "#full/hufflab.js"
 * @typedef {typeof api} ExportApi
 * @typedef {{ step: number, message: Message, figure: Figure | undefined }} Frame
 */

/** A contact sheet stops once its trees have this many nodes between them. */
const MAX_SHEET_NODES = 50_000;

/** @type {{ key: string, trace: Trace } | undefined} */
let last;

/** @param {Scenario} scenario */
async function traceOf(scenario) {
  const core = await loadCore();
  const key = JSON.stringify(scenario);
  if (last?.key !== key) {
    const trace = new core.Trace(scenario);
    last?.trace.free();
    last = { key, trace };
  }
  return last.trace;
}

const api = {
  /**
   * @param {Scenario} scenario
   * @param {number} step
   * @param {ExportOptions} options
   */
  text: async (scenario, step, options) => (await traceOf(scenario)).exportStep(step, options),

  /**
   * @param {Scenario} scenario
   * @param {"python" | "ocaml"} language
   */
  source: async (scenario, language) => (await traceOf(scenario)).exportSource(language),

  /**
   * @param {Scenario} scenario
   * @param {SlideOptions} options
   */
  slides: async (scenario, options) => (await loadCore()).slides(scenario, options),

  /**
   * The sentence and the tree of each step from `start` up to `end`.
   * @param {Scenario} scenario
   * @param {{ start: number, end: number }} range
   * @param {string | undefined} figureId Where a step has no such figure, its main one is taken.
   */
  async frames(scenario, { start, end }, figureId) {
    const trace = await traceOf(scenario);
    /** @type {Frame[]} */
    const frames = [];
    for (let step = start, nodes = 0; step < end && nodes < MAX_SHEET_NODES; step++) {
      const { message, figures } = trace.snapshot(step);
      const figure = figures.find(({ id }) => id === figureId) ?? figures.at(0);
      nodes += figure?.nodes.length ?? 0;
      frames.push({ step, message, figure });
    }
    return frames;
  },
};

serve(api);
