// A result's size, drawn against its baselines and the entropy.

import { html, nothing, svg } from "lit-html";
import { number, say, t, termed } from "../shell/words.js";

/** @import { Sizes } from "#full/hufflab.js" */

/**
 * @param {Sizes} sizes
 * @param {string} chosen The name of the baseline to compare with.
 * @param {(name: string) => void} choose
 */
export function sizesView({ baselines, payload, header, entropy, symbols }, chosen, choose) {
  const baseline = baselines.find(({ name }) => name === chosen) ?? baselines[0];
  if (!baseline) return nothing;
  const longest = Math.max(baseline.bits, payload + (header ?? 0));
  const share = (/** @type {number} */ bits) => `${Math.round((400 * bits) / longest) / 4}%`;
  const bar = (
    /** @type {string} */ kind,
    /** @type {number} */ start,
    /** @type {number} */ bits,
  ) =>
    svg`<rect class=${kind} x=${share(start)} width=${share(bits)} y=${kind === "baseline" ? 11 : 0}
      height=${kind === "baseline" ? 5 : 9} rx="2" />`;
  const option = (/** @type {typeof baseline} */ { name }) =>
    html`<option value=${name} .selected=${name === baseline.name}>${t(name)}</option>`;
  const changed = (/** @type {Event} */ event) =>
    choose(/** @type {HTMLSelectElement} */ (event.target).value);
  return html`<svg class="size-bars" aria-hidden="true">
      ${bar("payload", 0, payload)}${bar("header", payload, header ?? 0)}${bar("baseline", 0, baseline.bits)}
    </svg>
    <dl class="size-facts">
      <dt><i class="key baseline"></i>${t("size-original")}</dt>
      <dd>${t("bits", { count: baseline.bits })} <select aria-label=${t("size-original")} @change=${changed}>${baselines.map(option)}</select></dd>
      <dt><i class="key payload"></i>${t("size-coded")}</dt>
      <dd>${say(baseline.payload)}</dd>
      ${
        baseline.withHeader
          ? html`<dt><i class="key header"></i>${termed(t("size-header", { bits: header ?? 0 }))}</dt>
            <dd>${say(baseline.withHeader)}</dd>`
          : nothing
      }
      <dt>${t("size-per-symbol")}</dt>
      <dd>${termed(t("size-beside-entropy", { average: number(payload / symbols), entropy }))}</dd>
    </dl>`;
}
