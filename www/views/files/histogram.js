// How often each of the 256 bytes occurs in the original.

import { html, svg } from "lit-html";
import { segmented } from "../../parts/controls.js";
import { percent } from "../../parts/quantities.js";
import { chip, hueOf, nameOf } from "../../parts/symbols.js";
import { redraw } from "../../shell/redraw.js";
import { number, t } from "../../shell/words.js";

/** @import { Glyph } from "#full/hufflab.js" */

const COMMONEST_SHOWN = 8;
const TICKS = [0, 32, 64, 96, 128, 160, 192, 224];

/** In pixels from the top of the drawing, whose height is in files.css. */
const [TOP, BASE] = [6, 112];

/** @type {"linear" | "log"} */
let scale = "linear";

/** @param {import("./files.worker.js").Outcome} outcome */
export function histogramView({ histogram, glyphs, statistics: { count, distinct, entropy } }) {
  const most = Math.max(...histogram);
  const measure = scale === "log" ? Math.log1p : Number;
  const present = glyphs.filter(({ id }) => histogram[id] > 0);
  const commonest = present.toSorted((one, other) => histogram[other.id] - histogram[one.id]);
  const share = (/** @type {Glyph} */ { id }) => percent(histogram[id] / count);
  const bar = (/** @type {Glyph} */ glyph) => {
    const { id } = glyph;
    const height = Math.max(((BASE - TOP) * measure(histogram[id])) / measure(most), 1.5);
    const facts = { byte: id, name: nameOf(glyph), count: histogram[id], share: share(glyph) };
    return svg`<g class=${hueOf(glyph)} data-symbol=${id}><title>${t("files-histogram-bar", facts)}</title>
      <rect class="reach" x=${across(id)} width=${across(1)} y=${TOP} height=${BASE - TOP} />
      <rect x=${across(id + 0.1)} width=${across(0.8)} y=${BASE - height} height=${height} /></g>`;
  };
  const tick = (/** @type {number} */ byte) =>
    svg`<text x=${across(byte + 0.5)} y=${BASE + 15} text-anchor="middle">${byte}</text>`;
  const choose = (/** @type {typeof scale} */ chosen) => {
    scale = chosen;
    redraw();
  };
  /** @type {[typeof scale, string][]} */
  const scales = [
    ["linear", t("files-scale-linear")],
    ["log", t("files-scale-log")],
  ];
  const summary = t("files-histogram-about", { distinct, entropy });
  return html`<section class="histogram">
    <div class="title-row"><h3>${t("files-histogram")}</h3><p class="remark">${summary}</p>
      ${segmented(t("files-scale"), scales, scale, choose)}</div>
    <svg role="img" aria-label="${t("files-histogram")}. ${summary}">
      <line class="most" x2="100%" y1=${TOP} y2=${TOP} />
      <text x="100%" y=${TOP + 13} text-anchor="end">${number(most)}</text>
      ${present.map(bar)}
      <line x2="100%" y1=${BASE + 0.5} y2=${BASE + 0.5} />${TICKS.map(tick)}
    </svg>
    <ol class="row" aria-label=${t("files-commonest")}>
      ${commonest.slice(0, COMMONEST_SHOWN).map((glyph) => html`<li>${chip(glyph)} ${share(glyph)}</li>`)}
    </ol>
  </section>`;
}

/** @param {number} bytes */
const across = (bytes) => `${(100 * bytes) / 256}%`;
