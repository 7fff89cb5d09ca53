// The page's end of a worker: started on demand, and again after it dies or is stopped.

import { wrap } from "comlink";
import { pageFault } from "./fault.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @typedef {(name: string, ...parameters: unknown[]) => Promise<{ value?: any, fault?: Fault }>} Ask
 * @typedef {{ worker: Worker, ask: Ask, waiting: Set<(fault: Fault) => void> }} Running
 */

/** After these, the worker's module cannot be used again. */
const FATAL = ["worker-died", "wasm-failed"];

/** A frame without `allow-same-origin` has no origin, and may not load a worker's script. */
const isSandboxed = self.origin === "null" && location.protocol.startsWith("http");

/** @template {Record<string, (...parameters: any[]) => any>} Api */
export class Connection {
  /** @type {Running | undefined} */
  #running;
  #address;

  /** @param {string} address What `import address from "./name.worker.js?address"` gives. */
  constructor(address) {
    this.#address = address;
  }

  /**
   * Calls one of the worker's functions. It rejects with a `Fault`.
   * @template {keyof Api & string} Name
   * @param {Name} name
   * @param {Parameters<Api[Name]>} parameters
   * @returns {Promise<Awaited<ReturnType<Api[Name]>>>}
   */
  async call(name, ...parameters) {
    const running = this.#started();
    /** @type {Awaited<ReturnType<Ask>>} */
    const { value, fault } = await new Promise((resolve, reject) => {
      running.waiting.add(reject);
      running
        .ask(name, ...parameters)
        .then(resolve, reject)
        .finally(() => running.waiting.delete(reject));
    });
    if (!fault) return value;
    if (FATAL.includes(fault.kind)) this.#end(running, fault);
    throw fault;
  }

  /** Starts the worker ahead of the first call. */
  start() {
    if (!isSandboxed) this.#started();
  }

  /** @returns {Running} */
  #started() {
    if (this.#running) return this.#running;
    if (isSandboxed) throw pageFault("sandboxed");
    const name = `hufflab-${Math.random()}`;
    const worker = new Worker(new URL(this.#address, import.meta.url), { name });
    const running = {
      worker,
      ask: /** @type {Ask} */ (/** @type {unknown} */ (wrap(worker))),
      waiting: new Set(),
    };
    const died = (/** @type {string} */ reason) =>
      this.#end(running, pageFault("worker-died", { reason }));
    worker.addEventListener("error", (event) => died(event.message ?? "network"));
    worker.addEventListener("message", ({ data }) => {
      if (data === "locked") navigator.locks.request(name, () => died("stopped"));
    });
    this.#running = running;
    return running;
  }

  /** Abandons the work in progress: its calls reject with the kind `cancelled`. */
  cancel() {
    if (this.#running) this.#end(this.#running, pageFault("cancelled"));
  }

  /**
   * @param {Running} running
   * @param {Fault} fault
   */
  #end(running, fault) {
    running.worker.terminate();
    if (this.#running === running) this.#running = undefined;
    for (const reject of running.waiting) reject(fault);
  }
}
