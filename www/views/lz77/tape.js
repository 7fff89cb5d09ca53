// Above the tape, an arc joins each copied symbol to its source. Under it are the tokens or, while
// a match is sought, the candidates, each lined up with the look-ahead.

import { nothing, svg } from "lit-html";
import { caption, clamp, tile } from "../../parts/picture.js";
import { hueOf, keyOf } from "../../parts/symbols.js";
import { t } from "../../shell/words.js";

/**
 * @import { Lz77Extra, TapeCandidate, TapeToken } from "#full/hufflab.js"
 *
 * @typedef {object} Layout
 * @property {number} first The first position in sight.
 * @property {number} end The one after the last.
 * @property {number} pitch The width of a cell.
 * @property {(position: number) => number} x The left edge of a cell.
 * @property {number} y The middle of the tape.
 * @property {number} width
 * @property {number} height
 */

const MARGIN = 18;
const PITCH = { least: 21, most: 46 };
const LETTER_WIDTH = 7.3;

/** @type {import("../../workbench/types.js").Painter} */
export function tape({ snapshot, goTo }, room) {
  const extra = /** @type {Lz77Extra} */ (snapshot.extra);
  const { glyphs, tokens, frame, candidates } = extra;
  const layout = layOut(extra, room);
  const { first, end, pitch, x, y } = layout;
  const current = frame ? tokens.at(-1) : undefined;
  const coded = tokens.at(-1)?.end ?? (snapshot.phase === "start" ? 0 : end);
  const lookOf = (/** @type {number} */ position) => {
    if (current && position >= current.start && position < current.start + current.length)
      return "strong";
    return position >= Math.max(coded, extra.preloaded) || position < (frame?.[0] ?? 0)
      ? "faint"
      : "";
  };
  const cells = glyphs
    .slice(first - extra.first, end - extra.first)
    .map((glyph, index) =>
      tile(glyph, x(first + index + 0.5), y, pitch - 3, lookOf(first + index)),
    );
  const inSight = tokens.filter((token) => token.end > first && token.start < end);
  const drawing = svg`${frame ? buffers(frame, extra.isDecoder, layout) : nothing}
    ${inSight.map((token) => arcs(token, extra, layout, current))}${cells}
    ${first > 0 ? caption("…", x(first) - 9, y) : nothing}
    ${end < extra.known ? caption("…", x(end) + 9, y) : nothing}
    ${current ? comparisons(current, candidates, layout) : tokenLabels(inSight, layout, goTo)}`;
  const tried = candidates.map(({ distance, length }) => t("lz77-candidate", { distance, length }));
  return { label: [t("lz77-picture"), ...tried].join(" "), drawing };
}

/**
 * @param {Lz77Extra} extra
 * @param {import("../../workbench/types.js").Room} room
 * @returns {Layout}
 */
function layOut({ first, glyphs, frame, tokens, isDecoder, length }, { width, height }) {
  // The decoder's cells keep their places while its text grows.
  const count = Math.max(glyphs.length, first === 0 ? Math.min(length, 40) : 0);
  const pitch = clamp(PITCH.least, (width - 2 * MARGIN) / count, PITCH.most);
  const shown = Math.min(count, Math.floor((width - 2 * MARGIN) / pitch + 0.01));
  const token = frame ? tokens.at(-1) : undefined;
  const ahead = token ? Math.min(token.end - token.start + (isDecoder ? 0 : 3), shown >> 1) : 0;
  const start = token ? clamp(first, token.start + ahead - shown, first + count - shown) : first;
  const left = (width - shown * pitch) / 2;
  const end = Math.min(start + shown, first + glyphs.length);
  const x = (/** @type {number} */ position) => left + (position - start) * pitch;
  return { first: start, end, pitch, x, y: Math.round(0.44 * height), width, height };
}

/**
 * The window and the look-ahead, behind their cells.
 * @param {number[]} frame
 * @param {boolean} isDecoder
 * @param {Layout} layout
 */
function buffers(frame, isDecoder, { first, end, pitch, x, y }) {
  const [start, here, last] = frame.map((position) => x(clamp(first, position, end)));
  /** @type {(left: number, right: number, look: string) => unknown} */
  const band = (left, right, look) =>
    svg`<rect class="wash ${look}" x=${left} y=${y - pitch / 2 - 4} width=${right - left} height=${pitch + 28} rx="6" />`;
  const below = y + pitch / 2 + 11;
  const window = svg`${band(start - 2, here, "")}${caption(t("lz77-column-window"), here - 8, below, "end")}`;
  const ahead = svg`${band(here, last + 2, "accent")}
    ${last - here > 70 ? caption(t("lz77-ahead"), here + 8, below, "start accent") : nothing}`;
  return svg`${here > start ? window : nothing}${isDecoder ? nothing : ahead}`;
}

/**
 * @param {TapeToken} token
 * @param {Lz77Extra} extra
 * @param {Layout} layout
 * @param {TapeToken | undefined} current
 */
function arcs(token, { glyphs, first: offset }, { first, end, pitch, x, y }, current) {
  const { start, distance, length } = token;
  const isCurrent = token === current;
  const foot = y - pitch / 2 - 2;
  const [from, to] = [Math.max(start, first), Math.min(start + length, end)];
  // A source that is out of sight would crowd the edge with arcs, unless it is the step's own.
  if (from >= to || (!isCurrent && (current || to - distance <= first))) return nothing;
  const rise = Math.min(foot - 26, 14 + 0.42 * distance * pitch);
  const arc = (/** @type {unknown} */ _, /** @type {number} */ index) => {
    const glyph = glyphs[from + index - offset];
    const [right, left] = [from + index, from + index - distance].map((it) => x(it + 0.5));
    const top = foot - rise / 0.75;
    const path =
      left > x(first)
        ? `M${right} ${foot}C${right} ${top} ${left} ${top} ${left} ${foot}m-4-7 4 7 4-7`
        : `M${right} ${foot}Q${right} ${foot - rise + 3 * index} ${x(first) - 12} ${foot - rise + 3 * index}`;
    return svg`<path class="thread ${hueOf(glyph)} ${isCurrent ? "strong" : ""}" data-symbol=${keyOf(glyph)} d=${path} />`;
  };
  const middle = Math.max(x(first) + 30, x((from + to - distance) / 2));
  return svg`${Array.from({ length: to - from }, arc)}
    ${isCurrent ? caption(t("lz77-back", { distance }), middle, foot - rise - 13, "ink") : nothing}`;
}

/**
 * The step's token, and under it the candidates that there is room for.
 * @param {TapeToken} token
 * @param {TapeCandidate[]} candidates
 * @param {Layout} layout
 */
function comparisons(token, candidates, { end, pitch, x, y, width, height }) {
  const top = y + pitch / 2 + 30;
  const line = clamp(18, (height - top - 30) / Math.max(1, candidates.length), pitch);
  const row = (/** @type {TapeCandidate} */ candidate, /** @type {number} */ index) => {
    const { distance, length, glyphs, isSent } = candidate;
    const middle = top + (index + 0.5) * line;
    const cells = glyphs.slice(0, end - token.start).map((glyph, place) => {
      const look = place === length ? "wrong" : isSent ? "strong" : "";
      return tile(glyph, x(token.start + place + 0.5), middle, Math.min(line, pitch) - 4, look);
    });
    const label = t("lz77-back", { distance });
    return svg`${caption(label, x(token.start) - 6, middle, isSent ? "end ink" : "end")}${cells}`;
  };
  const half = (LETTER_WIDTH * token.written.length) / 2;
  const centre = clamp(half + 4, x((token.start + Math.min(token.end, end)) / 2), width - half - 4);
  return svg`${candidates.map(row)}
    ${caption(token.written, centre, top + candidates.length * line + 14, "mono accent")}`;
}

/**
 * A bracket under each token's symbols. Its label takes the first line on which it has room.
 * @param {TapeToken[]} tokens
 * @param {Layout} layout
 * @param {(step: number) => void} goTo
 */
function tokenLabels(tokens, { first, end, pitch, x, y, width }, goTo) {
  const top = y + pitch / 2 + 3;
  const taken = [-Infinity, -Infinity, -Infinity, -Infinity];
  let brackets = "";
  const labels = tokens.map(({ start, end: stop, written, step }) => {
    const [left, right] = [x(Math.max(start, first)) + 3, x(Math.min(stop, end)) - 3];
    const half = (LETTER_WIDTH * written.length) / 2;
    const centre = clamp(half + 2, (left + right) / 2, width - half - 2);
    const line = Math.max(
      0,
      taken.findIndex((edge) => edge < centre - half),
    );
    taken[line] = centre + half + 3;
    brackets += `M${left} ${top}v5H${right}v-5`;
    return svg`<text class="caption mono ink jumps" x=${centre} y=${top + 22 + 19 * line} @click=${() => goTo(step)}>${written}</text>`;
  });
  return svg`<path class="rule" d=${brackets} />${labels}`;
}
