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

/** @returns {import("../../workbench/types.js").Panel["render"]} */
export function createPanel() {
  const box = new AnswerBox({ live: true });
  return (context) => {
    const { scenario, goTo } = context;
    return box.render(scenario, {
      onVerdict: ({ step, correct }) => {
        if (step !== undefined || correct) goTo(step ?? Infinity);
      },
      actions: (verdict) => actions(verdict, context),
      footer: html`<button class="link" @click=${() => doByHand(scenario)}>${t("check-by-hand")}</button>
        <a href="#/practice?topic=${scenario.view}">${t("check-more")}</a>`,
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
  const { parameters = [] } = views.find(({ name }) => name === view) ?? {};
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
