// How much is written on each node, and the room that this takes. tree.css has the matching fonts.

/**
 * @import { Branch } from "./fold.js"
 *
 * @typedef {object} Detail
 * @property {"roomy" | "tight" | "slim"} name Roomy has captions, tight has weights, slim only symbols.
 * @property {number} mostNodes
 * @property {number} leastScale Below it, symbols would be under 12 pixels, or weights hard to read.
 * @property {number} gap Between neighbours.
 * @property {[least: number, most: number]} band The room for edges, between two levels.
 * @property {number} leaf
 * @property {number} inner
 * @property {{ glyph: number, weight: number, number: number }} character Widths, a little generous.
 *
 * @typedef {object} Style
 * @property {Detail} detail
 * @property {boolean} isSideways Whether the root is on the left, rather than on top.
 * @property {boolean} hasNumbers
 *
 * @typedef {object} Box
 * @property {number} width
 * @property {number} height
 * @property {number} breadth The room that it needs among its neighbours.
 * @property {number} overhang How far its caption reaches beyond it, away from the root.
 * @property {string | undefined} note That caption.
 */

/** @type {Record<Detail["name"], Detail>} */
export const DETAILS = {
  roomy: {
    name: "roomy",
    mostNodes: 45,
    leastScale: 0.8,
    gap: 14,
    band: [18, 26],
    leaf: 36,
    inner: 32,
    character: { glyph: 11, weight: 7.6, number: 6.4 },
  },
  tight: {
    name: "tight",
    mostNodes: 70,
    leastScale: 0.9,
    gap: 4,
    band: [12, 26],
    leaf: 20,
    inner: 19,
    character: { glyph: 8.6, weight: 6.4, number: 5.6 },
  },
  slim: {
    name: "slim",
    mostNodes: Infinity,
    leastScale: 1,
    gap: 1.5,
    band: [1, 20],
    leaf: 11,
    inner: 4,
    character: { glyph: 7.3, weight: 6.4, number: 0 },
  },
};

const NOTE = { character: 7.4, height: 18 };
const SLIM_HEIGHT = 15;

/**
 * @param {Branch} branch
 * @param {Style} style
 * @returns {Box}
 */
export function boxOf(branch, style) {
  const { detail, isSideways, hasNumbers } = style;
  const { node } = branch;
  const { width, height } = sizeOf(branch, style);
  const hasNote = detail.name === "roomy" || (detail.name === "tight" && node.mark === "focus");
  const note = hasNote ? node.note : undefined;
  const noteWidth = NOTE.character * (note?.length ?? 0);
  const isNumbered = hasNumbers && node.number !== undefined;
  if (isSideways) {
    const breadth = height + (isNumbered ? 9 : 0);
    return { width, height, note, breadth, overhang: note ? noteWidth + 8 : 0 };
  }
  const numberWidth = isNumbered ? detail.character.number * `${node.number}`.length : 0;
  const breadth = Math.max(width + (isNumbered ? 6 : 0), 2 * numberWidth + 6, noteWidth);
  return { width, height, note, breadth, overhang: note ? NOTE.height : 0 };
}

/**
 * @param {Branch} branch
 * @param {Style} style
 */
function sizeOf({ node, folded, skipped }, { detail, isSideways }) {
  const { name, leaf, inner, character } = detail;
  const hidden = folded ?? skipped;
  const glyph = glyphWidth(node.shape === "escape" ? "#" : node.glyph?.text, character.glyph);
  const weight = character.weight * (node.weight?.length ?? 0);
  const count = hidden ? character.weight * `+${hidden}`.length : 0;
  if (!hidden && glyph === 0) {
    if (name === "slim") return { width: inner, height: inner };
    const side = node.weight === undefined ? 0.6 * inner : inner;
    return { width: Math.max(side, weight + 0.3 * inner), height: side };
  }
  if (name === "slim") {
    const width = hidden ? glyph + count + 6 : Math.max(leaf, glyph + 1.5);
    return { width, height: SLIM_HEIGHT };
  }
  const [first, second] = hidden ? [glyph || weight, count] : [glyph, 0.95 * weight];
  const padding = 0.3 * leaf;
  if (isSideways)
    return { width: Math.max(leaf, first + second + 1.7 * padding), height: 0.85 * leaf };
  const width = Math.max(leaf, first + padding, second + padding / 2);
  return { width, height: second > 0 ? leaf + 8 : leaf };
}

/**
 * @param {string | undefined} text
 * @param {number} column
 * @returns {number}
 */
function glyphWidth(text = "", column) {
  let columns = 0;
  // From U+2E80 on come the ideographs, then the emoji.
  for (const character of text)
    columns += character.length > 1 ? 2 : character >= "\u2e80" ? 1.7 : 1;
  return column * columns;
}
