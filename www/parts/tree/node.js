// One node: its box and its labels as SVG, and its name in words.

import { nothing, svg } from "lit-html";
import { exact, ownOrShared, t } from "../../shell/words.js";
import { nameOf } from "../symbols.js";

/**
 * @import { Style } from "./boxes.js"
 * @import { Branch } from "./fold.js"
 * @import { Placed } from "./layout.js"
 */

/** Baselines, from a box's centre: of a line alone, and of the upper and lower of two. */
const BASELINES = {
  roomy: { glyph: 6, weight: 4.5, upper: -1, lower: 17.5 },
  tight: { glyph: 4.7, weight: 3.6, upper: -0.5, lower: 11 },
  slim: { glyph: 4, weight: 4, upper: 0, lower: 0 },
};
const HALO = { roomy: 5, tight: 3, slim: 2.5 };
const CORNER = { roomy: 8, tight: 5, slim: 3 };

/** @param {Branch} branch */
export const kindOf = ({ node, folded, skipped }) => (folded || skipped ? "folded" : node.shape);

/**
 * Around (0, 0).
 * @param {Placed} placed
 * @param {Style} style
 * @param {boolean} isChosen
 */
export function drawNode(placed, style, isChosen) {
  const { node, width, height, note } = placed;
  const { name } = style.detail;
  const halo = isChosen || (node.mark && node.mark !== "path") ? HALO[name] : 0;
  const radius = ["inner", "empty"].includes(kindOf(placed)) ? height / 2 : CORNER[name];
  const box = (/** @type {string} */ part, /** @type {number} */ margin) =>
    svg`<rect class=${part} x=${-width / 2 - margin} y=${-height / 2 - margin} width=${width + 2 * margin}
      height=${height + 2 * margin} rx=${radius + margin} />`;
  const [noteX, noteY] = style.isSideways ? [width / 2 + 8, 4] : [0, height / 2 + 16];
  return [
    node.glyph?.name ? svg`<title>${nameOf(node.glyph)}</title>` : nothing,
    halo ? box("halo", halo) : nothing,
    box("body", 0),
    drawLabels(placed, style),
    style.hasNumbers && node.number !== undefined ? drawNumber(placed, style, halo) : nothing,
    note ? svg`<text class="note" x=${noteX} y=${noteY}>${note}</text>` : nothing,
  ];
}

/**
 * @param {Placed} placed
 * @param {Style} style
 */
function drawLabels({ node, width, folded, skipped }, { detail, isSideways }) {
  const isSlim = detail.name === "slim";
  const weight = node.weight === undefined || isSlim ? undefined : exact(node.weight);
  const name = node.shape === "escape" ? "#" : node.glyph?.text;
  const hidden = folded ?? skipped;
  const [first, second] = hidden ? [name ?? weight, `+${hidden}`] : [name, weight];
  const firstClass = name === undefined ? "weight" : "glyph";
  const y = BASELINES[detail.name];
  /** @type {(part: string, text: string, y: number, x?: number) => unknown} */
  const text = (part, text, y, x) =>
    svg`<text class=${part} x=${x ?? nothing} y=${y}>${text}</text>`;
  if (first === undefined) return second === undefined ? nothing : text("weight", second, y.weight);
  if (second === undefined) return text(firstClass, first, y.glyph);
  if (isSideways || isSlim) {
    const end = width / 2 - (isSlim ? 2 : 0.18 * detail.leaf);
    return [
      text(`${firstClass} start`, first, y.glyph, -end),
      text("under end", second, y.glyph, end),
    ];
  }
  // Stand-ins such as ␣ hang below the line, where they would touch the weight.
  return [
    text(firstClass, first, y.upper - (node.glyph?.name ? 2 : 0)),
    text("under", second, y.lower),
  ];
}

/**
 * @param {Placed} placed
 * @param {Style} style
 * @param {number} halo
 */
function drawNumber({ node, width, height, side }, { detail, isSideways }, halo) {
  const length = detail.character.number * `${node.number}`.length;
  // It ends over the corner that the edge does not come from.
  const x = isSideways ? 0 : side * Math.max(3, width / 2 + 3 - length);
  const anchor = isSideways ? "" : side > 0 ? "start" : "end";
  return svg`<text class="number ${anchor}" x=${x} y=${-2.5 - 0.8 * halo - height / 2}>${node.number}</text>`;
}

/**
 * What a node is called in the tree's text equivalent.
 * @param {Omit<Branch, "children">} branch
 * @param {string} figureId It starts with the name of its view, which may have its own word for a weight.
 * @returns {string}
 */
export function describeNode({ node, folded, skipped }, figureId) {
  const weightId = ownOrShared(figureId.split("-")[0], "tree-weight");
  if (skipped) return t("tree-skipped", { count: skipped });
  return [
    node.glyph ? nameOf(node.glyph) : t(`tree-${node.shape}`),
    node.weight !== undefined && t(weightId, { weight: exact(node.weight) }),
    node.number !== undefined && t("tree-number", { number: node.number }),
    node.note,
    folded && t("tree-folded", { count: folded }),
    node.mark === "focus" && t("tree-focus"),
  ]
    .filter(Boolean)
    .join(", ");
}
