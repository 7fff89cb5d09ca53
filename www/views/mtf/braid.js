// The list from move to move, with its front at the top. Each symbol is a thread, which leaps to
// the top when it is sent and sinks as others pass it.

import { nothing, svg } from "lit-html";
import { caption, clamp, tile } from "../../parts/picture.js";
import { hueOf, keyOf, nameOf } from "../../parts/symbols.js";
import { t } from "../../shell/words.js";

/** @import { Glyph, MtfExtra } from "#full/hufflab.js" */

const LEFT = 62;
const RIGHT = 26;
const PITCH = { least: 30, most: 64 };

/** @type {import("../../workbench/types.js").Painter} */
export function braid({ snapshot, goTo }, { width, height }) {
  const extra = /** @type {MtfExtra} */ (snapshot.extra);
  const { isCurrent, isCut, total } = extra;
  const room = width - LEFT - RIGHT;
  const places = clamp(1, total, Math.min(20, Math.floor(room / PITCH.least)));
  const skipped = isCurrent ? Math.max(0, extra.ranks.length - places) : 0;
  const lists = extra.lists.slice(skipped, skipped + places + 1);
  const ranks = extra.ranks.slice(skipped, skipped + places);
  const [depth, moves] = [lists[0].length, ranks.length];

  const pitch = Math.min(room / places, PITCH.most);
  const rows = depth + Number(isCut) + 1;
  const line = Math.min(48, (height - 36) / rows);
  const size = Math.min(line, pitch) - 6;
  const left = LEFT + (room - places * pitch) / 2;
  const x = (/** @type {number} */ move) => left + move * pitch;
  const y = (/** @type {number} */ rank) => (height - rows * line) / 2 + 8 + (rank + 0.5) * line;

  const thread = (/** @type {Glyph} */ glyph) => {
    const places = lists.map((list) => list.findIndex(({ id }) => id === glyph.id));
    const curve = (/** @type {unknown} */ _, /** @type {number} */ move) => {
      if (places[move] < 0 && places[move + 1] < 0) return "";
      const [from, to] = [places[move], places[move + 1]].map((it) => y(it < 0 ? depth : it));
      return `M${x(move)} ${from}C${x(move + 0.55)} ${from} ${x(move + 0.45)} ${to} ${x(move + 1)} ${to}`;
    };
    const isSent = isCurrent && places[moves] === 0;
    return svg`<path class="thread ${hueOf(glyph)} ${isSent ? "strong" : ""}" data-symbol=${keyOf(glyph)}
      d=${ranks.map(curve).join("")} />`;
  };
  // Only the first and the last lists are written out, and of the others what has just moved.
  const tiles = lists.flatMap((list, move) =>
    list.slice(0, move === 0 || move === moves ? depth : 1).map((glyph, rank) => {
      const look = isCurrent && move === moves && rank === 0 ? "strong" : "";
      return tile(glyph, x(move), y(rank), size, look);
    }),
  );
  const sent = (/** @type {number} */ rank, /** @type {number} */ move) =>
    svg`<text class="caption mono jumps ${isCurrent && move === moves - 1 ? "accent" : "ink"}" x=${x(move + 1)} y=${y(rows - 1) + 4}
      @click=${() => goTo(extra.firstStep + skipped + move)}>${rank}</text>`;
  const axis = left - size / 2 - 10;
  const symbols = new Map(lists.flat().map((glyph) => [glyph.id, glyph]));
  const drawing = svg`${
    isCurrent
      ? svg`<rect class="wash accent" x=${x(moves) - size / 2 - 4} y=${y(-0.5) - 2} width=${size + 8} height=${rows * line + 2} rx="8" />`
      : nothing
  }${caption(t("mtf-column-rank"), axis, y(-0.5) - 8, "end")}
    ${lists[0].map((_, rank) => caption(rank, axis, y(rank), "end"))}
    ${isCut ? caption(`≥ ${depth}`, axis, y(depth), "end") : nothing}
    ${caption(t("mtf-row-sent"), axis, y(rows - 1), "end")}
    <path class="rule faint" d="M${axis + 8} ${y(rows - 1.5) + 4}H${x(places) + size / 2}" />
    ${[...symbols.values()].map(thread)}${tiles}${ranks.map(sent)}`;
  return { label: t("mtf-picture", { list: lists[moves].map(nameOf).join(" ") }), drawing };
}
