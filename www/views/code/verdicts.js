// The answers about a code, above its size when there is a text.

import { html, nothing } from "lit-html";
import { icon } from "../../parts/controls.js";
import { rich, t, termed } from "../../shell/words.js";

/**
 * @import { CodeSummary } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 */

/** @param {Context} context */
export function verdicts(context) {
  const { summary, outline } = context.result;
  const { entries, prefixFree, uniquelyDecodable, sizes } = /** @type {CodeSummary} */ (summary);
  if (entries.length === 0) return html`<p class="remark">${t("code-result-empty")}</p>`;
  const prefix = outline.findings.find(({ kind }) => /^code-(clash|prefix-free)/.test(kind));
  return html`<ul class="verdicts" data-testid="verdicts">
      ${verdict(prefixFree, "code-is-prefix")}${verdict(uniquelyDecodable, "code-is-unique")}
    </ul>
    ${prefix && !(sizes && prefixFree) ? html`<p class="reason">${rich(prefix)}</p>` : nothing}`;
}

/**
 * @param {boolean} holds
 * @param {string} id
 */
const verdict = (holds, id) =>
  html`<li class=${holds ? "holds" : "fails"}>${icon(holds ? "check" : "close")}<span>${termed(t(`${id}-${holds ? "yes" : "no"}`))}</span></li>`;
