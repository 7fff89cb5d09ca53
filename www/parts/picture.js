// A topic's own picture: drawn in pixels to fit its box, and saved by the Export panel.

import "./picture.css";
import { html, svg } from "lit-html";
import { redrawContent } from "../shell/redraw.js";
import { measured } from "./listing.js";
import { hueOf, keyOf } from "./symbols.js";

/**
 * @import { Glyph } from "#full/hufflab.js"
 * @import { Context, Painter, Room } from "../workbench/types.js"
 */

/** In a larger box, as when it is projected, a picture is magnified rather than spread out. */
const USUAL = { width: 760, height: 400 };

/** @type {Room} Only one picture is on screen at a time. */
let room = { width: Math.min(USUAL.width, innerWidth - 26), height: USUAL.height };

/** @param {Room} found */
function resize({ width, height }) {
  if (width === room.width && height === room.height) return;
  room = { width, height };
  redrawContent();
}

/**
 * @param {Painter} paint
 * @param {Context} context
 */
export function pictureView(paint, context) {
  const scale = Math.max(1, Math.min(room.width / USUAL.width, room.height / USUAL.height));
  const [width, height] = [room.width / scale, room.height / scale];
  const { label, drawing } = paint(context, { width, height });
  return html`<div class="picture" data-testid="picture" ${measured(resize)}>
    <svg class="drawing" role="img" aria-label=${label} width=${room.width} height=${room.height}
      viewBox="0 0 ${width} ${height}">${drawing}</svg>
  </div>`;
}

/**
 * A symbol in a rounded box.
 * @param {Glyph} glyph
 * @param {number} x Of its centre.
 * @param {number} y Of its centre.
 * @param {number} size
 * @param {string} [look] `strong`, `faint` or `wrong`.
 */
export function tile(glyph, x, y, size, look = "") {
  const type = Math.min(0.62 * size, (1.5 * size) / [...glyph.text].length);
  return svg`<g class="tile-symbol ${hueOf(glyph)} ${look}" data-symbol=${keyOf(glyph)}><rect x=${x - size / 2} y=${y - size / 2}
    width=${size} height=${size} rx=${size / 5} /><text x=${x} y=${y + 0.35 * type} font-size=${type}>${glyph.text}</text></g>`;
}

/**
 * @param {unknown} text
 * @param {number} x
 * @param {number} y Of its middle.
 * @param {string} [look] Any of `start`, `end`, `mono`, `ink` and `accent`.
 */
export const caption = (text, x, y, look = "") =>
  svg`<text class="caption ${look}" x=${x} y=${y + 4}>${text}</text>`;

/** @type {(least: number, value: number, most: number) => number} */
export const clamp = (least, value, most) => Math.max(least, Math.min(value, most));
