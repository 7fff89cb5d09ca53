// Move-to-front: the list as a braid, and what the ranks gain in entropy.

import { html } from "lit-html";
import { entropyBars } from "../../parts/entropy-bars.js";
import { pictureView } from "../../parts/picture.js";
import { number, t } from "../../shell/words.js";
import { braid } from "./braid.js";

/** @import { Context } from "../../workbench/types.js" */

/** @param {Context} context */
function zeros({ result: { summary }, session }) {
  const [count, total] = [summary.zeros, summary.rankCount];
  return html`<p class="headline" data-testid="headline"><b>${session.failure ? "–" : number(count)}</b>
    ${t("mtf-zeros", { count, total })}</p>`;
}

/** @param {Context} context */
const entropies = ({ result: { summary } }) =>
  entropyBars([
    { name: t("mtf-text-entropy"), entropy: summary.textEntropy },
    { name: t("mtf-rank-entropy"), entropy: summary.rankEntropy },
  ]);

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  picture: braid,
  stage: (context) => pictureView(braid, context),
  verdict: zeros,
  reasons: entropies,
  copies: { "mtf-strip": { label: "mtf-copy-ranks", of: ({ ranks }) => ranks?.join(" ") } },
};
