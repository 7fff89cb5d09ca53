// A forest as nested lists: its text equivalent.

import { html, nothing } from "lit-html";
import { describeNode } from "./node.js";

/**
 * @param {import("./fold.js").Branch[]} branches
 * @param {string} figureId
 * @param {(key: string) => void} open
 * @returns {unknown}
 */
export function outline(branches, figureId, open) {
  if (branches.length === 0) return nothing;
  return html`<ul>${branches.map(({ children, ...branch }) => {
    const name = describeNode(branch, figureId);
    const isFolded = branch.folded || branch.skipped;
    return html`<li>${branch.node.edge === undefined ? nothing : html`<code>${branch.node.edge}</code> `}${
      isFolded
        ? html`<button class="link" @click=${() => open(branch.key)}>${name}</button>`
        : html`<bdi>${name}</bdi>`
    }${outline(children, figureId, open)}</li>`;
  })}</ul>`;
}
