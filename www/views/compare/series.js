// How a curve is told from the others: by its colour, and also by its marker.

import { svg } from "lit-html";
import { t } from "../../shell/words.js";

/** @import { Chart, Series } from "#full/hufflab.js" */

const DISC = "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z";
const DIAMOND = "M0-4 4 0 0 4-4 0z";

/** @type {Record<string, string>} */
const MARKERS = {
  huffman: DISC,
  static: DISC,
  "huffman-chars": "M-3.7-2.7h7.4L0 3.7z",
  fgk: "M-2.8-2.8h5.6v5.6h-5.6z",
  vitter: "M-3.7 2.7h7.4L0-3.7z",
  level: DIAMOND,
  lzw: DIAMOND,
  rle: "M-1.2-3.8h2.4v2.6h2.6v2.4H1.2v2.6h-2.4V1.2h-2.6v-2.4h2.6z",
};

/** The width of a `swatch`, with the space after it. */
export const SWATCH_WIDTH = 26;

/**
 * @param {Series} series
 * @param {number} x
 * @param {number} y
 */
export const marker = ({ name }, x, y) =>
  MARKERS[name] && svg`<path class="marker" transform="translate(${x} ${y})" d=${MARKERS[name]} />`;

/** @param {Series} series */
export const swatch = (series) =>
  svg`<g class="series series-${series.name}"><path class="curve" d="M0 0h20" />${marker(series, 10, 0)}</g>`;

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
