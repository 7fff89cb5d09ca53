// What is in sight is drawn in the next frame, and the rest once the changes have paused.

import { noChange } from "lit-html";
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { relight } from "./symbols.js";

/**
 * @import { ChildPart, Part } from "lit-html"
 *
 * @typedef {object} List
 * @property {number} length
 * @property {(index: number) => unknown} draw Gives one element.
 * @property {number} current The index that is scrolled to; -1 for none.
 * @property {string} [kind] Elements of two kinds never stand in the list together.
 */

/** Longer than the gap between two keystrokes. */
export const PAUSE_MILLISECONDS = 250;

/** A list up to this long is always drawn whole. */
const SHORT = 16;

class InSightFirst extends AsyncDirective {
  /** @type {List} */
  #list = { length: 0, draw: () => {}, current: -1 };
  /** @type {Element | undefined} The parent of the elements. */
  #holder;
  /** @type {Element | undefined} */
  #scroller;
  /** @type {number[]} The indices that were last in sight. */
  #seen = [];
  /** @type {Set<number>} The elements that still show an earlier list. */
  #outdated = new Set();
  #timer = 0;
  #frame = 0;

  /** @param {List} list */
  render({ length, draw }) {
    return Array.from({ length }, (_, index) =>
      this.#outdated.has(index) ? noChange : draw(index),
    );
  }

  /**
   * @override
   * @param {Part} part
   * @param {[List]} list
   */
  update(part, [list]) {
    const before = this.#list;
    this.#list = list;
    this.#holder = /** @type {Element} */ (/** @type {ChildPart} */ (part).parentNode);
    this.#outdated.clear();
    this.disconnected();
    if (list.length <= SHORT) return this.render(list);
    if (list.kind === before.kind) {
      const [from, to] = this.#expected(before);
      for (let index = 0; index < Math.min(before.length, list.length); index += 1)
        if (index < from || index > to) this.#outdated.add(index);
      // These two are the stop for Tab, and the place that is scrolled to.
      for (const { current } of [before, list]) this.#outdated.delete(Math.max(0, current));
    }
    this.#frame = requestAnimationFrame(this.#drawSeen);
    this.#timer = window.setTimeout(() => this.#drawNow([...this.#outdated]), PAUSE_MILLISECONDS);
    return this.render(list);
  }

  /** @override */
  disconnected() {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
  }

  /**
   * A wrong guess costs time, and `#drawSeen` puts it right before the frame is painted.
   * @param {List} before
   * @returns {[from: number, to: number]} The indices that will be in sight.
   */
  #expected(before) {
    const { current, length } = this.#list;
    const [first = 0, last = length] = [this.#seen[0], this.#seen.at(-1)];
    if (current === before.current || (first < current && current < last)) return [first, last + 1];
    const count = last - first + 3;
    const from = Math.max(0, Math.min(current - (count >> 1), length - count));
    return [from, from + count];
  }

  #drawSeen = () => {
    const scroller = this.#holder?.closest("[data-scrolls]");
    if (!this.#holder || !scroller) return;
    this.#scroller = scroller;
    scroller.addEventListener("scroll", this.#drawSeen);
    const frame = scroller.getBoundingClientRect();
    this.#seen = [...this.#holder.children].flatMap((element, index) =>
      meet(element.getBoundingClientRect(), frame) ? index : [],
    );
    const due = this.#seen.filter((index) => this.#outdated.has(index));
    if (due.length === 0) return;
    this.#drawNow(due);
    this.#drawSeen();
  };

  /** @param {number[]} indices Their sizes may change, but what is in sight must not move. */
  #drawNow(indices) {
    if (indices.length === 0) return;
    const { length, draw } = this.#list;
    const anchor = this.#holder?.children[this.#seen.find((it) => !this.#outdated.has(it)) ?? 0];
    const before = anchor?.getBoundingClientRect();
    for (const index of indices) this.#outdated.delete(index);
    this.setValue(Array.from({ length }, (_, it) => (indices.includes(it) ? draw(it) : noChange)));
    relight();
    const after = anchor?.getBoundingClientRect();
    if (before && after) this.#scroller?.scrollBy(after.x - before.x, after.y - before.y);
  }
}

/** The only children of an element that has `data-scrolls`, or is inside one. */
export const inSightFirst = directive(InSightFirst);

/** @type {(a: DOMRect, b: DOMRect) => boolean} */
const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
