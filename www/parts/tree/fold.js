// Chooses which nodes of a large forest to draw.

/**
 * @import { Figure, FigureNode } from "#full/hufflab.js"
 *
 * @typedef {object} Branch
 * @property {string} key The same from one step to the next.
 * @property {FigureNode} node
 * @property {Branch[]} children
 * @property {number} [folded] How many leaves it stands for, when its subtree is not drawn.
 * @property {number} [skipped] How many neighbours it stands for, when it is not a node at all.
 */

/** A figure with up to this many nodes is drawn whole: that is 130 symbols. */
const DRAWN_WHOLE = 260;

/** In a larger one, about this many nodes are drawn, besides those that the user asks for. */
const DRAWN_OF_LARGE = 48;

/** How many neighbours in a long row are drawn at a time. */
const ROW_STRETCH = 24;

/**
 * @param {Figure} figure
 * @param {Set<string>} [opened] The keys of the folded branches that the user has opened.
 * @returns {Branch[]} The roots.
 */
export function fold({ nodes }, opened = new Set()) {
  /** @type {Map<number | undefined, FigureNode[]>} */
  const childrenOf = new Map();
  for (const node of nodes) {
    const siblings = childrenOf.get(node.parent);
    if (siblings) siblings.push(node);
    else childrenOf.set(node.parent, [node]);
  }
  const isLarge = nodes.length > DRAWN_WHOLE;
  const { leaves, holdsMark, aboveMark } = survey(isLarge ? nodes : []);

  /** @param {number | undefined} parent */
  const row = (parent) => {
    const all = childrenOf.get(parent) ?? [];
    return isLarge ? shorten(all, holdsMark, opened) : all.map(branch);
  };
  const roots = row(undefined);
  // Breadth first, so that the heavy symbols near the root are the ones on show.
  const drawn = [...roots];
  const wanted = new Set();
  for (const current of drawn) {
    const { id } = current.node;
    if (current.skipped || !childrenOf.has(id)) continue;
    const isOpened = opened.has(current.key);
    const isAsked = isOpened || wanted.has(current) || aboveMark.has(id);
    if (isLarge && !isAsked && drawn.length >= DRAWN_OF_LARGE) {
      current.folded = leaves.get(id);
      continue;
    }
    current.children = row(id);
    drawn.push(...current.children);
    // One click opens two levels.
    if (isOpened) for (const child of current.children) wanted.add(child);
  }
  return roots;
}

/**
 * @param {FigureNode} node
 * @returns {Branch}
 */
const branch = (node) => ({ key: `${node.id}`, node, children: [] });

/** @param {FigureNode[]} nodes In preorder. */
function survey(nodes) {
  /** @type {Map<number, number>} */
  const leaves = new Map();
  /** @type {Set<number>} */
  const holdsMark = new Set();
  /** @type {Set<number>} */
  const aboveMark = new Set();
  for (const { id, parent, mark } of nodes.toReversed()) {
    // A block can hold thousands of nodes, and matters only where it is already in sight.
    if (aboveMark.has(id) || (mark && mark !== "block")) holdsMark.add(id);
    if (parent === undefined) continue;
    leaves.set(parent, (leaves.get(parent) ?? 0) + (leaves.get(id) ?? 1));
    if (holdsMark.has(id)) aboveMark.add(parent);
  }
  return { leaves, holdsMark, aboveMark };
}

/**
 * The start of a long row and its marked trees, with one stand-in for each stretch left out.
 * @param {FigureNode[]} row
 * @param {Set<number>} holdsMark
 * @param {Set<string>} opened
 * @returns {Branch[]}
 */
function shorten(row, holdsMark, opened) {
  /** @type {Branch[]} */
  const kept = [];
  let room = ROW_STRETCH;
  for (const node of row) {
    const key = `from-${node.id}`;
    if (room <= 0 && opened.has(key)) room = ROW_STRETCH;
    const last = kept.at(-1);
    if (room-- > 0 || holdsMark.has(node.id)) kept.push(branch(node));
    else if (last?.skipped) last.skipped += 1;
    else kept.push({ key, node: { id: node.id, shape: "empty" }, children: [], skipped: 1 });
  }
  return kept;
}
