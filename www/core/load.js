// Starts a wasm module, and says why when it cannot.

import { pageFault } from "./fault.js";

/** @typedef {{ default(source: { module_or_path: URL | ArrayBuffer }): Promise<unknown> }} Bindings */

/** @type {Map<string, Promise<any>>} By address: in the single file, one module does every job. */
const loading = new Map();

/**
 * @template {Bindings} Module
 * @param {() => Module | Promise<Module>} bindings
 * @param {string} address
 * @returns {() => Promise<Module>} Gives the module, ready for use. A failed load is tried again.
 */
export const loader = (bindings, address) => () => {
  const module = loading.get(address) ?? start(bindings, address);
  loading.set(address, module);
  return module.catch((fault) => {
    loading.delete(address);
    throw fault;
  });
};

/**
 * @param {() => Bindings | Promise<Bindings>} bindings
 * @param {string} address
 */
async function start(bindings, address) {
  if (typeof WebAssembly !== "object") throw pageFault("wasm-missing");
  try {
    const isInline = address.startsWith("data:");
    const source = isInline ? await unpack(address) : new URL(address, import.meta.url);
    const module = await bindings();
    await module.default({ module_or_path: source });
    return module;
  } catch (cause) {
    throw pageFault("wasm-failed", { reason: cause instanceof Error ? cause.message : `${cause}` });
  }
}

/** @param {string} address The single file holds its module gzipped, to fit in an upload box. */
async function unpack(address) {
  const { body } = await fetch(address);
  return new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
