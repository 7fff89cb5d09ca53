// Six classes of cost, and their legend.

import { html } from "lit-html";
import { number } from "../../shell/words.js";

/**
 * @param {number} cost
 * @param {number[]} limits The five costs at which a class starts, after the first.
 */
export function classOf(cost, limits) {
  let rank = 0;
  while (rank < limits.length && cost >= limits[rank]) rank += 1;
  return rank;
}

/**
 * Limits that double from one to the next, and leave few costs in the last class.
 * @param {Float32Array} costs
 */
export function limitsFor(costs) {
  const stride = 1 + 2 * Math.floor(costs.length / 20_000);
  const spread = Float32Array.from(
    { length: costs.length / stride },
    (_, at) => costs[at * stride],
  );
  const sample = spread.filter((cost) => cost > 0).sort();
  const top = 2 ** Math.floor(Math.log2(sample[Math.floor(0.98 * sample.length)] ?? 1));
  return [16, 8, 4, 2, 1].map((part) => top / part);
}

/**
 * @param {string} unit
 * @param {number[]} limits
 * @param {string} ramp The class of the colours.
 */
export function legend(unit, limits, ramp) {
  const label = (/** @type {number} */ limit) =>
    limit < 1 && Number.isInteger(1 / limit) ? `1/${1 / limit}` : number(limit);
  const swatch = (/** @type {string} */ text, /** @type {number} */ rank) =>
    html`<li><i class="key ${ramp}-${rank}"></i>${text}</li>`;
  const texts = ["0", ...limits.map(label)].map((text) => `${text}+`);
  return html`<div class="cost-legend remark" data-testid="legend"><span>${unit}</span><ol>${texts.map(swatch)}</ol></div>`;
}
