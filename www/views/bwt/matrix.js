// A window on the matrix. The decoder knows only its two ends, and a link leads from a symbol of
// the last column to the same one in the first.

import { nothing, svg } from "lit-html";
import { caption, clamp, tile } from "../../parts/picture.js";
import { hueOf, keyOf } from "../../parts/symbols.js";
import { number, t } from "../../shell/words.js";

/** @import { BwtExtra, MatrixRow } from "#full/hufflab.js" */

const HEADING = 24;
const LEAST_PITCH = 15;

/** @type {import("../../workbench/types.js").Painter} */
export function matrix({ snapshot }, { width, height }) {
  const { stage, size, rows, focus, links } = /** @type {BwtExtra} */ (snapshot.extra);
  const isDecoder = stage === "last" || stage === "ends";
  // A gap between two stretches takes a line, and so do the rows that are left below.
  let gaps = 0;
  const lines = rows.map(({ index }, place) => {
    gaps += Number(place > 0 && index > rows[place - 1].index + 1);
    return place + gaps;
  });
  const lineCount = Math.min(size, 14) + Number(size > 14);
  const line = Math.min(38, (height - HEADING - 14) / Math.max(1, lineCount));
  const margin = 16 + 7.5 * number(size).length;
  const room = width - margin - 16 - 2 * line;
  const inner = clamp(0, size - 2, Math.min(19, Math.floor(room / LEAST_PITCH)));
  const pitch = Math.min(line, room / Math.max(1, inner));
  const span = line + (isDecoder ? Math.min(room, 240) : inner * pitch);
  const left = (width + margin - 16 - span) / 2;
  const right = size > 1 || isDecoder ? left + span : left;
  const top = (height - lineCount * line + HEADING) / 2;
  const y = (/** @type {number} */ place) => top + (place + 0.5) * line;
  const yOf = (/** @type {number} */ index) => y(lines[rows.findIndex((it) => it.index === index)]);

  /** @type {(symbols: string[], from: number, middle: number, look: string) => unknown} */
  const letters = (symbols, from, middle, look) => {
    const xs = symbols.map((_, index) =>
      Math.round(left + line / 2 + (from + index + 0.5) * pitch),
    );
    const type = Math.min(0.62 * line, 0.95 * pitch);
    /** @type {(text: string, x: unknown, type: number) => unknown} */
    const write = (text, x, type) =>
      svg`<text class="rotation ${look}" x=${x} y=${middle + 0.35 * type} font-size=${type}>${text}</text>`;
    // One element can place each of its characters, but not a symbol that takes several.
    if (symbols.every((symbol) => symbol.length === 1))
      return write(symbols.join(""), xs.join(" "), type);
    return symbols.map((it, index) =>
      write(it, xs[index], Math.min(type, (1.6 * pitch) / [...it].length)),
    );
  };
  const next =
    links.at(-1)?.[0] === focus && snapshot.phase === "decode" ? links.at(-1)?.[1] : undefined;
  const drawRow = (/** @type {MatrixRow} */ row, /** @type {number} */ place) => {
    const middle = y(lines[place]);
    const symbols = size - 2 > inner ? [...row.middle.slice(0, inner - 1), "…"] : row.middle;
    const unwrapped = isDecoder ? [] : symbols.slice(0, row.wrap - 1);
    const isFocus = row.index === focus;
    const isTaken = isFocus && (snapshot.phase === "encode" || snapshot.phase === "decode");
    const lastLook = isTaken ? "strong" : row.isRead || stage === "rotations" ? "" : "faint";
    return svg`${
      isFocus || row.isText
        ? svg`<rect class="wash ${isFocus ? "accent" : ""}" x=${left - line / 2 - margin} y=${middle - line / 2}
          width=${right - left + line + margin + 4} height=${line} rx="6" />`
        : nothing
    }${caption(`${row.isText && stage !== "rotations" ? "▸ " : ""}${number(row.number)}`, left - line / 2 - 5, middle, row.isText ? "end ink" : "end")}
      ${stage === "last" ? nothing : tile(row.first, left, middle, line - 3, row.index === next ? "strong" : "")}
      ${letters(unwrapped, 0, middle, "")}
      ${letters(isDecoder ? [] : symbols.slice(unwrapped.length), unwrapped.length, middle, "wrapped")}
      ${tile(row.last, right, middle, line - 3, lastLook)}`;
  };
  const drawLink = (/** @type {number[]} */ [from, to]) => {
    const glyph = rows.find(({ index }) => index === from)?.last;
    const [start, end, centre] = [right - line / 2, left + line / 2 + 1, (left + right) / 2];
    const path = `M${start} ${yOf(from)}C${centre} ${yOf(from)} ${centre} ${yOf(to)} ${end} ${yOf(to)}m7-4-7 4 7 4`;
    return svg`<path class="thread ${hueOf(glyph)} ${from === focus ? "strong" : ""}" data-symbol=${keyOf(glyph)} d=${path} />`;
  };
  const cuts = lines
    .filter((it, place) => place > 0 && it > lines[place - 1] + 1)
    .map((it) => it - 1);
  if (size > 14 && (rows.at(-1)?.index ?? size) < size - 1 && stage !== "rotations")
    cuts.push((lines.at(-1) ?? 0) + 1);
  const headings =
    stage === "rotations" || size < 2
      ? nothing
      : svg`${caption(t("bwt-column-first"), left, top - 12)}${caption(t("bwt-column-last"), right, top - 12, "accent")}`;
  const drawing = svg`${headings}${rows.map(drawRow)}${links.map(drawLink)}
    ${cuts.map((place) => svg`${caption("⋮", left, y(place))}${caption("⋮", right, y(place))}`)}`;
  return { label: t("bwt-picture"), drawing };
}
