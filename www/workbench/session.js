// What a step-by-step view shows, kept in line with the worker and the address bar.

import { examples } from "gallery:index";
import { toFault } from "../core/fault.js";
import { isLong } from "../core/results.js";
import { steps } from "../core/steps.js";
import { presentation, showLink, withParameters } from "../shell/address.js";
import { redraw } from "../shell/redraw.js";

/**
 * @import { Fault, Scenario, Snapshot } from "#full/hufflab.js"
 * @import { Result } from "../core/results.js"
 */

/** A run that is out of date is abandoned once it has taken this long. */
const PATIENCE = 700;

/** A wait is shown once it has lasted this long. */
const NOTICED = 400;

/** Changing the address costs the browser more than drawing a step, so it can wait for a pause. */
const PAUSE = { paragraph: 300, long: 600 };
const PARAGRAPH_LENGTH = 200;

/** @type {Scenario | undefined} The scenario whose run the worker holds. All views share it. */
let inWorker;

export class Session {
  /** @type {Scenario} Replaced, never changed, so that it can be compared by identity. */
  scenario;
  /** @type {number | null} `null` is the result. */
  step = null;
  /** @type {Result | undefined} The last run that succeeded. */
  result;
  /** @type {Snapshot | undefined} */
  snapshot;
  /** @type {Fault | undefined} Why `result` is not that of `scenario`. */
  failure;
  /** @type {Fault | undefined} What was wrong with the link or file that was last opened. */
  complaint;
  /** Whether an answer has been awaited for long enough to say so. */
  isBusy = false;
  /** Until a link has been read there is nothing to change, and a change would drop the link. */
  isOpen = false;

  /** @type {Record<string, number>} */
  #windows = {};
  /** @type {Scenario | undefined} The scenario of `result`. */
  #ran;
  /** @type {Promise<string> | undefined} The link to `scenario`, without its step. */
  #link;
  #changes = 0;
  /** @type {Promise<void> | undefined} */
  #working;
  #workingSince = 0;

  /** @param {string} view */
  constructor(view) {
    this.scenario = { view };
  }

  /** @returns {number} */
  get lastStep() {
    return (this.result?.outline.stepCount ?? 1) - 1;
  }

  /** @returns {number} The step asked for, which the snapshot may not have reached yet. */
  get position() {
    return Math.min(this.step ?? Infinity, this.lastStep);
  }

  /** @param {string} link */
  async open(link) {
    const turn = ++this.#changes;
    const example = preparedExampleOf(link);
    const reading = steps
      .call("open", link)
      .catch((fault) => ({ step: null, fault, scenario: undefined }));
    if (example) await this.#showPrepared(example, turn);
    const { scenario, step, fault } = await reading;
    if (!scenario && !this.result)
      await this.#showPrepared(firstExampleOf(this.scenario.view), turn);
    if (turn !== this.#changes) return;
    const isPlain = example && JSON.stringify(scenario) === JSON.stringify(this.scenario);
    if (scenario && !isPlain) [this.scenario, this.#link] = [scenario, undefined];
    [this.step, this.complaint, this.#windows, this.isOpen] = [step, fault, {}, true];
    redraw();
    await this.#refresh();
    if (step !== null && step > this.lastStep && this.step === step && !this.failure) {
      this.complaint = await steps.call("checkStep", step).catch(toFault);
      redraw();
    }
  }

  /**
   * Changes parameters; `undefined` removes one.
   * @param {Record<string, string | undefined>} parameters
   * @param {number | null} [step]
   */
  change(parameters, step = null) {
    this.type(parameters, step);
    redraw();
  }

  /**
   * The same for a keystroke, which its box already shows: the page is drawn once, with the answer.
   * @param {Record<string, string | undefined>} parameters
   * @param {number | null} [step]
   */
  type(parameters, step = null) {
    this.scenario = { ...this.scenario, ...parameters };
    [this.#link, this.complaint] = [undefined, undefined];
    this.#moveTo(step);
  }

  /** @param {number} step */
  goTo = (step) => this.#moveTo(step >= this.lastStep ? null : Math.max(0, step));

  /**
   * @param {string} id A table or a strip.
   * @param {number} index
   */
  turnTo = (id, index) => {
    this.#windows = { ...this.#windows, [id]: index };
    this.#refresh();
  };

  /** @returns {Promise<Record<string, any>>} The summary with its bits and texts; empty after a failure. */
  async fullSummary() {
    await this.#refresh();
    return this.failure ? {} : steps.call("summary");
  }

  /** @returns {Promise<string>} The link to what is on screen, from its `#`. */
  async link() {
    this.#link ??= steps.call("formatLink", this.scenario).catch((fault) => {
      this.#link = undefined;
      throw fault;
    });
    const link = await this.#link;
    await this.#working;
    return withParameters(link, { step: this.position < this.lastStep ? this.position : null });
  }

  /** @param {number | null} step */
  #moveTo(step) {
    [this.step, this.#windows] = [step, {}];
    showLink(() => this.link(), pauseFor(this.scenario));
    this.#refresh();
  }

  /**
   * Draws an example from the results stored at build time, without waiting for the wasm.
   * @param {string} name
   * @param {number} turn
   */
  async #showPrepared(name, turn) {
    const prepared = await examples[name].load().catch(() => undefined);
    if (!prepared || turn !== this.#changes) return;
    ({ scenario: this.scenario, result: this.result, snapshot: this.snapshot } = prepared.default);
    [this.#ran, this.#link] = [this.scenario, Promise.resolve(`#/example/${name}`)];
    [this.step, this.failure, this.complaint, this.isOpen] = [null, undefined, undefined, true];
    redraw();
  }

  /** Only one request is ever in flight, so a stale answer cannot overwrite a newer one. */
  #refresh() {
    this.#changes += 1;
    const isStale = this.#working && inWorker !== this.scenario;
    if (isStale && this.#ran && performance.now() - this.#workingSince > PATIENCE) steps.cancel();
    if (this.#working) return this.#working;
    const timer = setTimeout(() => this.#setBusy(true), NOTICED);
    this.#working = this.#catchUp().finally(() => {
      this.#working = undefined;
      clearTimeout(timer);
      if (this.isBusy) this.#setBusy(false);
    });
    return this.#working;
  }

  /** @param {boolean} isBusy */
  #setBusy(isBusy) {
    this.isBusy = isBusy;
    redraw();
  }

  async #catchUp() {
    let [answered, restarts] = [-1, 0];
    while (answered !== this.#changes) {
      answered = this.#changes;
      this.#workingSince = performance.now();
      try {
        await this.#ask();
        this.failure = undefined;
      } catch (thrown) {
        const fault = toFault(thrown);
        inWorker = undefined;
        const mayRetry =
          fault.kind === "cancelled" || (fault.kind.startsWith("worker-") && restarts++ < 2);
        if (mayRetry) answered = -1;
        else this.failure = fault;
      }
      redraw();
    }
  }

  async #ask() {
    const { scenario, step } = this;
    if (inWorker === scenario) {
      this.snapshot = await steps.call("snapshot", step, this.#windows);
      return;
    }
    const { result, snapshot } = await steps.call("run", scenario, step);
    // The tree keeps its place when this only repeats the run on screen.
    if (this.#ran !== scenario) this.result = result;
    [inWorker, this.#ran, this.snapshot] = [scenario, scenario, snapshot];
  }
}

/**
 * @param {string} link
 * @returns {string | undefined} The example that it names, unless an option makes the stored results wrong.
 */
function preparedExampleOf(link) {
  if (/^#?\/?$/.test(link)) return Object.keys(examples)[0];
  const [, name = "", query] = link.match(/^#\/example\/([\w-]+)(?:\?(.*))?$/) ?? [];
  const isOption = (/** @type {string} */ key) =>
    key !== "step" && !Object.hasOwn(presentation, key);
  const hasOptions = [...new URLSearchParams(query).keys()].some(isOption);
  return Object.hasOwn(examples, name) && !hasOptions ? name : undefined;
}

/**
 * @param {string} view
 * @returns {string}
 */
const firstExampleOf = (view) =>
  Object.keys(examples).find((name) => examples[name].view === view) ?? "";

/**
 * @param {Scenario} scenario
 * @returns {number} Milliseconds without a change, before its link is shown.
 */
function pauseFor(scenario) {
  if (isLong(scenario)) return PAUSE.long;
  return isLong(scenario, PARAGRAPH_LENGTH) ? PAUSE.paragraph : 0;
}
