// The browser's own gzip.

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** As in the core, work is timed in a few batches, since the clock is coarse and noise only adds. */
const BATCHES = 5;
const BATCH_MILLISECONDS = 2;

/**
 * Compresses a stream. Each chunk of the input is shown before any output that stands for it.
 * @param {AsyncIterator<Bytes>} chunks
 * @param {(chunk: Bytes) => void} onInput
 * @param {(chunk: Bytes) => void} onOutput
 */
export async function gzipChunks(chunks, onInput, onOutput) {
  const input = new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) return controller.close();
      onInput(value);
      controller.enqueue(value);
    },
  });
  await input
    .pipeThrough(new CompressionStream("gzip"))
    .pipeTo(new WritableStream({ write: onOutput }));
}

/**
 * @param {Bytes} sample
 * @returns {Promise<import("#full/hufflab.js").Speed>}
 */
export async function gzipSpeed(sample) {
  const compress = () => through(new CompressionStream("gzip"), [sample]);
  const compressed = await compress();
  const decompress = () => through(new DecompressionStream("gzip"), compressed);
  return {
    compress: sample.length / (await secondsFor(compress)),
    decompress: sample.length / (await secondsFor(decompress)),
  };
}

/**
 * @param {CompressionStream | DecompressionStream} stream
 * @param {Bytes[]} chunks
 */
async function through({ readable, writable }, chunks) {
  const [writer, reader] = [writable.getWriter(), readable.getReader()];
  for (const chunk of chunks) writer.write(chunk);
  writer.close();
  const output = [];
  for (let read = await reader.read(); !read.done; read = await reader.read())
    output.push(read.value);
  return output;
}

/** @param {() => Promise<unknown>} work */
async function secondsFor(work) {
  let best = Infinity;
  for (let batch = 0; batch < BATCHES; batch += 1) {
    const start = performance.now();
    let [runs, spent] = [0, 0];
    while (spent < BATCH_MILLISECONDS) {
      await work();
      [runs, spent] = [runs + 1, performance.now() - start];
    }
    best = Math.min(best, spent / runs / 1000);
  }
  return best;
}
