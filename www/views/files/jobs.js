// The user's files, compressed or restored one after the other.

import { proxy } from "comlink";
import { Connection } from "../../core/connection.js";
import { toFault } from "../../core/fault.js";
import { redraw } from "../../shell/redraw.js";
import address from "./files.worker.js?address";

/**
 * @import { Fault, FileOptions } from "#full/hufflab.js"
 * @import { FilesApi, Outcome } from "./files.worker.js"
 * @typedef {"compress" | "decompress"} Direction
 *
 * @typedef {object} Job
 * @property {File} file
 * @property {"waiting" | "running" | "done" | "failed" | "cancelled"} state
 * @property {number} progress
 * @property {Direction} [direction] Found from the file, unless the user has chosen.
 * @property {string} [foreignFormat] Such as `zip`.
 * @property {Outcome} [outcome] The last one stays on screen while the next is made.
 * @property {Fault} [fault]
 */

/** @type {Connection<FilesApi>} */
export const worker = new Connection(address);

const SUFFIX = /(?<=.)\.(hlab|z|gz|bz2)$/i;
const TAR_SUFFIX = /(?<=.)\.(tgz|taz|tbz2?|tb2)$/i;

export class Jobs {
  /** @type {Job[]} */
  list = [];
  #settings;
  #isWorking = false;

  /** @param {{ options: FileOptions, limit: number }} settings Read when each job starts. */
  constructor(settings) {
    this.#settings = settings;
  }

  /**
   * @param {File} file
   * @returns {Job}
   */
  add(file) {
    /** @type {Job} */
    const job = { file, state: "waiting", progress: 0 };
    this.list.push(job);
    this.#work();
    return job;
  }

  /**
   * @param {Job} job
   * @param {Direction} [direction]
   */
  restart(job, direction = job.direction) {
    const outcome = direction === job.direction ? job.outcome : undefined;
    this.cancel(job);
    Object.assign(job, { state: "waiting", direction, outcome });
    this.#work();
  }

  /** @param {Job} job */
  cancel(job) {
    if (job.state === "running") worker.cancel();
    Object.assign(job, { state: "cancelled", progress: 0, outcome: undefined, fault: undefined });
    redraw();
  }

  /** @param {Job} job */
  remove(job) {
    this.cancel(job);
    this.list = this.list.filter((other) => other !== job);
  }

  async #work() {
    redraw();
    if (this.#isWorking) return;
    this.#isWorking = true;
    const next = () => this.list.find(({ state }) => state === "waiting");
    for (let job = next(); job; job = next()) {
      job.state = "running";
      /** @type {Partial<Job>} */
      const end = await this.#run(job).then(
        (outcome) => ({ state: "done", outcome }),
        (thrown) => ({ state: "failed", outcome: undefined, fault: toFault(thrown) }),
      );
      // It may have been cancelled or restarted in the meantime.
      if (job.state === "running") Object.assign(job, end);
      redraw();
    }
    this.#isWorking = false;
  }

  /** @param {Job} job */
  async #run(job) {
    const { file } = job;
    const { container, other } = await worker.call("identify", file);
    // A file that is only named like ours gets an error that says what it is.
    const isOurs = container || SUFFIX.test(file.name) || TAR_SUFFIX.test(file.name);
    job.direction ??= isOurs ? "decompress" : "compress";
    job.foreignFormat = container ? undefined : (other ?? undefined);
    redraw();
    const onProgress = proxy((/** @type {number} */ share) => {
      if (job.state === "running") job.progress = share;
      redraw();
    });
    return job.direction === "compress"
      ? worker.call("compress", file, this.#settings.options, onProgress)
      : worker.call("decompress", file, this.#settings.limit, onProgress);
  }
}

/** @param {Job} job */
export const isBusy = ({ state }) => state === "waiting" || state === "running";

/**
 * The name that the command would give.
 * @param {Job} job
 * @param {Outcome} outcome
 */
export function outputName({ file: { name }, direction }, { options }) {
  if (direction === "compress") return `${name}.${options.format}`;
  if (SUFFIX.test(name)) return name.replace(SUFFIX, "");
  return TAR_SUFFIX.test(name) ? name.replace(TAR_SUFFIX, ".tar") : `${name}.out`;
}
