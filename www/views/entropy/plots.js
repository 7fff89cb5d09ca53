// Bits per symbol as blocks grow, and as contexts do. Both are read against the entropy.

import { nothing, svg } from "lit-html";
import { caption } from "../../parts/picture.js";
import { number, t } from "../../shell/words.js";

/**
 * @import { EntropyExtra, EntropySummary } from "#full/hufflab.js"
 * @import { Room } from "../../workbench/types.js"
 * @typedef {(summary: EntropySummary, extra: EntropyExtra, room: Room) => unknown} Plot
 */

const MARGIN = { left: 34, right: 16, top: 48, bottom: 34 };

/** The room that a point's value takes. */
const LABEL_WIDTH = 40;

/** @type {Plot} */
export const blockPlot = ({ entropy, bitsPerSymbol }, { sizes }, room) =>
  plot(
    ["entropy-blocks", "entropy-column-size"],
    bitsPerSymbol,
    1,
    sizes,
    [entropy, entropy],
    room,
  );

/** @type {Plot} */
export function contextPlot({ entropy, conditional }, { contexts }, room) {
  const values = [entropy, ...(conditional ?? [])];
  return plot(
    ["entropy-contexts", "entropy-column-order"],
    values,
    0,
    contexts,
    [0, entropy],
    room,
  );
}

/**
 * @param {string[]} titles Of the plot, and of what goes along it.
 * @param {number[]} values
 * @param {number} first What the first value is for.
 * @param {number} known How many values to show.
 * @param {number[]} levels The lowest, and the entropy.
 * @param {Room} room
 */
function plot([title, axis], values, first, known, [floor, entropy], { width, height }) {
  if (known === 0) return nothing;
  const range = Math.max(...values) - floor || 1;
  const pitch = (width - MARGIN.left - MARGIN.right) / values.length;
  const x = (/** @type {number} */ index) => Math.round(MARGIN.left + (index + 0.5) * pitch);
  const base = height - MARGIN.bottom;
  const y = (/** @type {number} */ bits) =>
    Math.round(base - 8 - ((bits - floor) / range) * (base - 8 - MARGIN.top));
  const points = values.slice(0, known).map((value, index) => `${x(index)} ${y(value)}`);
  const every = Math.ceil(LABEL_WIDTH / pitch);
  const labels = values.map((value, index) =>
    index % every > 0
      ? nothing
      : svg`${caption(first + index, x(index), base + 8)}
        ${index < known ? caption(number(value), x(index), y(value) - 13, "ink haloed") : nothing}`,
  );
  return svg`${caption(t(title), MARGIN.left, 14, "start ink")}${caption(t(axis), x(values.length / 2 - 0.5), base + 23)}
    <path class="rule faint" d="M${MARGIN.left} ${base}H${width - MARGIN.right}" />
    <path class="rule accent dashed" d="M${MARGIN.left} ${y(entropy)}H${width - MARGIN.right}" />
    ${caption("H", MARGIN.left - 8, y(entropy), "end accent")}
    <path class="rule lengths" d="M${points.join("L")}" />
    <path class="dot" d=${points.map((point) => `M${point}m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0`).join("")} />${labels}`;
}
