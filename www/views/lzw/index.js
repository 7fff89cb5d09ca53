// LZW: the trace table beside the dictionary's trie, then the decoder one step behind.

import { html, nothing } from "lit-html";
import { t } from "../../shell/words.js";
import { BITS, copyButton } from "../../workbench/copies.js";
import { lag } from "./lag.js";
import { dictionaryView, traceBesideTrie } from "./phrases.js";

/**
 * @import { LzwExtra } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 */

/** @param {Context} context */
function stage(context) {
  const behind = lag(/** @type {LzwExtra | undefined} */ (context.snapshot.extra));
  return traceBesideTrie(context, context.result.summary.codeCount, behind);
}

/** @param {Context} context */
function dictionary(context) {
  const count = context.result.summary.lettersLeftOut;
  return html`${dictionaryView(context)}
    ${count > 0 ? html`<p class="remark">${t("lzw-letters-left-out", { count })}</p>` : nothing}`;
}

/** @type {import("../../workbench/types.js").Copy} */
const CODES = { label: "lzw-copy-codes", of: ({ codes }) => codes?.join(" ") };

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  stage,
  side: dictionary,
  stripActions: (context) => copyButton(context, CODES, true),
  copies: { "lzw-strip": BITS },
};
