// A variant or its key, as it is printed.

import { html, nothing } from "lit-html";
import { say, t } from "../../shell/words.js";
import { blocks } from "../practice/blocks.js";

/** @import { PaperOutline, PaperQuestion, PaperVariant, Side } from "#full/hufflab.js" */

/** @param {string} text The teacher's own words, a paragraph to a line. */
export const prose = (text) =>
  text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => html`<p dir="auto">${line}</p>`);

/** @param {PaperOutline} outline */
export const titleOf = ({ title }) => title || t("paper-untitled");

/** @param {PaperOutline} outline */
export const totalOf = ({ marks }) => t("paper-total", { marks: t("paper-marks", { marks }) });

/** @param {PaperQuestion} question */
export const statement = ({ heading, ask, exercise }) =>
  html`<div class="prose statement"><h3>${say(heading)}</h3>${prose(ask)}${blocks(exercise?.statement ?? [])}</div>`;

/**
 * @param {PaperOutline} outline
 * @param {PaperVariant} variant
 * @param {Side} side
 */
export function printedVariant(outline, { number, questions }, side) {
  const isKey = side === "key";
  return html`<article>
    <div class="prose statement">
      <h2><bdi>${titleOf(outline)}</bdi> <span>${t(isKey ? "sheet-key" : "sheet-variant", { number })}</span></h2>
      ${prose(outline.heading)}
      <div class="byline">${isKey ? nothing : html`<p class="name-line">${t("sheet-name")}</p>`}<p>${totalOf(outline)}</p></div>
    </div>
    ${questions.map((question) => [statement(question), isKey ? key(question) : nothing])}
  </article>`;
}

/** @param {PaperQuestion} question */
function key({ exercise, answers }) {
  if (!exercise && answers.length === 0) return nothing;
  return html`<div class="prose"><h4>${t("sheet-answer")}</h4>${answers.map(prose)}${blocks(exercise?.key ?? [])}
    ${exercise ? html`<p class="remark"><a href=${exercise.link}>${exercise.link}</a></p>` : nothing}</div>`;
}
