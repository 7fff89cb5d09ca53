// The inspector, within a lesson: a text as a real gzip file holds it. The task is to find a match.

import "../../inspect/inspect.css";
import "../../inspect/stage.css";
import { html } from "lit-html";
import { faultBox } from "../../../parts/controls.js";
import { rich, t } from "../../../shell/words.js";
import { bitsView } from "../../inspect/bits.js";
import { Session } from "../../inspect/session.js";
import { textView } from "../../inspect/text.js";
import { filled } from "../prose.js";

/** @import { Activity, Place } from "../types.js" */

/**
 * @param {Place} place
 * @returns {Activity}
 */
export function inspect({ block, reader }) {
  const text = filled(block.settings.text, reader.lookup);
  const session = new Session(() => {});
  const goTo = (/** @type {number} */ step) => session.goTo(step);
  session.open({ text });
  return {
    render() {
      const { shown, fault } = session;
      if (!shown?.step.text) return fault ? faultBox(fault) : html`<p aria-busy="true"></p>`;
      const { step, outline } = shown;
      return html`${textView(shown.step.text, step, session, goTo)}
        <p class="sentence" data-testid="sentence" aria-live="polite">${rich(step.message)}</p>
        ${step.part ? bitsView(step, outline) : ""}
        <a class="remark" href="#/inspect?text=${encodeURIComponent(text)}">${t("learn-open-view")}</a>`;
    },
    isSolved: () => session.shown?.step.part === "matches",
    giveAway: () =>
      goTo(session.shown?.outline.parts.find(({ part }) => part === "matches")?.step ?? 0),
  };
}
