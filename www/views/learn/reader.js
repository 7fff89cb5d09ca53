// One reader in one lesson: their place, what they have typed and solved, and the runs made from it.

import { toFault } from "../../core/fault.js";
import { redrawContent } from "../../shell/redraw.js";
import { readSetting, writeSetting } from "../../shell/settings.js";
import { fillLink } from "./blanks.js";
import { summaryOf } from "./runs.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @import { Lesson } from "./types.js"
 * @typedef {{ screen: number, values: Record<string, any>, solved: string[] }} Progress
 * @typedef {{ link: string, isPending: boolean, summary?: unknown, fault?: Fault }} Run
 */

/** @type {Map<string, Progress>} Stands in for the storage, where that is forbidden. */
const unstored = new Map();

/**
 * The number is the version of what is stored.
 * @param {string} lesson
 * @returns {`lesson.${string}`}
 */
const settingOf = (lesson) => `lesson.1.${lesson}`;

/**
 * @param {string} lesson
 * @returns {Progress} Its screen counts from 1, and is 0 if the lesson has never been opened.
 */
export function progressIn(lesson) {
  try {
    const stored = JSON.parse(readSetting(settingOf(lesson)) ?? "");
    if (Number.isInteger(stored.screen) && stored.values && Array.isArray(stored.solved))
      return stored;
  } catch {}
  return unstored.get(lesson) ?? { screen: 0, values: {}, solved: [] };
}

/**
 * @param {string} lesson
 * @param {Partial<Progress>} change
 */
export function saveProgress(lesson, change) {
  const progress = { ...progressIn(lesson), ...change };
  unstored.set(lesson, progress);
  writeSetting(settingOf(lesson), JSON.stringify(progress));
  return progress;
}

export class Reader {
  /** @type {Map<string, Run>} */
  #runs = new Map();
  #progress;

  /** @param {Lesson} lesson */
  constructor(lesson) {
    this.lesson = lesson;
    this.#progress = progressIn(lesson.name);
  }

  /** @returns {boolean} Whether some figure on screen is still that of an earlier input. */
  get isBusy() {
    return [...this.#runs.values()].some(({ isPending }) => isPending);
  }

  /** @returns {Fault | undefined} */
  get fault() {
    return [...this.#runs.values()].find(({ fault }) => fault)?.fault;
  }

  /** @param {string} name */
  kept = (name) => this.#progress.values[name];

  /**
   * @param {string} name
   * @param {unknown} value
   */
  keep(name, value) {
    const values = { ...progressIn(this.lesson.name).values, [name]: value };
    this.#save({ values });
    redrawContent();
  }

  /** @param {string} key */
  hasSolved = (key) => this.#progress.solved.includes(key);

  /** @param {string} key */
  solve(key) {
    this.#save({ solved: [...progressIn(this.lesson.name).solved, key] });
  }

  /** @type {import("./blanks.js").Lookup} */
  lookup = (name) => {
    const definition = this.lesson.variables[name];
    if (!definition.startsWith("#/")) return this.kept(name) ?? definition;
    const link = fillLink(definition, this.lookup);
    if (this.#runs.get(name)?.link !== link) this.#start(name, link);
    return this.#runs.get(name)?.summary;
  };

  /**
   * @param {string} name
   * @param {string} link
   */
  async #start(name, link) {
    /** @type {Run} */
    const run = { link, isPending: true, summary: this.#runs.get(name)?.summary };
    this.#runs.set(name, run);
    try {
      run.summary = await summaryOf(link);
    } catch (thrown) {
      [run.summary, run.fault] = [undefined, toFault(thrown)];
    }
    run.isPending = false;
    redrawContent();
  }

  /** @param {Partial<Progress>} change Made to what is stored, which another tab may have changed. */
  #save(change) {
    this.#progress = saveProgress(this.lesson.name, change);
  }
}
