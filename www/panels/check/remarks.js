// What is said of an answer or a move, with a sign as well as a colour.

import "./check.css";
import { html, nothing } from "lit-html";
import { icon } from "../../parts/controls.js";
import { hasWording, rich, t } from "../../shell/words.js";

/** @import { AnswerPart, Message } from "#full/hufflab.js" */

const SIGNS = /** @type {const} */ ({
  right: "check",
  wrong: "close",
  hint: "forward",
  partial: "minus",
  missing: "minus",
  undecided: "question",
  unreadable: "question",
});

/**
 * @param {keyof typeof SIGNS} tone
 * @param {Message[]} messages
 * @param {string} [last] One more sentence, already worded.
 */
export function remarks(tone, messages, last) {
  return html`<div class="remarks ${tone}">${icon(SIGNS[tone])}<div>
    ${messages.map((message) => html`<p>${rich(message)}</p>`)}${last ? html`<p>${last}</p>` : nothing}
  </div></div>`;
}

/**
 * The mark of each part, if there is more than one.
 * @param {AnswerPart[]} parts
 */
export function marks(parts) {
  if (parts.length < 2) return nothing;
  const mark = (/** @type {AnswerPart} */ { name, outcome }) => {
    const part = hasWording(`part-${name}`) ? t(`part-${name}`) : name;
    return html`<li class=${outcome}>${icon(SIGNS[outcome])}${t("check-mark", { part, outcome })}</li>`;
  };
  return html`<ul class="marks" data-testid="marks">${parts.map(mark)}</ul>`;
}
