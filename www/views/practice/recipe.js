// The form that chooses an exercise.

import "../../parts/text-box.js";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { menu, segmented, typedIn } from "../../parts/controls.js";
import { hasWording, ownOrShared, t } from "../../shell/words.js";
import { keep, kept } from "../../shell/work.js";

/**
 * @import { ExerciseRecipe as Recipe, Scenario, TopicInfo } from "#full/hufflab.js"
 *
 * @typedef {object} Choosing
 * @property {TopicInfo[]} topics
 * @property {Recipe} recipe
 * @property {Scenario | undefined} scenario That of the last exercise.
 * @property {(recipe: Recipe) => unknown} make
 * @property {() => unknown} another
 * @property {(topic: string) => void} switchTopic
 */

/**
 * @param {string} prefix
 * @param {string[]} values
 * @returns {[string, string][]}
 */
export const named = (prefix, values) => values.map((value) => [value, t(`${prefix}-${value}`)]);

/** @param {Choosing} choosing */
export function recipeForm(choosing) {
  const { topics, recipe, scenario, make, switchTopic } = choosing;
  const topic = topics.find(({ name }) => name === recipe.topic);
  if (!topic) return nothing;
  const inputs = topic.parameters.filter(({ kind }) => kind === "input").map(({ name }) => name);
  const own = inputs.filter((name) => recipe[name] !== undefined);
  const names = topics.map(({ name }) => name);

  // A text that the user typed waits for their return. One that came from an exercise does not.
  const typedKey = `own.${topic.name}`;
  const edit = () => make({ ...recipe, ...(kept(typedKey) ?? scenario), view: undefined });
  const draw = () =>
    make({ ...recipe, ...Object.fromEntries(own.map((name) => [name, undefined])) });
  const type = (/** @type {string} */ name, /** @type {string} */ text) => {
    const typed = {
      ...Object.fromEntries(own.map((other) => [other, recipe[other]])),
      [name]: text,
    };
    keep(typedKey, typed);
    make({ ...recipe, ...typed });
  };
  const ownBox = (/** @type {string} */ name) => {
    const label = t(ownOrShared(topic.name, `input-${name}`));
    return html`<div class="field"><span>${label}</span><text-box .label=${label} .testId=${`own-${name}`}
      .value=${recipe[name]} .onEdit=${(/** @type {string} */ text) => type(name, text)}></text-box></div>`;
  };
  return html`${segmented(t("practice-topic"), named("nav", names), topic.name, switchTopic)}
    ${own.length > 0 ? own.map(ownBox) : drawing(topic, choosing)}
    <div class="folds">
      ${conventions(topic, choosing, own.length === 0)}
      ${own.length > 0 ? html`<button class="link" @click=${draw}>${t("practice-draw")}</button>` : nothing}
      ${own.length === 0 && scenario?.view === topic.name ? html`<button class="link" @click=${edit}>${t("practice-edit")}</button>` : nothing}
    </div>`;
}

/**
 * @param {TopicInfo} topic
 * @param {Choosing} choosing
 */
function drawing(topic, { recipe, make, another }) {
  return html`<div class="recipe-fields">
    ${taskFields(topic, { recipe, make })}
    <label class="field"><span>${t("practice-seed")}</span><input name="seed" inputmode="numeric" autocomplete="off"
      .value=${`${recipe.seed ?? 1}`} @change=${(/** @type {Event} */ event) => make({ ...recipe, seed: typedIn(event).trim() })} /></label>
    <button class="button primary" @click=${another}>${t("practice-new")}</button>
  </div>`;
}

/**
 * The task, the difficulty, and what the exercise must have.
 * @param {TopicInfo} topic
 * @param {Pick<Choosing, "recipe" | "make">} choosing
 */
export function taskFields({ tasks }, { recipe, make }) {
  const task = tasks.find(({ name }) => name === recipe.task) ?? tasks[0];
  const { requirement } = task;
  const chooseTask = (/** @type {string} */ name) => {
    const canRequire = tasks.find((other) => other.name === name)?.requirement;
    make({ ...recipe, task: name, require: canRequire ? recipe.require : undefined });
  };
  const isRequired = recipe.require === requirement;
  const taskNames = tasks.map(({ name }) => name);
  const difficulties = named("practice-difficulty", ["easy", "medium", "hard"]);
  return html`${menu(t("practice-task"), named("practice-task", taskNames), task.name, chooseTask, "task")}
    ${menu(t("practice-difficulty"), difficulties, `${recipe.difficulty ?? "easy"}`, (difficulty) => make({ ...recipe, difficulty }), "difficulty")}
    ${
      requirement
        ? html`<label class="tick"><input type="checkbox" .checked=${live(isRequired)}
            @change=${() => make({ ...recipe, require: isRequired ? undefined : requirement })} />${t(`practice-require-${requirement}`)}</label>`
        : nothing
    }`;
}

/**
 * The view's own options, which stay folded until they are wanted.
 * @param {TopicInfo} topic
 * @param {Pick<Choosing, "recipe" | "scenario" | "make">} choosing
 * @param {boolean} isDrawn
 */
export function conventions({ name: view, parameters }, { recipe, scenario, make }, isDrawn) {
  const options = parameters.filter(({ kind }) => kind !== "input");
  const field = (/** @type {TopicInfo["parameters"][number]} */ { name, kind }) => {
    // A view may have moved one of its options among its inputs.
    const id =
      ["option", "input"].map((kind) => ownOrShared(view, `${kind}-${name}`)).find(hasWording) ??
      name;
    const choose = (/** @type {string} */ value) => make({ ...recipe, [name]: value });
    if (Array.isArray(kind)) {
      // An exercise may have a default of its own, which only its scenario shows.
      return menu(
        t(id),
        named(id, kind),
        `${recipe[name] ?? scenario?.[name] ?? kind[0]}`,
        choose,
        name,
      );
    }
    return html`<label class="field"><span>${t(id)}</span><input name=${name} .value=${recipe[name] ?? ""}
      placeholder=${hasWording(`${id}-hint`) ? t(`${id}-hint`) : ""} autocapitalize="off" autocomplete="off" spellcheck="false"
      @change=${(/** @type {Event} */ event) => choose(typedIn(event))} /></label>`;
  };
  const words = menu(
    t("practice-words"),
    named("practice-words", ["en", "fr"]),
    `${recipe.words ?? "en"}`,
    (value) => make({ ...recipe, words: value }),
    "words",
  );
  if (!isDrawn && options.length === 0) return nothing;
  return html`<details class="options"><summary>${t("options")}</summary>
    <div class="fields">${isDrawn ? words : nothing}${options.map(field)}</div></details>`;
}
