// The bytes before and after, to scale: a band narrows where a run pays, and widens where it loses.

import { html, nothing, svg } from "lit-html";
import { hueOf, keyOf } from "../../parts/symbols.js";
import { t } from "../../shell/words.js";

/**
 * @import { Item, RleExtra, Strip } from "#full/hufflab.js"
 * @typedef {{ start: number, bytes: number }} Stretch
 * @typedef {{ item: Item, given: Stretch, made: Stretch }} Band
 */

const BAR = 22;
const HEIGHT = 88;

/** A narrower stretch has no room for its number on a phone. */
const LEAST_NUMBERED = 1 / 26;

const bytes = (/** @type {number} */ count) => t("rle-bytes", { count });

/**
 * @param {Strip} strip
 * @param {RleExtra} extra
 * @param {boolean} isDecoding What was given is on top, so decoding turns the ribbon over.
 */
export function ribbon({ items, total }, { costs }, isDecoding) {
  let [above, below, read, written] = [0, 0, 0, 0];
  const bands = costs.map((cost, index) => {
    const [from, to] = isDecoding ? cost.toReversed() : cost;
    const [given, made] = [
      { start: above, bytes: from },
      { start: below, bytes: to },
    ];
    [above, below] = [above + from, below + to];
    if (items[index].progress !== "waiting") [read, written] = [above, below];
    return { item: items[index], given, made };
  });
  if (bands.length === 0) return nothing;
  const sides = isDecoding ? ["coded", "plain"] : ["plain", "coded"];
  // Only what has been read compares with what has been written.
  const givenSize =
    read < above ? t("rle-bytes-read", { count: read, total: above }) : bytes(above);
  const label = (/** @type {string} */ side, /** @type {string} */ size) =>
    html`<p>${t(`rle-side-${side}`)} <b>${size}</b>
      ${total > items.length ? t("rle-on-this-page") : nothing}</p>`;
  return html`<div class="ribbon" data-testid="ribbon">
    ${label(sides[0], givenSize)}
    <svg height=${HEIGHT} aria-hidden="true">${bands.map((band) => drawBand(band, Math.max(above, below)))}</svg>
    ${label(sides[1], bytes(written))}
  </div>`;
}

/**
 * @param {Band} band
 * @param {number} longest The bytes that the whole width stands for.
 */
function drawBand({ item: { glyphs, progress }, given, made }, longest) {
  const only = glyphs.every(({ id }) => id === glyphs[0].id) ? glyphs[0] : undefined;
  const percent = (/** @type {number} */ bytes) => `${(100 * bytes) / longest}%`;
  const bar = (/** @type {Stretch} */ { start, bytes }, /** @type {number} */ y) =>
    svg`<rect x=${percent(start)} y=${y} width=${percent(bytes)} height=${BAR} rx="4" />${
      bytes / longest >= LEAST_NUMBERED
        ? svg`<text x=${percent(start + bytes / 2)} y=${y + BAR / 2}>${bytes}</text>`
        : nothing
    }`;
  const [left, right] = [made.start, made.start + made.bytes];
  const [start, end] = [given.start, given.start + given.bytes];
  const flow = svg`<svg y=${BAR} height=${HEIGHT - 2 * BAR} viewBox="0 0 ${longest} 2" preserveAspectRatio="none">
    <path d="M${start} 0C${start} 1 ${left} 1 ${left} 2H${right}C${right} 1 ${end} 1 ${end} 0z" /></svg>${bar(made, HEIGHT - BAR)}`;
  return svg`<g class="${hueOf(only)} ${progress}" data-symbol=${keyOf(only)}>
    ${bar(given, 0)}${progress === "waiting" ? nothing : flow}</g>`;
}
