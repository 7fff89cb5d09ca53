// A JPEG block's coefficients, and the growth of a GIF's dictionary.

import { html, nothing } from "lit-html";
import { number, say, t } from "../../shell/words.js";

/** @import { CoefficientBlock, DictionaryGrowth } from "#full/hufflab.js" */

const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];

/**
 * @param {string} title
 * @param {(cell: number) => unknown} cell
 * @param {unknown} [behind]
 */
const grid = (title, cell, behind) =>
  html`<figure><figcaption class="remark">${title}</figcaption><div class="block-grid">${behind}
    <table aria-label=${title}><tbody>${EIGHT.map((row) => html`<tr>${EIGHT.map((column) => cell(8 * row + column))}</tr>`)}</tbody></table>
  </div></figure>`;

/** @param {CoefficientBlock} block */
export function blockView({ title, coefficients, quantisers, current, zigzag }) {
  const most = Math.max(...quantisers, 1);
  const quantiser = (/** @type {number} */ cell) =>
    html`<td class=${cell === current.at(-1) ? "current" : ""} .style=${`--depth: ${(60 * quantisers[cell]) / most}%`}>${quantisers[cell]}</td>`;
  const coefficient = (/** @type {number} */ cell) => {
    const value = coefficients[cell];
    const classes = `${value ? "kept" : ""} ${current.includes(cell) ? "current" : ""}`;
    return html`<td class=${classes}>${`${value ?? ""}`.replace("-", "−")}</td>`;
  };
  const points = zigzag.map((cell) => `${(cell % 8) + 0.5},${(cell >> 3) + 0.5}`).join(" ");
  const path = html`<svg viewBox="0 0 8 8" preserveAspectRatio="none" aria-hidden="true"><polyline points=${points} /></svg>`;
  return html`<section class="inspect-block" data-testid="block">
    ${coefficients.length > 0 ? grid(say(title), coefficient, path) : nothing}
    ${grid(coefficients.length > 0 ? t("inspect-divided-by") : say(title), quantiser)}
  </section>`;
}

/**
 * @param {DictionaryGrowth} growth
 * @param {number} index The current step.
 * @param {(step: number) => void} goTo
 */
export function growthView({ corners, entries }, index, goTo) {
  const [first, last] = [corners[0][0], corners[corners.length - 1][0]];
  const most = corners.reduce((most, [, size]) => Math.max(most, size), 0);
  const top = 2 ** Math.ceil(Math.log2(most));
  const x = (/** @type {number} */ step) => (100 * (step - first)) / Math.max(1, last - first);
  const y = (/** @type {number} */ size) => 100 - (100 * size) / top;
  const curve = corners.map(([step, size]) => `${x(step)},${y(size)}`).join(" ");
  // Codes grow by a bit at each power of two.
  const least = corners.reduce((least, [, size]) => Math.min(least, size), most);
  const levels = [top, top / 2, top / 4].filter((size) => size >= least);
  const level = (/** @type {number} */ size) =>
    html`<span class="level remark" .style=${`top: ${y(size)}%`}>${t("inspect-level", { size, bits: Math.log2(size) })}</span>`;
  const onClick = (/** @type {MouseEvent} */ event) => {
    const box = /** @type {Element} */ (event.currentTarget).getBoundingClientRect();
    goTo(Math.round(first + ((last - first) * (event.clientX - box.left)) / box.width));
  };
  return html`<section class="inspect-growth" data-testid="growth">
    <div class="title-row"><h2>${t("inspect-growth")}</h2>
      <span class="remark">${entries === null ? t("inspect-growth-steps", { first, last }) : t("inspect-growth-now", { count: entries })}</span></div>
    <div class="growth-plot" role="img" aria-label="${t("inspect-growth")}, ${number(most)}" @click=${onClick}>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none"><polygon points="0,100 ${curve} 100,100" /><polyline points=${curve} /></svg>
      ${levels.map(level)}
      ${entries === null ? nothing : html`<i .style=${`left: ${x(index)}%; top: ${y(entries)}%`}></i>`}
    </div>
  </section>`;
}
