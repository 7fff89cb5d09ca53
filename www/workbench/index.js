// The page that every step-by-step view shares: input, stage, player, bits, table and panels.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { stripView } from "../parts/strip.js";
import { tableView } from "../parts/table.js";
import { treeView } from "../parts/tree/index.js";
import { narrow } from "../shell/screen.js";
import { language, t } from "../shell/words.js";
import { beatOf } from "./beats.js";
import { copyButton, copyOf } from "./copies.js";
import { decodedText, details, glance, headline } from "./headline.js";
import { Inputs } from "./inputs.js";
import { optionValues, unfoldedOptions } from "./options.js";
import { Panels } from "./panels.js";
import { Player } from "./player.js";
import { pseudocode } from "./pseudocode.js";
import { Session } from "./session.js";

/** @import { Context, StepView } from "./types.js" */

/** Two trees with more nodes than this each need the whole width. */
const MOST_SIDE_BY_SIDE = 100;

/**
 * @param {StepView} view
 * @returns {import("../shell/pages.js").Page}
 */
export function workbench(view) {
  const session = new Session(view);
  const player = new Player(session);
  const inputs = new Inputs(view, session);
  const panels = new Panels(view);

  /** @param {MouseEvent} event It comes after the symbol's own click, which may have changed the step. */
  function chooseSymbol({ target }) {
    const symbol = /** @type {Element} */ (target).closest("[data-symbol]");
    if (!symbol) return;
    session.lists.choose(Number(symbol.getAttribute("data-symbol")));
    document.querySelector(".stage tree-view")?.scrollIntoView({ block: "nearest" });
  }

  function render() {
    if (!session.isOpen)
      return html`<div class="workbench"><p class="loading">${t("opening")}</p></div>`;
    const { failure, runner, lists, isUpdated } = session;
    const { shown } = runner;
    const context = shown && {
      ...shown,
      snapshot: beatOf(shown.snapshot, isUpdated),
      view,
      session,
      lists,
      goTo: player.goTo,
    };
    /** @param {(context: Context) => unknown} draw */
    const once = (draw) => (context ? draw(context) : nothing);
    const options = [language, ...optionValues(view, session.scenario)];
    const { stage = figures, side = firstTable } = view;
    return html`<div class="workbench view-${view.name} ${failure ? "outdated" : ""}" @click=${chooseSymbol}>
        <div class="column">
          ${inputs.render(narrow.matches ? once(glance) : nothing, once(decodedText))}
          <section class="card sizes" aria-label=${t("phase-result")}>${narrow.matches ? nothing : once(headline)}${once(details)}</section>
          <div class="card side">${once(side)}</div>
        </div>
        <div class="column card theatre">
          ${runner.isBusy ? html`<progress class="busy" aria-label=${t("busy")}></progress>` : nothing}
          <div class="stage">${guard(options, () => unfoldedOptions(view, session))}${once(stage)}</div>
          ${once(pseudocode)}
          ${player.render()}
          <div class="strips">${once(view.strips ?? strips)}</div>
        </div>
      </div>
      <div @click=${chooseSymbol}>${once((context) => panels.render(context))}</div>`;
  }

  return {
    render,
    open(visit) {
      player.pause();
      session.open(visit);
    },
    close: () => player.pause(),
    onKey(event) {
      if (session.isOpen) player.onKey(event);
    },
  };
}

/**
 * The step's trees.
 * @param {Context} context
 */
export function figures({ snapshot, result, lists: { chosen } }) {
  const { step } = snapshot;
  const trees = snapshot.figures.map((figure, index) =>
    treeView(figure, { run: result, step, chosen, testId: index === 0 ? "tree" : undefined }),
  );
  const isLarge = snapshot.figures[0]?.nodes.length > MOST_SIDE_BY_SIDE;
  return html`<div class="figures ${isLarge ? "stacked" : ""}">${trees}</div>`;
}

/** @param {Context} context */
const firstTable = (context) => tableView(context.snapshot.tables[0], context);

/** @param {Context} context */
const strips = (context) =>
  context.snapshot.strips.map((strip, index) => {
    const copy = strip.total > 0 ? copyOf(context.view, strip.id) : undefined;
    const actions = html`${index === 0 ? context.view.stripActions?.(context) : nothing}
      ${copy ? copyButton(context, copy) : nothing}`;
    return stripView(strip, context, actions);
  });
