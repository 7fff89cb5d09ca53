// One tree, or a contact sheet of steps, drawn with the page's own layout.

import { nothing, svg } from "lit-html";
import { drawForest } from "../../parts/tree/drawing.js";
import { fold, folding } from "../../parts/tree/fold.js";
import { layOut } from "../../parts/tree/layout.js";
import { t } from "../../shell/words.js";
import { captionLines } from "./caption.js";

/**
 * @import { Figure } from "#full/hufflab.js"
 * @import { Frame } from "./export.worker.js"
 * @import { Picture } from "./standalone.js"
 */

/** A larger tree is folded, as it is on screen. */
const MAX_UNFOLDED_NODES = 10_000;

/** A sheet's cells are as wide as its widest tree, within these bounds. */
const CELL = { narrowest: 300, widest: 900, padding: 14, gap: 12 };
const SHEET_WIDTH = 1500;
const LINE = 18;

/**
 * @param {Figure} figure
 * @returns {Picture}
 */
export function treePicture(figure) {
  const isWhole = figure.nodes.length <= MAX_UNFOLDED_NODES;
  const layout = layOut(isWhole ? folding(figure)(Infinity) : fold(figure));
  const { width, height } = layout;
  return { title: t(figure.id), width, height, drawing: drawForest(layout) };
}

/**
 * Each step's number and sentence above its tree, in reading order.
 * @param {Frame[]} frames
 * @param {string} title
 * @returns {Picture}
 */
export function contactSheet(frames, title) {
  const layouts = frames.map(({ figure }) => layOut(figure ? fold(figure) : [], 1));
  const inner = Math.min(
    CELL.widest,
    Math.max(CELL.narrowest, ...layouts.map(({ width }) => width)),
  );
  const width = inner + 2 * CELL.padding;
  // Many steps make a wider sheet, rather than a ribbon that no screen or page can show.
  const forShape = Math.sqrt((frames.length * CELL.narrowest) / width);
  const columns = Math.min(frames.length, Math.floor(Math.max(2, SHEET_WIDTH / width, forShape)));
  const cells = frames.map(({ step, message }, index) => {
    const layout = layouts[index];
    const lines = captionLines(message, inner);
    return { step, lines, layout, scale: Math.min(1, inner / layout.width) };
  });

  const drawings = [svg`<text class="sheet-title" y=${LINE}>${title}</text>`];
  let top = 2 * LINE;
  for (let first = 0; first < cells.length; first += columns) {
    const row = cells.slice(first, first + columns);
    const treeTop = CELL.padding + LINE * (1.5 + Math.max(...row.map(({ lines }) => lines.length)));
    const height =
      treeTop + Math.max(...row.map(({ layout, scale }) => scale * layout.height)) + CELL.padding;
    for (const [column, { step, lines, layout, scale }] of row.entries()) {
      const line = (/** @type {unknown} */ text, /** @type {number} */ index) =>
        svg`<text class=${index ? "sheet-line" : "sheet-step"} x=${CELL.padding} y=${8 + LINE * (index + 1)}>${text}</text>`;
      const place = `translate(${(width - scale * layout.width) / 2} ${treeTop}) scale(${scale})`;
      drawings.push(svg`<g transform="translate(${column * (width + CELL.gap)} ${top})">
        <rect class="sheet-cell" width=${width} height=${height} rx="8" />
        ${[t("export-step", { step }), ...lines].map(line)}
        ${layout.nodes.length > 0 ? svg`<g transform=${place}>${drawForest(layout)}</g>` : nothing}
      </g>`);
    }
    top += height + CELL.gap;
  }
  return {
    title,
    width: columns * (width + CELL.gap) - CELL.gap,
    height: top - CELL.gap,
    drawing: drawings,
  };
}
