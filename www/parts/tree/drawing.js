// A laid-out forest as SVG, on screen and in exported figures.

import { noChange, nothing, svg } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { exact, ownOrShared, t } from "../../shell/words.js";
import { hueOf, keyOf, nameOf } from "../symbols.js";
import { EVERYTHING } from "./backlog.js";
import { drawEdges } from "./edges.js";
import { isDense, numberStart, round } from "./layout.js";

/**
 * @import { Placed } from "./layout.js"
 */

/**
 * @param {Placed[]} nodes
 * @param {(node: Placed) => string | undefined} [buttonName] Makes a node a button, with this name.
 * @param {import("./backlog.js").Due} [due]
 */
export function drawForest(nodes, buttonName = () => undefined, due = EVERYTHING) {
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const edges = nodes.flatMap((child) => {
    const parent = byKey.get(child.parent ?? "");
    return parent && due.edge(parent, child) ? [{ parent, child }] : [];
  });
  const box = (/** @type {Placed} */ node) => {
    const drawn = due.node(node);
    return drawn ? drawNode(drawn, buttonName(node)) : noChange;
  };
  // Moving an element makes the browser lay it out again, so only Tab is reason to follow the tree's order.
  const isOrderFree = isDense(nodes) && !nodes.some(buttonName);
  const ordered = isOrderFree ? nodes.toSorted((a, b) => a.node.id - b.node.id) : nodes;
  return svg`<g>${drawEdges(edges, isDense(nodes))}</g><g>${repeat(ordered, ({ key }) => key, box)}</g>`;
}

/**
 * @param {Placed} placed
 * @param {string | undefined} buttonName
 */
function drawNode(placed, buttonName) {
  const { key, node, x, y, width, height, side, note, folded, skipped } = placed;
  const { shape, glyph, mark, number } = node;
  const kind = folded || skipped ? "folded" : shape;
  const hasHalo = mark && mark !== "path";
  const radius = kind === "inner" || kind === "empty" ? height / 2 : 8;
  const box = (/** @type {string} */ name, /** @type {number} */ margin) =>
    svg`<rect class=${name} x=${-width / 2 - margin} y=${-height / 2 - margin} width=${width + 2 * margin}
      height=${height + 2 * margin} rx=${radius + margin} />`;
  return svg`<g class="node ${kind} ${hueOf(glyph)} ${mark ?? ""}" transform="translate(${round(x)} ${round(y)})"
    data-key=${key} data-symbol=${keyOf(glyph)} role=${buttonName ? "button" : nothing}
    tabindex=${buttonName ? 0 : nothing} aria-label=${buttonName ?? nothing}>
    ${glyph?.name ? svg`<title>${nameOf(glyph)}</title>` : nothing}
    ${hasHalo ? box("halo", 5) : nothing}${box("body", 0)}${drawLabels(placed)}
    ${number === undefined ? nothing : svg`<text class="number ${side > 0 ? "right" : ""}" x=${side * numberStart(placed)} y=${(hasHalo ? -7 : -3) - height / 2}>${number}</text>`}
    ${note ? svg`<text class="note" y=${height / 2 + 16}>${note}</text>` : nothing}
  </g>`;
}

/** @param {Placed} placed */
function drawLabels({ node, height, folded, skipped }) {
  const weight = node.weight === undefined ? undefined : exact(node.weight);
  const name = node.shape === "escape" ? "#" : node.glyph?.text;
  const hidden = folded ?? skipped;
  const [upper, lower] = hidden ? [name ?? weight, `+${hidden}`] : [name, weight];
  const upperClass = name === undefined ? "weight" : "glyph";
  if (upper === undefined)
    return lower === undefined ? nothing : svg`<text class="weight" y="4.5">${lower}</text>`;
  if (lower === undefined) return svg`<text class=${upperClass} y="6">${upper}</text>`;
  // Stand-ins such as ␣ hang below the line, where they would touch the weight.
  return svg`<text class=${upperClass} y=${node.glyph?.name ? -3 : -1}>${upper}</text><text class="under" y=${height / 2 - 4.5}>${lower}</text>`;
}

/**
 * What a node is called in the tree's text equivalent.
 * @param {Omit<import("./fold.js").Branch, "children">} branch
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
