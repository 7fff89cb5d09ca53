// Runs comparisons and their experiments, away from the page's thread.

import { chunksOf, readBytes } from "../../core/chunks.js";
import { loadCoders } from "../../core/files.js";
import { serve } from "../../core/serve.js";
import { gzipChunks, gzipSpeed } from "./gzip.js";

/**
 * @import { ChartKind, Recipe } from "#full/hufflab.js"
 * @import { OnProgress } from "../../core/chunks.js"
 * @typedef {typeof api} CompareApi
 * @typedef {Blob | Recipe} Data
 */

const now = () => performance.now();

/** @type {{ recipe: string, blob: Blob } | undefined} */
let generated;

/** @param {Data} data */
async function blobOf(data) {
  if (data instanceof Blob) return data;
  const [core, recipe] = [await loadCoders(), JSON.stringify(data)];
  if (generated?.recipe !== recipe)
    generated = { recipe, blob: new Blob([core.generateSource(data)]) };
  return generated.blob;
}

/** @param {Data} data */
const sampleOf = async (data) =>
  readBytes(await blobOf(data), 0, (await loadCoders()).sampleLength());

const api = {
  choices: async () => (await loadCoders()).compareChoices(),

  /**
   * @param {Data} data
   * @param {OnProgress} onProgress
   */
  async report(data, onProgress) {
    const [blob, sample] = [await blobOf(data), await sampleOf(data)];
    const comparer = new (await loadCoders()).Comparer(true);
    try {
      const chunks = chunksOf(blob, onProgress);
      await gzipChunks(
        chunks,
        (chunk) => comparer.push(chunk),
        (chunk) => comparer.pushGzip(chunk),
      );
    } catch (thrown) {
      comparer.free();
      throw thrown;
    }
    const report = comparer.finishAll("", now);
    const gzip = report.methods.find(({ method }) => method === "gzip");
    if (gzip && sample.length > 0) gzip.speed = await gzipSpeed(sample);
    return report;
  },

  /**
   * @param {ChartKind} kind
   * @param {Data} data
   */
  chart: async (kind, data) => (await loadCoders()).compareChart(kind, await sampleOf(data), now),

  /**
   * @param {Data} data
   * @param {number} length
   */
  start: async (data, length) => readBytes(await blobOf(data), 0, length),
};

serve(api);
