// The ways to get a paper to students, other than printing it.

import { html } from "lit-html";
import { faultBox, icon } from "../../parts/controls.js";
import { withParameters } from "../../shell/address.js";
import { copyText } from "../../shell/notice.js";
import { language, t } from "../../shell/words.js";
import { save } from "../practice/saving.js";
import { papers, placed, sourceOf } from "./calls.js";
import { Jobs } from "./jobs.js";
import { titleOf } from "./printed.js";

/**
 * @import { PaperDraft, QuizFormat } from "#full/hufflab.js"
 * @import { View } from "./types.js"
 */

const jobs = new Jobs();

/**
 * @param {PaperDraft} draft
 * @param {View} view
 */
export function handout(draft, { outline, studentLink }) {
  const [source, title] = [sourceOf(draft), titleOf(outline)];
  const link = withParameters(studentLink, { lang: language });
  const quiz = (/** @type {QuizFormat} */ format) => async () =>
    save(title, format, await papers.call("quiz", source, format, language));
  const sheet = async () =>
    save(
      `${title} ${t("papers-file-answers")}`,
      "csv",
      await papers.call("answerSheet", source, language),
    );
  const way = (/** @type {string} */ name, /** @type {unknown} */ actions) =>
    html`<section class="card stack"><h2>${t(`papers-by-${name}`)}</h2>
      <p>${t(`papers-by-${name}-text`, { count: outline.variants })}</p><div class="row">${actions}</div>
      <p class="remark">${t(`papers-by-${name}-remark`)}</p></section>`;
  return html`${faultBox(placed(jobs.fault))}<div class="ways" aria-busy=${jobs.isBusy}>
    ${way(
      "link",
      html`<button class="button primary" @click=${() => copyText(link)}>${icon("link")}${t("papers-copy-link")}</button>
        <a class="button" href=${link} target="_blank" rel="noopener">${t("papers-try")}</a>`,
    )}
    ${way("moodle", [jobs.button("Moodle XML", quiz("moodle")), jobs.button("GIFT", quiz("gift"))])}
    ${way("sheet", jobs.button(t("papers-blank-sheet"), sheet))}
  </div>`;
}
