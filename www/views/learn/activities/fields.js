// A box or a slider that sets one of the lesson's variables, maybe until some condition holds.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { icon, typedIn } from "../../../parts/controls.js";
import { t } from "../../../shell/words.js";
import { holds } from "../blanks.js";
import { filled } from "../prose.js";

/** @import { Activity, Place } from "../types.js" */

/**
 * @param {Place} place
 * @param {(value: string, edit: (event: Event) => void) => unknown} control
 * @returns {Activity}
 */
function field({ block: { settings }, reader }, control) {
  const { into, label, until, solution } = settings;
  const edit = (/** @type {Event} */ event) => reader.keep(into, typedIn(event));
  const isSolved = () => Boolean(reader.kept(into)) && (!until || holds(until, reader.lookup));
  const reached = () => html`<span class="reached">${icon("check")}${t("learn-reached")}</span>`;
  return {
    render: () =>
      html`<label class="field"><span>${filled(label, reader.lookup)}${until && isSolved() ? reached() : nothing}</span>
        ${control(`${reader.lookup(into)}`, edit)}</label>`,
    isSolved,
    giveAway: () => solution && reader.keep(into, solution),
  };
}

/** @param {Place} place */
export function type(place) {
  const { longest } = place.block.settings;
  return field(place, (value, edit) =>
    longest
      ? html`<input maxlength=${longest} .value=${live(value)} autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false" @input=${edit} />`
      : html`<textarea rows="4" .value=${live(value)} autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false" @input=${edit}></textarea>`,
  );
}

/** @param {Place} place */
export function slide(place) {
  const { from, to, step = 1 } = place.block.settings;
  return field(
    place,
    (value, edit) =>
      html`<input type="range" min=${from} max=${to} step=${step} .value=${live(value)} @input=${edit} />`,
  );
}
