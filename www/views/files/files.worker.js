// Streams files through the core, away from the page's thread.

import { CHUNK_LENGTH, chunksOf, readBytes } from "../../core/chunks.js";
import { pageFault, toFault } from "../../core/fault.js";
import { loadCoders } from "../../core/files.js";
import { serve } from "../../core/serve.js";
import { excerptOf } from "./excerpt.js";

/**
 * @import { Fault, FileOptions, FileReport, Glyph, Statistics } from "#full/hufflab.js"
 * @import { OnProgress } from "../../core/chunks.js"
 * @import { Excerpt } from "./excerpt.js"
 * @typedef {typeof api} FilesApi
 *
 * @typedef {object} Findings
 * @property {Blob} output
 * @property {number} seconds
 * @property {Statistics} statistics Of the original's bytes.
 * @property {Glyph[]} glyphs
 * @property {Excerpt} excerpt
 * @property {Fault} [warning] What was wrong with the file, though its original is whole.
 *
 * @typedef {FileReport & Findings} Outcome
 */

/** More than any format needs to be recognised. */
const START_LENGTH = 1024;

/** Output is handed to the browser in parts of this size, which it can then keep on disk. */
const PART_LENGTH = 16 << 20;

class Output {
  /** @type {Blob[]} */
  #parts = [];
  /** @type {Uint8Array<ArrayBuffer>[]} */
  #chunks = [];
  #held = 0;

  /** @param {Uint8Array<ArrayBuffer>} chunk */
  async add(chunk) {
    this.#chunks.push(chunk);
    this.#held += chunk.length;
    if (this.#held >= PART_LENGTH) await this.#store();
  }

  /** @param {Uint8Array<ArrayBuffer>} last */
  async finish(last) {
    this.#chunks.push(last);
    await this.#store();
    // With this type, no browser adds an extension to the name.
    return new Blob(this.#parts, { type: "application/octet-stream" });
  }

  async #store() {
    const part = new Blob(this.#chunks);
    [this.#chunks, this.#held] = [[], 0];
    // A browser that has no room for a blob says so only when the blob is read.
    await readBytes(part, part.size - 1, 1).catch(() => Promise.reject(pageFault("no-room")));
    this.#parts.push(part);
  }
}

const api = {
  async choices() {
    const core = await loadCoders();
    return { ...core.compareChoices(), defaultLimit: core.defaultOutputLimit() };
  },

  /** @param {Blob} file */
  async identify(file) {
    const core = await loadCoders();
    return core.identify(await readBytes(file, 0, START_LENGTH));
  },

  /**
   * @param {Blob} file
   * @param {FileOptions} options
   * @param {OnProgress} onProgress
   * @returns {Promise<Outcome>}
   */
  async compress(file, options, onProgress) {
    const compressor = new (await loadCoders()).Compressor(options);
    const [output, start] = [new Output(), performance.now()];
    try {
      for await (const chunk of chunksOf(file, onProgress))
        await output.add(compressor.push(chunk));
      const compressed = await output.finish(compressor.finish());
      return await outcome(compressor.report(), file, compressed, start);
    } finally {
      compressor.free();
    }
  },

  /**
   * @param {Blob} file
   * @param {number} limit
   * @param {OnProgress} onProgress
   * @returns {Promise<Outcome>}
   */
  async decompress(file, limit, onProgress) {
    await refusePastLimit(file, limit);
    try {
      return await restore(file, limit, onProgress);
    } catch (thrown) {
      const warning = toFault(thrown);
      if (warning.kind !== "file-trailing-garbage") throw thrown;
      const intact = file.slice(0, Number(warning.position) - 1);
      return { ...(await restore(intact, limit, onProgress)), warning };
    }
  },
};

/**
 * Decoding up to the limit can take many seconds, and a `.hlab` file states its length.
 * @param {Blob} file
 * @param {number} limit
 */
async function refusePastLimit(file, limit) {
  const scan = new (await loadCoders()).LengthScan();
  try {
    /** @type {number | undefined} */
    let offset = 0;
    while (offset !== undefined)
      offset = scan.look(await readBytes(file, offset, CHUNK_LENGTH), limit);
  } finally {
    scan.free();
  }
}

/**
 * @param {Blob} file
 * @param {number} limit
 * @param {OnProgress} onProgress
 */
async function restore(file, limit, onProgress) {
  const decompressor = new (await loadCoders()).Decompressor({ limit });
  const [output, start] = [new Output(), performance.now()];
  try {
    for await (const chunk of chunksOf(file, onProgress)) {
      decompressor.push(chunk);
      for (let piece = decompressor.read(); piece; piece = decompressor.read())
        await output.add(piece);
    }
    const original = await output.finish(decompressor.finish());
    return await outcome(decompressor.report(), original, original, start);
  } finally {
    decompressor.free();
  }
}

/**
 * @param {FileReport} report
 * @param {Blob} original
 * @param {Blob} output
 * @param {number} start When the work began.
 * @returns {Promise<Outcome>}
 */
async function outcome(report, original, output, start) {
  const seconds = (performance.now() - start) / 1000;
  const core = await loadCoders();
  const [statistics, glyphs] = [core.histogramStatistics(report.histogram), core.byteGlyphs()];
  return { ...report, output, seconds, statistics, glyphs, excerpt: await excerptOf(original) };
}

serve(api);
