// A question with a few answers. Each one, right or wrong, says why.

import { html, nothing } from "lit-html";
import { icon } from "../../../parts/controls.js";
import { t } from "../../../shell/words.js";
import { prose } from "../prose.js";

/** @import { Activity, Option, Place } from "../types.js" */

/**
 * @param {Place} place
 * @returns {Activity}
 */
export function choose({ block: { options = [] }, reader, key }) {
  /** @returns {Option | undefined} */
  const chosen = () => options[reader.kept(key)];
  const button = (/** @type {Option} */ option, /** @type {number} */ index) =>
    html`<button class="button" aria-pressed=${option === chosen()} @click=${() => reader.keep(key, index)}>
      <span>${prose(option.label, reader.lookup, null)}</span></button>`;
  const feedback = (/** @type {Option} */ { isRight, feedback }) =>
    html`<div class="remarks ${isRight ? "right" : "wrong"}">${icon(isRight ? "check" : "close")}
      <p><b>${t(isRight ? "learn-right" : "learn-wrong")}</b> ${prose(feedback, reader.lookup)}</p></div>`;
  return {
    render() {
      const option = chosen();
      return html`<div class="answers" role="group" aria-label=${t("learn-answers")}>${options.map(button)}</div>
        <div role="status">${option ? feedback(option) : nothing}</div>`;
    },
    isSolved: () => chosen()?.isRight ?? false,
    giveAway: () =>
      reader.keep(
        key,
        options.findIndex(({ isRight }) => isRight),
      ),
  };
}
