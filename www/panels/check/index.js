// The "Check my answer" panel of every step-by-step view.

import { views } from "gallery:index";
import { html, nothing } from "lit-html";
import { steps } from "../../core/steps.js";
import { t } from "../../shell/words.js";
import { AnswerBox } from "./answer-box.js";

/**
 * @import { Scenario, Verdict } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 */

/** Many changes of options may give the same answer. The smallest come first. */
const MOST_SWITCHES = 3;

/** @param {string} view */
const viewOf = (view) => views.find(({ name }) => name === view);

/** @returns {import("../../workbench/types.js").Panel["render"]} */
export function createPanel() {
  /** @type {AnswerBox | undefined} */
  let box;
  return (context) => {
    const { scenario, goTo, session } = context;
    if (session.failure) return html`<p class="check-waiting">${t("check-needs-input")}</p>`;
    box ??= new AnswerBox({ live: true, key: `answer.${scenario.view}` });
    const { game, exercises } = viewOf(scenario.view)?.capabilities ?? {};
    return box.render(scenario, {
      question: context.result.outline.question,
      onVerdict: ({ step, correct }) => {
        if (step !== undefined || correct) goTo(step ?? Infinity);
      },
      actions: (verdict) => actions(verdict, context),
      footer: html`${game ? html`<button class="link" @click=${() => doByHand(scenario)}>${t("check-by-hand")}</button>` : nothing}
        ${exercises ? html`<a href="#/practice?topic=${scenario.view}">${t("check-more")}</a>` : nothing}`,
    });
  };
}

/**
 * @param {Verdict} verdict
 * @param {Context} context
 */
function actions({ step, options, nearer }, { session, scenario, goTo }) {
  const offer = (/** @type {Record<string, string>} */ change) => {
    const names = Object.entries(change).map(
      ([name, value]) => html` <code>${name}=${value || "—"}</code>`,
    );
    return html`<button class="button" @click=${() => session.change(withoutDefaults(change, scenario.view))}>
      <span>${t("check-switch")}${names}</span></button>`;
  };
  const show = () => {
    goTo(step ?? 0);
    document.querySelector(".theatre")?.scrollIntoView({ block: "nearest" });
    /** @type {HTMLElement | null} */ (document.querySelector(".player button"))?.focus({
      preventScroll: true,
    });
  };
  return html`${(nearer ? [nearer] : options.slice(0, MOST_SWITCHES)).map(offer)}
    ${step === undefined ? nothing : html`<button class="button" @click=${show}>${t("check-show-step", { step })}</button>`}`;
}

/**
 * @param {Record<string, string>} change
 * @param {string} view
 * @returns {Record<string, string | undefined>}
 */
function withoutDefaults(change, view) {
  const { parameters = [] } = viewOf(view) ?? {};
  const entries = Object.entries(change).map(([name, value]) => {
    const kind = parameters.find((parameter) => parameter.name === name)?.kind;
    return [name, value === (Array.isArray(kind) ? kind[0] : "") ? undefined : value];
  });
  return Object.fromEntries(entries);
}

/** @param {Scenario} scenario */
async function doByHand({ view, ...parameters }) {
  location.hash = await steps.call("formatRoute", "practice", { topic: view, ...parameters });
  scrollTo(0, 0);
}
