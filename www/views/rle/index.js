// Run-length encoding, as pairs or as PackBits.

import "./rle.css";
import { html, nothing } from "lit-html";
import { pictureView } from "../../parts/picture.js";
import { stripView } from "../../parts/strip.js";
import { say, t } from "../../shell/words.js";
import { copyButton } from "../../workbench/copies.js";
import { pixels } from "./pixels.js";
import { ribbon } from "./ribbon.js";

/**
 * @import { RleExtra } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 */

/** Up to this many runs within this many bytes, or this many longer ones, are drawn large. */
const FEW = { runs: 16, bytes: 64, longRuns: 4 };

/** @param {Context} context */
const isPicture = ({ snapshot }) => snapshot.strips[0].id === "rle-strip-lengths";

/** @param {Context} context */
function stage(context) {
  if (isPicture(context)) return pictureView(pixels, context);
  const { result, snapshot } = context;
  const [strip] = snapshot.strips;
  const isDecoding = result.outline.decodes;
  const most = result.summary.bytes.plain <= FEW.bytes ? FEW.runs : FEW.longRuns;
  const actions = html`${strip.id === "rle-strip-packets" ? legend() : nothing}
    ${copy(context)}`;
  return html`<div class="runs ${strip.total <= most ? "few" : ""}">
      ${stripView(strip, context, actions)}
    </div>
    ${ribbon(strip, /** @type {RleExtra} */ (snapshot.extra), isDecoding)}`;
}

/** @param {Context} context */
const copy = (context) =>
  copyButton(context, {
    label: "rle-copy",
    of: context.result.outline.decodes ? decoded : ({ encoded }) => encoded,
  });

const legend = () =>
  html`<span class="legend"><span class="part escape">${t("rle-legend-header")}</span><span
    class="part literal">${t("rle-legend-data")}</span></span>`;

/** @param {Context} context */
const verdicts = ({ result }) =>
  result.outline.findings
    .filter(({ kind }) => /^rle-verdict/.test(kind))
    .map((verdict) => html`<p>${say(verdict)}</p>`);

/** @param {Record<string, any>} summary */
const decoded = ({ hex, text }) => hex ?? text;

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  stage,
  strips: (context) =>
    isPicture(context) ? stripView(context.snapshot.strips[0], context, copy(context)) : nothing,
  reasons: (context) => html`<div class="rle-verdicts">${verdicts(context)}</div>`,
  decoded,
};
