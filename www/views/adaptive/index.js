// What the adaptive Huffman view adds to the workbench.

import { html } from "lit-html";
import { t } from "../../shell/words.js";
import { figures } from "../../workbench/index.js";
import { siblingRow } from "./sibling-row.js";

const legend = () =>
  html`<span class="legend">${["code", "escape", "literal"].map(
    (kind) => html`<span class="part ${kind}">${t(`adaptive-legend-${kind}`)}</span>`,
  )}</span>`;

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  stage: (context) => html`${figures(context)}${siblingRow(context.snapshot.figures[0])}`,
  stripActions: legend,
};
