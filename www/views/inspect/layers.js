// The canvases of a picture: its pixels, its costs and its rows' filters. Each is painted once.

import { html } from "lit-html";
import { t } from "../../shell/words.js";
import { classOf, limitsFor } from "./scale.js";

/** @import { Picture } from "./inspect.worker.js" */

/** From cheap to dear, ever lighter. picture.css has the same, for the legend. */
const HEAT = [
  [24, 24, 72],
  [88, 40, 134],
  [181, 54, 122],
  [240, 96, 60],
  [252, 166, 54],
  [250, 245, 130],
];

const FILTERS = ["None", "Sub", "Up", "Average", "Paeth"];

/** No browser makes a canvas as tall as the tallest PNG. */
const MOST_LANE_ROWS = 2048;

/**
 * @template {object} Key
 * @template Value
 * @param {(key: Key) => Value} make
 * @returns {(key: Key) => Value}
 */
function once(make) {
  const made = new WeakMap();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
}

/**
 * @param {string} className
 * @param {number} width
 * @param {number} height
 */
const newCanvas = (className, width, height) =>
  Object.assign(document.createElement("canvas"), { className, width, height });

export const canvasOf = once((/** @type {ImageBitmap} */ bitmap) => {
  const canvas = newCanvas(
    bitmap.width > 600 ? "image reduced" : "image",
    bitmap.width,
    bitmap.height,
  );
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  return canvas;
});

/** What was not decoded cost nothing, and is left clear. */
export const heatOf = once((/** @type {Picture} */ { costs, columns, cell, width, height }) => {
  if (!costs) return undefined;
  const [limits, rows] = [limitsFor(costs), costs.length / columns];
  const image = new ImageData(columns, rows);
  const colours = new Uint32Array(new Uint8Array(HEAT.flatMap((rgb) => [...rgb, 255])).buffer);
  const pixels = new Uint32Array(image.data.buffer);
  for (let index = 0; index < costs.length; index += 1)
    if (costs[index] > 0) pixels[index] = colours[classOf(costs[index], limits)];
  const canvas = newCanvas(columns > 600 ? "heat reduced" : "heat", columns, rows);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  // The last cells may reach beyond the picture.
  canvas.style.width = `${(100 * columns * cell[0]) / width}%`;
  canvas.style.height = `${(100 * rows * cell[1]) / height}%`;
  return { canvas, limits };
});

const lanesOf = once((/** @type {Picture} */ { filters }) => {
  const rows = Math.min(filters.length, MOST_LANE_ROWS);
  const image = new ImageData(FILTERS.length, rows);
  filters.forEach((used, y) => {
    const row = Math.floor((y * rows) / filters.length);
    for (const lane of FILTERS.keys())
      if (used & (1 << lane))
        image.data.set([120, 112, 232, 255], 4 * (row * FILTERS.length + lane));
  });
  const canvas = newCanvas("", FILTERS.length, rows);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
});

/**
 * One lane for each filter, marked beside the rows that use it.
 * @param {Picture} picture
 */
export const filterLanes = (picture) =>
  html`<div class="filter-lanes" role="img" aria-label=${t("inspect-filter-lanes")} title=${t("inspect-filter-lanes")}>
    <span>${FILTERS.map((name) => html`<span>${name[0]}</span>`)}</span>${lanesOf(picture)}</div>`;
