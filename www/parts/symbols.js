// A symbol keeps one colour everywhere, and pointing at it in one place lights it in all.

import { html, nothing } from "lit-html";
import { t } from "../shell/words.js";

/** @import { Glyph } from "#full/hufflab.js" */

const HUES = 12;

/** The id of a sign such as `#`, which is not a symbol. */
const SIGN = 0xffffffff;

/**
 * @param {Glyph | undefined} glyph
 * @returns {string} The class that sets `--tint` and `--shade`.
 */
export const hueOf = (glyph) =>
  glyph && glyph.id !== SIGN ? `hue-${glyph.id % HUES}` : "hue-none";

/**
 * @param {Glyph | undefined} glyph
 * @returns The value of `data-symbol`, which ties together the places where a symbol appears.
 */
export const keyOf = (glyph) => (glyph && glyph.id !== SIGN ? glyph.id : nothing);

/**
 * @param {Glyph} glyph
 * @returns {string} What a screen reader should call it.
 */
export const nameOf = (glyph) => (glyph.name ? t(glyph.name) : glyph.text);

/** @param {Glyph} glyph */
export const chip = (glyph) =>
  html`<bdi class="chip ${hueOf(glyph)}" data-symbol=${keyOf(glyph)}
    title=${glyph.name ? t(glyph.name) : nothing}>${glyph.text}</bdi>`;

/** @type {string | undefined} */
let litSymbol;
/** @type {Iterable<Element>} */
let litElements = [];

export function lightSymbols() {
  const follow = (/** @type {Event} */ event) => {
    const source = /** @type {Element} */ (event.target).closest?.("[data-symbol]");
    const symbol = event.type === "focusout" ? undefined : source?.getAttribute("data-symbol");
    if (symbol === litSymbol) return;
    litSymbol = symbol ?? undefined;
    relight();
  };
  for (const type of ["pointerover", "focusin", "focusout"]) addEventListener(type, follow);
}

/** Call it after drawing, since an element may have been reused for another symbol. */
export function relight() {
  const before = litElements;
  litElements = litSymbol ? document.querySelectorAll(`[data-symbol="${litSymbol}"]`) : [];
  for (const element of [...before, ...litElements])
    element.toggleAttribute("data-lit", element.getAttribute("data-symbol") === litSymbol);
}
