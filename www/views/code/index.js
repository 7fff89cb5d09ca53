// Any binary code: is it a prefix code, can it be decoded, and what does it cost?

import "./code.css";
import { html, nothing } from "lit-html";
import { keepInView } from "../../parts/listing.js";
import { tableView } from "../../parts/table.js";
import { t } from "../../shell/words.js";
import { figures } from "../../workbench/index.js";
import { comparison } from "./comparison.js";
import { kraftInterval } from "./kraft.js";
import { readings } from "./readings.js";
import { rounds } from "./rounds.js";
import { verdicts } from "./verdicts.js";

/**
 * @import { CodeExtra, CodeSummary } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 */

/** With more words than this, the trie needs the whole width. */
const MANY_WORDS = 40;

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
    table(context, "code-sums"),
    isResult ? readings(summary, extra.readings) : nothing,
    isResult ? comparison(summary) : nothing,
    rounds(extra, snapshot.step, goTo),
  ];
  if (sections.every((section) => section === nothing)) return nothing;
  return html`<div class="workings" tabindex="0" role="group" aria-label=${t("code-workings")} ${keepInView(snapshot.step)}>${sections}</div>`;
}

/** @param {Context} context */
function stage(context) {
  if (context.snapshot.phase === "cuts") return figures(context);
  const { kraft } = /** @type {CodeExtra} */ (context.snapshot.extra);
  return html`<div class="code-stage ${context.result.summary.entries.length > MANY_WORDS ? "stacked" : ""}">${figures(context)}${workings(context)}</div>
    ${kraftInterval(kraft)}`;
}

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  asides: ["text", "weights", "decode"],
  stage,
  verdict: verdicts,
  decoded: ({ readingCount, readings }) => (readingCount === "1" ? readings?.[0] : undefined),
  copies: { "code-strip-first": { label: "code-copy-first", of: ({ readings }) => readings?.[0] } },
  side: (context) => table(context, "table-codes"),
};
