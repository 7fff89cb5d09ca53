// What the step on screen can be saved as.

import { Connection } from "../../core/connection.js";
import { language, t } from "../../shell/words.js";
import address from "./export.worker.js?address";
import { contactSheet, treePicture } from "./pictures.js";
import { toPng, toSvg } from "./standalone.js";

/**
 * @import { ExportOptions, Figure, Table } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 * @import { Picture } from "./standalone.js"
 *
 * @typedef {object} Offer
 * @property {keyof typeof FORMATS} format The message `export-FORMAT` says what it is for.
 * @property {string} stem The file's name without its extension.
 * @property {() => Promise<string | Blob>} make
 */

export const FORMATS = {
  svg: { name: "SVG", extension: "svg", type: "image/svg+xml" },
  png: { name: "PNG", extension: "png", type: "image/png" },
  tikz: { name: "TikZ", extension: "tex", type: "application/x-tex" },
  dot: { name: "DOT", extension: "dot", type: "text/vnd.graphviz" },
  csv: { name: "CSV", extension: "csv", type: "text/csv" },
  markdown: { name: "Markdown", extension: "md", type: "text/markdown" },
  latex: { name: "LaTeX", extension: "tex", type: "application/x-tex" },
  beamer: { name: "Beamer", extension: "tex", type: "application/x-tex" },
  pages: { name: "HTML", extension: "html", type: "text/html" },
  python: { name: "Python", extension: "py", type: "text/x-python" },
  ocaml: { name: "OCaml", extension: "ml", type: "text/x-ocaml" },
};

export const MAX_SHEET_STEPS = 300;

/** The room that a topic's own picture is given, whatever the screen. */
const DRAWING = { width: 860, height: 460 };

/** @type {Connection<import("./export.worker.js").ExportApi>} */
const exporter = new Connection(address);

/**
 * @param {Context} context
 * @param {Figure} figure
 * @returns {Offer[]}
 */
export function treeOffers(context, figure) {
  const stem = stemOf(context, figure.id);
  const written = /** @type {const} */ (["tikz", "dot"]).map((format) =>
    textOffer(context, figure.id, format),
  );
  return [...pictureOffers(stem, async () => treePicture(figure)), ...written];
}

/**
 * @param {Context} context
 * @param {import("../../workbench/types.js").Painter} paint
 * @returns {Offer[]}
 */
export const drawingOffers = (context, paint) =>
  pictureOffers(stemOf(context, "picture"), async () => {
    const { label, drawing } = paint(context, DRAWING);
    return { ...DRAWING, title: label, drawing, className: "drawing" };
  });

/**
 * @param {Context} context
 * @param {Table} table
 * @returns {Offer[]}
 */
export const tableOffers = (context, table) =>
  /** @type {const} */ (["csv", "markdown", "latex"]).map((format) =>
    textOffer(context, table.id, format),
  );

/**
 * @param {Context} context
 * @returns {Offer[]}
 */
export const sourceOffers = ({ scenario }) =>
  /** @type {const} */ (["python", "ocaml"]).map((format) => ({
    format,
    stem: `${scenario.view}_expected`,
    make: () => exporter.call("source", scenario, format),
  }));

/**
 * The steps that a sheet holds: all of a stretch, or as many as it can from the step on screen.
 * @param {{ start: number, count: number }} stretch
 * @param {number} step
 */
export function sheetRange({ start, count }, step) {
  const isWithin = step > start && step < start + count - 1;
  const first = isWithin && count > MAX_SHEET_STEPS ? step : start;
  return { start: first, end: Math.min(first + MAX_SHEET_STEPS, start + count) };
}

/**
 * @param {Context} context
 * @param {{ start: number, end: number }} range
 * @param {string | undefined} figureId
 * @returns {Offer[]}
 */
export function sheetOffers({ scenario }, range, figureId) {
  return pictureOffers(`${scenario.view}-steps`, async () => {
    const frames = await exporter.call("frames", scenario, range, figureId);
    const [first, last] = [range.start, range.start + frames.length - 1];
    return contactSheet(
      frames,
      t("export-sheet-title", { view: t(`${scenario.view}-title`), first, last }),
    );
  });
}

/**
 * @param {Context} context
 * @param {{ from: number, to: number }} range
 * @returns {Offer[]} The Beamer frames, then the pages.
 */
export const slideOffers = ({ scenario }, range) =>
  /** @type {const} */ (["beamer", "pages"]).map((format) => ({
    format,
    stem: `${scenario.view}-slides-${range.from}-${range.to}`,
    make: () => exporter.call("slides", scenario, { ...range, format, lang: language }),
  }));

/**
 * @param {string} stem
 * @param {() => Promise<Picture>} draw
 * @returns {Offer[]}
 */
const pictureOffers = (stem, draw) => [
  { format: "svg", stem, make: () => draw().then(toSvg) },
  { format: "png", stem, make: () => draw().then(toPng) },
];

/**
 * @param {Context} context
 * @param {string} only
 * @param {ExportOptions["format"]} format
 * @returns {Offer}
 */
function textOffer(context, only, format) {
  const { scenario, snapshot } = context;
  const make = () =>
    exporter.call("text", scenario, snapshot.step, { format, only, lang: language });
  return { format, stem: stemOf(context, only), make };
}

/**
 * Such as `huffman-tree-12`.
 * @param {Context} context
 * @param {string} id
 */
const stemOf = ({ scenario, snapshot }, id) =>
  `${scenario.view}-${id.replace(/^\w+-/, "")}-${snapshot.step}`;
