// Adaptive Huffman coding.

import { html } from "lit-html";
import { t } from "../../shell/words.js";
import { figures, workbench } from "../../workbench/index.js";
import { siblingRow } from "./sibling-row.js";

/**
 * @import { Context } from "../../workbench/types.js"
 * @typedef {[line: string, indent: number][]} Lines
 */

/** @type {Lines} */
const CLIMB = [
  ["climb", 1],
  ["block", 2],
  ["swap", 2],
  ["increment", 2],
];

/** @type {Record<string, Lines>} Each variant's update. */
const UPDATES = {
  level: [["ends-at-parent", 1], ["before-parent", 2], ["far-from-parent", 2], ...CLIMB],
  fgk: [["last-leaf", 1], ...CLIMB],
  vitter: [
    ["leader", 1],
    ["swap", 2],
    ["postpone", 1],
    ["climb", 1],
    ["slide", 2],
    ["increment", 2],
  ],
};

/**
 * @param {Context} context
 * @returns {Lines}
 */
function pseudocode({ scenario }) {
  const verb = scenario.decode === undefined ? "send" : "read";
  /** @type {Lines} */
  const start = [
    ["start", 0],
    ["each", 0],
    [`${verb}-known`, 1],
    [`${verb}-new`, 1],
    ["split", 1],
  ];
  const lines = [...start, ...UPDATES[scenario.variant ?? "level"]];
  return lines.map(([line, indent]) => [`adaptive-line-${line}`, indent]);
}

const legend = () =>
  html`<span class="legend">${["code", "escape", "literal"].map(
    (kind) => html`<span class="part ${kind}">${t(`adaptive-legend-${kind}`)}</span>`,
  )}</span>`;

export default workbench({
  name: "adaptive",
  modes: [
    { input: "text", sample: "abracadabra", start: ({ text }) => text },
    { input: "decode", sample: "", start: ({ bits }) => bits },
  ],
  unfolded: ["grain", "sides"],
  pseudocode,
  stage: (context) => html`${figures(context)}${siblingRow(context.snapshot.figures[0])}`,
  stripActions: legend,
  why: [
    "why-adaptive-sibling",
    "why-adaptive-ancestor",
    "why-adaptive-literal",
    "why-adaptive-cost",
  ],
});
