// Practice: an exercise from a seed, to work through, check, see solved, or print in variants.

import "./practice.css";
import { views } from "gallery:index";
import { html, nothing } from "lit-html";
import { toFault } from "../../core/fault.js";
import { practice } from "../../core/practice.js";
import { isLong } from "../../core/steps.js";
import { AnswerBox } from "../../panels/check/answer-box.js";
import { faultBox } from "../../parts/controls.js";
import { visit as currentVisit, isEmbedded, withParameters } from "../../shell/address.js";
import { redraw } from "../../shell/redraw.js";
import { language, t } from "../../shell/words.js";
import { keep, kept } from "../../shell/work.js";
import { blocks } from "./blocks.js";
import { Game } from "./game.js";
import { recipeForm } from "./recipe.js";
import { Sheets } from "./sheets.js";

/**
 * @import { Fault, ExerciseRecipe as Recipe, TopicInfo, Assessment } from "#full/hufflab.js"
 * @import { Visit } from "../../shell/address.js"
 * @typedef {Awaited<ReturnType<import("../../core/practice.worker.js").PracticeApi["exercise"]>>} Exercise
 * @typedef {{ recipe: Recipe, exercise: Exercise, game: Game, box: AnswerBox }} Work
 */

const TABS = ["steps", "answer", "key", "worksheet"];

/** @type {TopicInfo[]} */
let topics = [];
/** @type {Recipe} What the form shows, which may be faulty. */
let recipe = { topic: views[0].name, seed: 1 };
/** @type {Work | undefined} The last exercise that could be made, and how far the student is. */
let work;
/** @type {Fault | undefined} */
let fault;
let tab = TABS[0];
let visit = currentVisit;
let turn = 0;
/** @type {Promise<void> | undefined} */
let making;
const sheets = new Sheets(keepChoices);

/** @param {Visit} arrival */
async function open(arrival) {
  const mine = ++turn;
  if (arrival.place !== visit.place) [work, fault] = [undefined, undefined];
  visit = arrival;
  /** @type {{ recipe: Recipe, shown: string } | undefined} */
  const choices = visit.kept("choices");
  const query = new URLSearchParams((choices?.shown ?? visit.link).split(/\?(.*)/s)[1]);
  tab = TABS.find((name) => name === query.get("tab")) ?? TABS[0];
  sheets.read(query);
  // A link without a seed names no exercise yet, so its words can follow the page's language.
  const words = query.get("words") ?? (query.has("seed") ? undefined : language);
  try {
    topics = await practice.call("topics");
    const wanted = choices?.recipe ?? {
      ...(await practice.call("parseRecipe", visit.link)),
      words,
    };
    if (mine === turn) await make(wanted);
  } catch (thrown) {
    if (mine === turn) fault = toFault(thrown);
  }
  redraw();
}

/** @param {Recipe} wanted */
function make(wanted) {
  recipe = wanted;
  keep(`recipe.${wanted.topic}`, wanted);
  keepChoices();
  redraw();
  making = fetchExercise(wanted, ++turn).finally(redraw);
  return making;
}

/**
 * @param {Recipe} wanted
 * @param {number} mine Its turn.
 */
async function fetchExercise(wanted, mine) {
  try {
    if (topics.length === 0) topics = await practice.call("topics");
    const exercise = await practice.call("exercise", wanted);
    const game = await Game.resume(exercise.scenario, `game.${exercise.link}`);
    if (mine !== turn) return;
    fault = undefined;
    if (exercise.link === work?.exercise.link) return;
    const box = new AnswerBox({ live: false, key: `answer.${exercise.link}` });
    work = { recipe: wanted, exercise, game, box };
  } catch (thrown) {
    if (mine === turn) fault = toFault(thrown);
  }
}

/** @param {string} topic Each is found as it was left. */
function switchTopic(topic) {
  const { difficulty, words, seed } = recipe;
  if (topic !== recipe.topic) make(kept(`recipe.${topic}`) ?? { topic, difficulty, words, seed });
}

function keepChoices() {
  const shown = {
    tab: tab === TABS[0] ? null : tab,
    ...(tab === "worksheet" ? sheets.parameters : {}),
  };
  visit.keep("choices", {
    recipe,
    shown: withParameters("#/", { ...sheets.parameters, ...shown }),
  });
  const link = async () => {
    await making;
    if (fault || !work) throw fault;
    return withParameters(work.exercise.link, shown);
  };
  visit.showLink(link, isLong(recipe));
}

function another() {
  const seed = 1 + Math.floor(Math.random() * 99_999);
  return make({ ...recipe, seed });
}

/** @param {Work} work */
function panel({ recipe, exercise, game, box }) {
  const toPlayer = (/** @type {number | null} */ step) =>
    html`<a class="button" href=${withParameters(exercise.playerLink, { step })} target=${isEmbedded() ? "_blank" : nothing}>
      ${step === null ? t("practice-open-player") : t("check-show-step", { step })}</a>`;
  const isDrawn = /[?&]seed=/.test(exercise.link);
  const next = isDrawn
    ? html`<button class="button primary" @click=${another}>${t("practice-next")}</button>`
    : nothing;
  const actions = (/** @type {Assessment} */ { outcome, step }) =>
    outcome === "right" ? next : step === undefined ? nothing : toPlayer(step);
  switch (tab) {
    case "answer":
      return box.render(exercise.scenario, {
        question: exercise.question,
        actions,
        isExercise: true,
      });
    case "key":
      return html`<div class="prose">${blocks(exercise.key)}<p>${toPlayer(null)}</p></div>`;
    case "worksheet":
      return sheets.render(recipe, isDrawn);
    default:
      return game.render(next);
  }
}

function render() {
  const tabButton = (/** @type {string} */ name) => {
    const choose = () => {
      tab = name;
      keepChoices();
      redraw();
    };
    return html`<button aria-expanded=${name === tab} aria-controls="practice-panel" @click=${choose}>${t(`practice-tab-${name}`)}</button>`;
  };
  const shown = fault ? undefined : work;
  return html`<div class="practice tab-${tab}">
    <div class="stack">
      <section class="card stack recipe" aria-label=${t("practice-choose")}>
        ${recipeForm({ topics, recipe, scenario: work?.exercise.scenario, make, another, switchTopic })}
      </section>
      ${faultBox(fault)}
      ${
        shown
          ? html`<section class="card prose" data-testid="statement"><h2>${t("practice-statement")}</h2>
              ${blocks(shown.exercise.statement)}</section>`
          : nothing
      }
    </div>
    <div class="practice-work">
      <div class="tabs">${TABS.map(tabButton)}</div>
      <section id="practice-panel" class="card" aria-label=${t(`practice-tab-${tab}`)}>
        ${shown ? panel(shown) : html`<p class="check-waiting">${t(fault ? "practice-none" : "practice-loading")}</p>`}
      </section>
    </div>
  </div>`;
}

/** @type {import("../../shell/pages.js").Page} */
export default { open, render };
