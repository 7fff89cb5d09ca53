// A student answers a paper, and saves a file to hand in. Nothing is checked, and nothing is sent.

import "../../parts/text-box.js";
import { html, nothing } from "lit-html";
import { pageFault } from "../../core/fault.js";
import { faultBox, menu } from "../../parts/controls.js";
import { notify } from "../../shell/notice.js";
import { redraw } from "../../shell/redraw.js";
import { hasWording, language, number, t } from "../../shell/words.js";
import { keep, kept } from "../../shell/work.js";
import { save } from "../practice/saving.js";
import { papers, placed, sourceOf } from "./calls.js";
import { area, field } from "./form.js";
import { Jobs } from "./jobs.js";
import { prose, statement, titleOf, totalOf } from "./printed.js";

/**
 * @import { PaperDraft, PaperQuestion } from "#full/hufflab.js"
 * @import { Shown, View } from "./types.js"
 */

const NAME = "paper.name";
const jobs = new Jobs();

/**
 * @param {PaperDraft} draft
 * @param {View} view
 * @param {Shown} shown
 * @param {(change: Partial<Shown>) => void} show
 */
export function answering(draft, { outline, variant, studentLink }, shown, show) {
  const isChosen = outline.variants === 1 || shown.variant === variant.number;
  // The work is found again by whoever follows the same link twice.
  const key = `paper.answers.${variant.number}.${studentLink.split("#")[1]}`;
  /** @type {string[][]} */
  const answers = variant.questions.map((_, index) => kept(key)?.[index] ?? ["", ""]);
  const name = kept(NAME) ?? "";
  const set = (/** @type {string} */ under, /** @type {unknown} */ value) => {
    keep(under, value);
    jobs.fault = undefined;
    redraw();
  };
  const handIn = async () => {
    if (!name.trim()) {
      /** @type {HTMLElement | null} */ (document.querySelector("[name=student]"))?.focus();
      throw pageFault("papers-no-name");
    }
    const given = { name, variant: variant.number, answers, lang: language };
    save(`${titleOf(outline)} ${name}`, "csv", await papers.call("handIn", sourceOf(draft), given));
    notify(t("papers-handed-in"));
  };
  /** @type {[string, string][]} */
  const numbers = Array.from({ length: outline.variants }, (_, at) => [
    `${at + 1}`,
    number(at + 1),
  ]);
  const card = (/** @type {PaperQuestion} */ question, /** @type {number} */ index) =>
    html`<section class="card stack" data-testid="question">${statement(question)}${fields(
      question,
      answers[index],
      (typed) =>
        set(
          key,
          answers.map((other, at) => (at === index ? typed : other)),
        ),
    )}</section>`;
  const blanks = answers.filter((typed) => !typed.join("").trim()).length;
  return html`<section class="card stack">
      <h2 class="paper-title" dir="auto">${titleOf(outline)}</h2>${prose(outline.heading)}<p>${totalOf(outline)}</p>
      <div class="recipe-fields">
        ${field(t("papers-your-name"), "student", name, (value) => set(NAME, value))}
        ${outline.variants > 1 ? menu(t("papers-your-variant"), [["0", "…"], ...numbers], `${shown.variant}`, (value) => show({ variant: Number(value) }), "variant") : nothing}
      </div>
      ${isChosen ? nothing : html`<p>${t("papers-choose-variant")}</p>`}
    </section>
    ${
      isChosen
        ? html`${variant.questions.map(card)}<section class="card stack">
            <p>${t("papers-hand-in-text")} ${blanks > 0 ? t("papers-blanks", { count: blanks }) : nothing}</p>
            <div class="row">${jobs.button(t("papers-hand-in"), handIn, { primary: true })}</div>
            ${faultBox(placed(jobs.fault))}</section>`
        : nothing
    }`;
}

/**
 * @param {PaperQuestion} question
 * @param {string[]} typed The answer, then the part that is asked for besides.
 * @param {(typed: string[]) => void} set
 */
function fields({ form }, [main, side], set) {
  const label = t("check-answer");
  if (!form) return area(label, "answer", main, (text) => set([text, side]));
  const [part] = form.parts;
  const partLabel = () =>
    t(hasWording(`part-${part}-field`) ? `part-${part}-field` : `part-${part}`);
  return html`<div class="field"><span>${label}${form.namesSpace ? ` · ${t("check-space")}` : ""}</span>
      <text-box .label=${label} .testId=${"answer"} .value=${main} .placeholder=${t(`${form.form}-hint`)}
        .onEdit=${(/** @type {string} */ text) => set([text, side])}></text-box></div>
    ${part ? field(partLabel(), part, side, (text) => set([main, text])) : nothing}`;
}
