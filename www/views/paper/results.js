// A class's marks, its commonest mistakes, and the answers that wait for the teacher.

import { html, nothing } from "lit-html";
import { typedIn } from "../../parts/controls.js";
import { redraw } from "../../shell/redraw.js";
import { number, rich, sayFault, t } from "../../shell/words.js";

/**
 * @import { ClassMarks, HandMark, MarkedStudent, Mistake } from "#full/hufflab.js"
 * @typedef {(mark: HandMark) => void} MarkByHand
 */

/** The file has them all. */
const MOST_MISTAKES = 10;

/** @type {string | undefined} The answer that is open under its row. */
let opened;

/** @param {MarkedStudent} student */
const nameOf = ({ identity, file, line }) =>
  identity.filter(Boolean).slice(0, 2).join(" ") || t("papers-row", { file, line });

/** @param {string} part */
const partName = (part) => t("paper-part", { part });

/**
 * @param {ClassMarks} marks
 * @param {MarkByHand} markByHand
 */
export function marksTable(marks, markByHand) {
  const { students, outOf } = marks;
  const row = (/** @type {MarkedStudent} */ student) => {
    const keys = outOf.map((_, index) => `${student.file} ${student.line} ${index}`);
    const open = keys.indexOf(opened ?? "");
    const cell = (
      /** @type {MarkedStudent["answers"][number]} */ answer,
      /** @type {number} */ index,
    ) => {
      const toggle = () => {
        opened = open === index ? undefined : keys[index];
        redraw();
      };
      const look = answer.isSetAside ? "aside" : answer.marks < outOf[index] ? "short" : "full";
      return html`<td><button class="mark ${look}" aria-expanded=${open === index} @click=${toggle}>${answer.isSetAside ? t("mark-set-aside") : number(answer.marks)}</button></td>`;
    };
    return html`<tr><th scope="row"><bdi>${nameOf(student)}</bdi></th><td>${student.variant ?? ""}</td>${student.answers.map(cell)}
        <td class="total">${student.total === null ? t("papers-at-least", { marks: student.marks }) : number(student.total)}</td></tr>
      ${open < 0 ? nothing : html`<tr class="opened"><td colspan=${outOf.length + 3}>${answerCard(marks, student, open, markByHand)}</td></tr>`}`;
  };
  const mean = (/** @type {number[]} */ values) =>
    html`<td>${values.length > 0 ? number(Math.round((100 * values.reduce((a, b) => a + b)) / values.length) / 100) : ""}</td>`;
  const decided = (/** @type {number} */ index) =>
    students.flatMap(({ answers }) => (answers[index].isSetAside ? [] : answers[index].marks));
  const heading = (/** @type {number} */ marks, /** @type {number} */ index) =>
    html`<th scope="col">${t("mark-column", { number: index + 1, what: t("mark-out-of", { marks }) })}</th>`;
  return html`<div class="class-marks" tabindex="0" role="group" aria-label=${t("papers-marks")}><table data-testid="marks">
    <thead><tr><th scope="col">${t("mark-name")}</th><th scope="col">${t("mark-variant")}</th>${outOf.map(heading)}
      <th scope="col">${t("mark-total", { marks: outOf.reduce((a, b) => a + b) })}</th></tr></thead>
    <tbody>${students.map(row)}</tbody>
    <tfoot><tr><th scope="row">${t("papers-mean")}</th><td></td>${outOf.map((_, index) => mean(decided(index)))}
      ${mean(students.flatMap(({ total }) => total ?? []))}</tr></tfoot>
  </table></div>`;
}

/** @param {ClassMarks} marks */
export function commonMistakes({ mistakes }) {
  const item = (/** @type {ClassMarks["mistakes"][number]} */ { question, count, example }) =>
    html`<li class="stack"><h3>${t("papers-mistake", { count, question, part: partName(example.part) })}</h3>${said(example)}</li>`;
  return html`<section class="card stack" data-testid="mistakes"><h2>${t("papers-mistakes")}</h2>
    <p class="remark">${t(mistakes.length > 0 ? "papers-mistakes-remark" : "papers-no-mistake")}</p>
    <ol class="findings">${mistakes.slice(0, MOST_MISTAKES).map(item)}</ol></section>`;
}

/**
 * An answer stays in the list once it has a mark, so that nothing moves under the teacher's hand.
 * @param {ClassMarks} marks
 * @param {MarkByHand} markByHand
 */
export function setAside(marks, markByHand) {
  const items = marks.outOf.flatMap((_, index) =>
    marks.students
      .filter(({ answers }) => answers[index].parts.some((part) => part.marks === null))
      .map(
        (
          student,
        ) => html`<li class="stack"><h3><bdi>${nameOf(student)}</bdi> · ${t("papers-question", { number: index + 1 })}</h3>
          ${answerCard(marks, student, index, markByHand)}</li>`,
      ),
  );
  if (items.length === 0) return nothing;
  return html`<section class="card stack" data-testid="set-aside"><h2>${t("papers-set-aside")}</h2>
    <p class="remark">${t("papers-set-aside-remark")}</p><ul class="findings">${items}</ul></section>`;
}

/**
 * @param {ClassMarks} marks
 * @param {MarkedStudent} student
 * @param {number} index
 * @param {MarkByHand} markByHand
 */
function answerCard({ outOf }, student, index, markByHand) {
  const { typed, parts, mistake, marks, isByHand } = student.answers[index];
  const give = (/** @type {Event} */ event) => {
    if (!(/** @type {HTMLInputElement} */ (event.target).reportValidity())) return;
    markByHand({
      file: student.file,
      line: student.line,
      question: index + 1,
      marks: typedIn(event),
    });
  };
  const part = (/** @type {typeof parts[number]} */ { name, outcome }) =>
    t("check-mark", { part: partName(name), outcome });
  return html`<div class="stack answer-card">
    ${typed ? html`<bdi class="sample">${typed}</bdi>` : nothing}
    ${parts.length > 1 || !mistake ? html`<p>${parts.map(part).join(" · ")}</p>` : nothing}
    ${mistake ? said(mistake) : nothing}
    <label class="row">${t("papers-your-mark", { marks: outOf[index] })}
      <input type="number" name="by-hand" min="0" max=${outOf[index]} step="any" .value=${isByHand ? `${marks}` : ""} @change=${give} /></label>
  </div>`;
}

/** @param {Mistake} mistake */
function said({ messages, cause, link }) {
  return html`<p>${messages.map((message) => html`${rich(message)} `)}${cause ? sayFault(cause) : nothing}
    ${link ? html`<a href=${link} target="_blank" rel="noopener">${t("papers-see")}</a>` : nothing}</p>`;
}
