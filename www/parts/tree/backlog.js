// Which parts of a large tree must be drawn in this frame, and which can wait for a pause.

/**
 * @import { Camera, Frame } from "./camera.js"
 * @import { Placed } from "./layout.js"
 *
 * @typedef {object} Due
 * @property {(node: Placed) => Placed | undefined} node What to draw for it; nothing leaves it as it is.
 * @property {(parent: Placed, child: Placed) => boolean} edge
 */

/** How far a node's number or halo can reach beyond its box. */
const SURROUNDINGS = 22;

/** @type {Due} */
export const EVERYTHING = { node: (node) => node, edge: () => true };

export class Backlog {
  /** @type {Map<string, Placed>} What the SVG shows of each node. */
  #drawn = new Map();

  /** Whether the last plan left anything out. */
  isPending = false;

  /**
   * @param {Placed[]} nodes
   * @returns {Due}
   */
  clear(nodes) {
    this.#drawn = new Map(nodes.map((node) => [node.key, node]));
    this.isPending = false;
    return EVERYTHING;
  }

  /**
   * @param {Placed[]} nodes
   * @param {Camera} camera
   * @param {Frame} frame
   * @returns {Due} Enough for the frame to look as it would with everything drawn.
   */
  plan(nodes, { x, y, k }, frame) {
    const [left, right] = [-x / k - SURROUNDINGS, (frame.width - x) / k + SURROUNDINGS];
    const [top, bottom] = [-y / k - SURROUNDINGS, (frame.height - y) / k + SURROUNDINGS];
    /** @type {(a: Placed, b?: Placed) => boolean} Of the box around both. */
    const shows = (a, b = a) =>
      Math.max(a.x, b.x) + a.width / 2 > left &&
      Math.min(a.x, b.x) - a.width / 2 < right &&
      b.y + b.height / 2 > top &&
      a.y - a.height / 2 < bottom;
    const before = this.#drawn;
    [this.#drawn, this.isPending] = [new Map(), false];
    /** @type {Map<Placed, Placed>} */
    const due = new Map();
    for (const node of nodes) {
      const old = before.get(node.key);
      // A caption can be much wider than its node.
      const isSeen = shows(node) || node.note !== undefined || old?.note !== undefined;
      if (isSeen && !(old && isSame(old, node))) due.set(node, node);
      // Moving a node out of the way is much quicker than changing its labels.
      else if (!isSeen && old && shows(old)) due.set(node, { ...old, x: node.x, y: node.y });
      const drawn = due.get(node) ?? old;
      if (drawn) this.#drawn.set(node.key, drawn);
      this.isPending ||= !isSeen;
    }
    return { node: (node) => due.get(node), edge: shows };
  }
}

/**
 * Compares every field, so that one that the drawing comes to use cannot be forgotten.
 * @param {any} a Plain data.
 * @param {any} b
 * @returns {boolean}
 */
function isSame(a, b) {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  for (const key in a) if (!isSame(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}
