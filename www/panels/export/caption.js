// A step's sentence as lines of SVG, which does not wrap text by itself.

import { render, svg } from "lit-html";
import { rich } from "../../shell/words.js";

/** @typedef {{ text: string, isQuoted: boolean }} Run Plain words, or a symbol or bits. */

/** A left-to-right mark after such a symbol stops it from reordering the numbers that follow. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+/g;

/**
 * @param {import("#full/hufflab.js").Message} message
 * @param {number} width
 * @returns {unknown[]} The contents of one `<text>` for each line.
 */
export function captionLines(message, width) {
  const lengthOf = ruler();
  /** @type {Run[][]} */
  const lines = [[]];
  let used = 0;
  for (const word of wordsOf(message)) {
    const pieces = lengthOf(word) <= width ? [word] : word.flatMap(letters);
    for (const piece of pieces) {
      if (used + lengthOf(piece) > width) [lines[lines.length], used] = [[], 0];
      lines[lines.length - 1].push(...piece);
      used += lengthOf(piece);
    }
  }
  const span = (/** @type {Run} */ { text, isQuoted }) =>
    svg`<tspan class=${isQuoted ? "sheet-quoted" : ""}>${text}</tspan>`;
  return lines.map((line) => joined(line).map(span));
}

/**
 * @param {import("#full/hufflab.js").Message} message
 * @returns {Run[][]} Each word with its punctuation and the space after it.
 */
function wordsOf(message) {
  const sentence = document.createElement("p");
  render(rich(message), sentence);
  /** @type {Run[][]} */
  const words = [[]];
  for (const node of sentence.childNodes) {
    if (node instanceof Comment || !node.textContent) continue;
    for (const text of node.textContent.replace(RIGHT_TO_LEFT, "$&\u200e").split(/(?<= )/)) {
      words[words.length - 1].push({ text, isQuoted: node.nodeName === "BDI" });
      if (text.endsWith(" ")) words.push([]);
    }
  }
  return words;
}

/** @param {Run} run */
const letters = (run) => [...run.text].map((text) => [{ ...run, text }]);

/** @param {Run[]} runs Neighbours of one kind become one, so that the file is easy to edit. */
function joined(runs) {
  /** @type {Run[]} */
  const fewer = [];
  for (const run of runs) {
    const last = fewer.at(-1);
    if (last?.isQuoted === run.isQuoted) last.text += run.text;
    else fewer.push({ ...run });
  }
  return fewer;
}

/** It measures a little over export.css, since the file may be opened where fonts are wider. */
function ruler() {
  const canvas = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(1, 1).getContext("2d")
  );
  const style = getComputedStyle(document.body);
  const [plain, quoted] = ["--sans", "--mono"].map((name) => style.getPropertyValue(name));
  return (/** @type {Run[]} */ runs) =>
    runs.reduce((sum, { text, isQuoted }) => {
      canvas.font = `14px ${isQuoted ? quoted : plain}`;
      return sum + canvas.measureText(text).width;
    }, 0);
}
