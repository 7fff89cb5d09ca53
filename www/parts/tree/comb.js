// The layout for a tree too deep or too bushy for its levels: every leaf at the far end, in two
// staggered rows. It takes about 8 pixels a leaf, whatever the tree's shape.

import { boxOf } from "./boxes.js";

/**
 * @import { Style } from "./boxes.js"
 * @import { Branch } from "./fold.js"
 * @import { Extent, Spot } from "./layout.js"
 */

/** On each side of an edge that passes between two leaves. */
const CLEARANCE = 1.25;
const PITCH = { least: 1.5, most: 30 };

/**
 * @param {Branch[]} roots
 * @param {Style} style
 * @param {Extent} room
 * @returns {(Extent & { spots: Spot[] }) | undefined} Nothing if it does not fit.
 */
export function comb(roots, style, room) {
  /** @type {(Spot & { level: number })[]} */
  const spots = [];
  const list = (/** @type {Branch} */ branch, /** @type {number} */ level) => {
    spots.push({ branch, box: boxOf(branch, style), level, across: 0, along: 0 });
    for (const child of branch.children) list(child, level + 1);
  };
  for (const root of roots) list(root, 0);
  const leaves = spots.filter(({ branch }) => branch.children.length === 0);
  const forks = spots.filter(({ branch }) => branch.children.length > 0);
  // A fork with a symbol of its own needs the room of a level.
  if (forks.some(({ branch }) => branch.node.glyph)) return undefined;

  let [breadth, previous, row] = [0, 0, 0];
  for (const leaf of leaves) {
    const { width, height } = leaf.box;
    leaf.isTurned = !style.isSideways && width > height + 2;
    const [across, along] = style.isSideways || leaf.isTurned ? [height, width] : [width, height];
    leaf.across = breadth + Math.max(previous, across) / 2 + CLEARANCE;
    [breadth, previous, row] = [leaf.across, across, Math.max(row, along + 1)];
  }
  breadth += previous / 2;
  const levels = Math.max(1, ...leaves.map(({ level }) => level));
  const pitch = Math.min(PITCH.most, (room.depth - 2 * row - 4) / levels);
  if (breadth > room.breadth || pitch < PITCH.least) return undefined;

  const spread = Math.min(2, room.breadth / breadth);
  for (const [index, leaf] of leaves.entries()) {
    leaf.across *= spread;
    leaf.along = 4 + levels * pitch + row * (0.5 + (index % 2));
  }
  const acrossOf = new Map(leaves.map(({ branch, across }) => [branch, across]));
  for (const fork of forks.toReversed()) {
    const ends = [0, -1].map((end) => acrossOf.get(fork.branch.children.at(end) ?? fork.branch));
    fork.across = ((ends[0] ?? 0) + (ends[1] ?? 0)) / 2;
    fork.along = 4 + fork.level * pitch;
    acrossOf.set(fork.branch, fork.across);
  }
  return { spots, breadth: breadth * spread, depth: 4 + levels * pitch + 2 * row };
}
