// Burrows–Wheeler: the matrix of rotations, and at the end the chain that compresses.

import "./bwt.css";
import { html, nothing } from "lit-html";
import { entropyBars } from "../../parts/entropy-bars.js";
import { pictureView } from "../../parts/picture.js";
import { number, t } from "../../shell/words.js";
import { decodedOf } from "../../workbench/copies.js";
import { matrix } from "./matrix.js";

/** @import { Context } from "../../workbench/types.js" */

const STAGES = ["bwt-text", "bwt-last", "bwt-ranks"];

/** @param {Context} context */
function stage(context) {
  const { chain } = /** @type {import("#full/hufflab.js").BwtExtra} */ (context.snapshot.extra);
  const stages = chain.map(([sample, entropy], index) => ({
    name: t(STAGES[index]),
    sample,
    entropy,
  }));
  const section = html`<section class="chain"><h2>${t("bwt-chain-heading")}</h2>${entropyBars(stages)}</section>`;
  return html`<div class="bwt-stage">${pictureView(matrix, context)}${chain.length > 0 ? section : nothing}</div>`;
}

/** @param {Context} context */
const row = ({ result, session }) =>
  html`<p class="headline" data-testid="headline">${t("bwt-headline")}
    <b>${session.failure ? "–" : number(result.summary.row)}</b></p>`;

/** @param {Context} context */
function runs({ result }) {
  const [before, after] = result.summary.runs;
  return html`<p class="remark">${t("bwt-runs", { before, after })}</p>`;
}

/** @type {import("../../workbench/types.js").Copy} */
const LAST = { label: "bwt-copy-last", of: ({ last }) => last };

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  picture: matrix,
  stage,
  verdict: row,
  reasons: runs,
  copies: { "bwt-last": LAST, "bwt-strip-ranks": LAST, "bwt-strip-text": decodedOf({}) },
};
