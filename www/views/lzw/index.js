// LZW: the trace table beside the dictionary's trie, then the decoder one step behind.

import "./lzw.css";
import { html, nothing } from "lit-html";
import { tableView } from "../../parts/table.js";
import { copyText } from "../../shell/notice.js";
import { t } from "../../shell/words.js";
import { figures, workbench } from "../../workbench/index.js";
import { lag } from "./lag.js";

/**
 * @import { LzwExtra } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 * @typedef {[line: string, indent: number][]} Lines
 */

/** With more codes than this, phrases and bits are long enough to need a wider table. */
const FEW_CODES = 50;

/**
 * @param {Context} context
 * @returns {Lines}
 */
function pseudocode({ scenario, snapshot }) {
  const isDecoding = scenario.decode !== undefined || scenario["decode-bits"] !== undefined;
  const resets = scenario["when-full"] === "reset" && scenario["max-entries"];
  // Both sides have this line, and it is shown where the step is.
  const reset = (/** @type {boolean} */ isHere) => (resets && isHere ? ["reset"] : []);
  const isDecoder = isDecoding || snapshot.phase === "decode";
  /** @type {(head: string, body: string[]) => Lines} */
  const loop = (head, body) => [head, ...body].map((line, index) => [line, Math.min(index, 1)]);
  const lines = [
    ...loop("start", []),
    ...(isDecoding ? [] : loop("while", ["send", "add", ...reset(!isDecoder)])),
    ...loop("each", [...reset(isDecoder), "known", "unknown", "complete"]),
  ];
  return lines.map(([line, indent]) => [`lzw-line-${line}`, indent]);
}

/** @param {Context} context */
function stage(context) {
  const { tables, extra } = context.snapshot;
  const isLong = context.result.summary.codeCount > FEW_CODES;
  return html`<div class="lzw-stage">
    <div class="lzw-trace ${isLong ? "wide" : ""}">${tableView(tables[0], context)}${lag(/** @type {LzwExtra | undefined} */ (extra))}</div>
    ${figures(context)}
  </div>`;
}

/** @param {Context} context */
function dictionary(context) {
  const count = context.result.summary.lettersLeftOut;
  const table = context.snapshot.tables[1];
  const lengths = table.rows.map(({ cells: [code, phrase] }) =>
    code.type === "exact" && phrase.type === "text" ? code.value.length + phrase.value.length : 0,
  );
  const width = `${Math.max(8, ...lengths) + 3}ch`;
  return html`<div class="dictionary" .style=${`--entry: ${width}`}>${tableView(table, context)}</div>
    ${count > 0 ? html`<p class="remark">${t("lzw-letters-left-out", { count })}</p>` : nothing}`;
}

/** @param {Context} context */
function copyCodes({ session, result }) {
  const copy = async () => copyText((await session.fullSummary()).codes?.join(" ") ?? "");
  if (result.summary.codeCount === 0) return nothing;
  return html`<button class="link" @click=${copy}>${t("lzw-copy-codes")}</button>`;
}

/**
 * A decoder has no text to take the alphabet from, so the alphabet goes from tab to tab.
 * @param {string} input
 * @param {string | undefined} sent
 * @param {string} alphabet
 */
const withAlphabet = (input, sent, alphabet) => (sent ? { [input]: sent, alphabet } : undefined);

export default workbench({
  name: "lzw",
  modes: [
    {
      input: "text",
      optional: ["alphabet"],
      sample: "barbapapabap",
      start: ({ text, alphabet }) => withAlphabet("text", text, alphabet),
    },
    {
      input: "decode",
      optional: ["alphabet"],
      sample: "",
      start: ({ codes, alphabet }) => withAlphabet("decode", codes?.join(" "), alphabet),
    },
    {
      input: "decode-bits",
      optional: ["alphabet"],
      sample: "",
      start: ({ bits, alphabet }) => withAlphabet("decode-bits", bits, alphabet),
    },
  ],
  pseudocode,
  stage,
  side: dictionary,
  stripActions: copyCodes,
  why: ["why-lzw-behind", "why-lzw-unknown", "why-lzw-gain", "why-lzw-cost"],
});
