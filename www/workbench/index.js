// The page that every step-by-step view shares: input, stage, player, bits, table and panels.

import { html, nothing } from "lit-html";
import { iconButton } from "../parts/controls.js";
import { keepInView } from "../parts/listing.js";
import { stripView } from "../parts/strip.js";
import { tableView } from "../parts/table.js";
import { treeView } from "../parts/tree/index.js";
import { copyText } from "../shell/notice.js";
import { t } from "../shell/words.js";
import { headline } from "./headline.js";
import { Inputs } from "./inputs.js";
import { unfoldedOptions } from "./options.js";
import { Panels } from "./panels.js";
import { Player } from "./player.js";
import { Session } from "./session.js";

/** @import { Context, StepView } from "./types.js" */

/**
 * @param {StepView} view
 * @returns {import("../shell/pages.js").Page}
 */
export function workbench(view) {
  const session = new Session(view.name);
  const player = new Player(session);
  const inputs = new Inputs(view, session);
  const panels = new Panels(view);

  function render() {
    if (!session.isOpen)
      return html`<div class="workbench"><p class="loading">${t("opening")}</p></div>`;
    const { scenario, result, snapshot, failure, turnTo } = session;
    const context = result &&
      snapshot && { session, scenario, result, snapshot, turnTo, goTo: player.goTo };
    /** @param {(context: Context) => unknown} draw */
    const once = (draw) => (context ? draw(context) : nothing);
    const { stage = figures, side = firstTable } = view;
    return html`<div class="workbench view-${view.name} ${failure ? "outdated" : ""}">
        <div class="column">
          ${inputs.render()}
          <section class="card sizes" aria-label=${t("phase-result")}>${once(view.headline ?? headline)}</section>
          <div class="card side">${once(side)}</div>
        </div>
        <div class="column card theatre">
          ${session.isBusy ? html`<progress class="busy" aria-label=${t("busy")}></progress>` : nothing}
          <div class="stage">${unfoldedOptions(view, session)}${once(stage)}</div>
          ${once((context) => pseudocode(view.pseudocode(context), context.snapshot.line))}
          ${player.render()}
          <div class="strips">${once(view.strips ?? ((context) => strips(view, context)))}</div>
        </div>
      </div>
      ${once((context) => panels.render(context))}`;
  }

  return {
    render,
    open(link) {
      player.pause();
      session.open(link);
    },
    close: () => player.pause(),
    onKey(event) {
      if (session.isOpen) player.onKey(event);
    },
  };
}

/**
 * The step's trees, side by side.
 * @param {Context} context
 */
export function figures({ snapshot, result }) {
  const { step } = snapshot;
  const trees = snapshot.figures.map((figure, index) =>
    treeView(figure, { run: result, step, testId: index === 0 ? "tree" : undefined }),
  );
  return html`<div class="figures">${trees}</div>`;
}

/** @param {Context} context */
const firstTable = (context) => tableView(context.snapshot.tables[0], context);

/**
 * @param {StepView} view
 * @param {Context} context
 */
function strips({ stripActions }, context) {
  const { session, snapshot, result } = context;
  const copyBits = async () => copyText((await session.fullSummary()).bits ?? "");
  const actions = html`${stripActions?.(context)}
    ${result.summary.bitCount > 0 ? iconButton("copy", t("copy-bits"), copyBits) : nothing}`;
  return snapshot.strips.map((strip, index) =>
    stripView(strip, context, index === 0 ? actions : nothing),
  );
}

/**
 * @param {[line: string, indent: number][]} lines
 * @param {string} current
 */
function pseudocode(lines, current) {
  const line = (/** @type {[string, number]} */ [id, indent]) =>
    html`<li class="indent-${indent}" aria-current=${id === current ? "step" : nothing}>${t(id)}</li>`;
  return html`<section class="pseudocode" tabindex="0" aria-label=${t("pseudocode")} ${keepInView(current)}>
    <h2>${t("pseudocode")}</h2><ol>${lines.map(line)}</ol>
  </section>`;
}
