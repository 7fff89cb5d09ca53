// The result in one figure, above its sizes.

import { html, nothing } from "lit-html";
import { sizesView } from "../parts/sizes.js";
import { redraw } from "../shell/redraw.js";
import { exact, number, say, t } from "../shell/words.js";

/** @import { Context } from "./types.js" */

let baseline = "";

/** @param {Context} context */
export function headline({ session, result: { summary, outline } }) {
  const { bitCount, exactCost, sizes } = summary;
  const choose = (/** @type {string} */ name) => {
    baseline = name;
    redraw();
  };
  const figure = () => {
    if (session.failure || (bitCount ?? exactCost ?? null) === null) return html`<b>–</b>`;
    if (typeof bitCount === "number")
      return html`<b>${number(bitCount)}</b> ${t("bits-unit", { count: bitCount })}`;
    return html`${t("headline-cost")} <b>${exact(exactCost)}</b>`;
  };
  return html`<p class="headline" data-testid="bit-count">${figure()}</p>
    ${sizes ? sizesView(sizes, baseline, choose) : nothing}
    ${sizes ? nothing : outline.findings.map((finding) => html`<p class="remark">${say(finding)}</p>`)}`;
}
