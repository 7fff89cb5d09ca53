// The four experiments, each in a card with its chart and its downloads.

import "./line-chart.js";
import { html, nothing, svg } from "lit-html";
import { toPng, toSvg } from "../../panels/export/standalone.js";
import { segmented } from "../../parts/controls.js";
import { language, t } from "../../shell/words.js";
import { plot } from "./plot.js";
import { chartCsv, saveButton, stemOf } from "./saving.js";

/**
 * @import { Chart, ChartKind } from "#full/hufflab.js"
 * @import { Input } from "./bench.js"
 */

/** @type {Record<string, [ChartKind, ChartKind]>} By their names in a link: two views of each. */
export const EXPERIMENTS = {
  size: ["size", "ratio"],
  time: ["compress-time", "decompress-time"],
  cost: ["cost", "total-cost"],
  swaps: ["swaps", "swaps-by-leaf"],
};

/** A saved chart has one size, whatever the window's: its text is then legible across a page. */
const SAVED = { width: 640, height: 340, heading: 50, longestName: 44 };

/**
 * @param {Input} input
 * @param {string} experiment
 * @param {ChartKind} kind
 * @param {(kind: ChartKind) => void} choose
 */
export function chartCard(input, experiment, kind, choose) {
  const { results, earlier } = input;
  const kinds = EXPERIMENTS[experiment];
  const chart = results.charts[kind];
  const standIns = [earlier.charts[kind], ...kinds.map((other) => results.charts[other])];
  const shown = chart ?? standIns.find(Boolean);
  const title = t("chart-title", { kind });
  const views = kinds.map(
    (view) => /** @type {[ChartKind, string]} */ ([view, t("chart-view", { kind: view })]),
  );
  const saved = chart && hasPoints(chart) ? chart : undefined;
  const stem = stemOf(input.name(), kind);
  const extent = chart && extentOf(chart, input);
  return html`<section class="card chart" data-chart=${kind} aria-busy=${!chart}>
    <div class="title-row"><h2>${title}</h2>${segmented(title, views, kind, choose)}</div>
    <p class="remark">${t("chart-about", { kind })} ${extent ?? nothing}</p>
    ${
      shown && hasPoints(shown)
        ? html`<line-chart .chart=${shown} .language=${language}></line-chart>`
        : html`<p class="empty">${t(chart ? "chart-empty" : "chart-measuring")}</p>`
    }
    <div class="saves">
      ${saveButton(title, stem, "svg", saved && (() => toSvg(picture(saved, input))))}
      ${saveButton(title, stem, "png", saved && (() => toPng(picture(saved, input))))}
      ${saveButton(title, stem, "csv", saved && (() => chartCsv(saved)))}
    </div>
  </section>`;
}

/** @param {Chart} chart */
const hasPoints = ({ bytesUsed, series }) =>
  bytesUsed > 0 && series.some(({ values }) => values.some((value) => value !== null));

/**
 * @param {Chart} chart
 * @param {Input} input
 */
const extentOf = ({ bytesUsed }, { report }) =>
  report && bytesUsed < report.bytes.count
    ? t("compare-chart-of-start", { count: bytesUsed })
    : undefined;

/**
 * The chart for a report, where it has to say by itself what it shows.
 * @param {Chart} chart
 * @param {Input} input
 * @returns {import("../../panels/export/standalone.js").Picture}
 */
function picture(chart, input) {
  const { width, heading, longestName } = SAVED;
  const title = t("chart-title", { kind: chart.kind });
  const letters = [...input.name()];
  const name = letters.slice(0, longestName).join("") + (letters.length > longestName ? "…" : "");
  const id = extentOf(chart, input) ? "chart-subtitle-start" : "chart-subtitle";
  const subtitle = t(id, { name, count: chart.bytesUsed });
  const { drawing, height } = plot(chart, width, SAVED.height);
  return {
    title,
    width,
    height: heading + height,
    drawing: svg`<g class="plot"><text class="label heading" y="14">${title}</text>
      <text class="label" y="33">${subtitle}</text></g>
      <g transform="translate(0 ${heading})">${drawing}</g>`,
  };
}
