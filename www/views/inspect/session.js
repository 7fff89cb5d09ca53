// The file on screen and the step in it. The worker is asked one thing at a time, and the latest wins.

import { proxy } from "comlink";
import { Connection } from "../../core/connection.js";
import { pageFault, toFault } from "../../core/fault.js";
import { redrawContent } from "../../shell/redraw.js";
import address from "./inspect.worker.js?address";

/**
 * @import { Fault, FileOutline } from "#full/hufflab.js"
 * @import { InspectApi, Picture, Source } from "./inspect.worker.js"
 * @typedef {ReturnType<InspectApi["view"]> & { outline: FileOutline, source: Source }} Shown
 */

/** @type {Connection<InspectApi>} */
export const worker = new Connection(address);

/** A worker never gives memory back, so after a file of this size it is started afresh. */
const LARGE_FILE = 1 << 20;

export class Session {
  /** @type {Source | undefined} */
  source;
  /** @type {number | null} The result, unless a step has been chosen. */
  step = null;
  /** @type {Shown | undefined} */
  shown;
  /** @type {Picture | undefined} */
  picture;
  /** @type {number | undefined} The JPEG component whose costs are shown, or else all. */
  component;
  /** @type {{ step: number, range?: [number, number] } | undefined} The match that led here. */
  trail;
  /** @type {Fault | undefined} */
  fault;
  progress = 0;
  /** No step here has two beats. */
  isUpdated = false;

  /** @type {{ source: Source, outline: FileOutline } | undefined} What the worker holds. */
  #held;
  /** @type {{ bytes?: number, sections?: number }} */
  #turnedTo = {};
  /** @type {{ id: number | null, component?: number, source: Source } | undefined} */
  #pictured;
  #isWorking = false;
  #isOutdated = false;
  #onMove;

  /** @param {() => void} onMove Is told of each change of step. */
  constructor(onMove) {
    this.#onMove = onMove;
  }

  get lastStep() {
    return (this.shown?.outline.stepCount ?? 1) - 1;
  }

  get position() {
    return Math.min(this.step ?? Infinity, this.lastStep);
  }

  get isOpening() {
    return !this.fault && this.shown?.source !== this.source;
  }

  /** What the player shows. */
  get runner() {
    const step = this.shown?.step;
    const snapshot = step && { ...step, step: step.index, phase: "", line: "", strips: [] };
    return { shown: snapshot && { snapshot, result: { outline: { phases: snapshot.phases } } } };
  }

  /**
   * @param {Source} source
   * @param {number | null} [step]
   */
  open(source, step = null) {
    const sizeOf = (/** @type {Source | undefined} */ it) =>
      it && "file" in it ? it.file.size : it && "text" in it ? it.text.length : 0;
    if (sizeOf(this.source) > LARGE_FILE) worker.cancel();
    // A text stays on screen while its next version is made.
    if (!("text" in source && this.shown && "text" in this.shown.source)) this.shown = undefined;
    [this.source, this.step, this.progress] = [source, step, 0];
    this.fault = this.picture = this.component = this.trail = undefined;
    this.#turnedTo = {};
    this.#refresh();
  }

  cancel() {
    worker.cancel();
    [this.fault, this.shown] = [pageFault("cancelled"), undefined];
    redrawContent();
  }

  /** @param {number} step */
  goTo(step) {
    if (!this.shown) return;
    this.step = step >= this.lastStep ? null : Math.max(0, step);
    [this.#turnedTo, this.trail] = [{}, undefined];
    this.#onMove();
    this.#refresh();
  }

  showBeat() {}

  /** Goes from a match to the step that wrote what it copies, and remembers the way back. */
  followMatch() {
    const step = this.shown?.step;
    if (!step || step.source === null) return;
    this.goTo(step.source);
    this.trail = { step: step.index, range: step.text?.source ?? undefined };
  }

  /**
   * @param {"bytes" | "sections"} list
   * @param {number} index
   */
  turnTo(list, index) {
    this.#turnedTo = { ...this.#turnedTo, [list]: index };
    this.#refresh();
  }

  /** @param {number | undefined} component */
  showComponent(component) {
    this.component = component;
    this.#refresh();
  }

  /**
   * @param {number} x
   * @param {number} y
   * @returns {Promise<number | undefined>} Nothing for a pixel that was not decoded.
   */
  async stepAtPixel(x, y) {
    const { picture, component, source } = this;
    if (!picture) return undefined;
    const step = await worker
      .call("stepAtPixel", picture.id, x, y, component)
      .catch(() => undefined);
    return source === this.source ? step : undefined;
  }

  async #refresh() {
    redrawContent();
    this.#isOutdated = true;
    if (this.#isWorking) return;
    this.#isWorking = true;
    while (this.#isOutdated && this.source) {
      const { source } = this;
      this.#isOutdated = false;
      await this.#show(source).catch((thrown) => {
        this.#held = undefined;
        if (source === this.source) [this.fault, this.shown] = [toFault(thrown), undefined];
      });
      redrawContent();
    }
    this.#isWorking = false;
  }

  /** @param {Source} source */
  async #show(source) {
    if (this.#held?.source !== source) {
      const onProgress = (/** @type {number} */ share) => {
        if (source === this.source) this.progress = share;
        redrawContent();
      };
      const outline = await worker.call(
        "open",
        source,
        "file" in source ? proxy(onProgress) : undefined,
      );
      this.#held = { source, outline };
    }
    const { outline } = this.#held;
    const index = Math.min(this.step ?? Infinity, outline.stepCount - 1);
    const view = await worker.call("view", index, this.#turnedTo);
    if (source !== this.source) return;
    this.shown = { ...view, outline, source };
    this.#showPicture(view.step.picture, source);
  }

  /**
   * The steps do not wait for it, since a browser may take a second to draw a photograph.
   * @param {number | null} id
   * @param {Source} source
   */
  async #showPicture(id, source) {
    const [before, wanted] = [this.#pictured, { id, source, component: this.component }];
    if (before?.id === id && before.source === source && before.component === wanted.component)
      return;
    this.#pictured = wanted;
    const asked = id === null ? undefined : worker.call("picture", id, wanted.component);
    const picture = await asked?.catch(() => undefined);
    if (this.#pictured !== wanted || source !== this.source) return;
    this.picture = picture;
    redrawContent();
  }
}
