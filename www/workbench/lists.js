// Which part of each table and strip is wanted: its page, its size, its search and its order.

import { UPDATED } from "./beats.js";

/** @import { Arrangement, Lists as ListMoves } from "../parts/listing.js" */

/** @implements {ListMoves} */
export class Lists {
  /** @type {{ id: number } | undefined} The symbol that the user chose. Each choice is a new object. */
  chosen;
  /** @type {Record<string, number>} */
  #pages = {};
  /** @type {Record<string, number>} */
  #sizes = {};
  /** @type {Record<string, Arrangement>} */
  #arrangements = {};
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @returns {Omit<import("../core/results.js").Request, "step">} */
  get request() {
    const [sizes, tables] = [onBothBeats(this.#sizes), onBothBeats(this.#arrangements)];
    const options = { sizes, tables, symbol: this.chosen?.id };
    return { windows: onBothBeats(this.#pages), options };
  }

  /** Forgets what was asked of the lists of another text. */
  reset() {
    this.#arrangements = {};
    this.followStep();
  }

  /** Lets every list show what the step is about. */
  followStep() {
    [this.#pages, this.chosen] = [{}, undefined];
  }

  /** @param {import("#full/hufflab.js").Snapshot} snapshot A table that reports no size is in a closed panel. */
  spareHidden({ tables }) {
    for (const { id } of tables) this.#sizes[listOf(id)] ??= 1;
  }

  /** @param {number} id */
  choose(id) {
    [this.#pages, this.chosen] = [{}, { id }];
    this.#onChange();
  }

  /** @type {ListMoves["turnTo"]} */
  turnTo = (id, index) => {
    this.#pages[listOf(id)] = index;
    this.#onChange();
  };

  /** @type {ListMoves["resize"]} */
  resize(id, size) {
    if (this.#sizes[listOf(id)] === size) return;
    this.#sizes[listOf(id)] = size;
    this.#onChange();
  }

  /** @type {ListMoves["arrangementOf"]} */
  arrangementOf = (id) => this.#arrangements[listOf(id)] ?? {};

  /** @type {ListMoves["arrange"]} */
  arrange(id, change) {
    this.#arrangements[listOf(id)] = { ...this.arrangementOf(id), ...change };
    this.turnTo(id, 0);
  }
}

/** @param {string} id A table is the same list before and after an update. */
const listOf = (id) => id.replace(UPDATED, "");

/**
 * @template Value
 * @param {Record<string, Value>} byList
 * @returns {Record<string, Value>}
 */
const onBothBeats = (byList) =>
  Object.fromEntries(
    Object.entries(byList).flatMap(([id, value]) => [
      [id, value],
      [id + UPDATED, value],
    ]),
  );
