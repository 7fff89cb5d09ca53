// The entropy at each stage of a chain of transforms, to one scale.

import "./picture.css";
import { html, nothing } from "lit-html";
import { number } from "../shell/words.js";

/** @param {{ name: string, entropy: number, sample?: string }[]} stages */
export function entropyBars(stages) {
  const most = Math.max(1, ...stages.map(({ entropy }) => entropy));
  const row = (/** @type {(typeof stages)[number]} */ { name, entropy, sample }) =>
    html`<dt>${name}</dt><dd class="value">${number(entropy)}</dd>
      <dd class="bar">${sample ? html`<bdo class="typed" dir="ltr">${sample}</bdo>` : nothing}<svg height="7"
        aria-hidden="true"><rect width="${Math.round((100 * entropy) / most)}%" height="7" rx="2" /></svg></dd>`;
  return html`<dl class="entropy-bars" data-testid="entropies">${stages.map(row)}</dl>`;
}
