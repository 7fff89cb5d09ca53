// Practice: an exercise from a seed, to work through, check, see solved, or print in variants.

import "./practice.css";
import { html, nothing } from "lit-html";
import { toFault } from "../../core/fault.js";
import { practice } from "../../core/practice.js";
import { AnswerBox } from "../../panels/check/answer-box.js";
import { faultBox } from "../../parts/controls.js";
import { showLink, withParameters } from "../../shell/address.js";
import { redraw } from "../../shell/redraw.js";
import { language, t } from "../../shell/words.js";
import { blocks } from "./blocks.js";
import { Game } from "./game.js";
import { recipeForm } from "./recipe.js";
import { Sheets } from "./sheets.js";

/**
 * @import { Exercise, Fault, ExerciseRecipe as Recipe, TopicInfo, Verdict } from "#full/hufflab.js"
 * @typedef {{ recipe: Recipe, exercise: Exercise & { playerLink: string }, game: Game, box: AnswerBox }} Work
 */

const TABS = ["steps", "answer", "key", "worksheet"];

/** @type {TopicInfo[]} */
let topics = [];
/** @type {Recipe} What the form shows, which may be faulty. */
let recipe = { topic: "huffman", seed: 1 };
/** @type {Work | undefined} The last exercise that could be made, and how far the student is. */
let work;
/** @type {Fault | undefined} */
let fault;
let tab = TABS[0];
let isOpen = false;
let turn = 0;
const sheets = new Sheets(updateAddress);

/** @param {string} link */
async function open(link) {
  const mine = ++turn;
  isOpen = true;
  const query = new URLSearchParams(link.split(/\?(.*)/s)[1]);
  tab = TABS.find((name) => name === query.get("tab")) ?? TABS[0];
  sheets.read(query);
  // A link without a seed names no exercise yet, so its words can follow the page's language.
  const words = query.get("words") ?? (query.has("seed") ? undefined : language);
  try {
    topics = await practice.call("topics");
    const linked = await practice.call("parseRecipe", link);
    if (mine === turn) await make({ ...linked, words });
  } catch (thrown) {
    if (mine === turn) fault = toFault(thrown);
  }
  redraw();
}

/** @param {Recipe} wanted */
async function make(wanted) {
  const mine = ++turn;
  recipe = wanted;
  redraw();
  try {
    if (topics.length === 0) topics = await practice.call("topics");
    const exercise = await practice.call("exercise", wanted);
    const game = await Game.start(exercise.scenario);
    if (mine !== turn) return;
    fault = undefined;
    if (exercise.link !== work?.exercise.link) {
      work = { recipe: wanted, exercise, game, box: new AnswerBox({ live: false }) };
    }
    updateAddress();
  } catch (thrown) {
    if (mine === turn) fault = toFault(thrown);
  }
  redraw();
}

function updateAddress() {
  if (!work || !isOpen) return;
  const shown = {
    tab: tab === TABS[0] ? null : tab,
    ...(tab === "worksheet" ? sheets.parameters : {}),
  };
  const link = withParameters(work.exercise.link, shown);
  showLink(() => link);
}

function another() {
  const seed = 1 + Math.floor(Math.random() * 99_999);
  return make({ ...recipe, seed });
}

/** @param {Work} work */
function panel({ recipe, exercise, game, box }) {
  const toPlayer = (/** @type {number | null} */ step) =>
    html`<a class="button" href=${withParameters(exercise.playerLink, { step })}>
      ${step === null ? t("practice-open-player") : t("check-show-step", { step })}</a>`;
  const isDrawn = /[?&]seed=/.test(exercise.link);
  const next = isDrawn
    ? html`<button class="button primary" @click=${another}>${t("practice-next")}</button>`
    : nothing;
  const actions = (/** @type {Verdict} */ { correct, step }) =>
    correct ? next : step === undefined ? nothing : toPlayer(step);
  switch (tab) {
    case "answer":
      return box.render(exercise.scenario, { actions });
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
      updateAddress();
      redraw();
    };
    return html`<button aria-expanded=${name === tab} aria-controls="practice-panel" @click=${choose}>${t(`practice-tab-${name}`)}</button>`;
  };
  const shown = fault ? undefined : work;
  return html`<div class="practice tab-${tab}">
    <div class="stack">
      <section class="card stack" aria-label=${t("practice-choose")}>
        ${recipeForm({ topics, recipe, scenario: work?.exercise.scenario, make, another })}${faultBox(fault)}
      </section>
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
export default {
  open,
  render,
  close() {
    isOpen = false;
  },
};
