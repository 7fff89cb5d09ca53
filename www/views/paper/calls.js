// The page's calls to its worker: values that follow their arguments, files to save, and faults.

import { Connection } from "../../core/connection.js";
import { toFault } from "../../core/fault.js";
import { redraw } from "../../shell/redraw.js";
import { sayFault, t } from "../../shell/words.js";
import address from "./paper.worker.js?address";

/**
 * @import { Fault, PaperDraft } from "#full/hufflab.js"
 * @import { PaperApi, Source } from "./paper.worker.js"
 */

/** @type {Connection<PaperApi>} */
export const papers = new Connection(address);

/**
 * @param {PaperDraft} draft
 * @returns {Source}
 */
export const sourceOf = (draft) => ({ draft, site: location.href.split("#")[0] });

/**
 * What the worker last gave for some arguments. One call runs at a time, so typing never queues work.
 * @template {keyof PaperApi} Name
 */
export class Derived {
  /** @type {Awaited<ReturnType<PaperApi[Name]>> | undefined} It stays while the next one is made. */
  value;
  /** @type {Fault | undefined} */
  fault;
  isBusy = false;
  #name;
  #key = "";

  /** @param {Name} name */
  constructor(name) {
    this.#name = name;
  }

  /** @param {Parameters<PaperApi[Name]>} parameters Call it at each redraw. */
  follow(...parameters) {
    const key = JSON.stringify(parameters);
    if (key === this.#key || this.isBusy) return this;
    [this.#key, this.isBusy] = [key, true];
    papers
      .call(this.#name, ...parameters)
      .then(
        (value) => Object.assign(this, { value, fault: undefined }),
        (thrown) => Object.assign(this, { fault: toFault(thrown) }),
      )
      .finally(() => {
        this.isBusy = false;
        redraw();
      });
    return this;
  }
}

/**
 * A paper's fault, as one sentence that says where it is.
 * @param {Fault | undefined} fault
 * @param {string} [file] The file that was opened. Otherwise, nobody has seen the lines.
 * @returns {Fault | undefined}
 */
export function placed(fault, file) {
  if (fault?.kind !== "in-paper") return fault;
  const cause = /** @type {Fault} */ (/** @type {unknown} */ (fault.cause));
  const [line, question] = [file ? Number(fault.line ?? 0) : 0, Number(fault.question ?? 0)];
  const spot = line || question ? t("paper-place", { line, question }) : "";
  const place = [file && t("papers-in-file", { file }), spot].filter(Boolean).join(", ");
  return place
    ? { kind: "said", message: t("papers-fault", { place, cause: sayFault(cause) }) }
    : cause;
}
