// The tabs above the input box: what the user typed in each, and which one the others are filled from.

import { without } from "../core/results.js";
import { steps } from "../core/steps.js";

/**
 * @import { Scenario } from "#full/hufflab.js"
 * @import { Mode } from "./types.js"
 * @typedef {Record<string, string | undefined>} Values
 *
 * @typedef {object} TabsState
 * @property {Record<string, Values>} drafts What the user typed in the tabs that are not on.
 * @property {Values} [source] The inputs of the last tab that was not itself filled.
 * @property {Values} [added] While the tab that is on follows the source: the user's own inputs in it.
 * @property {boolean} [isSample] Whether the tab that is on holds only its sample.
 */

export class Tabs {
  /** @type {TabsState} Plain data, which is kept with the scenario. */
  state = { drafts: {} };
  #modes;
  #names;

  /** @param {Mode[]} modes */
  constructor(modes) {
    this.#modes = modes;
    this.#names = modes.flatMap(({ input, optional }) => [input, ...optional]);
  }

  /** @returns {boolean} Whether the main box is filled by the page. */
  get follows() {
    return this.state.added !== undefined;
  }

  /** @returns {Mode | undefined} */
  get sourceMode() {
    return this.state.source && this.modeOf(this.state.source);
  }

  /**
   * @param {Record<string, unknown>} values
   * @returns {Mode}
   */
  modeOf(values) {
    return this.#modes.findLast(({ input }) => values[input] !== undefined) ?? this.#modes[0];
  }

  /**
   * Takes note of a change by the user. An edit of the main box makes the tab theirs.
   * @param {Scenario} scenario Before the change.
   * @param {Values} change
   */
  edit(scenario, change) {
    const inputs = this.#inputsOf(change);
    if (Object.keys(inputs).length === 0) return;
    const isStillFilled = this.follows && !(this.modeOf(scenario).input in inputs);
    const added = isStillFilled ? { ...this.state.added, ...inputs } : undefined;
    this.state = { ...this.state, added, isSample: false };
  }

  /**
   * @param {Scenario} scenario
   * @param {Mode} to
   * @returns {Scenario} That of the tab `to`. If it follows the source, its main box is still empty.
   */
  switchTo(scenario, to) {
    const { added, isSample } = this.state;
    const [from, left] = [this.modeOf(scenario), this.#inputsOf(scenario)];
    const source = added ? this.state.source : left;
    const own = added ?? (isSample ? {} : left);
    const { [to.input]: draft = {}, ...drafts } = { ...this.state.drafts, [from.input]: own };
    this.state = { drafts, source };
    const options = without(scenario, this.#names);
    if (to.input in draft) return { ...options, ...draft };
    if (to !== this.sourceMode && to.start) return this.follow(options, to, draft);
    this.state.isSample = true;
    return { ...options, ...(to === this.sourceMode ? source : { [to.input]: to.sample }) };
  }

  /**
   * Has a tab follow the source.
   * @param {Scenario} scenario
   * @param {Mode} mode
   * @param {Values} [added]
   * @returns {Scenario}
   */
  follow(scenario, mode, added = {}) {
    this.state = { ...this.state, added };
    return { ...without(scenario, this.#names), ...added, [mode.input]: "" };
  }

  /**
   * @param {Scenario} scenario
   * @returns {Promise<Values | undefined>} What the source gives under the scenario's options, if anything.
   */
  async fromSource(scenario) {
    const source = { ...without(scenario, this.#names), ...this.state.source };
    const summary = await steps.call("fullSummary", source);
    const { input, start = "", unless = "", carries } = this.modeOf(scenario);
    if ((summary[start] ?? null) === null || summary[unless]) return undefined;
    const carried = Object.fromEntries(carries.map((name) => [name, summary[name]]));
    return { ...carried, [input]: await asTyped(summary[start]) };
  }

  /**
   * @param {Scenario} scenario
   * @param {Values | undefined} given What `fromSource` gave. With nothing, the tab shows its sample.
   * @returns {Scenario}
   */
  fill(scenario, given) {
    const { input, sample } = this.modeOf(scenario);
    if (given) return { ...scenario, ...given, ...this.state.added };
    const isSample = Object.keys(this.state.added ?? {}).length === 0;
    this.state = { ...this.state, added: undefined, isSample };
    return { ...scenario, [input]: sample };
  }

  /**
   * @param {Record<string, unknown>} values
   * @returns {Values}
   */
  #inputsOf(values) {
    const inputs = Object.entries(values).filter(([name]) => this.#names.includes(name));
    return /** @type {Values} */ (Object.fromEntries(inputs));
  }
}

/**
 * @param {string | number[] | Record<string, string>} value
 * @returns {Promise<string>}
 */
async function asTyped(value) {
  if (typeof value === "string") return value;
  return Array.isArray(value) ? value.join(" ") : steps.call("formatPairs", Object.entries(value));
}
