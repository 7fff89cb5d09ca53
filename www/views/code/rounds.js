// Sardinas–Patterson: the dangling suffixes of each round, then the string that reads two ways.

import { html, nothing } from "lit-html";
import { chip } from "../../parts/symbols.js";
import { number, t } from "../../shell/words.js";
import { aligned } from "./readings.js";

/** @import { CodeExtra, Round, Suffix } from "#full/hufflab.js" */

/**
 * @param {CodeExtra} extra
 * @param {number} currentStep
 * @param {(step: number) => void} goTo
 */
export function rounds({ rounds: done, witness }, currentStep, goTo) {
  if (done.length === 0 && !witness) return nothing;
  const row = (/** @type {Round} */ { number: round, step, total, suffixes }) =>
    html`<li aria-current=${step === currentStep ? "step" : nothing}>
      <button class="link" @click=${() => goTo(step)}>${t("code-round", { round })}</button>
      <span class="suffixes">${suffixes.map(suffix)}
        ${total === 0 ? html`<span class="remark">${t("code-no-suffix")}</span>` : nothing}
        ${total > suffixes.length ? html`<span class="remark">+${number(total - suffixes.length)}</span>` : nothing}
      </span>
    </li>`;
  return html`<section class="rounds">
    <h2>${t("code-rounds")}</h2>
    ${done.some(({ total }) => total > 0) ? html`<p class="remark">${t("code-rounds-legend")}</p>` : nothing}
    <ol>${done.map(row)}</ol>
    ${witness ? html`<div class="witness" data-testid="witness">${aligned(witness, t("code-witness"))}</div>` : nothing}
  </section>`;
}

/** @param {Suffix} suffix */
function suffix({ removed, bits, isNew, glyph }) {
  const seen = isNew ? nothing : html` <small>${t("code-suffix-old")}</small>`;
  return html`<span class="suffix ${glyph ? "is-word" : ""} ${isNew ? "" : "is-old"}"><span><s>${removed}</s><span
    class="visually-hidden"> ${t("code-leaves")} </span><b>${bits}</b></span>${glyph ? html` = ${chip(glyph)}` : seen}</span>`;
}
