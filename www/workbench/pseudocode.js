// The algorithm beside the stage, with the step's line lit. It folds away to leave room for a tree.

import { html, nothing } from "lit-html";
import { icon } from "../parts/controls.js";
import { keepInView } from "../parts/listing.js";
import { redrawContent } from "../shell/redraw.js";
import { t } from "../shell/words.js";
import { keep, kept } from "../shell/work.js";

/** @import { Context } from "./types.js" */

/** Beside a tree of more nodes than this, it starts folded. */
const MANY_NODES = 60;

/** @type {WeakSet<Context["result"]>} A tree grows and shrinks with the steps, but the fold stays put. */
const withLargeTree = new WeakSet();

/** @param {Context} context */
export function pseudocode({ result, snapshot }) {
  if (snapshot.figures.some(({ nodes }) => nodes.length > MANY_NODES)) withLargeTree.add(result);
  const isOpen = kept("pseudocode") ?? !withLargeTree.has(result);
  const toggle = () => {
    keep("pseudocode", !isOpen);
    redrawContent();
  };
  const lines = result.outline.pseudocode.map(({ id, indent, phase }) => {
    const isCurrent = id === snapshot.line && (phase ?? snapshot.phase) === snapshot.phase;
    return html`<li class="indent-${indent}" aria-current=${isCurrent ? "step" : nothing}>${t(id)}</li>`;
  });
  return html`<section class="pseudocode ${isOpen ? "" : "folded"}" aria-label=${t("pseudocode")}>
    <h2><button aria-expanded=${isOpen} @click=${toggle}>${t("pseudocode")}${icon(isOpen ? "forward" : "back")}</button></h2>
    ${isOpen ? html`<ol tabindex="0" aria-label=${t("pseudocode")} ${keepInView(snapshot.line)}>${lines}</ol>` : nothing}
  </section>`;
}
