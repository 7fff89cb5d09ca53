// The nodes in the order of their numbers: weights never decrease, and siblings are neighbours.

import "./sibling-row.css";
import { html, nothing } from "lit-html";
import { keepInView, measured } from "../../parts/listing.js";
import { hueOf, keyOf } from "../../parts/symbols.js";
import { redrawContent } from "../../shell/redraw.js";
import { t } from "../../shell/words.js";

/** @import { Figure, FigureNode } from "#full/hufflab.js" */

/** A row of up to this many nodes is whole. A longer one shows the pairs that it has room for. */
const WHOLE = 30;
const PIXELS_PER_PAIR = 100;

let pairsInSight = 4;

/** @type {import("../../parts/listing.js").Report} */
function resize({ width }) {
  const fitting = Math.max(3, Math.floor(width / PIXELS_PER_PAIR));
  if (fitting !== pairsInSight) redrawContent();
  pairsInSight = fitting;
}

/** @param {Figure} figure */
export function siblingRow({ nodes }) {
  const focus = nodes.find(({ mark }) => mark === "focus")?.number ?? 1;
  const shown = nodes.length <= WHOLE ? WHOLE : 2 * pairsInSight;
  // Fixed pages, which start on a pair.
  const first = focus - 1 - ((focus - 1) % shown);
  /** @type {FigureNode[][]} */
  const pairs = [];
  for (const node of nodes) {
    const index = (node.number ?? 0) - 1 - first;
    if (index < 0 || index >= shown) continue;
    pairs[index >> 1] ??= [];
    pairs[index >> 1][index & 1] = node;
  }
  const more = html`<span class="pair">…</span>`;
  const draw = (/** @type {FigureNode[]} */ pair) =>
    html`<span class="pair">${pair.map(cell)}</span>`;
  return html`<section class="sibling-row" tabindex="0" aria-label=${t("adaptive-row")} ${measured(resize)} ${keepInView(focus)}>
    <div class="row-key"><span>${t("adaptive-row-number")}</span><span>${t("column-weight")}</span></div>
    ${first > 0 ? more : nothing}
    <div class="pairs">${pairs.map(draw)}</div>
    ${first + shown < nodes.length ? more : nothing}
  </section>`;
}

/** @param {FigureNode} node */
function cell({ number, weight, glyph, shape, mark }) {
  return html`<span class="ranked ${shape} ${hueOf(glyph)} ${mark ?? ""}" data-symbol=${keyOf(glyph)}
    aria-current=${mark === "focus" ? "step" : nothing}><small>${number}</small><span><bdi>${
      shape === "escape" ? "#" : glyph?.text
    }</bdi> <b>${weight}</b></span></span>`;
}
