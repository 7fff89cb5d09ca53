// The start of a file, as a text that the step-by-step views can open.

import { readBytes } from "../../core/chunks.js";
import { loadCoders } from "../../core/files.js";

/**
 * @typedef {object} Excerpt
 * @property {string} text
 * @property {string} [encoding] None for a binary file, each of whose bytes is one character.
 * @property {[view: string, link: string][]} links
 */

/** Few enough for the trees to stay readable. */
const EXCERPT_SYMBOLS = 120;

/** Enough in any encoding. A stray byte further on has no say in how the start is read. */
const BYTES_READ = 4 * EXCERPT_SYMBOLS + 4;

/** Control characters show that a guess at UTF-16 or a code page is wrong. */
const BINARY = /[^\P{Cc}\s]/u;

/**
 * @param {Blob} file
 * @returns {Promise<Excerpt>}
 */
export async function excerptOf(file) {
  const core = await loadCoders();
  const start = await readBytes(file, 0, BYTES_READ);
  const whole = file.size > start.length ? withoutCutCharacter(start) : start;
  const encoding = core.detectEncoding(whole);
  const decoded = decode(whole, encoding);
  const isText = decoded !== undefined && (encoding === "utf-8" || !BINARY.test(decoded));
  const symbols = isText ? [...decoded] : Array.from(start, (byte) => String.fromCharCode(byte));
  const text = symbols.slice(0, EXCERPT_SYMBOLS).join("");
  const takeText = core.views().filter(({ tabs }) => tabs[0].input === "text");
  return {
    text,
    encoding: isText ? encoding : undefined,
    links: takeText.map(({ name: view }) => [view, core.formatLink({ view, text })]),
  };
}

/**
 * Half a UTF-8 character at the end would pass for another encoding.
 * @param {Uint8Array} start
 */
function withoutCutCharacter(start) {
  const shorter = [0, 1, 2, 3].map((cut) => start.subarray(0, start.length - cut));
  const isUtf8 = (/** @type {Uint8Array} */ bytes) => decode(bytes, "utf-8", false) !== undefined;
  return shorter.find(isUtf8) ?? start;
}

/**
 * @param {Uint8Array} bytes
 * @param {string} encoding
 * @param {boolean} [mayBeCut]
 */
function decode(bytes, encoding, mayBeCut = true) {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: mayBeCut });
  } catch {
    return undefined;
  }
}
