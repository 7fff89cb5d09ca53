// Where the frame looks: at the whole forest if that can be read, and else at what matters.

import { isDense } from "./layout.js";

/**
 * @import { Layout, Placed } from "./layout.js"
 * @typedef {{ x: number, y: number, k: number }} Camera A shift in pixels, and a scale.
 * @typedef {{ width: number, height: number }} Frame
 */

const MARGIN = 16;

/** Below this scale, weights and bits are too small to read. */
const LEAST_READABLE = 0.55;

/** The scale of a forest that is too large to be read whole. */
const CLOSE_UP = 0.8;

/** A large tree keeps its scale while that is at least this share of the largest that fits. */
const STEADY = 0.88;

/**
 * @param {Layout} layout
 * @param {Frame} frame
 * @returns {Camera} The one that shows everything, however small.
 */
export function fitting({ width, height }, frame) {
  const largest = Math.max(1.25, frame.height / 290);
  const k = Math.min(
    largest,
    (frame.width - 2 * MARGIN) / width,
    (frame.height - 2 * MARGIN) / height,
  );
  return centred({ width, height }, frame, k);
}

/** @type {(drawing: Frame, frame: Frame, k: number) => Camera} */
const centred = ({ width, height }, frame, k) => ({
  k,
  x: (frame.width - k * width) / 2,
  y: (frame.height - k * height) / 2,
});

/**
 * @param {Layout} layout
 * @param {Frame} frame
 * @param {number} [scale] The one on screen. A change of scale has every label laid out again.
 * @returns {Camera} The fitting one if it can be read; else a closer one, on the focus or the root.
 */
export function following(layout, frame, scale = 0) {
  const whole = fitting(layout, frame);
  const fillsMargin = Math.min(frame.width / layout.width, frame.height / layout.height);
  const least = Math.max(LEAST_READABLE, STEADY * whole.k);
  if (isDense(layout.nodes) && least <= scale && scale <= fillsMargin)
    return centred(layout, frame, scale);
  if (whole.k >= LEAST_READABLE) return whole;
  const k = CLOSE_UP;
  const subject = layout.nodes.find(({ node }) => node.mark === "focus") ?? layout.nodes[0];
  // A code is read from the root, so the frame goes down only as far as the subject and its children.
  const lowest = layout.nodes.find(({ parent }) => parent === subject.key) ?? subject;
  /** @type {(wanted: number, length: number, room: number) => number} */
  const shift = (wanted, length, room) =>
    k * length <= room - 2 * MARGIN
      ? (room - k * length) / 2
      : Math.min(MARGIN, Math.max(wanted, room - MARGIN - k * length));
  return {
    k,
    x: shift(frame.width / 2 - k * subject.x, layout.width, frame.width),
    y: shift(frame.height - MARGIN - k * (lowest.y + lowest.height), layout.height, frame.height),
  };
}

/**
 * @param {Camera} from
 * @param {Camera} to
 * @param {Map<string, Placed>} earlier
 * @param {Placed[]} nodes
 * @returns {boolean} Whether the camera or a node has anywhere to glide.
 */
export function anyMoves(from, to, earlier, nodes) {
  /** @type {(a: Camera | Placed, b: Camera | Placed) => boolean} */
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

/**
 * @param {{ x: number, y: number }} from
 * @param {{ x: number, y: number }} to
 * @param {number} progress
 */
function pointBetween(from, to, progress) {
  return { x: from.x + progress * (to.x - from.x), y: from.y + progress * (to.y - from.y) };
}
