// Where the frame looks, and the way from one picture to the next.

import { round } from "./layout.js";

/**
 * @import { Frame, Layout, Placed } from "./layout.js"
 * @typedef {{ x: number, y: number, k: number }} Camera A shift in pixels, and a scale.
 * @typedef {{ x: number, y: number }} Point
 */

const SCALES = { least: 0.2, most: 6 };

/**
 * @param {Layout} layout
 * @param {Frame} frame
 * @returns {Camera} The one that shows everything.
 */
export const fitting = ({ width, height, scale: k }, frame) => ({
  k,
  x: Math.round((frame.width - k * width) / 2),
  y: Math.round((frame.height - k * height) / 2),
});

/**
 * @param {Camera} camera
 * @param {number} factor
 * @param {Point} centre It stays where it is.
 * @returns {Camera}
 */
export function zoomed({ x, y, k }, factor, centre) {
  const scale = Math.min(SCALES.most, Math.max(SCALES.least, k * factor));
  const [dx, dy] = [centre.x - x, centre.y - y];
  return { k: scale, x: centre.x - (dx * scale) / k, y: centre.y - (dy * scale) / k };
}

/**
 * @param {Camera} camera
 * @param {Frame} frame
 * @param {Point} point Of the layout.
 */
export function shows({ x, y, k }, { width, height }, point) {
  const [left, top] = [x + k * point.x, y + k * point.y];
  return left > 0 && left < width && top > 0 && top < height;
}

/**
 * @param {Camera} from
 * @param {Camera} to
 * @param {Map<string, Placed>} earlier
 * @param {Placed[]} nodes
 * @returns {boolean} Whether the camera or a node has anywhere to glide.
 */
export function anyMoves(from, to, earlier, nodes) {
  /** @type {(a: Point, b: Point) => boolean} */
  const differ = (a, b) => a.x !== b.x || a.y !== b.y;
  return (
    from.k !== to.k ||
    differ(from, to) ||
    nodes.some((node) => differ(earlier.get(node.key) ?? node, node))
  );
}

/**
 * @param {Camera} from
 * @param {Camera} to
 * @param {number} progress From 0 to 1.
 * @returns {Camera}
 */
export function cameraBetween(from, to, progress) {
  if (progress === 1) return to;
  return { ...pointBetween(from, to, progress), k: from.k + progress * (to.k - from.k) };
}

/**
 * Nodes on their way from an earlier layout. A new one is already where it belongs.
 * @param {Map<string, Placed>} earlier
 * @param {Placed[]} nodes
 * @param {number} progress From 0 to 1.
 * @returns {Placed[]}
 */
export function nodesBetween(earlier, nodes, progress) {
  if (progress === 1) return nodes;
  return nodes.map((node) => ({
    ...node,
    ...pointBetween(earlier.get(node.key) ?? node, node, progress),
  }));
}

/** @type {(from: Point, to: Point, progress: number) => Point} */
const pointBetween = (from, to, progress) => ({
  x: round(from.x + progress * (to.x - from.x)),
  y: round(from.y + progress * (to.y - from.y)),
});
