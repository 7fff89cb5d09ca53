// Starts a wasm module, and says why when it cannot.

import { pageFault } from "./fault.js";

/**
 * @param {(source: { module_or_path: URL | ArrayBuffer }) => Promise<unknown>} initialise
 * @param {string} address
 * @returns {Promise<void>}
 */
export async function loadWasm(initialise, address) {
  if (typeof WebAssembly !== "object") throw pageFault("wasm-missing");
  try {
    const isInline = address.startsWith("data:");
    const source = isInline ? await unpack(address) : new URL(address, import.meta.url);
    await initialise({ module_or_path: source });
  } catch (cause) {
    throw pageFault("wasm-failed", { reason: cause instanceof Error ? cause.message : `${cause}` });
  }
}

/** @param {string} address The single file holds its module gzipped, to fit in an upload box. */
async function unpack(address) {
  const { body } = await fetch(address);
  return new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
