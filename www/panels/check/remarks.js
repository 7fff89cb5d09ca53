// What is said of an answer or a move, with a sign as well as a colour.

import "./check.css";
import { html, nothing } from "lit-html";
import { icon } from "../../parts/controls.js";
import { rich } from "../../shell/words.js";

/** @import { Message } from "#full/hufflab.js" */

const SIGNS = /** @type {const} */ ({ right: "check", wrong: "close", hint: "forward" });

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
