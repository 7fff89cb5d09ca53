// Draws a chart's axes, curves and legend, for the page and for a saved file alike.

import { nothing, svg } from "lit-html";
import { formatted } from "../../parts/quantities.js";
import { t } from "../../shell/words.js";
import { linearScale, logScale } from "./scales.js";
import { classOf, hasBreakEven, marker, nameOf, SWATCH_WIDTH, swatch, widthOf } from "./series.js";

/**
 * @import { Chart, Series } from "#full/hufflab.js"
 *
 * @typedef {object} Frame The area between the axes.
 * @property {number} left
 * @property {number} right
 * @property {number} top
 * @property {number} bottom
 * @property {(value: number) => number} x
 * @property {(value: number) => number} y
 */

/** Lengths span several powers of ten, and so does what is plotted against them. */
const LOGARITHMIC = ["size", "ratio", "compress-time", "decompress-time"];

const MARGIN = { top: 26, right: 14, bottom: 42 };
const LEGEND = { line: 19, gap: 16 };

/** The least room for one label or marker, in pixels. */
const SPACING = { xTick: 46, yTick: 30, marker: 34 };

/**
 * @param {Chart} chart It has at least one point.
 * @param {number} width
 * @param {number} height Without the legend, which takes as many lines as it needs.
 * @returns {{ drawing: unknown, height: number, frame: Frame }}
 */
export function plot(chart, width, height) {
  const { kind, symbols, series } = chart;
  const isLog = LOGARITHMIC.includes(kind);
  const scale = isLog ? logScale : linearScale;
  const values = series.flatMap(({ values }) => values.filter((value) => value !== null));
  const [top, bottom, right] = [MARGIN.top, height - MARGIN.bottom, width - MARGIN.right];

  const least = isLog || kind === "cost" ? Math.min(...values) : 0;
  const ys = scale(least, Math.max(...values), (bottom - top) / SPACING.yTick, false);
  const yLabels = labelsOf(ys.ticks, kind === "ratio");
  const left = Math.max(...yLabels.map(widthOf)) + 8;
  const xs = scale(isLog ? 1 : 0, Math.max(...chart.x), (right - left) / SPACING.xTick, true);
  const x = (/** @type {number} */ value) => tenth(left + xs.at(value) * (right - left));
  const y = (/** @type {number} */ value) => tenth(bottom - ys.at(value) * (bottom - top));
  const frame = { left, right, top, bottom, x, y };

  const titled = (/** @type {string} */ axis) => (isLog ? t("chart-log", { axis }) : axis);
  const xLabels = labelsOf(xs.ticks, false);
  const xTick = (/** @type {number} */ tick, /** @type {number} */ index) =>
    svg`<path class="grid-line" d="M${x(tick)} ${top}V${bottom}" />
      <text class="label middle" x=${x(tick)} y=${bottom + 16}>${xLabels[index]}</text>`;
  const yTick = (/** @type {number} */ tick, /** @type {number} */ index) =>
    svg`<path class="grid-line" d="M${left} ${y(tick)}H${right}" />
      <text class="label end" x=${left - 6} y=${y(tick) + 4}>${yLabels[index]}</text>`;
  const key = legend(chart, width);
  const drawing = svg`<g class="plot">
    ${xs.ticks.map(xTick)}${ys.ticks.map(yTick)}
    <path class="axis" d="M${left} ${top}V${bottom}H${right}" />
    <text class="label strong" y="12">${titled(t("chart-y-axis", { kind }))}</text>
    <text class="label strong middle" x=${(left + right) / 2} y=${bottom + 34}>${titled(t("compare-x-axis", { kind, symbols }))}</text>
    ${series.map((one, index) => curve(chart, one, index, frame))}
    ${series.map((one) => breakEven(chart, one, frame))}
    <g transform="translate(0 ${height})">${key.drawing}</g>
  </g>`;
  return { drawing, height: height + key.height, frame };
}

/** @param {number} pixels */
const tenth = (pixels) => Math.round(10 * pixels) / 10;

/**
 * @param {number[]} ticks
 * @param {boolean} isRatio
 */
function labelsOf(ticks, isRatio) {
  const notation = ticks.some((tick) => tick >= 10_000) ? "compact" : "standard";
  /** @type {Intl.NumberFormatOptions} */
  const style = isRatio ? { style: "percent" } : { notation };
  return ticks.map((tick) => formatted(tick, { ...style, maximumSignificantDigits: 4 }));
}

/**
 * Markers are thinned out and staggered, so that curves that coincide can all be seen.
 * @param {Chart} chart
 * @param {Series} series
 * @param {number} rank
 * @param {Frame} frame
 */
function curve(chart, series, rank, { x, y, left, right }) {
  const points = series.values.map((value, index) =>
    value === null ? undefined : /** @type {const} */ ([x(chart.x[index]), y(value)]),
  );
  const every = Math.ceil((SPACING.marker * points.length) / (right - left));
  const path = points.map((point, index) =>
    point ? `${points[index - 1] ? "L" : "M"}${point}` : "",
  );
  const markers = points.map((point, index) => {
    const isAlone = !points[index - 1] && !points[index + 1];
    return point && (isAlone || (index + rank) % every === 0) ? marker(series, ...point) : nothing;
  });
  return svg`<g class=${classOf(series.name)}><path class="curve" d=${path.join("")} />${markers}</g>`;
}

/**
 * @param {Chart} chart
 * @param {Series} series
 * @param {Frame} frame
 */
function breakEven(chart, { name, values, breakEven: length }, { x, y, bottom }) {
  const value = length && values[chart.x.indexOf(length)];
  if (!length || !value) return nothing;
  return svg`<g class=${classOf(name)} data-break-even=${length}>
    <path class="drop" d="M${x(length)} ${y(value)}V${bottom}" />
    <circle class="ring" cx=${x(length)} cy=${y(value)} r="5" /></g>`;
}

/**
 * Its entries flow like words.
 * @param {Chart} chart
 * @param {number} width
 */
function legend(chart, width) {
  const labelOf = (/** @type {Series} */ series) => {
    const [name, count] = [nameOf(series), series.breakEven];
    if (!hasBreakEven(chart) || series.name === "original") return name;
    return count ? t("chart-pays-from", { name, count }) : t("chart-never-pays", { name });
  };
  const entries = chart.series.map((series) => ({ sign: swatch(series), label: labelOf(series) }));
  if (hasBreakEven(chart)) {
    const sign = svg`<g class="series"><circle class="ring" cx="10" r="5" /></g>`;
    entries.push({ sign, label: t("compare-break-even") });
  }
  let [x, lines] = [0, 1];
  const drawing = entries.map(({ sign, label }) => {
    const length = SWATCH_WIDTH + widthOf(label);
    if (x > 0 && x + length > width) [x, lines] = [0, lines + 1];
    const start = x;
    x += length + LEGEND.gap;
    return svg`<g transform="translate(${start} ${lines * LEGEND.line - 6})">${sign}
      <text class="label strong" x=${SWATCH_WIDTH} y="4">${label}</text></g>`;
  });
  return { drawing, height: lines * LEGEND.line + 4 };
}
