// Saves the documents of worksheets and papers.

import { download } from "../../parts/controls.js";

const FILES = {
  latex: ["tex", "text/x-tex"],
  moodle: ["xml", "application/xml"],
  gift: ["gift.txt", "text/plain"],
  csv: ["csv", "text/csv"],
  toml: ["toml", "application/toml"],
};

const LONGEST_NAME = 60;

/**
 * @param {string} name Any words. They become the file's name.
 * @param {keyof typeof FILES} format
 * @param {string} contents
 */
export function save(name, format, contents) {
  const [extension, type] = FILES[format];
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["hufflab"];
  const stem = [...words.join("-")].slice(-LONGEST_NAME).join("");
  // Without this mark, Excel reads a CSV file in a legacy encoding.
  download(
    `${stem}.${extension}`,
    new Blob([format === "csv" ? "\ufeff" : "", contents], { type }),
  );
}

/** Prints once the page has been drawn again. */
export async function printPage() {
  await new Promise((resolve) => requestAnimationFrame(resolve));
  print();
}
