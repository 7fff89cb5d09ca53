// What the user has made in a step-by-step view. Everything on screen is derived from it.

import { toFault } from "../core/fault.js";
import { without } from "../core/results.js";
import { isLong, steps } from "../core/steps.js";
import { withParameters } from "../shell/address.js";
import { redrawContent } from "../shell/redraw.js";
import { Lists } from "./lists.js";
import { firstExampleOf, loadPrepared, preparedExampleOf } from "./prepared.js";
import { Runner } from "./runner.js";
import { Tabs } from "./tabs.js";

/**
 * @import { Fault, Scenario } from "#full/hufflab.js"
 * @import { Prepared } from "../core/results.js"
 * @import { Visit } from "../shell/address.js"
 * @import { TabsState, Values } from "./tabs.js"
 * @import { Mode, StepView } from "./types.js"
 * @typedef {{ scenario: Scenario, tabs?: TabsState, example?: string, complaint?: Fault }} Work
 */

export class Session {
  /** @type {Scenario} Replaced, never changed, so that it can be compared by identity. */
  scenario;
  /** @type {number | null} `null` is the result. */
  step = null;
  /** Whether the step is on its second beat. */
  isUpdated = false;
  /** @type {Fault | undefined} What was wrong with the link or file that was last opened. */
  complaint;
  /** Until a link has been read there is nothing to change, and a change would drop the link. */
  isOpen = false;
  tabs;
  runner = new Runner(() => this.#update());
  lists = new Lists(() => this.#refresh());

  /** @type {Visit | undefined} */
  #visit;
  /** @type {string | undefined} The gallery's name for `scenario`, while it is unchanged. */
  #example;
  /** @type {Scenario | undefined} The last whose filled boxes were made from their source. */
  #filled;
  /** Whether the next run should show the same piece of the text, whatever its step's number. */
  #keepsPlace = false;
  /** Counts links and edits, so that a link that is slow to read cannot undo a later one. */
  #turn = 0;
  #asides;

  /** @param {StepView} view */
  constructor({ name, tabs, asides = [] }) {
    this.scenario = { view: name };
    this.tabs = new Tabs(tabs);
    this.#asides = asides;
  }

  /** @returns {Fault | undefined} Why the result on screen is not that of `scenario`. */
  get failure() {
    return this.runner.failure;
  }

  /** @returns {number} */
  get lastStep() {
    return (this.runner.shown?.result.outline.stepCount ?? 1) - 1;
  }

  /** @returns {number} The step asked for, which the snapshot may not have reached yet. */
  get position() {
    return Math.min(this.step ?? Infinity, this.lastStep);
  }

  /** @param {Visit} visit */
  async open(visit) {
    const isSamePlace = this.isOpen && visit.place === this.#visit?.place;
    this.#visit = visit;
    if (isSamePlace) return this.#showLink();
    const turn = ++this.#turn;
    [this.isOpen, this.runner.shown, this.runner.failure] = [false, undefined, undefined];
    /** @type {Work | undefined} */
    const work = visit.kept("work");
    if (!work) return this.#openLink(visit.link, turn);
    const prepared = work.example ? await loadPrepared(work.example) : undefined;
    if (turn !== this.#turn) return;
    this.#adopt(work, visit.kept("step") ?? null, prepared);
    this.#showLink();
    await this.#refresh();
  }

  /**
   * Changes parameters; `undefined` removes one.
   * @param {Values} parameters
   */
  change(parameters) {
    this.type(parameters);
    redrawContent();
  }

  /**
   * The same for a keystroke, which its box already shows: the page is drawn once, with the answer.
   * @param {Values} parameters
   */
  type(parameters) {
    this.tabs.edit(this.scenario, parameters);
    this.#replace({ ...this.scenario, ...parameters }, null);
  }

  /** @param {Values} options A change of them leaves the player where it is. */
  setOptions(options) {
    this.#keepsPlace = this.step !== null;
    this.#replace({ ...this.scenario, ...options }, this.step);
    redrawContent();
  }

  /** @param {Mode} mode */
  switchTo(mode) {
    if (mode === this.tabs.modeOf(this.scenario)) return;
    this.#replace(this.tabs.switchTo(this.scenario, mode), null);
    redrawContent();
  }

  /** Gives the main box back to its source, in place of the user's edit. */
  followSource() {
    this.#replace(this.tabs.follow(this.scenario, this.tabs.modeOf(this.scenario)), null);
    redrawContent();
  }

  /** @param {number} step */
  goTo = (step) => this.#moveTo(step >= this.lastStep ? null : Math.max(0, step));

  /** @param {boolean} isUpdated */
  showBeat(isUpdated) {
    this.isUpdated = isUpdated;
    redrawContent();
  }

  /** @returns {Promise<Record<string, any>>} The summary with its bits and texts, or the run's fault. */
  async fullSummary() {
    await this.#refresh();
    const setAside = this.failure ? undefined : this.runner.shown?.result.setAside;
    return steps.call("fullSummary", without(this.scenario, setAside?.names ?? []));
  }

  /** @returns {Promise<string>} The link to what is on screen, from its `#`. */
  async link() {
    await this.runner.settled;
    const step = this.position < this.lastStep && !this.failure ? this.position : null;
    const link = this.#example
      ? `#/example/${this.#example}`
      : await steps.call("formatLink", this.scenario);
    return withParameters(link, { step });
  }

  /**
   * @param {string} link
   * @param {number} turn
   */
  async #openLink(link, turn) {
    const { view } = this.scenario;
    const reading = steps
      .call("open", link, view)
      .catch((fault) => ({ step: null, fault, scenario: undefined }));
    const named = preparedExampleOf(link);
    if (named) await this.#showExample(named, turn);
    const { scenario, step, fault } = await reading;
    if (!scenario && !named) await this.#showExample(firstExampleOf(view), turn);
    if (turn !== this.#turn) return;
    const shown = this.isOpen ? this.runner.shown : undefined;
    const work = shown ? { example: this.#example } : {};
    this.#adopt({ scenario: scenario ?? { view }, ...work, complaint: fault }, step, shown);
    // A link that could not be read at all is tried again by a reload.
    if (scenario) this.#keepWork();
    await this.#refresh();
    if (turn !== this.#turn || step === null || step <= this.lastStep || this.failure) return;
    this.complaint = await this.runner.faultOf(step);
    redrawContent();
  }

  /**
   * @param {string} example
   * @param {number} turn
   */
  async #showExample(example, turn) {
    const prepared = await loadPrepared(example);
    if (!prepared || turn !== this.#turn) return;
    this.#adopt({ scenario: prepared.scenario, example }, null, prepared);
  }

  /**
   * @param {Work} work
   * @param {number | null} step
   * @param {Prepared} [prepared] Its results, where they are known without the wasm.
   */
  #adopt({ scenario, tabs = { drafts: {} }, example, complaint }, step, prepared) {
    [this.scenario, this.tabs.state, this.#example] = [
      prepared?.scenario ?? scenario,
      tabs,
      example,
    ];
    [this.step, this.complaint, this.runner.shown, this.isOpen] = [step, complaint, prepared, true];
    this.isUpdated = false;
    this.lists.reset();
    redrawContent();
  }

  /**
   * @param {Scenario} scenario
   * @param {number | null} step
   */
  #replace(scenario, step) {
    [this.scenario, this.#example, this.complaint] = [scenario, undefined, undefined];
    this.#keepWork();
    this.#moveTo(step);
  }

  #keepWork() {
    const { scenario, complaint } = this;
    /** @type {Work} */
    const work = { scenario, tabs: this.tabs.state, example: this.#example, complaint };
    this.#visit?.keep("work", work);
    this.#visit?.keep("step", this.step);
  }

  /** @param {number | null} step */
  #moveTo(step) {
    this.#turn += 1;
    [this.step, this.isUpdated] = [step, false];
    this.#visit?.keep("step", step);
    this.lists.followStep();
    this.#showLink();
    this.#refresh();
  }

  #showLink() {
    this.#visit?.showLink(() => this.link(), isLong(this.scenario));
  }

  #refresh() {
    return this.runner.refresh(this.scenario);
  }

  async #update() {
    if (this.tabs.follows && this.#filled !== this.scenario) await this.#fill();
    const { scenario, runner } = this;
    const [before, place] = [runner.shown, this.#visit?.place];
    const { input } = this.tabs.modeOf(scenario);
    const given = scenario[input]
      ? this.#asides.filter((name) => scenario[name] !== undefined)
      : [];
    const shown = await runner.show(scenario, given, { step: this.step, ...this.lists.request });
    if (place !== this.#visit?.place || !this.isOpen) return;
    const step = this.#keepsPlace && before ? await this.#sameSymbol(before, shown) : undefined;
    [runner.shown, this.#keepsPlace] = [shown, false];
    this.lists.spareHidden(shown.snapshot);
    if (step !== undefined && scenario === this.scenario) this.goTo(step);
  }

  async #fill() {
    const { scenario, tabs } = this;
    const { input } = tabs.modeOf(scenario);
    const { given, fault } = await tabs.fromSource(scenario).then(
      (given) => ({ given, fault: undefined }),
      (thrown) => ({ given: { [input]: "" }, fault: toFault(thrown) }),
    );
    if (scenario !== this.scenario) return;
    if (fault?.kind === "cancelled") throw fault;
    this.scenario = tabs.fill(scenario, given);
    [this.#filled, this.complaint] = [this.scenario, fault];
    if (!tabs.follows) this.#keepWork();
    this.#showLink();
  }

  /**
   * @param {Prepared} before
   * @param {Prepared} after
   * @returns {Promise<number | undefined>} Where `after` reaches the piece of text that `before` was
   *   on, if it is the same text cut into other steps.
   */
  async #sameSymbol(before, after) {
    const [strip] = before.snapshot.strips;
    const current = strip?.items.findIndex(({ progress }) => progress === "current") ?? -1;
    if (current < 0 || before.result.outline.stepCount === after.result.outline.stepCount) return;
    const index = strip.first + current;
    const { strips } = await this.runner.snapshot({ step: null, windows: { [strip.id]: index } });
    const same = strips.find(({ id, total }) => id === strip.id && total === strip.total);
    return same?.items[index - same.first].step;
  }
}
