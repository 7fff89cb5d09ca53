// Gets the worker to make whatever the inputs on screen still lack, the most wanted first.

import { proxy } from "comlink";
import { Connection } from "../../core/connection.js";
import { pageFault, toFault } from "../../core/fault.js";
import { redraw } from "../../shell/redraw.js";
import address from "./compare.worker.js?address";

/**
 * @import { Chart, ChartKind, FullReport as Report, Fault } from "#full/hufflab.js"
 * @import { CompareApi, Data } from "./compare.worker.js"
 *
 * @typedef {object} Results
 * @property {Report} [report]
 * @property {Partial<Record<ChartKind, Chart>>} charts
 *
 * @typedef {{ inputs: Input[], selected?: Input, kinds: ChartKind[] }} Wanted
 */

/** @type {Connection<CompareApi>} */
export const worker = new Connection(address);

/** Work on an input that has left the screen is abandoned if it lasts this much longer. */
const PATIENCE = 400;

/** Charts wait for a pause in typing. */
const PAUSE = 250;

const PREVIEW_LENGTH = 200;

/** Results belong to their input, and an edit makes a new one, so none can be stale. */
export class Input {
  /** @type {Results} */
  results = { charts: {} };
  /** @type {Results} Those from before the last edit, which stay on screen until replaced. */
  earlier = { charts: {} };
  /** @type {Uint8Array | undefined} The first bytes. */
  preview;
  /** @type {Fault | undefined} */
  fault;
  progress = 0;

  /**
   * @param {() => string} name It may depend on the language.
   * @param {Data} data
   * @param {Input} [edited] The input that this one replaces.
   */
  constructor(name, data, edited) {
    this.name = name;
    this.data = data;
    if (!edited) return;
    const { results, earlier, preview } = edited;
    const charts = { ...earlier.charts, ...results.charts };
    this.earlier = { report: results.report ?? earlier.report, charts };
    this.preview = preview;
  }

  /** @returns {Report | undefined} With its name. */
  get report() {
    return this.results.report && { ...this.results.report, name: this.name() };
  }
}

export class Bench {
  #wanted;
  /** @type {Input | undefined} */
  #running;
  #isWorking = false;
  #changedAt = 0;

  /** @param {() => Wanted} wanted */
  constructor(wanted) {
    this.#wanted = wanted;
  }

  /** Call it when what is wanted has changed. */
  async refresh() {
    redraw();
    this.#changedAt = performance.now();
    setTimeout(() => this.#abandonIfUnwanted(), PATIENCE);
    if (this.#isWorking) return;
    this.#isWorking = true;
    for (let task = this.#next(); task; task = this.#next()) {
      const [input, work] = task;
      this.#running = input;
      await work().catch((thrown) => {
        const fault = toFault(thrown);
        if (fault.kind !== "cancelled") input.fault = fault;
      });
      this.#running = undefined;
      redraw();
    }
    this.#isWorking = false;
  }

  /** @param {Input} input */
  cancel(input) {
    input.fault = pageFault("cancelled");
    if (this.#running === input) worker.cancel();
    redraw();
  }

  /** @param {Input} input */
  restart(input) {
    input.earlier = input.results;
    [input.results, input.fault, input.progress] = [{ charts: {} }, undefined, 0];
    this.refresh();
  }

  #abandonIfUnwanted() {
    if (this.#running && !this.#wanted().inputs.includes(this.#running)) worker.cancel();
  }

  /** @returns {[Input, () => Promise<void>] | undefined} */
  #next() {
    const { inputs, selected, kinds } = this.#wanted();
    const lacksReport = (/** @type {Input} */ input) => !input.fault && !input.results.report;
    if (selected && lacksReport(selected)) return [selected, () => this.#makeReport(selected)];
    const kind = kinds.find((wanted) => !selected?.results.charts[wanted]);
    if (selected && kind && !selected.fault)
      return [selected, () => this.#makeChart(selected, kind)];
    const other = inputs.find(lacksReport);
    return other && [other, () => this.#makeReport(other)];
  }

  /** @param {Input} input */
  async #makeReport(input) {
    const onProgress = proxy((/** @type {number} */ share) => {
      input.progress = share;
      redraw();
    });
    input.preview = await worker.call("start", input.data, PREVIEW_LENGTH);
    input.results.report = await worker.call("report", input.data, onProgress);
  }

  /**
   * @param {Input} input
   * @param {ChartKind} kind
   */
  async #makeChart(input, kind) {
    const isTyping = input.earlier.report && performance.now() - this.#changedAt < PAUSE;
    if (isTyping) await new Promise((resume) => setTimeout(resume, PAUSE / 5));
    else input.results.charts[kind] = await worker.call("chart", kind, input.data);
  }
}
