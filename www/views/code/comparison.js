// What the code costs beside the fixed-length, Shannon–Fano and Huffman codes and the entropy.

import { html, nothing } from "lit-html";
import { exact, number, t } from "../../shell/words.js";

/** @import { CodeCost, CodeSummary } from "#full/hufflab.js" */

/** @param {CodeSummary} summary */
export function comparison({ costs, entropy = 0, entropyCost = 0 }) {
  const longest = Math.max(entropy, ...(costs ?? []).map(({ average }) => average));
  if (!costs || !(longest > 0)) return nothing;
  const whole = (/** @type {string} */ cost) =>
    /^\d{1,15}$/.test(cost) ? number(Number(cost)) : exact(cost);
  const rows = [
    ...costs.map((it) => ({ ...it, cost: whole(it.cost) })),
    { method: "entropy", cost: number(entropyCost), average: entropy },
  ];
  const row = (/** @type {CodeCost} */ { method, cost, average }) =>
    html`<tr class=${method}>
      <th scope="row">${t(`code-method-${method}`)}
        <svg aria-hidden="true"><rect width="${(100 * average) / longest}%" height="100%" rx="2" /></svg></th>
      <td class="numeric">${cost}</td><td class="numeric">${number(average)}</td>
    </tr>`;
  return html`<section class="comparison" data-testid="comparison">
    <h2>${t("code-comparison")}</h2>
    <table>
      <thead><tr><th scope="col">${t("column-code")}</th><th scope="col" class="numeric">${t("column-cost")}</th>
        <th scope="col" class="numeric">${t("code-column-average")}</th></tr></thead>
      <tbody>${rows.map(row)}</tbody>
    </table>
  </section>`;
}
