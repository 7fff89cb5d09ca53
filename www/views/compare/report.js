// One input's table: every method, beside the sizes to judge it by.

import { html, nothing, svg } from "lit-html";
import { icon } from "../../parts/controls.js";
import { progressBar } from "../../parts/file-inputs.js";
import { fixed, formatted, percent } from "../../parts/quantities.js";
import { number, t } from "../../shell/words.js";
import { statusOf } from "./inputs.js";
import { saveReports } from "./saving.js";

/**
 * @import { Size, FullReport as Report, AnyMethodResult as MethodResult } from "#full/hufflab.js"
 * @import { Bench, Input } from "./bench.js"
 */

/**
 * @param {Input | undefined} input
 * @param {Bench} bench
 */
export function reportCard(input, bench) {
  if (!input)
    return html`<section class="card report"><p class="empty">${t("compare-no-files")}</p></section>`;
  const { report, fault } = input;
  const shown = fault ? undefined : (report ?? input.earlier.report);
  const isBusy = !report && !fault;
  const action = isBusy ? "files-cancel" : fault ? "files-retry" : "compare-measure-again";
  // Only the user can mend a recipe.
  const canAct = !fault || !/^(source|setting)-/.test(fault.kind);
  const act = () => (isBusy ? bench.cancel(input) : bench.restart(input));
  const about = isBusy
    ? html`${progressBar(input.name(), input.progress)}`
    : report && html`<p class="remark">${aboutInput(report)}</p>`;
  const waiting = fault && fault.kind !== "cancelled" ? t("compare-no-result") : statusOf(input);
  return html`<section class="card report" aria-busy=${isBusy}>
    <div class="title-row">
      <div class="report-title"><h2><bdi>${input.name()}</bdi></h2>${about}</div>
      <div class="saves">
        ${canAct ? html`<button class="button" data-testid="action" @click=${act}>${t(action)}</button>` : nothing}
        ${saveReports(t("compare-table"), report && !fault ? [report] : [], input.name())}
      </div>
    </div>
    ${shown ? table(shown) : html`<p class="empty">${waiting}</p>`}
  </section>`;
}

/** @param {Report} report */
function aboutInput({ bytes, characters }) {
  const ofBytes = t("compare-about", { ...bytes });
  return characters ? `${ofBytes} · ${t("compare-about-characters", { ...characters })}` : ofBytes;
}

/**
 * The fewest bytes that one of Hufflab's own methods takes.
 * @param {MethodResult[]} methods
 */
export const smallestOfOurs = (methods) =>
  Math.min(...methods.filter(({ method }) => method !== "gzip").map(({ size }) => size.bytes));

/** @param {Report} report */
function table({ references, methods, characters, bytes, timedBytes }) {
  const longest = Math.max(...[...references, ...methods].map(({ size }) => size.bytes));
  const across = (/** @type {number} */ size) => `${(100 * size) / longest}%`;
  const entropy = references.find(({ reference }) => reference === "entropy")?.size.bytes ?? 0;
  const smallest = smallestOfOurs(methods);

  /**
   * @param {string} name
   * @param {Size} size
   * @param {number} [payload]
   */
  const sizeCells = (name, size, payload) => {
    const bar = (/** @type {string} */ part, /** @type {number} */ length) =>
      svg`<rect class=${part} y="25%" height="50%" width=${across(length)} rx="2" />`;
    const bars =
      payload === undefined
        ? bar("baseline", size.bytes)
        : [bar("header", size.bytes), bar("payload", payload)];
    return html`<th scope="row">${t("compare-name", { name })}</th>
      <td class="bar"><svg class="size-bars" aria-hidden="true">${bars}
        <line x1=${across(entropy)} x2=${across(entropy)} y2="100%" /></svg>
        <span>${number(size.bytes)}</span></td>
      ${cell(size.ratio, percent)}${cell(size.bitsPerSymbol, (bits) => fixed(bits, 3))}
      ${characters ? cell(size.bitsPerCharacter, (bits) => fixed(bits, 3)) : nothing}`;
  };
  const methodRow = (/** @type {MethodResult} */ { method, size, payload, speed, verified }) =>
    html`<tr data-method=${method} class=${method !== "gzip" && size.bytes === smallest ? "best" : ""}>
      ${sizeCells(method, size, payload)}
      ${cell(speed?.compress, megabytes)}${cell(speed?.decompress, megabytes)}
      <td class=${verified ? "verified" : "failed"}>${icon(verified ? "check" : "close")}
        ${t(verified ? "compare-verified" : "compare-failed")}</td>
    </tr>`;
  const headings = [
    "compare-bytes",
    "compare-ratio",
    "compare-bits-per-symbol",
    ...(characters ? ["compare-bits-per-character"] : []),
    "compare-compress-speed",
    "compare-decompress-speed",
  ];
  const isTimedOnStart = timedBytes > 0 && timedBytes < bytes.count;
  return html`<div class="table-box" tabindex="0" role="group" aria-label=${t("compare-table")}>
      <table>
        <thead><tr><th scope="col">${t("compare-method")}</th>
          ${headings.map((id) => html`<th scope="col" class="numeric">${t(id).replace("Bits/", "Bits/\u200b")}</th>`)}
          <th scope="col">${t("compare-round-trip")}</th></tr></thead>
        <tbody class="references">${references.map(
          ({ reference, size }) =>
            html`<tr data-method=${reference}>${sizeCells(reference, size)}<td colspan="3"></td></tr>`,
        )}</tbody>
        <tbody>${methods.map(methodRow)}</tbody>
      </table>
    </div>
    <p class="remark">
      <i class="key payload"></i>${t("files-part-payload")}
      <i class="key header"></i>${t("compare-overhead")}
      <i class="key entropy"></i>${t("compare-name", { name: "entropy" })}
    </p>
    <p class="remark">${t("compare-table-about")}
      ${isTimedOnStart ? t("compare-timed-on", { count: timedBytes }) : nothing}</p>`;
}

/**
 * @param {number | null | undefined} value
 * @param {(value: number) => string} write
 */
const cell = (value, write) =>
  html`<td class="numeric">${typeof value === "number" ? write(value) : "–"}</td>`;

/** @param {number} speed Bytes per second. A third digit would be noise. */
const megabytes = (speed) => formatted(speed / 1e6, { maximumSignificantDigits: 2 });
