// Runs in the page: times the wasm module and pako turn by turn on one file.

import { deflateRaw, inflateRaw, Z_HUFFMAN_ONLY } from "pako";
import init, { compress, decompress } from "#full/hufflab.js";

await init();

/** A race lasts at least this many turns, and at least this many milliseconds. */
const LEAST_TURNS = 15;
const LEAST_TIME = 500;

/** @param {number[]} times */
const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

/**
 * Runs the sides in turn, so that a busy spell of the machine slows both alike.
 * @param {(() => Uint8Array)[]} sides
 * @returns {{ time: number, output: Uint8Array }[]} Each side's median time and last output.
 */
function race(...sides) {
  const runs = sides.map((work) => ({ work, times: /** @type {number[]} */ ([]), output: work() }));
  const end = performance.now() + LEAST_TIME;
  for (let turn = 0; turn < LEAST_TURNS || performance.now() < end; turn++) {
    for (const run of runs) {
      const start = performance.now();
      run.output = run.work();
      run.times.push(performance.now() - start);
    }
  }
  return runs.map(({ times, output }) => ({ time: median(times), output }));
}

/**
 * Our side writes a whole `.hlab` file, with its checksums; pako writes bare DEFLATE, with none.
 * @param {string} name
 * @returns {Promise<number[]>} Our MB/s, pako's and their ratio, each way; then the ratio of sizes.
 */
export async function measure(name) {
  const plain = await (await fetch(name)).bytes();
  const encoded = race(
    () => compress(plain),
    () => deflateRaw(plain, { strategy: Z_HUFFMAN_ONLY }),
  );
  const [ours, theirs] = encoded.map(({ output }) => output);
  const decoded = race(
    () => decompress(ours),
    () => inflateRaw(theirs),
  );
  for (const { output } of decoded) {
    if (output.length !== plain.length || output.some((byte, index) => byte !== plain[index]))
      throw new Error(`${name} did not come back`);
  }
  const speeds = [encoded, decoded].flatMap((sides) => {
    const [our, their] = sides.map(({ time }) => plain.length / 1000 / time);
    return [our, their, our / their];
  });
  return [...speeds, ours.length / theirs.length];
}
