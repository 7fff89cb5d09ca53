// Statements and worked answers. Nothing here scrolls or moves, so that it prints as it shows.

import { html, nothing } from "lit-html";
import { chip, hueOf } from "../../parts/symbols.js";
import { tableView } from "../../parts/table.js";
import { drawForest } from "../../parts/tree/drawing.js";
import { fold } from "../../parts/tree/fold.js";
import { layOut } from "../../parts/tree/layout.js";
import { rich, t } from "../../shell/words.js";

/** @import { Block, Captioned, Item, Strip } from "#full/hufflab.js" */

/** Room around a tree for the numbers beside its nodes. */
const MARGIN = 8;

/** @param {Block[]} list */
export const blocks = (list) => list.map(block);

/** @param {Block} block */
function block({ type, value }) {
  switch (type) {
    case "sentence":
      return html`<p>${rich(value)}</p>`;
    case "data":
      return html`<p class="data"><bdo dir="ltr">${value}</bdo></p>`;
    case "steps":
      return value.length > 0
        ? html`<ol>${value.map((step) => html`<li>${rich(step)}</li>`)}</ol>`
        : nothing;
    case "table":
      return tableView(value);
    case "strip":
      return wrappedStrip(value);
    case "trees":
      return html`<div class="still-trees">${value.map(stillTree)}</div>`;
  }
}

/**
 * A whole strip, on as many lines as it takes.
 * @param {Strip} strip
 */
export function wrappedStrip({ id, items }) {
  const item = (/** @type {Item} */ { glyphs, parts, progress }) =>
    html`<li class="item ${progress} ${hueOf(glyphs.every((glyph) => glyph.id === glyphs[0].id) ? glyphs[0] : undefined)}"
      aria-current=${progress === "current" ? "step" : nothing}><span class="glyphs">${glyphs.map(chip)}</span><span
      class="parts">${parts.map(({ kind, text }) => html`<span class="part ${kind}">${text}</span>`)}</span></li>`;
  return html`<ul class="wrapped-strip" aria-label=${t(id)}>${items.map(item)}</ul>`;
}

/** @param {Captioned} tree */
function stillTree({ figure, caption }) {
  const layout = layOut(fold(figure));
  const { width, height } = layout;
  const [outerWidth, outerHeight] = [width + 2 * MARGIN, height + 2 * MARGIN];
  const scale = caption ? 0.72 : 0.9;
  return html`<figure>${caption ? html`<figcaption>${rich(caption)}</figcaption>` : nothing}
    <svg class="tree" role="img" aria-label=${t(figure.id)} viewBox="${-MARGIN} ${-MARGIN} ${outerWidth} ${outerHeight}"
      width=${scale * outerWidth} height=${scale * outerHeight}>${drawForest(layout)}</svg></figure>`;
}
