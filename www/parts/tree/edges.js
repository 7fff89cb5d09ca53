// The edges of a laid-out forest, each with its bit. None passes under a node.

import { nothing, svg } from "lit-html";
import { round } from "./layout.js";

/**
 * @import { Style } from "./boxes.js"
 * @import { Placed } from "./layout.js"
 * @typedef {{ across: number, half: number, near: number, far: number }} Bounds
 * @typedef {[x: number, y: number]} Point
 * @typedef {{ parent: Placed, child: Placed, points: Point[], label: Point }} Edge
 */

/** @type {Record<string, string>} Strokes from the digit's centre. */
const DIGITS = {
  0: "m0-3.4c-2.7 0-2.7 6.8 0 6.8s2.7-6.8 0-6.8z",
  1: "m-1.6-2.2l1.8-1.2v6.8m-1.8 0h3.6",
};

/** Of the disc behind a label. */
const RADIUS = { roomy: 7, tight: 5.5, slim: 5.5 };

/**
 * Plain edges share their paths: a browser needs longer than a frame to lay out a text for each.
 * @param {Placed[]} nodes In preorder.
 * @param {Style} style
 * @param {Set<string>} chosen The keys of the nodes on the way to the symbol that the user chose.
 */
export function drawEdges(nodes, style, chosen) {
  const { name } = style.detail;
  const radius = RADIUS[name];
  const lit = litKeys(nodes);
  let [lines, digits] = ["", ""];
  /** @type {unknown[]} */
  const apart = [];
  for (const edge of edgesOf(nodes, style)) {
    const { parent, child, points, label } = edge;
    const { edge: bit, shape } = child.node;
    const kind = lit.has(child.key) ? "path" : chosen.has(child.key) ? "chosen" : "";
    // The root's two bits tell which side is which in a slim tree.
    const isKey = !parent.parent && nodes[0] === parent;
    const isLabelled =
      bit !== undefined && (name !== "slim" || ((kind || isKey) && hasRoom(edge, style, radius)));
    const isDigit = name === "tight" && isLabelled && bit in DIGITS;
    if (kind || (shape === "empty" && name !== "slim") || (isLabelled && !isDigit)) {
      apart.push(
        svg`<g class="edge ${kind} ${shape}"><path d=${through(points)} />${
          isLabelled
            ? svg`<circle cx=${label[0]} cy=${label[1]} r=${radius} /><text x=${label[0]} y=${label[1] + 0.57 * radius}>${bit}</text>`
            : nothing
        }</g>`,
      );
    } else if (isDigit) {
      lines += around(points, label, radius);
      digits += `M${label}${DIGITS[bit]}`;
    } else lines += through(points);
  }
  return svg`${
    lines
      ? svg`<g class="edge"><path d=${lines} />${digits ? svg`<path class="digits" d=${digits} />` : nothing}</g>`
      : nothing
  }${apart}`;
}

/**
 * @param {Placed[]} nodes In preorder.
 * @returns {Set<string | undefined>} The nodes from a root to the end of the step's path, which may
 *   pass through faults.
 */
function litKeys(nodes) {
  const marked = nodes.filter(({ node }) => node.mark);
  const marks = new Map(marked.map(({ key, node }) => [key, node.mark]));
  const lit = new Set();
  for (const { key, node, parent } of nodes.toReversed()) {
    const endsPath = node.mark === "focus" && /path|fault/.test(marks.get(parent ?? "") ?? "");
    if (node.mark === "path" || endsPath || lit.has(key)) lit.add(key).add(parent);
  }
  return lit;
}

/**
 * @param {Placed[]} nodes
 * @param {Style} style
 * @returns {Edge[]}
 */
function edgesOf(nodes, style) {
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const route = style.detail.name === "slim" ? elbows(style) : slopes(nodes, style);
  /** @type {Edge[]} */
  const edges = [];
  for (const child of nodes) {
    const parent = child.parent === undefined ? undefined : byKey.get(child.parent);
    if (parent) edges.push(route(parent, child));
  }
  return edges;
}

/**
 * Along the parent's level, which the layout keeps clear, then straight to the child.
 * @param {Style} style
 * @returns {(parent: Placed, child: Placed) => Edge}
 */
const elbows =
  ({ isSideways }) =>
  (parent, child) => {
    /** @type {Point} */
    const corner = isSideways ? [parent.x, child.y] : [child.x, parent.y];
    const points = /** @type {Point[]} */ ([[parent.x, parent.y], corner, [child.x, child.y]]);
    return { parent, child, points, label: corner };
  };

/**
 * A straight line, unless it would clip a neighbour of either end: it then keeps between the levels.
 * @param {Placed[]} nodes
 * @param {Style} style
 * @returns {(parent: Placed, child: Placed) => Edge}
 */
function slopes(nodes, { isSideways }) {
  /** @type {(node: Placed) => Bounds} */
  const boundsOf = ({ x, y, width, height }) => {
    const [across, along, broad, deep] = isSideways ? [y, x, height, width] : [x, y, width, height];
    return { across, half: broad / 2, near: along - deep / 2, far: along + deep / 2 };
  };
  /** @type {(across: number, along: number) => Point} */
  const point = (across, along) =>
    isSideways ? [round(along), round(across)] : [round(across), round(along)];
  const byDepth = nodes.map(boundsOf).sort((a, b) => a.near - b.near);
  const deepest = byDepth.reduce((most, { near, far }) => Math.max(most, far - near), 0);

  return (parent, child) => {
    const [from, to] = [boundsOf(parent), boundsOf(child)];
    // A long leaf is met near its end, not at its centre.
    const [top, bottom] = [(from.near + from.far) / 2, to.near + child.height / 2];
    const straightAt = (/** @type {number} */ depth) =>
      from.across + ((to.across - from.across) * (depth - top)) / (bottom - top || 1);
    let [leaves, arrives] = [top, bottom];
    const start = firstIndex(byDepth, ({ near }) => near >= top - deepest);
    for (let index = start; byDepth[index]?.near < bottom; index += 1) {
      const { across, half, near, far } = byDepth[index];
      if (far < top || across === (near < top ? from : to).across) continue;
      const [a, b] = [straightAt(Math.max(top, near - 1)), straightAt(Math.min(bottom, far + 1))];
      if (Math.max(a, b) < across - half - 1 || Math.min(a, b) > across + half + 1) continue;
      if (near < top) leaves = Math.max(leaves, from.far, far + 1);
      else arrives = Math.min(arrives, to.near, near - 1);
    }
    const depth = (Math.max(leaves, from.far) + Math.min(arrives, to.near)) / 2;
    const share = arrives > leaves ? (depth - leaves) / (arrives - leaves) : 0.5;
    const points = [
      ...[top, leaves].map((along) => point(from.across, along)),
      ...[arrives, bottom].map((along) => point(to.across, along)),
    ];
    const label = point(from.across + share * (to.across - from.across), depth);
    return { parent, child, points, label };
  };
}

/**
 * @template Item
 * @param {Item[]} sorted
 * @param {(item: Item) => boolean} isPast
 * @returns {number}
 */
function firstIndex(sorted, isPast) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * @param {Edge} edge
 * @param {Style} style
 * @param {number} radius
 */
function hasRoom({ parent, child }, { isSideways }, radius) {
  const drop = isSideways ? child.x - parent.x : child.y - parent.y;
  return drop >= 2 * radius && !parent.node.glyph;
}

/** @param {Point[]} points */
const through = (points) =>
  points.reduce((path, [x, y]) => `${path}${path ? "L" : "M"}${x},${y}`, "");

/**
 * @param {Point[]} points A slope's four.
 * @param {Point} label Between the middle two.
 * @param {number} radius
 * @returns {string} The line, with a gap for its label.
 */
function around([start, first, last, end], [x, y], radius) {
  const length = Math.hypot(last[0] - first[0], last[1] - first[1]) || 1;
  const [dx, dy] = [0, 1].map((axis) => (radius * (last[axis] - first[axis])) / length);
  /** @type {Point[]} */
  const gap = [-1, 1].map((side) => [round(x + side * dx), round(y + side * dy)]);
  return through([start, first, gap[0]]) + through([gap[1], last, end]);
}
