// What tables and strips share: pages sized to the screen, one tab stop, and keeping the current
// place in view.

import { html, nothing } from "lit-html";
import { AsyncDirective } from "lit-html/async-directive.js";
import { Directive, directive } from "lit-html/directive.js";
import { t } from "../shell/words.js";
import { iconButton } from "./controls.js";

/**
 * @import { ElementPart, Part } from "lit-html"
 * @typedef {{ search?: string, sort?: number, descending?: boolean }} Arrangement
 *
 * @typedef {object} Lists Asks for another part of a table or a strip, by its id.
 * @property {(id: string, index: number) => void} turnTo Shows the page that holds `index`.
 * @property {(id: string, size: number) => void} resize Says how many rows or items there is room for.
 * @property {(id: string) => Arrangement} arrangementOf
 * @property {(id: string, change: Arrangement) => void} arrange
 * @property {{ id: number }} [chosen] The symbol whose row is to be in sight.
 *
 * What can be done in a table or a strip. Without them, it is only for reading.
 * @typedef {{ goTo?: (step: number) => void, lists?: Lists }} Moves
 */

/**
 * @param {{ id: string, first: number, total: number }} window
 * @param {number} shown
 * @param {Lists["turnTo"] | undefined} turnTo
 */
export function pager({ id, first, total }, shown, turnTo) {
  if (shown >= total || !turnTo) return nothing;
  const last = first + shown;
  return html`<div class="pager">
    ${iconButton("back", t("page-before"), () => turnTo(id, first - 1), { unavailable: first === 0 })}
    <span>${t("extent", { first: first + 1, last, total })}</span>
    ${iconButton("forward", t("page-after"), () => turnTo(id, last), { unavailable: last >= total })}
  </div>`;
}

/**
 * Lets the arrow keys move among a container's buttons, so that it is a single stop for Tab.
 * @param {KeyboardEvent} event
 */
export function moveFocus(event) {
  const move = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  const buttons = [.../** @type {Element} */ (event.currentTarget).querySelectorAll("button")];
  const index = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
  if (!move || index < 0) return;
  event.preventDefault();
  buttons[index + move]?.focus();
}

/** @typedef {(room: { width: number, height: number }) => void} Report */

class Measured extends AsyncDirective {
  /** @type {Report | undefined} */
  #report;
  /** @type {Element | undefined} */
  #element;
  /** @type {DOMRectReadOnly | undefined} */
  #room;
  #observer = new ResizeObserver(([{ contentRect }]) => {
    this.#room = contentRect;
    this.#tell();
  });

  /** @param {Report | undefined} _report */
  render(_report) {
    return nothing;
  }

  /**
   * @override
   * @param {Part} part
   * @param {[Report | undefined]} report
   */
  update(part, [report]) {
    this.#report = report;
    if (report && !this.#element) {
      this.#element = /** @type {ElementPart} */ (part).element;
      this.reconnected();
    }
    // The same element may now hold another list.
    this.#tell();
    return nothing;
  }

  #tell() {
    if (this.#room?.width) this.#report?.(this.#room);
  }

  /** @override */
  disconnected() {
    this.#observer.disconnect();
  }

  /** @override */
  reconnected() {
    if (this.#element) this.#observer.observe(this.#element);
  }
}

/** On a box whose size does not depend on its content: reports that size, without forcing a layout. */
export const measured = directive(Measured);

class KeepInView extends Directive {
  /** @type {unknown} */
  #place;

  /** @param {unknown} _place */
  render(_place) {
    return nothing;
  }

  /**
   * @override
   * @param {Part} part
   * @param {[unknown]} place
   */
  update(part, [place]) {
    const box = /** @type {ElementPart} */ (part).element;
    if (place !== this.#place) requestAnimationFrame(() => centre(box));
    this.#place = place;
    return nothing;
  }
}

/**
 * On a scrolling box: whenever `place` changes, scrolls the box, and never the page, to its chosen
 * element, or else to its `aria-current` one.
 */
export const keepInView = directive(KeepInView);

/** @param {Element} box */
function centre(box) {
  const subject = box.querySelector(".chosen") ?? box.querySelector("[aria-current]");
  const current = subject?.getBoundingClientRect();
  if (!current) return box.scrollTo(0, 0);
  const frame = box.getBoundingClientRect();
  const heading = box.querySelector("thead")?.clientHeight ?? 0;
  const isWide = current.width > frame.width / 2;
  if (!isWide && (current.left < frame.left || current.right > frame.right)) {
    box.scrollLeft += current.left - frame.left - frame.width / 3;
  }
  if (current.top < frame.top + heading || current.bottom > frame.bottom) {
    box.scrollTop += current.top - frame.top - frame.height / 2;
  }
}
