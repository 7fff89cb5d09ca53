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

/** Away from a frame, a figure of up to this many nodes is whole, and a larger one has this many. */
const ON_PAPER = { whole: 260, folded: 48 };

/**
 * The forest for a text or a sheet of paper.
 * @param {Figure} figure
 * @param {Set<string>} [opened]
 * @returns {Branch[]} The roots.
 */
export const fold = (figure, opened) =>
  folding(figure, opened)(figure.nodes.length > ON_PAPER.whole ? ON_PAPER.folded : Infinity);

/**
 * @param {Figure} figure
 * @param {Set<string>} [opened] The keys of the folded branches that the user has opened.
 * @param {FigureNode} [chosen] It is drawn, like the marked nodes, whatever the budget.
 * @returns {(budget: number) => Branch[]} Gives the roots, with about so many nodes in all.
 */
export function folding({ nodes }, opened = new Set(), chosen = undefined) {
  /** @type {Map<number | undefined, FigureNode[]>} */
  const childrenOf = new Map();
  for (const node of nodes) {
    const siblings = childrenOf.get(node.parent);
    if (siblings) siblings.push(node);
    else childrenOf.set(node.parent, [node]);
  }
  /** @type {(node: FigureNode) => Branch} */
  const whole = (node) => branch(node, childrenOf.get(node.id)?.map(whole));
  // A block can hold thousands of nodes, and matters only where it is already in sight.
  const matters = (/** @type {FigureNode} */ node) =>
    node === chosen ||
    (node.mark !== undefined && node.mark !== "block") ||
    (opened.size > 0 && opened.has(`${node.id}`));
  /** @type {ReturnType<typeof survey> | undefined} */
  let surveyed;

  return (budget) => {
    if (budget >= nodes.length) return childrenOf.get(undefined)?.map(whole) ?? [];
    surveyed ??= survey(nodes, matters);
    const { leaves, holdsMark, aboveMark } = surveyed;
    const row = (/** @type {number | undefined} */ parent) =>
      shorten(childrenOf.get(parent) ?? [], budget / 2, holdsMark, opened);
    const roots = row(undefined);
    // Breadth first, so that the heavy symbols near the root are the ones on show.
    const drawn = [...roots];
    const wanted = new Set();
    for (const current of drawn) {
      const { id } = current.node;
      if (current.skipped || !childrenOf.has(id)) continue;
      const isOpened = opened.has(current.key);
      const isAsked = isOpened || wanted.has(current) || aboveMark.has(id);
      if (!isAsked && drawn.length >= budget) {
        current.folded = leaves.get(id);
        continue;
      }
      current.children = row(id);
      drawn.push(...current.children);
      // One click opens two levels.
      if (isOpened) for (const child of current.children) wanted.add(child);
    }
    return roots;
  };
}

/** @type {(node: FigureNode, children?: Branch[]) => Branch} */
const branch = (node, children = []) => ({ key: `${node.id}`, node, children });

/**
 * @param {FigureNode[]} nodes In preorder.
 * @param {(node: FigureNode) => boolean} matters
 */
function survey(nodes, matters) {
  /** @type {Map<number, number>} */
  const leaves = new Map();
  /** @type {Set<number>} */
  const holdsMark = new Set();
  /** @type {Set<number>} */
  const aboveMark = new Set();
  for (const node of nodes.toReversed()) {
    const { id, parent } = node;
    if (aboveMark.has(id) || matters(node)) holdsMark.add(id);
    if (parent === undefined) continue;
    leaves.set(parent, (leaves.get(parent) ?? 0) + (leaves.get(id) ?? 1));
    if (holdsMark.has(id)) aboveMark.add(parent);
  }
  return { leaves, holdsMark, aboveMark };
}

/**
 * The start of a long row and its marked trees, with one stand-in for each stretch left out.
 * @param {FigureNode[]} row
 * @param {number} stretch How many neighbours are drawn at a time.
 * @param {Set<number>} holdsMark
 * @param {Set<string>} opened
 * @returns {Branch[]}
 */
function shorten(row, stretch, holdsMark, opened) {
  /** @type {Branch[]} */
  const kept = [];
  let room = stretch;
  for (const node of row) {
    const key = `from-${node.id}`;
    if (opened.has(key)) room = stretch;
    const last = kept.at(-1);
    if (room-- > 0 || holdsMark.has(node.id)) kept.push(branch(node));
    else if (last?.skipped) last.skipped += 1;
    else kept.push({ key, node: { id: node.id, shape: "empty" }, children: [], skipped: 1 });
  }
  return kept;
}
