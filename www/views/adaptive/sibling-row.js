// The nodes in the order of their numbers: weights never decrease, and siblings are neighbours.

import { html, nothing } from "lit-html";
import { keepInView } from "../../parts/listing.js";
import { inSightFirst } from "../../parts/sight.js";
import { hueOf, keyOf } from "../../parts/symbols.js";
import { t } from "../../shell/words.js";

/** @import { Figure, FigureNode } from "#full/hufflab.js" */

/** Even, so that a stretch never splits two siblings. */
const SHOWN = 60;

/** @param {Figure} figure */
export function siblingRow({ nodes }) {
  const focus = nodes.find(({ mark }) => mark === "focus")?.number ?? 1;
  const first = Math.max(0, focus - (focus % 2) - SHOWN / 2);
  /** @type {FigureNode[][]} */
  const pairs = [];
  for (const node of nodes) {
    const index = (node.number ?? 0) - 1 - first;
    if (index < 0 || index >= SHOWN) continue;
    pairs[index >> 1] ??= [];
    pairs[index >> 1][index & 1] = node;
  }
  const more = html`<span class="pair">…</span>`;
  const draw = (/** @type {number} */ index) =>
    html`<span class="pair">${pairs[index].map(cell)}</span>`;
  const current = pairs.findIndex((pair) => pair.some(({ mark }) => mark === "focus"));
  return html`<section class="sibling-row" data-scrolls tabindex="0" aria-label=${t("adaptive-row")} ${keepInView(focus)}>
    <div class="row-key"><span>${t("adaptive-row-number")}</span><span>${t("column-weight")}</span></div>
    ${first > 0 ? more : nothing}
    <div class="pairs">${inSightFirst({ length: pairs.length, draw, current })}</div>
    ${first + SHOWN < nodes.length ? more : nothing}
  </section>`;
}

/** @param {FigureNode} node */
function cell({ number, weight, glyph, shape, mark }) {
  return html`<span class="ranked ${shape} ${hueOf(glyph)} ${mark ?? ""}" data-symbol=${keyOf(glyph)}
    aria-current=${mark === "focus" ? "step" : nothing}><small>${number}</small><span><bdi>${
      shape === "escape" ? "#" : glyph?.text
    }</bdi> <b>${weight}</b></span></span>`;
}
