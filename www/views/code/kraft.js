// Kraft's sum as the unit interval, where each word covers the numbers that begin with its bits.

import { html, nothing, svg } from "lit-html";
import { hueOf, keyOf, nameOf } from "../../parts/symbols.js";
import { t } from "../../shell/words.js";

/** @import { Kraft, KraftShare } from "#full/hufflab.js" */

const HEIGHT = 42;
const TICKS = ["0", "1/4", "1/2", "3/4", "1"];

/** The least room for a symbol, and for a symbol with its bits. */
const LEAST = { lane: 14, forSymbol: 1 / 32, forBits: 1 / 8 };

const percent = (/** @type {number} */ share) => `${100 * share}%`;

/** @param {Kraft} kraft */
export function kraftInterval({ sum, shares, against }) {
  const lanes = 1 + Math.max(0, ...shares.map(({ depth }) => depth));
  const legend = t(lanes > 1 ? "code-kraft-overlap" : "code-kraft-legend");
  return html`<section class="kraft">
    <div class="title-row">
      <h2>${t("code-kraft")} <span class="sum ${against}" data-testid="kraft-sum">${t(`code-kraft-is-${against}`, { sum })}</span></h2>
      <p class="remark">${legend}</p>
    </div>
    <svg height=${HEIGHT} role="img" aria-label=${t("code-kraft-figure", { sum })}>
      <rect class="free" width="100%" height=${HEIGHT} rx="4" />
      ${shares.map((share) => drawShare(share, HEIGHT / lanes))}
    </svg>
    <div class="ticks" aria-hidden="true">${TICKS.map((tick) => html`<span>${tick}</span>`)}</div>
  </section>`;
}

/**
 * A share that lies within others hangs below them.
 * @param {KraftShare} share
 * @param {number} lane
 */
function drawShare({ word: { glyph, bits }, start, width, depth }, lane) {
  const hasLabel = lane >= LEAST.lane && width >= LEAST.forSymbol;
  const word = width >= LEAST.forBits ? svg`<tspan dx="6">${bits}</tspan>` : nothing;
  return svg`<svg class="share ${hueOf(glyph)} ${depth > 0 ? "within" : ""}" data-symbol=${keyOf(glyph)}
    x=${percent(start)} y=${depth * lane} width=${percent(Math.max(width, 0.002))} height=${lane}>
    <title>${nameOf(glyph)} = ${bits}</title><rect width="100%" height="100%" rx="4" />
    ${hasLabel ? svg`<text x="50%" y="50%">${glyph.text}${word}</text>` : nothing}
  </svg>`;
}
