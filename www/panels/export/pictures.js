// One tree, or a contact sheet of steps, drawn with the page's own layout.

import { nothing, svg } from "lit-html";
import { drawForest } from "../../parts/tree/drawing.js";
import { fold } from "../../parts/tree/fold.js";
import { layOut } from "../../parts/tree/layout.js";
import { say, t } from "../../shell/words.js";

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

/** A left-to-right mark after such a symbol stops it from reordering the numbers that follow. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+/g;

/** @extends {Set<string>} */
class EveryBranch extends Set {
  /** @override */
  has = () => true;
}

/**
 * @param {Figure} figure
 * @returns {Picture}
 */
export function treePicture(figure) {
  const opened = figure.nodes.length <= MAX_UNFOLDED_NODES ? new EveryBranch() : undefined;
  const { nodes, width, height } = layOut(fold(figure, opened));
  return { title: t(figure.id), width, height, drawing: drawForest(nodes) };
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
  const wrap = wrapper(inner);
  const cells = frames.map(({ step, message }, index) => {
    const layout = layouts[index];
    const lines = wrap(say(message).replace(RIGHT_TO_LEFT, "$&\u200e"));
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
      const line = (/** @type {string} */ text, /** @type {number} */ index) =>
        svg`<text class=${index ? "sheet-line" : "sheet-step"} x=${CELL.padding} y=${8 + LINE * (index + 1)}>${text}</text>`;
      const place = `translate(${(width - scale * layout.width) / 2} ${treeTop}) scale(${scale})`;
      drawings.push(svg`<g transform="translate(${column * (width + CELL.gap)} ${top})">
        <rect class="sheet-cell" width=${width} height=${height} rx="8" />
        ${[t("export-step", { step }), ...lines].map(line)}
        ${layout.nodes.length > 0 ? svg`<g transform=${place}>${drawForest(layout.nodes)}</g>` : nothing}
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

/**
 * SVG does not wrap text, so sentences are cut into lines here.
 * @param {number} width
 */
function wrapper(width) {
  const ruler = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(1, 1).getContext("2d")
  );
  // A little over `.sheet-line`, since the file may be opened where the font is wider.
  ruler.font = `14px ${getComputedStyle(document.body).fontFamily}`;
  const fits = (/** @type {string} */ text) => ruler.measureText(text).width <= width;
  return (/** @type {string} */ sentence) => {
    const pieces = sentence.split(/(?<= )/).flatMap((word) => (fits(word) ? word : [...word]));
    const lines = [""];
    for (const piece of pieces) {
      if (fits(lines.at(-1) + piece.trimEnd())) lines[lines.length - 1] += piece;
      else lines.push(piece);
    }
    return lines;
  };
}
