// Chooses the most detailed drawing of a forest that fits its frame, and gives each node its place.

import { DETAILS } from "./boxes.js";
import { comb } from "./comb.js";
import { Shelves } from "./shelves.js";

/**
 * @import { Box, Detail, Style } from "./boxes.js"
 * @import { Branch } from "./fold.js"
 *
 * @typedef {{ width: number, height: number }} Frame
 * @typedef {{ breadth: number, depth: number }} Extent Along a level, and from level to level.
 * @typedef {{ branch: Branch, box: Box, across: number, along: number, isTurned?: boolean }} Spot
 *
 * @typedef {object} Place
 * @property {number} x Of its centre.
 * @property {number} y
 * @property {1 | -1} side Of its parent. Its number goes on that side, away from the edge.
 * @property {string | undefined} parent The parent's key.
 * @property {boolean} isTurned Whether its label reads upwards.
 *
 * @typedef {Branch & Box & Place} Placed
 * @typedef {Frame & { nodes: Placed[], style: Style, scale: number }} Layout From (0, 0), before scaling.
 */

/** How many nodes are drawn, in turn, until a forest fits. */
const BUDGETS = [Infinity, 150, 100, 64, 40, 24, 12];

/** No frame holds more nodes than this legibly. */
const MOST_NODES = 700;

/** In a frame narrower than this, a tree with more nodes than this grows sideways. */
const NARROW = { width: 440, nodes: 17 };

/** A change of scale has every label laid out again, so scales go by steps. */
const SCALE_STEP = 0.1;

/**
 * @param {(budget: number) => Branch[]} foldTo
 * @param {number} nodeCount
 * @param {Frame} frame
 * @param {boolean} needsWeights Such a forest shrinks rather than lose them.
 * @returns {Layout}
 */
export function layOutWithin(foldTo, nodeCount, frame, needsWeights) {
  const isNarrow = frame.width < NARROW.width && nodeCount > NARROW.nodes;
  const { roomy, tight, slim } = DETAILS;
  /** @type {[Detail, boolean][]} Each with whether it is sideways, the most telling first. */
  const ways = [
    [roomy, isNarrow],
    [tight, isNarrow],
  ];
  // A bare symbol is higher than it is wide, so only long labels gain by going sideways.
  if (!needsWeights) ways.push([slim, false], [slim, true]);
  const budgets = BUDGETS.filter((most) => most < nodeCount || nodeCount <= MOST_NODES);
  /** @type {Branch[]} */
  let roots = [];
  for (const budget of needsWeights ? budgets.slice(0, 1) : budgets) {
    roots = foldTo(budget);
    const count = countOf(roots);
    for (const [detail, isSideways] of ways) {
      if (count > detail.mostNodes || (isSideways && !isNarrow)) continue;
      const layout = onShelves(roots, styleOf(detail, isSideways, count), frame);
      if (layout) return layout;
    }
    if (budget < Infinity || needsWeights) continue;
    const style = styleOf(slim, isNarrow, count);
    const combed = comb(roots, style, roomIn(frame, style));
    if (combed) return placed(combed, style, 1);
  }
  const style = styleOf(needsWeights ? tight : slim, isNarrow, countOf(roots));
  const room = roomIn(frame, style);
  const all = new Shelves(roots, style).place(room);
  return placed(all, style, Math.min(1, room.breadth / all.breadth, room.depth / all.depth));
}

/**
 * For paper and files, which have as much room as the forest needs.
 * @param {Branch[]} roots
 * @param {number} [aspect] A long forest wraps to about this width over height.
 * @returns {Layout}
 */
export function layOut(roots, aspect = 2) {
  const detail = countOf(roots) <= DETAILS.roomy.mostNodes ? DETAILS.roomy : DETAILS.tight;
  const style = { detail, isSideways: false, hasNumbers: true };
  const shelves = new Shelves(roots, style);
  const row = shelves.extentWithin(Infinity);
  const wrapped = Math.max(Math.sqrt(row.breadth * row.depth * aspect), 380 * aspect);
  const breadth = row.breadth <= 480 * aspect ? Infinity : wrapped;
  return placed(shelves.place({ breadth, depth: Infinity }), style, 1);
}

/** @type {(detail: Detail, isSideways: boolean, count: number) => Style} */
const styleOf = (detail, isSideways, count) => ({
  detail,
  isSideways,
  hasNumbers: detail !== DETAILS.slim && count <= DETAILS.roomy.mostNodes,
});

/** @type {(frame: Frame, style: Style) => Extent} */
const roomIn = ({ width, height }, { isSideways }) =>
  isSideways ? { breadth: height, depth: width } : { breadth: width, depth: height };

/**
 * @param {Branch[]} roots
 * @param {Style} style
 * @param {Frame} frame
 * @returns {Layout | undefined} At the largest scale that fits, if a legible one does.
 */
function onShelves(roots, style, frame) {
  const shelves = new Shelves(roots, style);
  const room = roomIn(frame, style);
  const largest = Math.max(1.2, Math.min(frame.height / 290, frame.width / 500));
  let fitting = 0;
  for (let scale = style.detail.leastScale; scale <= largest; scale = round(scale + SCALE_STEP)) {
    const within = divided(room, scale);
    const { breadth, depth } = shelves.extentWithin(within.breadth);
    if (breadth > within.breadth || depth > within.depth) break;
    fitting = scale;
  }
  return fitting ? placed(shelves.place(divided(room, fitting)), style, fitting) : undefined;
}

/** @type {(room: Extent, scale: number) => Extent} */
const divided = ({ breadth, depth }, scale) => ({ breadth: breadth / scale, depth: depth / scale });

/** @type {(branches: Branch[]) => number} */
const countOf = (branches) => branches.reduce((sum, it) => sum + 1 + countOf(it.children), 0);

/**
 * @param {Extent & { spots: Spot[] }} drawing In preorder.
 * @param {Style} style
 * @param {number} scale
 * @returns {Layout}
 */
function placed({ spots, breadth, depth }, style, scale) {
  const { isSideways, hasNumbers } = style;
  // The numbers of the first level stand above their nodes.
  const top = hasNumbers && spots[0]?.branch.node.number !== undefined && !isSideways ? 10 : 0;
  /** @type {Map<Branch, Spot>} */
  const parents = new Map();
  const nodes = spots.map((spot) => {
    const { branch, box, across, along, isTurned = false } = spot;
    const { key, node, children, folded, skipped } = branch;
    for (const child of children) parents.set(child, spot);
    const parent = parents.get(branch);
    /** @type {Placed} */
    const placedNode = {
      key,
      node,
      children,
      folded,
      skipped,
      width: box.width,
      height: box.height,
      breadth: box.breadth,
      overhang: box.overhang,
      note: box.note,
      x: Math.round(isSideways ? along : across),
      y: Math.round(isSideways ? across : along + top),
      side: parent && across > parent.across ? 1 : -1,
      parent: parent?.branch.key,
      isTurned,
    };
    return placedNode;
  });
  const [width, height] = isSideways ? [depth, breadth] : [breadth, depth + top];
  return { nodes, style, scale, width: Math.max(1, width), height: Math.max(1, height) };
}

export const round = (/** @type {number} */ length) => Math.round(10 * length) / 10;
