// One of the real views, within a lesson: its result as the reader types, or some phases to step through.

import { views } from "gallery:index";
import { html, nothing } from "lit-html";
import { toFault } from "../../../core/fault.js";
import { faultBox, icon, iconButton } from "../../../parts/controls.js";
import { Visit } from "../../../shell/address.js";
import { drawnView, pageOf } from "../../../shell/pages.js";
import { redrawContent } from "../../../shell/redraw.js";
import { rich, t } from "../../../shell/words.js";
import { beatOf, hasUpdate } from "../../../workbench/beats.js";
import { figures } from "../../../workbench/index.js";
import { Session } from "../../../workbench/session.js";
import { wrappedStrip } from "../../practice/blocks.js";
import { fillLink } from "../blanks.js";
import { scenarioOf } from "../runs.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @import { StepView } from "../../../workbench/types.js"
 * @import { Activity, Place } from "../types.js"
 */

/**
 * @param {Place} place
 * @returns {Activity}
 */
export function view({ block: { settings }, reader, key }) {
  const phases = settings.phases?.split(" ");
  const parts = (settings.show ?? "stage strip").split(" ");
  const info = views.find(({ name }) => name === pageOf(settings.link).name) ?? views[0];
  const session = new Session(info);
  /** @type {StepView | undefined} Once it has something to draw. */
  let drawn;
  /** @type {Fault | undefined} */
  let fault;
  let link = "";

  /** @returns {[first: number, last: number]} */
  function range() {
    const all = session.runner.shown?.result.outline.phases ?? [];
    const wanted = all.filter(({ name }) => phases?.includes(name));
    const { start, count } = wanted.at(-1) ?? { start: session.lastStep, count: 1 };
    return [wanted[0]?.start ?? start, start + count - 1];
  }

  /** @param {string} wanted */
  async function follow(wanted) {
    link = wanted;
    try {
      const [whole, scenario] = await Promise.all([drawnView(info), scenarioOf(wanted)]);
      if (link !== wanted) return;
      if (session.isOpen) session.change(/** @type {Record<string, string>} */ (scenario));
      else await session.open(new Visit("learn", wanted, `lesson.${wanted}`));
      await session.runner.settled;
      if (phases) session.goTo(reader.kept(key) ?? range()[0]);
      await session.runner.settled;
      [drawn, fault] = [whole, undefined];
    } catch (thrown) {
      fault = toFault(thrown);
    }
    redrawContent();
  }

  /** @param {number} wanted */
  function goTo(wanted) {
    if (!phases) return;
    const [first, last] = range();
    const step = Math.max(first, Math.min(wanted, last));
    session.goTo(step);
    reader.keep(key, step);
  }

  const awaitsUpdate = () => hasUpdate(session.runner.shown?.snapshot) && !session.isUpdated;
  const isAtEnd = () => drawn !== undefined && session.position >= range()[1];

  /** @param {import("#full/hufflab.js").Snapshot} snapshot */
  function controls({ message }) {
    const [first, last] = range();
    const { position } = session;
    const isOver = isAtEnd() && !awaitsUpdate();
    const next = () => (awaitsUpdate() ? session.showBeat(true) : isOver || goTo(position + 1));
    return html`<p class="sentence" data-testid="sentence" aria-live="polite">${rich(message)}</p>
      <div class="stepper">
        ${iconButton("back", t("step-back"), () => goTo(position - 1), { unavailable: position === first })}
        <progress max=${last - first} value=${position - first} aria-label=${t("scrubber")}></progress>
        <button class="button primary" aria-disabled=${isOver || nothing} @click=${next}>
          ${t(awaitsUpdate() ? "learn-update" : "step-forward")}${icon("forward")}</button>
      </div>`;
  }

  function render() {
    const wanted = fillLink(settings.link, reader.lookup);
    if (wanted !== link) follow(wanted);
    const { shown } = session.runner;
    const failure = fault ?? session.failure;
    if (!drawn || !shown || failure)
      return failure ? faultBox(failure) : html`<div class="stage" aria-busy="true"></div>`;
    const snapshot = beatOf(shown.snapshot, session.isUpdated);
    const context = { ...shown, snapshot, view: drawn, session, lists: session.lists, goTo };
    const { stage = figures } = drawn;
    return html`<div class="stack view-${info.name}">
      ${parts.includes("stage") ? html`<div class="stage">${stage(context)}</div>` : nothing}
      ${phases ? controls(snapshot) : nothing}
      ${parts.includes("strip") && snapshot.strips[0] ? wrappedStrip(snapshot.strips[0]) : nothing}
      <a class="remark" href=${link}>${t("learn-open-view")}</a>
    </div>`;
  }

  return phases ? { render, isSolved: isAtEnd, giveAway: () => goTo(Infinity) } : { render };
}
