// Gives each node a box, so that no two overlap.

import { hierarchy, tree } from "d3-hierarchy";

/**
 * @import { Branch } from "./fold.js"
 *
 * @typedef {object} Box
 * @property {number} x Of its centre.
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {1 | -1} side Of its parent. Its number goes on that side, away from the edge.
 * @property {string | undefined} note The caption under it, where there is room for one.
 * @property {string | undefined} parent The parent's key.
 *
 * @typedef {Omit<Branch, "children"> & Box} Placed
 * @typedef {{ nodes: Placed[], width: number, height: number }} Layout From (0, 0).
 * @typedef {{ placed?: Placed, span: number, children: Slot[] }} Slot Without `placed`, it only keeps room.
 */

/** Up to this many nodes, there is room for wide gaps and for a caption under each leaf. */
const ROOMY_NODES = 45;
const ROOMY = { gap: 16, level: 66, leaf: 36, inner: 32 };
const TIGHT = { gap: 5, level: 54, leaf: 27, inner: 24 };

/** Widths of one character, a little over those of the fonts in tree.css. */
const CHARACTER = { glyph: 11, weight: 7.6, note: 7.4, number: 6.4 };
const NOTE_HEIGHT = 18;

/** A dense forest is laid out tightly, and drawn in the ways that cost least. */
export const isDense = (/** @type {readonly unknown[]} */ nodes) => nodes.length > ROOMY_NODES;

/**
 * @param {Branch[]} roots
 * @param {number} [aspect] The width of the frame over its height. A long forest wraps to suit it.
 * @returns {Layout}
 */
export function layOut(roots, aspect = 2) {
  const isRoomy = countOf(roots) <= ROOMY_NODES;
  const spacing = isRoomy ? ROOMY : TIGHT;

  /**
   * @param {Branch} branch
   * @param {string} [parent]
   * @returns {Slot}
   */
  function slot(branch, parent) {
    const { key, node, children, folded, skipped } = branch;
    const { width, height } = measure(branch, spacing);
    const note = isRoomy || node.mark === "focus" ? node.note : undefined;
    /** @type {Placed} */
    const placed = {
      key,
      node,
      folded,
      skipped,
      x: 0,
      y: 0,
      width,
      height,
      side: -1,
      note,
      parent,
    };
    const numberEnd = numberStart(placed) + numberWidth(node);
    const noteWidth = CHARACTER.note * (note?.length ?? 0);
    const span = Math.max(width, node.number ? 2 * numberEnd : 0, noteWidth);
    const below = children.map((child) => slot(child, key));
    // Nothing may pass under a caption, and an only child leans to the side of its bit.
    if (below.length === 0 && (isRoomy || note)) below.push({ span, children: [] });
    else if (below.length === 1 && ["0", "1"].includes(children[0].node.edge ?? "")) {
      below.splice(children[0].node.edge === "1" ? 0 : 1, 0, { span: spacing.inner, children: [] });
    }
    return { placed, span, children: below };
  }

  return shelve(
    roots.map((root) => layOutTree(slot(root), spacing)),
    spacing.gap + 10,
    aspect,
  );
}

/** @type {(branches: Branch[]) => number} */
const countOf = (branches) => branches.reduce((sum, it) => sum + 1 + countOf(it.children), 0);

/**
 * @param {Branch["node"]} node
 * @returns {number}
 */
const numberWidth = ({ number }) => CHARACTER.number * `${number ?? ""}`.length;

/**
 * @param {Placed} placed
 * @returns {number} How far from its centre a node's number starts, so as to end over its corner.
 */
export const numberStart = ({ node, width }) => Math.max(3, width / 2 + 3 - numberWidth(node));

/**
 * @param {Omit<Branch, "children">} branch
 * @param {typeof ROOMY} spacing
 */
function measure({ node, folded, skipped }, spacing) {
  const weight = CHARACTER.weight * (node.weight?.length ?? 0);
  if (folded || skipped) {
    const count = CHARACTER.weight * `+${folded ?? skipped}`.length;
    return { width: 14 + Math.max(count, weight, glyphWidth(node)), height: 38 };
  }
  if (node.shape === "leaf" || node.shape === "escape") {
    const width = Math.max(spacing.leaf, glyphWidth(node) + 10, 0.9 * weight + 7);
    return { width, height: node.weight === undefined ? spacing.leaf : spacing.leaf + 8 };
  }
  const side = node.weight === undefined ? 0.6 * spacing.inner : spacing.inner;
  return { width: Math.max(side, weight + 10), height: side };
}

/**
 * @param {Branch["node"]} node
 * @returns {number}
 */
function glyphWidth({ glyph }) {
  // From U+2E80 on come the ideographs and emoji, which are about twice as wide.
  const columns = [...(glyph?.text ?? "")].map((character) => (character >= "\u2e80" ? 1.8 : 1));
  return CHARACTER.glyph * columns.reduce((sum, width) => sum + width, 0);
}

/**
 * @param {Slot} root
 * @param {typeof ROOMY} spacing
 * @returns {Layout}
 */
function layOutTree(root, { gap, level }) {
  const tidy = /** @type {typeof tree<Slot>} */ (tree)()
    .nodeSize([1, level])
    .separation((a, b) => (a.data.span + b.data.span) / 2 + gap);
  const slots = tidy(hierarchy(root)).descendants();
  const drawn = slots.filter(({ data }) => data.placed);
  const left = Math.min(...drawn.map(({ x, data }) => x - data.span / 2));
  const width = Math.max(...drawn.map(({ x, data }) => x + data.span / 2)) - left;
  const nodes = drawn.map(({ data, x, y, parent }) => {
    const placed = /** @type {Placed} */ (data.placed);
    placed.x = x - left;
    placed.y = y + level / 2.6;
    if (parent && x > parent.x) placed.side = 1;
    return placed;
  });
  const bottoms = nodes.map(({ y, height, note }) => y + height / 2 + (note ? NOTE_HEIGHT : 0));
  return { nodes, width, height: Math.max(...bottoms) };
}

/**
 * Sets trees side by side, in reading order, on as many shelves as let them be drawn largest.
 * @param {Layout[]} trees
 * @param {number} gap
 * @param {number} aspect
 * @returns {Layout}
 */
function shelve(trees, gap, aspect) {
  const inOneRow = trees.reduce((sum, { width }) => sum + width + gap, 0);
  const area = trees.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit =
    inOneRow <= 480 * aspect ? Infinity : Math.max(Math.sqrt(1.5 * area * aspect), 380 * aspect);
  /** @type {Layout} */
  const all = { nodes: [], width: 0, height: 0 };
  let [left, top] = [0, 0];
  for (const { nodes, width, height } of trees) {
    if (left > 0 && left + width > limit) [left, top] = [0, all.height + gap];
    for (const node of nodes) {
      node.x += left;
      node.y += top;
      all.nodes.push(node);
    }
    all.width = Math.max(all.width, left + width);
    all.height = Math.max(all.height, top + height);
    left += width + gap;
  }
  return all;
}

export const round = (/** @type {number} */ length) => Math.round(10 * length) / 10;
