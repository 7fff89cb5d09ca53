// What tables and strips share: pages, one tab stop, and keeping the current place in view.

import { html, nothing } from "lit-html";
import { Directive, directive } from "lit-html/directive.js";
import { t } from "../shell/words.js";
import { iconButton } from "./controls.js";

/**
 * What a click in a table or a strip does. Without them, it is only for reading.
 * @typedef {object} Moves
 * @property {(step: number) => void} [goTo]
 * @property {(id: string, index: number) => void} [turnTo] Shows the page that holds `index`.
 */

/**
 * @param {{ id: string, first: number, total: number }} window
 * @param {number} shown
 * @param {Moves} moves
 */
export function pager({ id, first, total }, shown, { turnTo }) {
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

class KeepInView extends Directive {
  /** @type {unknown} */
  #place;

  /** @param {unknown} _place */
  render(_place) {
    return nothing;
  }

  /**
   * @override
   * @param {import("lit-html").Part} part
   * @param {[unknown]} place
   */
  update(part, [place]) {
    const box = /** @type {import("lit-html").ElementPart} */ (part).element;
    if (place !== this.#place) requestAnimationFrame(() => centre(box));
    this.#place = place;
    return nothing;
  }
}

/**
 * On a scrolling box: whenever `place` changes, scrolls the box, and never the page, to its
 * `aria-current` element.
 */
export const keepInView = directive(KeepInView);

/** @param {Element} box */
function centre(box) {
  const current = box.querySelector("[aria-current]")?.getBoundingClientRect();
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
