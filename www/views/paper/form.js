// The form that builds a paper. It edits the keys of the paper's file, whether or not they are right.

import "../../parts/text-box.js";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { faultBox, icon, iconButton, menu, typedIn } from "../../parts/controls.js";
import { ownOrShared, t } from "../../shell/words.js";
import { conventions, named, taskFields } from "../practice/recipe.js";
import { placed } from "./calls.js";

/**
 * @import { ExerciseRecipe as Recipe, Fault, PaperDraft, PaperVariant, TopicInfo } from "#full/hufflab.js"
 * @typedef {PaperDraft["questions"][number]} Question
 *
 * @typedef {object} Editing
 * @property {PaperDraft} draft
 * @property {TopicInfo[]} topics
 * @property {PaperVariant | undefined} variant The one on show, unless it is out of date.
 * @property {Fault | undefined} fault
 * @property {(draft: PaperDraft, dropsWork?: boolean) => void} edit A change that drops work can be undone.
 * @property {(() => void) | undefined} undo
 */

/** The topic menu's value for a free question. */
const FREE = "";

/** @returns {string} */
export const newSeed = () => `${1 + Math.floor(Math.random() * 999_999_999)}`;

/** @param {Editing} editing */
export function paperForm(editing) {
  const { draft, topics, fault, edit, undo } = editing;
  const { settings, questions } = draft;
  const set = (/** @type {string} */ key, /** @type {string} */ value) =>
    edit({ ...draft, settings: { ...settings, [key]: value } });
  const reseed = () => edit({ ...draft, settings: { ...settings, seed: newSeed() } }, true);
  const add = (/** @type {Question} */ question) => {
    edit({ ...draft, questions: [...questions, question] });
    focusOn(questions.length, question.topic ? "select" : "textarea");
  };
  const setting = (/** @type {string} */ key, fallback = "", mode = "text") =>
    field(t(`papers-${key}`), key, settings[key] ?? fallback, (value) => set(key, value), mode);
  return html`<section class="card stack" aria-label=${t("papers-settings")}>
      ${setting("title")}
      ${area(t("papers-heading"), "heading", settings.heading ?? "", (value) => set("heading", value))}
      <div class="recipe-fields">
        ${setting("variants", "1", "numeric")}
        ${menu(t("practice-words"), named("practice-words", ["en", "fr"]), settings.words ?? "en", (value) => set("words", value), "words")}
        ${setting("seed", "1", "numeric")}
        <button class="button" @click=${reseed}>${t("papers-reseed")}</button>
      </div>
      ${fault?.question ? nothing : faultBox(placed(fault))}
    </section>
    <ol class="stack questions">${questions.map((_, index) => questionCard(index, editing))}</ol>
    <div class="row adding">
      <button class="button" @click=${() => add({ topic: topics[0].name, marks: "2" })}>${icon("plus")}${t("papers-add-exercise")}</button>
      <button class="button" @click=${() => add({ ask: "", marks: "2" })}>${icon("plus")}${t("papers-add-free")}</button>
      ${undo ? html`<button class="link" @click=${undo}>${t("papers-undo")}</button>` : nothing}
    </div>`;
}

/**
 * @param {number} index
 * @param {Editing} editing
 */
function questionCard(index, editing) {
  const { draft, topics, fault, edit } = editing;
  const { questions } = draft;
  const [question, number] = [questions[index], index + 1];
  /** @type {(question: Question, dropsWork?: boolean) => void} */
  const replace = (changed, dropsWork) =>
    edit(
      { ...draft, questions: questions.map((it) => (it === question ? changed : it)) },
      dropsWork,
    );
  const others = questions.filter((it) => it !== question);
  const move = (/** @type {number} */ to) => {
    edit({ ...draft, questions: [...others.slice(0, to), question, ...others.slice(to)] });
    focusOn(to, `.moving button:nth-child(${to < index ? 1 : 2})`);
  };
  const remove = () => {
    edit({ ...draft, questions: others }, true);
    requestAnimationFrame(() =>
      /** @type {HTMLElement | null} */ (document.querySelector(".adding .link"))?.focus({
        preventScroll: true,
      }),
    );
  };
  const topic = topics.find(({ name }) => name === question.topic);
  const { ask, marks, difficulty } = question;
  const chooseTopic = (/** @type {string} */ name) =>
    replace(name === FREE ? { ask, marks } : { topic: name, ask, difficulty, marks }, true);
  /** @type {[string, string][]} */
  const choices = [
    ...named(
      "nav",
      topics.map(({ name }) => name),
    ),
    [FREE, t("papers-free")],
  ];
  const title = t("papers-question", { number });
  return html`<li class="card stack" data-testid="question">
    <div class="title-row"><h2>${title}</h2><span class="moving">
      ${iconButton("back", t("papers-move-up", { number }), () => move(index - 1), { unavailable: index === 0 })}
      ${iconButton("forward", t("papers-move-down", { number }), () => move(index + 1), { unavailable: index === others.length })}
      </span>${iconButton("close", t("remove", { name: title }), remove)}</div>
    <div class="recipe-fields">
      ${menu(t("practice-topic"), choices, topic?.name ?? FREE, chooseTopic, "topic")}
      ${field(t("papers-marks"), "marks", `${marks ?? 1}`, (value) => replace({ ...question, marks: value }), "decimal")}
    </div>
    ${topic ? exerciseFields(index, topic, replace, editing) : freeFields(question, replace)}
    ${fault?.question === number ? faultBox(placed({ ...fault, question: 0 })) : nothing}
  </li>`;
}

/**
 * @param {number} index
 * @param {TopicInfo} topic
 * @param {(question: Question, dropsWork?: boolean) => void} replace
 * @param {Editing} editing
 */
function exerciseFields(index, topic, replace, { draft, variant }) {
  const question = draft.questions[index];
  const inputs = topic.parameters.filter(({ kind }) => kind === "input").map(({ name }) => name);
  const own = inputs.filter((name) => question[name] !== undefined);
  const shown = variant?.questions[index]?.exercise?.scenario;
  const scenario = shown?.view === topic.name ? shown : undefined;
  const recipe = /** @type {Recipe} */ (question);
  const make = (/** @type {Recipe} */ changed) => replace(/** @type {Question} */ (changed));
  const takeOver = () =>
    make({ ...recipe, ...(scenario ?? { [inputs[0]]: "" }), view: undefined, require: undefined });
  const draw = () =>
    replace({ ...question, ...Object.fromEntries(own.map((name) => [name, undefined])) }, true);
  const ownBox = (/** @type {string} */ name) => {
    const label = t(ownOrShared(topic.name, `input-${name}`));
    return html`<div class="field"><span>${label}</span><text-box .label=${label} .testId=${`own-${name}`}
      .value=${question[name]} .onEdit=${(/** @type {string} */ text) => replace({ ...question, [name]: text })}></text-box></div>`;
  };
  const lead = area(t("papers-lead"), "ask", `${question.ask ?? ""}`, (ask) =>
    replace({ ...question, ask }),
  );
  return html`${own.length > 0 ? own.map(ownBox) : html`<div class="recipe-fields">${taskFields(topic, { recipe, make })}</div>`}
    ${question.ask === undefined ? nothing : lead}
    <div class="folds">
      ${conventions(topic, { recipe, scenario, make }, false)}
      <button class="link" @click=${own.length > 0 ? draw : takeOver}>${t(own.length > 0 ? "practice-draw" : "practice-edit")}</button>
      ${question.ask === undefined ? html`<button class="link" @click=${() => [replace({ ...question, ask: "" }), focusOn(index, "[name=ask]")]}>${t("papers-add-lead")}</button>` : nothing}
    </div>`;
}

/**
 * @param {Question} question
 * @param {(question: Question) => void} replace
 */
function freeFields(question, replace) {
  const [first = "", ...others] = question.answer ?? [];
  const expect = (/** @type {string[]} */ answer) =>
    replace({ ...question, answer: answer.join("") ? answer : undefined });
  return html`${area(t("papers-ask"), "ask", `${question.ask ?? ""}`, (ask) => replace({ ...question, ask }))}
    ${area(t("papers-answer"), "answer", first, (text) => expect([text, ...others]))}
    ${question.answer ? area(t("papers-other-answers"), "others", others.join("\n"), (text) => expect([first, ...(text ? text.split("\n") : [])])) : nothing}`;
}

/**
 * @param {string} label
 * @param {string} name
 * @param {string} value
 * @param {(value: string) => void} set
 * @param {string} [mode] The keyboard of a phone.
 */
export const field = (label, name, value, set, mode = "text") =>
  html`<label class="field"><span>${label}</span><input name=${name} inputmode=${mode} autocomplete="off"
    .value=${live(value)} @input=${(/** @type {Event} */ event) => set(typedIn(event))} /></label>`;

/** @type {(label: string, name: string, value: string, set: (value: string) => void) => unknown} */
export const area = (label, name, value, set) =>
  html`<label class="field"><span>${label}</span><textarea name=${name} rows="2"
    .value=${live(value)} @input=${(/** @type {Event} */ event) => set(typedIn(event))}></textarea></label>`;

/**
 * @param {number} index Of a question.
 * @param {string} selector
 */
function focusOn(index, selector) {
  requestAnimationFrame(() => {
    const card = document.querySelector(".questions")?.children[index];
    /** @type {HTMLElement | null | undefined} */ (card?.querySelector(selector))?.focus();
  });
}
