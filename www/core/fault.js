// Errors as the core throws them: an English sentence, a kind and facts.

/** @import { Fault } from "#full/hufflab.js" */

/**
 * Anything thrown, as a plain object that can cross to or from a worker.
 * @param {unknown} thrown
 * @returns {Fault}
 */
export function toFault(thrown) {
  const facts = /** @type {Partial<Fault>} */ (Object(thrown));
  const message = facts.message ?? String(thrown);
  if (typeof facts.kind === "string") return { ...facts, kind: facts.kind, message };
  const kind = facts.name === "RuntimeError" ? "worker-died" : "unexpected";
  return { kind, message, reason: message };
}

/**
 * A fault that the page itself finds. Both catalogues word it, as `error-KIND`.
 * @param {string} kind
 * @param {Record<string, string | number>} [facts]
 * @returns {Fault}
 */
export function pageFault(kind, facts = {}) {
  return { ...facts, kind, message: kind };
}
