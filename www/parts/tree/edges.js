// The edges of a laid-out forest, each with its bit.

import { nothing, svg } from "lit-html";
import { round } from "./layout.js";

/**
 * @import { Placed } from "./layout.js"
 * @typedef {{ parent: Placed, child: Placed }} Edge
 */

/** Half the length of the gap that a line leaves for its label. */
const LABEL_RADIUS = 7;

/** @type {Record<string, string>} Strokes from the digit's centre. */
const DIGITS = {
  0: "m0-4.2c-3.2 0-3.2 8.4 0 8.4s3.2-8.4 0-8.4z",
  1: "m-2-2.8l2.2-1.4v8.4m-2.2 0h4.4",
};

/**
 * A large tree's plain edges share two paths: a browser needs longer than a frame to lay out
 * a text for each.
 * @param {Edge[]} edges
 * @param {boolean} isDense
 */
export function drawEdges(edges, isDense) {
  const isShared = (/** @type {Edge} */ edge) =>
    isDense &&
    !isOnPath(edge) &&
    edge.child.node.shape !== "empty" &&
    [undefined, "0", "1"].includes(edge.child.node.edge);
  const shared = edges.filter(isShared);
  return svg`${
    shared.length > 0
      ? svg`<g class="edge"><path d=${shared.map(line).join("")} /><path class="digits" d=${shared.map(digit).join("")} /></g>`
      : nothing
  }${edges.filter((edge) => !isShared(edge)).map(drawEdge)}`;
}

/** @param {Edge} edge */
function drawEdge(edge) {
  const { edge: label, shape } = edge.child.node;
  return svg`<g class="edge ${isOnPath(edge) ? "path" : ""} ${shape}"><path d=${line(edge)} />${
    label === undefined
      ? nothing
      : svg`<g transform="translate(${pointOn(edge, 0)})"><circle r=${LABEL_RADIUS} /><text y="4">${label}</text></g>`
  }</g>`;
}

/** @param {Edge} edge */
const isOnPath = ({ parent, child }) =>
  parent.node.mark === "path" && ["path", "focus"].includes(child.node.mark ?? "");

/**
 * @param {Edge} edge
 * @returns {string}
 */
function line(edge) {
  const [from, to] = [edge.parent, edge.child].map(({ x, y }) => `${round(x)} ${round(y)}`);
  if (edge.child.node.edge === undefined) return `M${from}L${to}`;
  return `M${from}L${pointOn(edge, -LABEL_RADIUS)}M${pointOn(edge, LABEL_RADIUS)}L${to}`;
}

/**
 * @param {Edge} edge
 * @returns {string}
 */
function digit(edge) {
  const bit = edge.child.node.edge;
  return bit === undefined ? "" : `M${pointOn(edge, 0)}${DIGITS[bit]}`;
}

/**
 * @param {Edge} edge
 * @param {number} distance From its label, which is halfway between the two boxes.
 * @returns {string}
 */
function pointOn({ parent, child }, distance) {
  const [run, drop] = [child.x - parent.x, child.y - parent.y];
  const label = drop > 30 ? (drop + parent.height / 2 - child.height / 2) / (2 * drop) : 0.5;
  const along = label + distance / (Math.hypot(run, drop) || 1);
  return `${round(parent.x + along * run)} ${round(parent.y + along * drop)}`;
}
