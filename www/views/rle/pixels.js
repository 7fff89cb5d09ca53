// A picture in two colours, with each row's lengths beside it. A click turns a pixel over.

import { nothing, svg } from "lit-html";
import { caption, clamp } from "../../parts/picture.js";
import { t } from "../../shell/words.js";

/** @import { PixelGrid } from "#full/hufflab.js" */

/** The width of one character of a row's lengths. */
const DIGIT = 7.3;

/** @type {import("../../workbench/types.js").Painter} */
export function pixels({ snapshot, scenario, session }, { width, height }) {
  const { rows, current, isWhole, isDecoder } = /** @type {PixelGrid} */ (snapshot.extra);
  const columns = Math.max(1, ...rows.map((row) => row.pixels.length));
  // The lengths get the same room at every step, so that the grid stays still.
  const aside = Math.min(0.42 * width, DIGIT * 2 * (columns + 1));
  const size = clamp(2, Math.min((width - aside - 36) / columns, (height - 44) / rows.length), 36);
  const [left, top] = [
    (width - aside - columns * size) / 2,
    (height - 20 - rows.length * size) / 2,
  ];
  const box = (/** @type {number} */ row, /** @type {number} */ column, length = 1) =>
    `M${left + column * size} ${top + row * size}h${length * size}v${size}h${-length * size}z`;

  const paths = { cells: "", on: "", waiting: "" };
  rows.forEach(({ pixels, done }, row) => {
    [...pixels].forEach((pixel, column) => {
      const isDone = column < done;
      paths.cells += box(row, column);
      if (pixel === "1" && (isDone || !isDecoder))
        paths[isDone ? "on" : "waiting"] += box(row, column);
    });
  });

  const isEditable = isWhole && scenario.text !== undefined;
  const turnOver = (/** @type {MouseEvent} */ { currentTarget, clientX, clientY }) => {
    const frame = /** @type {Element} */ (currentTarget).getBoundingClientRect();
    const row = Math.floor(((clientY - frame.top) / frame.height) * rows.length);
    const column = Math.floor(((clientX - frame.left) / frame.width) * columns);
    const lines = rows.map((it) => [...it.pixels]);
    if (!lines[row]?.[column]) return;
    lines[row][column] = lines[row][column] === "1" ? "0" : "1";
    session.change({ text: lines.map((line) => line.join("")).join("\n") });
  };

  const fitting = Math.floor(aside / DIGIT);
  const lengths = rows.map(({ lengths }, row) =>
    caption(
      lengths.length > fitting ? lengths.slice(0, fitting - 1).replace(/\d*$/, "…") : lengths,
      left + columns * size + 14,
      top + (row + 0.5) * size,
      `start mono ${row === current?.[0] ? "accent" : "ink"}`,
    ),
  );
  const drawing = svg`<g class="pixels"><path class="on" d=${paths.on} /><path class="waiting" d=${paths.waiting} />
    <path class="cells" d=${paths.cells} />${current ? svg`<path class="run" d=${box(...current)} />` : nothing}
    ${size >= 11 ? lengths : nothing}${
      isEditable && rows.length > 0
        ? svg`<rect data-testid="pixels" x=${left} y=${top} width=${columns * size} height=${rows.length * size} @click=${turnOver} />
          ${caption(t("rle-click-pixel"), width / 2, top + rows.length * size + 20)}`
        : nothing
    }</g>`;
  return { label: t("rle-picture"), drawing };
}
