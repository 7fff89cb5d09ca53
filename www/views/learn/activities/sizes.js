// Two pictures of size: a text as the bits that store it, and figures side by side.

import { html, svg } from "lit-html";
import { chip, hueOf } from "../../../parts/symbols.js";
import { number, t } from "../../../shell/words.js";
import { evaluate } from "../blanks.js";
import { filled } from "../prose.js";

/** @import { Activity, Place } from "../types.js" */

/**
 * @param {string} character
 * @returns {string} Its bytes in UTF-8.
 */
export const storedBits = (character) =>
  [...new TextEncoder().encode(character)].map((it) => it.toString(2).padStart(8, "0")).join("");

/**
 * Symbols take their colours in sorted order, as in the views.
 * @param {string} text
 * @returns {Map<string, import("#full/hufflab.js").Glyph>} In order of appearance.
 */
export function glyphsOf(text) {
  const sorted = [...new Set(text)].sort();
  const glyph = (/** @type {string} */ it) => ({ id: sorted.indexOf(it), text: it.trim() || "␣" });
  return new Map([...text].map((character) => [character, glyph(character)]));
}

/**
 * A text above its bits, and their number.
 * @param {string} text
 * @param {(character: string) => string} wordOf
 */
export function spelled(text, wordOf) {
  const glyphs = glyphsOf(text);
  const item = (/** @type {string} */ character) => {
    const glyph = /** @type {import("#full/hufflab.js").Glyph} */ (glyphs.get(character));
    return html`<li class=${hueOf(glyph)}>${chip(glyph)}<code>${wordOf(character) || "?"}</code></li>`;
  };
  const words = [...text].map(wordOf);
  const count = words.join("").length;
  return html`<ul class="spelled">${[...text].map(item)}</ul>
    <p class="headline" data-testid="bit-count"><b>${words.every(Boolean) ? number(count) : "?"}</b> ${t("bits-unit", { count })}</p>`;
}

/**
 * @param {Place} place
 * @returns {Activity}
 */
export const bits = ({ block, reader }) => ({
  render: () => spelled(filled(block.settings.text, reader.lookup), storedBits),
});

/**
 * @param {Place} place Each setting but `unit` is a label and its figure.
 * @returns {Activity}
 */
export function bars({ block, reader }) {
  const { unit, ...expressions } = block.settings;
  return {
    render() {
      const values = Object.values(expressions).map((it) => Number(evaluate(it, reader.lookup)));
      const longest = Math.max(...values.filter(Boolean));
      const row = (/** @type {string} */ label, /** @type {number} */ index) => {
        const value = values[index];
        const bar = svg`<rect class=${index === 0 ? "baseline" : "payload"} width="${(100 * value) / longest || 0}%" height="100%" rx="3" />`;
        return html`<dt>${label}</dt><dd><svg class="size-bars" aria-hidden="true">${bar}</svg>
          <b>${Number.isNaN(value) ? "…" : number(value)}</b></dd>`;
      };
      return html`<dl>${Object.keys(expressions).map(row)}</dl><p class="remark">${unit}</p>`;
    },
  };
}
