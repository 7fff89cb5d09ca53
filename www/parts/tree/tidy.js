// Packs a tree as narrowly as its levels allow, each parent centred over its children
// (Reingold and Tilford). "Across" runs along a level, whichever way the tree is turned.

/**
 * @import { Box, Style } from "./boxes.js"
 * @import { Branch } from "./fold.js"
 *
 * @typedef {object} Slot
 * @property {Branch} branch
 * @property {Box} box
 * @property {number} level
 * @property {number} across Of its centre.
 * @property {Slot[]} children
 *
 * @typedef {{ slots: Slot[], breadth: number, levels: number }} Packed In preorder, from 0 across.
 * @typedef {{ low: number[], high: number[] }} Contour Where each level of a subtree starts and ends.
 */

/**
 * @param {Slot} root
 * @param {Style} style
 * @param {(slot: Slot) => number} levelsCovered By a node without children, and its caption.
 * @returns {Packed}
 */
export function pack(root, { detail }, levelsCovered) {
  /**
   * Sets each child's `across` relative to its parent.
   * @param {Slot} slot
   * @returns {Contour} Relative to the node.
   */
  function contourOf(slot) {
    const { children, box } = slot;
    const half = box.breadth / 2;
    if (children.length === 0) {
      const length = levelsCovered(slot);
      return { low: Array(length).fill(-half), high: Array(length).fill(half) };
    }
    const { low, high } = contourOf(children[0]);
    for (const child of children.slice(1)) {
      const next = contourOf(child);
      let shift = -Infinity;
      for (let level = 0; level < Math.min(high.length, next.low.length); level += 1)
        shift = Math.max(shift, high[level] + detail.gap - next.low[level]);
      child.across = shift;
      for (let level = 0; level < next.low.length; level += 1) {
        low[level] ??= next.low[level] + shift;
        high[level] = next.high[level] + shift;
      }
    }
    const last = children[children.length - 1];
    // An only child leans to the side of its bit.
    const lean = children.length === 1 ? (LEANS[last.branch.node.edge ?? ""] ?? 0) : 0;
    const centre = last.across / 2 - lean * 0.6 * detail.leaf;
    for (const child of children) child.across -= centre;
    // Slim edges run along their parent's level, and need that room.
    const [from, to] = detail.name === "slim" ? [children[0].across - 1, last.across + 1] : [0, 0];
    return {
      low: [Math.min(-half, from), ...low.map((edge) => edge - centre)],
      high: [Math.max(half, to), ...high.map((edge) => edge - centre)],
    };
  }

  const { low, high } = contourOf(root);
  const start = Math.min(...low);
  /** @type {Slot[]} */
  const slots = [];
  const settle = (/** @type {Slot} */ slot, /** @type {number} */ parentAcross) => {
    slot.across += parentAcross;
    slots.push(slot);
    for (const child of slot.children) settle(child, slot.across);
  };
  settle(root, -start);
  const levels = 1 + Math.max(...slots.map(({ level }) => level));
  return { slots, breadth: Math.max(...high) - start, levels };
}

/** @type {Record<string, number>} */
const LEANS = { 0: -1, 1: 1 };
