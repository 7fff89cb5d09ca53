// Completes the JavaScript and the types that wasm-bindgen writes.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} folder */
export function completeBindings(folder) {
  /** @type {(file: string, change: (source: string) => string) => void} */
  const edit = (file, change) =>
    writeFileSync(join(folder, file), change(readFileSync(join(folder, file), "utf8")));
  edit("hufflab.js", refuseFreedObjects);
  edit("hufflab.d.ts", listSummaries);
}

/**
 * wasm-bindgen refuses a freed object from inside the module, and loses a slot of a table each
 * time. After 1,024 such calls, the module would be dead.
 * @param {string} source
 */
const refuseFreedObjects = (source) =>
  `${source.replace(/(?<=wasm\.\w+\()this\.__wbg_ptr\b/g, "addressOf(this)")}
function addressOf(object) {
    if (!object.__wbg_ptr) throw new TypeError("this object has been freed");
    return object.__wbg_ptr;
}
`;

/**
 * Fills the type `Summaries`: a topic's `LzwSummary` becomes its key `lzw`.
 * @param {string} source
 */
function listSummaries(source) {
  // An interface may be declared in several parts.
  const topics = new Set(source.match(/(?<=^export interface )\w+(?=Summary\b)/gm));
  const entries = [...topics].map((topic) => {
    const view = topic.replace(/\B[A-Z]/g, "-$&").toLowerCase();
    return `  "${view}": ${topic}Summary;\n`;
  });
  const listed = `interface Summaries {\n${entries.sort().join("")}}`;
  return source.replace("interface Summaries {}", listed);
}
