// Keeps a result and a snapshot in line with what a session wants, one request at a time.

import { toFault } from "../core/fault.js";
import { threadFor } from "../core/steps.js";
import { redrawContent } from "../shell/redraw.js";

/**
 * @import { Fault, Scenario } from "#full/hufflab.js"
 * @import { Prepared, Request } from "../core/results.js"
 * @import { Thread } from "../core/steps.js"
 * @typedef {{ id: number, scenario: Scenario, thread: Thread }} Run
 */

/** A run that is out of date is abandoned once it has taken this long. */
const PATIENCE = 700;

/** A wait is shown once it has lasted this long. */
const NOTICED = 400;

let runs = 0;

export class Runner {
  /** @type {Prepared | undefined} The last run that succeeded, at the last step that was asked for. */
  shown;
  /** @type {Fault | undefined} Why `shown` is not what is wanted. */
  failure;
  /** Whether an answer has been awaited for long enough to say so. */
  isBusy = false;

  /** @type {Run | undefined} What a thread holds for us, or is computing. */
  #run;
  #changes = 0;
  /** @type {Promise<void> | undefined} */
  #working;
  #workingSince = 0;
  #update;

  /** @param {() => Promise<void>} update Calls `show` with what is wanted now. */
  constructor(update) {
    this.#update = update;
  }

  /** @returns {Promise<void> | undefined} Ends once every request so far has its answer. */
  get settled() {
    return this.#working;
  }

  /**
   * Only one request is ever in flight, so a stale answer cannot overwrite a newer one.
   * @param {Scenario} wanted
   */
  refresh(wanted) {
    this.#changes += 1;
    if (this.#working) {
      const isSlow = this.shown && performance.now() - this.#workingSince > PATIENCE;
      if (isSlow && this.#run?.scenario !== wanted) this.#run?.thread.cancel();
      return this.#working;
    }
    this.#working = this.#catchUp();
    return this.#working;
  }

  /**
   * @param {Scenario} scenario
   * @param {string[]} asides
   * @param {Request} request
   * @returns {Promise<Prepared>}
   */
  async show(scenario, asides, request) {
    if (this.#run?.scenario === scenario && this.shown?.scenario === scenario)
      return { ...this.shown, snapshot: await this.snapshot(request) };
    const run = { id: ++runs, scenario, thread: threadFor(scenario) };
    this.#run = run;
    const { result, snapshot } = await run.thread.call("run", run.id, scenario, asides, request);
    // The tree keeps its place when this only repeats the run on screen.
    const isRepeat = this.shown?.scenario === scenario;
    return { scenario, result: isRepeat && this.shown ? this.shown.result : result, snapshot };
  }

  /** @param {Request} request Of the run that `show` last made. */
  snapshot(request) {
    const { id, thread } = /** @type {Run} */ (this.#run);
    return thread.call("snapshot", id, request);
  }

  /**
   * @param {number} step
   * @returns {Promise<Fault | undefined>} The core's word on a step that the run does not have.
   */
  async faultOf(step) {
    return this.#run?.thread.call("checkStep", this.#run.id, step).then(() => undefined, toFault);
  }

  async #catchUp() {
    const timer = setTimeout(() => {
      this.isBusy = true;
      redrawContent();
    }, NOTICED);
    let [answered, restarts] = [-1, 0];
    while (answered !== this.#changes) {
      answered = this.#changes;
      this.#workingSince = performance.now();
      try {
        await this.#update();
        this.failure = undefined;
      } catch (thrown) {
        const fault = toFault(thrown);
        this.#run = undefined;
        const mayRetry =
          fault.kind === "cancelled" || (fault.kind.startsWith("worker-") && restarts++ < 2);
        if (mayRetry) answered = -1;
        else this.failure = fault;
      }
      redrawContent();
    }
    clearTimeout(timer);
    [this.#working, this.isBusy] = [undefined, false];
  }
}
