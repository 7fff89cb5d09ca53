// Marks a class. The files are read in this tab, and nothing of them goes into a link.

import { html, nothing } from "lit-html";
import { pageFault } from "../../core/fault.js";
import { faultBox, iconButton } from "../../parts/controls.js";
import { dropZone } from "../../parts/file-inputs.js";
import { visit } from "../../shell/address.js";
import { redraw } from "../../shell/redraw.js";
import { language, say, t } from "../../shell/words.js";
import { save } from "../practice/saving.js";
import { Derived, papers, placed, sourceOf } from "./calls.js";
import { Jobs } from "./jobs.js";
import { commonMistakes, marksTable, setAside } from "./results.js";

/** @import { HandMark, PaperAnswerFile, PaperDraft, PaperMarks } from "#full/hufflab.js" */

/** Moodle repeats each statement in every row. */
const LARGEST_FILE = 30_000_000;

const jobs = new Jobs();
const marked = new Derived("mark");

/** @returns {PaperAnswerFile[]} */
const files = () => visit.kept("answers") ?? [];

/** @returns {HandMark[]} */
const handMarks = () => visit.kept("by-hand") ?? [];

/** @param {File[]} chosen */
export const takeAnswers = (chosen) =>
  jobs.run(async () => {
    for (const file of chosen) {
      if (file.size > LARGEST_FILE) throw pageFault("papers-file-too-long", { name: file.name });
      const text = await papers.call("text", file);
      if (files().some((other) => other.text === text)) continue;
      // Students' files may well have the same name.
      let name = file.name;
      for (let copy = 2; files().some((other) => other.name === name); copy++)
        name = `${file.name} (${copy})`;
      visit.keep("answers", [...files(), { name, text }]);
    }
  });

/** @param {HandMark} mark Its `marks` are empty to give the answer back to the checker. */
function markByHand(mark) {
  const isOther = (/** @type {HandMark} */ { file, line, question }) =>
    file !== mark.file || line !== mark.line || question !== mark.question;
  visit.keep("by-hand", [...handMarks().filter(isOther), ...(mark.marks ? [mark] : [])]);
  redraw();
}

/**
 * @param {PaperDraft} draft
 * @param {string} title
 */
export function marking(draft, title) {
  const hasFiles = files().length > 0;
  // A mark that is now more than its question is worth goes back to being set aside.
  const fits = (/** @type {HandMark} */ { question, marks }) =>
    Number(marks) <= Number(`${draft.questions[question - 1]?.marks ?? 1}`.replace(",", "."));
  if (hasFiles)
    marked.follow(sourceOf(draft), files(), { byHand: handMarks().filter(fits), lang: language });
  const fileRow = (/** @type {PaperAnswerFile} */ file) => {
    const remove = () => {
      visit.keep(
        "answers",
        files().filter((other) => other !== file),
      );
      visit.keep(
        "by-hand",
        handMarks().filter((mark) => mark.file !== file.name),
      );
      redraw();
    };
    return html`<li><bdi class="quoted">${file.name}</bdi>${iconButton("close", t("remove", { name: file.name }), remove)}</li>`;
  };
  const result = hasFiles && !marked.fault ? marked.value : undefined;
  return html`<section class="card stack" aria-label=${t("papers-tab-mark")}>
      ${dropZone(t("papers-drop"), takeAnswers)}
      ${hasFiles ? html`<ul class="row answer-files">${files().map(fileRow)}</ul>` : nothing}
      <p class="remark">${t("papers-private")}</p>
      ${faultBox(jobs.fault ?? (hasFiles ? placed(marked.fault) : undefined))}
    </section>
    ${hasFiles && !result && marked.isBusy ? html`<p role="status">${t("papers-marking")}</p>` : nothing}
    ${result ? results(result, title) : nothing}`;
}

/**
 * @param {PaperMarks} result
 * @param {string} title
 */
function results({ marks, csv, mistakesCsv }, title) {
  const aside = marks.students
    .flatMap(({ answers }) => answers)
    .filter((it) => it.isSetAside).length;
  const saving = (/** @type {string} */ what, /** @type {string} */ contents) => async () => {
    // A click that leaves a mark's field comes before that mark has been counted.
    while (marked.isBusy) await new Promise((resolve) => setTimeout(resolve, 20));
    const latest = what === "marks" ? marked.value?.csv : marked.value?.mistakesCsv;
    save(`${title} ${t(`papers-file-${what}`)}`, "csv", latest ?? contents);
  };
  return html`<section class="card stack" aria-busy=${marked.isBusy}>
      <div class="title-row"><h2 aria-live="polite">${t("mark-summary", { students: marks.students.length, aside })}</h2>
        ${jobs.button(t("papers-save-mistakes"), saving("mistakes", mistakesCsv))}
        ${jobs.button(t("papers-save-marks"), saving("marks", csv), { primary: true })}</div>
      ${marks.notes.map((note) => html`<p class="remark">${say(note)}</p>`)}
      ${marksTable(marks, markByHand)}
    </section>
    <div class="ways">${commonMistakes(marks)}${setAside(marks, markByHand)}</div>`;
}
