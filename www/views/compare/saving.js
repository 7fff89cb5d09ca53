// Buttons that save tables and charts as files.

import { html, nothing } from "lit-html";
import { toFault } from "../../core/fault.js";
import { loadCore } from "../../core/full.js";
import { download, icon } from "../../parts/controls.js";
import { notify } from "../../shell/notice.js";
import { language, sayFault, t } from "../../shell/words.js";

/** @import { Chart, FullReport as Report } from "#full/hufflab.js" */

const LONGEST_NAME = 60;

const TYPES = {
  csv: "text/csv",
  json: "application/json",
  svg: "image/svg+xml",
  png: "image/png",
  tex: "application/x-tex",
  md: "text/markdown",
};

/** @type {Record<string, string>} Any other format is named by its extension. */
const NAMES = { tex: "LaTeX", md: "Markdown" };

/**
 * @param {string} what For a screen reader, which meets several such buttons.
 * @param {string} stem The file's name without its extension.
 * @param {keyof typeof TYPES} extension
 * @param {(() => string | Promise<string | Blob>) | undefined} make None while there is nothing to save.
 */
export function saveButton(what, stem, extension, make) {
  const format = NAMES[extension] ?? extension.toUpperCase();
  // Without this mark, Excel reads a CSV file in a legacy encoding.
  const mark = extension === "csv" ? "\ufeff" : "";
  const save = async () => {
    if (!make) return;
    try {
      download(`${stem}.${extension}`, new Blob([mark, await make()], { type: TYPES[extension] }));
    } catch (thrown) {
      notify(sayFault(toFault(thrown)));
    }
  };
  return html`<button class="button" aria-label=${t("compare-save", { what, format })}
    aria-disabled=${make ? nothing : "true"} @click=${save}>${icon("download")}${format}</button>`;
}

/**
 * Such as `alice29-size`, so that the files saved for two inputs can be told apart.
 * @param {string} input Its name.
 * @param {string} what
 */
export function stemOf(input, what) {
  const words = input.replace(/\.\w{1,5}$/, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [[...words.join("-")].slice(0, LONGEST_NAME).join(""), what].filter(Boolean).join("-");
}

/**
 * The files that `hufflab compare` prints with `--csv`, `--json` and `--export`.
 * @param {string} what
 * @param {Report[]} reports
 * @param {string} [input] Its name, where there is only one.
 */
export function saveReports(what, reports, input = "") {
  const stem = stemOf(input, "comparison");
  const csv = async () => (await loadCore()).reportsCsv(reports, language);
  const json = () => `${JSON.stringify(reports, null, 2)}\n`;
  const table = (/** @type {"latex" | "markdown"} */ format) => async () =>
    (await loadCore()).reportsTable(reports, format, language);
  const isReady = reports.length > 0;
  return html`${saveButton(what, stem, "csv", isReady ? csv : undefined)}
    ${saveButton(what, stem, "json", isReady ? json : undefined)}
    ${saveButton(what, stem, "tex", isReady ? table("latex") : undefined)}
    ${saveButton(what, stem, "md", isReady ? table("markdown") : undefined)}`;
}

/** @param {Chart} chart */
export const chartCsv = async (chart) => (await loadCore()).chartCsv(chart, language);
