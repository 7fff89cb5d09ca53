// Starts a wasm module, and says why when it cannot.

import { pageFault } from "./fault.js";

/**
 * @param {(source: { module_or_path: URL }) => Promise<unknown>} initialise
 * @param {string} address
 * @returns {Promise<void>}
 */
export async function loadWasm(initialise, address) {
  if (typeof WebAssembly !== "object") throw pageFault("wasm-missing");
  try {
    await initialise({ module_or_path: new URL(address, import.meta.url) });
  } catch (cause) {
    throw pageFault("wasm-failed", { reason: cause instanceof Error ? cause.message : `${cause}` });
  }
}
