// A lesson's own words. They come as a tree, so nothing in a file or in a blank is read as markup.

import { html } from "lit-html";
import { number, termed } from "../../shell/words.js";
import { fill, fillLink } from "./blanks.js";

/**
 * @import { Lookup } from "./blanks.js"
 * @import { Prose } from "./types.js"
 */

/**
 * @param {string} template
 * @param {Lookup} lookup
 */
export const filled = (template, lookup) =>
  fill(template, lookup, (value) => (typeof value === "number" ? number(value) : (value ?? "…")));

/**
 * @param {Prose[]} nodes
 * @param {Lookup} lookup
 * @param {Set<string> | null} [defined] The terms already offered; `null` offers none, as in a button.
 * @returns {unknown[]}
 */
export function prose(nodes, lookup, defined = new Set()) {
  return nodes.map((node) => {
    if (typeof node === "string")
      return defined ? termed(filled(node, lookup), defined) : filled(node, lookup);
    const { tag, href = "", children } = node;
    const inside = prose(children, lookup, tag === "a" || tag === "code" ? null : defined);
    if (tag === "a") return html`<a href=${fillLink(href, lookup)}>${inside}</a>`;
    return TAGS[tag](inside);
  });
}

/** @type {Record<string, (inside: unknown) => unknown>} */
const TAGS = {
  p: (inside) => html`<p>${inside}</p>`,
  strong: (inside) => html`<strong>${inside}</strong>`,
  em: (inside) => html`<em>${inside}</em>`,
  code: (inside) => html`<bdi class="quoted">${inside}</bdi>`,
  ul: (inside) => html`<ul>${inside}</ul>`,
  ol: (inside) => html`<ol>${inside}</ol>`,
  li: (inside) => html`<li>${inside}</li>`,
  aside: (inside) => html`<div class="takeaway">${inside}</div>`,
};
