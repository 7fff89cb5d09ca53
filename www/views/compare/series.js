// How a curve is told from the others: by its colour, and also by its marker.

import { svg } from "lit-html";
import { t } from "../../shell/words.js";

/** @import { Chart, Series } from "#full/hufflab.js" */

/** One for each of the colours in plot.css. */
const MARKERS = [
  "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z",
  "M-3.7-2.7h7.4L0 3.7z",
  "M-2.8-2.8h5.6v5.6h-5.6z",
  "M-3.7 2.7h7.4L0-3.7z",
  "M0-4 4 0 0 4-4 0z",
  "M-1.2-3.8h2.4v2.6h2.6v2.4H1.2v2.6h-2.4V1.2h-2.6v-2.4h2.6z",
  "M-2.7-3.7v7.4L3.7 0z",
  "M2.7-3.7v7.4L-3.7 0z",
  "M0-4.4 1.2-1.2 4.4 0 1.2 1.2 0 4.4-1.2 1.2-4.4 0-1.2-1.2z",
  "M-3.2-3.4h6.4L-3.2 3.4h6.4z",
  "M-3.4-3.2v6.4L3.4-3.2v6.4z",
  "M0-3.8 3.7-1.1 2.3 3.2h-4.6L-3.7-1.1z",
];

/** @type {string[]} In the order that they were first drawn, so that each keeps its look in every chart. */
const names = [];

/**
 * @param {string} name
 * @returns {number} -1 for the input itself, which is the plain line that the others are read against.
 */
function lookOf(name) {
  if (name !== "original" && !names.includes(name)) names.push(name);
  return names.indexOf(name) % MARKERS.length;
}

/** @param {string} name */
export const classOf = (name) => `series series-${name} look-${lookOf(name)}`;

/** The width of a `swatch`, with the space after it. */
export const SWATCH_WIDTH = 26;

/**
 * @param {Series} series
 * @param {number} x
 * @param {number} y
 */
export function marker({ name }, x, y) {
  const shape = MARKERS[lookOf(name)];
  return shape && svg`<path class="marker" transform="translate(${x} ${y})" d=${shape} />`;
}

/** @param {Series} series */
export const swatch = (series) =>
  svg`<g class=${classOf(series.name)}><path class="curve" d="M0 0h20" />${marker(series, 10, 0)}</g>`;

/** @param {Series} series */
export const nameOf = ({ name }) => t("compare-name", { name });

/** @param {Chart} chart */
export const hasBreakEven = ({ kind }) => kind === "size" || kind === "ratio";

const ruler = /** @type {OffscreenCanvasRenderingContext2D} */ (
  new OffscreenCanvas(1, 1).getContext("2d")
);
ruler.font = `12px ${getComputedStyle(document.documentElement).getPropertyValue("--sans")}`;

/** @param {string} text In the font that compare.css gives to labels. */
export const widthOf = (text) => Math.ceil(ruler.measureText(text).width);
