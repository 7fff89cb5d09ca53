// Several files side by side: the ratio of each method on each.

import { html, nothing } from "lit-html";
import { percent } from "../../parts/quantities.js";
import { number, t } from "../../shell/words.js";
import { statusOf } from "./inputs.js";
import { smallestOfOurs } from "./report.js";
import { saveReports } from "./saving.js";

/**
 * @import { AnyMethodResult as MethodResult } from "#full/hufflab.js"
 * @import { Input } from "./bench.js"
 */

/**
 * @param {Input[]} inputs
 * @param {Input | undefined} selected
 * @param {(input: Input) => void} select
 */
export function overview(inputs, selected, select) {
  const reports = inputs.flatMap(({ report }) => report ?? []);
  if (reports.length === 0) return nothing;
  const names = reports[0].methods.map(({ method }) => method);
  const isComplete = inputs.every(({ report, fault }) => report || fault);
  const row = (/** @type {Input} */ input) => {
    const { report } = input;
    const cells = report
      ? ratios(report.bytes.count, report.methods)
      : html`<td class="remark" colspan=${names.length + 1}>${statusOf(input)}</td>`;
    return html`<tr class="jumps ${input === selected ? "focus" : ""}" @click=${() => select(input)}>
      <th scope="row"><button class="bare" title=${input.name()}><bdi>${input.name()}</bdi></button></th>${cells}</tr>`;
  };
  const totals = reports[0].methods.map((result, index) => {
    const results = reports.map(({ methods }) => methods[index]);
    const size = { ...result.size, bytes: sum(results.map(({ size }) => size.bytes)) };
    return { ...result, size, verified: results.every(({ verified }) => verified) };
  });
  const total = ratios(sum(reports.map(({ bytes }) => bytes.count)), totals);
  return html`<section class="card overview" aria-busy=${!isComplete}>
    <div class="title-row"><h2>${t("compare-overview")}</h2>
      <div class="saves">${saveReports(t("compare-overview"), isComplete ? reports : [])}</div></div>
    <div class="table-box" tabindex="0" role="group" aria-label=${t("compare-overview")}>
      <table>
        <thead><tr><th scope="col">${t("compare-input")}</th><th scope="col" class="numeric">${t("compare-bytes")}</th>
          ${names.map((name) => html`<th scope="col" class="numeric">${t("compare-name", { name })}</th>`)}</tr></thead>
        <tbody>${inputs.map(row)}</tbody>
        <tfoot><tr><th scope="row">${t("compare-total", { count: reports.length })}</th>${total}</tr></tfoot>
      </table>
    </div>
  </section>`;
}

/**
 * @param {number} original
 * @param {MethodResult[]} methods
 */
function ratios(original, methods) {
  const smallest = smallestOfOurs(methods);
  const ratio = (/** @type {MethodResult} */ { method, size, verified }) => {
    if (!verified) return html`<td class="numeric failed">${t("compare-failed")}</td>`;
    if (original === 0) return html`<td class="numeric">–</td>`;
    const isBest = method !== "gzip" && size.bytes === smallest;
    return html`<td class="numeric ${isBest ? "best" : ""}">${percent(size.bytes / original)}</td>`;
  };
  return html`<td class="numeric">${number(original)}</td>${methods.map(ratio)}`;
}

/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);
