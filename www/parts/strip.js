// A window on a text, each piece above what is sent for it.

import { html, nothing } from "lit-html";
import { t } from "../shell/words.js";
import { keepInView, measured, moveFocus, pager } from "./listing.js";
import { chip, hueOf, keyOf, nameOf } from "./symbols.js";

/**
 * @import { Item, Part, Strip } from "#full/hufflab.js"
 * @import { Moves, Report } from "./listing.js"
 */

/** About the pixels that an item takes. A page whose items are wider scrolls. */
const ITEM = { width: 56, height: 64 };

/**
 * @param {Strip} strip
 * @param {Moves} [moves]
 * @param {unknown} [actions] Drawn beside the title.
 */
export function stripView(strip, moves = {}, actions = nothing) {
  const { id, items, first } = strip;
  const current = items.findIndex((item) => item.progress === "current");
  /** @type {Report} */
  const resize = ({ width, height }) => {
    const lines = Math.max(1, Math.min(3, Math.floor(height / ITEM.height)));
    moves.lists?.resize(id, lines * Math.max(4, Math.floor(width / ITEM.width)));
  };
  const drawn = items.map((item, index) => itemView(item, index === Math.max(current, 0), moves));
  return html`<section class="listing" data-strip=${id}>
    <div class="title-row"><h2>${t(id)}</h2>${actions}${pager(strip, items.length, moves.lists?.turnTo)}</div>
    <div class="strip" @keydown=${moveFocus} ${measured(resize)} ${keepInView(`${first} ${current}`)}>${drawn}</div>
  </section>`;
}

/**
 * @param {Item} item
 * @param {boolean} isTabStop
 * @param {Moves} moves
 */
function itemView({ glyphs, parts, step, progress }, isTabStop, { goTo }) {
  const only = glyphs.every(({ id }) => id === glyphs[0].id) ? glyphs[0] : undefined;
  const part = (/** @type {Part} */ { kind, text }) =>
    html`<span class="part ${kind}">${text}</span>`;
  const label = [...glyphs.map(nameOf), ...parts.map(({ text }) => text)].join(" ");
  return html`<button class="item ${progress} ${hueOf(only)}" data-symbol=${keyOf(only)}
    tabindex=${isTabStop ? 0 : -1} aria-label=${label} aria-current=${progress === "current" ? "step" : nothing}
    @click=${() => step !== undefined && goTo?.(step)}><span class="glyphs">${glyphs.map(chip)}</span><span
    class="parts">${parts.map(part)}</span></button>`;
}
