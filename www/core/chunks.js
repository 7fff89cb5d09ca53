// Reads a file of any size, in a worker, a piece at a time.

import { pageFault } from "./fault.js";

/** @typedef {(share: number) => unknown} OnProgress Is told how much has been read, from 0 to 1. */

export const CHUNK_LENGTH = 1 << 20;
const PROGRESS_INTERVAL = 100;

/**
 * @param {Blob} file
 * @param {number} start
 * @param {number} length
 * @returns {Promise<Uint8Array<ArrayBuffer>>} Fewer bytes at the end of the file.
 */
export async function readBytes(file, start, length) {
  try {
    return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  } catch {
    throw pageFault("file-unreadable");
  }
}

/**
 * @param {Blob} file
 * @param {OnProgress} onProgress
 */
export async function* chunksOf(file, onProgress) {
  let told = performance.now();
  for (let start = 0; start < file.size; start += CHUNK_LENGTH) {
    if (performance.now() - told > PROGRESS_INTERVAL) {
      onProgress(start / file.size);
      told = performance.now();
    }
    yield await readBytes(file, start, CHUNK_LENGTH);
  }
}
