// A view's options, drawn from the list that the core gives.

import { html, nothing } from "lit-html";
import { menu, segmented, typedIn } from "../parts/controls.js";
import { hasWording, ownOrShared, t } from "../shell/words.js";

/**
 * @import { ViewInfo } from "#full/hufflab.js"
 * @import { Session } from "./session.js"
 * @import { StepView } from "./types.js"
 * @typedef {ViewInfo["parameters"][number]} Parameter
 */

/**
 * The options that stay folded until they are wanted. Those in force are named on the fold.
 * @param {StepView} view
 * @param {Session} session
 */
export function optionsView(view, session) {
  const { name, tabs, unfolded } = view;
  const elsewhere = [...unfolded, ...tabs.flatMap(({ optional }) => optional)];
  const options = optionsOf(view).filter((option) => !elsewhere.includes(option.name));
  const inForce = options.filter((option) => session.scenario[option.name]);
  const field = (/** @type {Parameter} */ option) => {
    const { label, choices, current, choose } = describe(option, session);
    if (choices) return menu(label, choices, current, choose, option.name);
    const hint = ownOrShared(name, `option-${option.name}-hint`);
    return html`<label class="field"><span>${label}</span><input name=${option.name} .value=${current}
      inputmode=${option.kind === "number" ? "numeric" : "text"} autocapitalize="off" autocomplete="off" spellcheck="false"
      placeholder=${hasWording(hint) ? t(hint) : ""} @input=${(/** @type {Event} */ event) => choose(typedIn(event))} /></label>`;
  };
  if (options.length === 0) return nothing;
  return html`<details class="options">
    <summary>${t("options")}${inForce.map((option) => html` <code>${option.name}=${session.scenario[option.name]}</code>`)}</summary>
    <div class="fields">${options.map(field)}</div>
  </details>`;
}

/**
 * The options that change how the steps are shown, rather than the result.
 * @param {StepView} view
 * @param {Session} session
 */
export function unfoldedOptions(view, session) {
  const switches = optionsOf(view)
    .filter((option) => view.unfolded.includes(option.name))
    .map((option) => describe(option, session))
    .map(({ label, choices = [], current, choose }) => segmented(label, choices, current, choose));
  return switches.length > 0 ? html`<div class="stage-options">${switches}</div>` : nothing;
}

/**
 * @param {StepView} view
 * @param {Session["scenario"]} scenario
 */
export const optionValues = (view, scenario) => optionsOf(view).map(({ name }) => scenario[name]);

/** @param {StepView} view */
const optionsOf = ({ parameters }) => parameters.filter(({ kind }) => kind !== "input");

/**
 * @param {Parameter} option
 * @param {Session} session
 */
function describe({ name, kind }, session) {
  const word = (/** @type {string} */ id) => t(ownOrShared(session.scenario.view, id));
  const values = Array.isArray(kind) ? kind : undefined;
  const byDefault = values?.[0] ?? "";
  return {
    label: word(`option-${name}`),
    choices: values?.map(
      (value) => /** @type {[string, string]} */ ([value, word(`option-${name}-${value}`)]),
    ),
    current: `${session.scenario[name] ?? byDefault}`,
    choose: (/** @type {string} */ value) =>
      session.setOptions({ [name]: value === byDefault ? undefined : value }),
  };
}
