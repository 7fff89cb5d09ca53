// Any binary code: is it a prefix code, can it be decoded, and what does it cost?

import "./code.css";
import { html, nothing } from "lit-html";
import { keepInView } from "../../parts/listing.js";
import { tableView } from "../../parts/table.js";
import { t } from "../../shell/words.js";
import { figures, workbench } from "../../workbench/index.js";
import { comparison } from "./comparison.js";
import { kraftInterval } from "./kraft.js";
import { readings } from "./readings.js";
import { rounds } from "./rounds.js";
import { verdicts } from "./verdicts.js";

/**
 * @import { CodeExtra, CodeSummary } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 * @typedef {[line: string, indent: number][]} Lines
 */

/** @type {Lines} */
const ANALYSIS = [
  ["word", 0],
  ["kraft", 0],
  ["prefix", 0],
  ["first-round", 0],
  ["repeat", 0],
  ["next-round", 1],
  ["ambiguous", 1],
  ["unique", 1],
];

/**
 * @param {Context} context
 * @returns {Lines}
 */
function pseudocode({ scenario }) {
  const lines = [...ANALYSIS];
  if (scenario.text !== undefined) lines.push(["encode", 0]);
  if (scenario.decode !== undefined) lines.push(["count", 0]);
  return lines.map(([line, indent]) => [`code-line-${line}`, indent]);
}

/**
 * @param {Context} context
 * @param {string} id
 */
const table = (context, id) =>
  tableView(
    context.snapshot.tables.find((it) => it.id === id),
    context,
  );

/**
 * What the step has worked out, beside the trie. What the user asked for comes first.
 * @param {Context} context
 */
function workings(context) {
  const { snapshot, result, goTo } = context;
  const extra = /** @type {CodeExtra} */ (snapshot.extra);
  const summary = /** @type {CodeSummary} */ (result.summary);
  const isResult = snapshot.phase === "result";
  const sections = [
    table(context, "code-counts"),
    isResult ? readings(summary, extra.readings) : nothing,
    isResult ? comparison(summary) : nothing,
    rounds(extra, snapshot.step, goTo),
  ];
  if (sections.every((section) => section === nothing)) return nothing;
  return html`<div class="workings" tabindex="0" role="group" aria-label=${t("code-workings")} ${keepInView(snapshot.step)}>${sections}</div>`;
}

/** @param {Context} context */
function stage(context) {
  const { kraft } = /** @type {CodeExtra} */ (context.snapshot.extra);
  return html`<div class="code-stage">${figures(context)}${workings(context)}</div>
    ${kraftInterval(kraft)}`;
}

export default workbench({
  name: "code",
  modes: [
    { input: "code", optional: ["text", "weights", "decode"], sample: "0 01 011", grid: "code" },
  ],
  pseudocode,
  stage,
  headline: verdicts,
  side: (context) => table(context, "table-codes"),
  why: ["why-code-prefix", "why-code-kraft", "why-code-rounds", "why-code-cost"],
});
