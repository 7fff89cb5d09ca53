// The Files page: drop a file, download it compressed, and drop that back for the original.

import "./files.css";
import { html, nothing } from "lit-html";
import { faultBox } from "../../parts/controls.js";
import { dropZone, fileList } from "../../parts/file-inputs.js";
import { filePage } from "../../shell/file-page.js";
import { redraw } from "../../shell/redraw.js";
import { t } from "../../shell/words.js";
import { isBusy, Jobs, worker } from "./jobs.js";
import { actionOf, jobView, statusOf } from "./result.js";
import { Settings } from "./settings.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @import { Job } from "./jobs.js"
 */

class Desk {
  /** @type {Fault | undefined} What was wrong with the link. */
  #complaint;
  /** @type {Job | undefined} */
  #selected;
  /** @type {Job | undefined} Stands in while the user has given no file. */
  #example;
  #settings;
  #jobs;
  /** The settings that the jobs' outcomes were made with. */
  #applied;

  /** @param {Settings} settings */
  constructor(settings) {
    this.#settings = settings;
    this.#jobs = new Jobs(settings);
    this.#applied = { ...settings };
  }

  /** @param {string} link */
  async open(link) {
    this.#complaint = await this.#settings.open(link);
    this.#applySettings();
    this.#showExampleIfEmpty();
  }

  /** @param {File[]} files */
  take = (files) => {
    if (this.#example) this.#jobs.remove(this.#example);
    this.#example = undefined;
    [this.#selected] = files.map((file) => this.#jobs.add(file));
  };

  render() {
    this.#translateExample();
    const changed = () => {
      this.#complaint = undefined;
      this.#applySettings();
    };
    const list = () => fileList(this.#jobs.list, this.#selected, (job) => this.#row(job));
    return html`<div class="desk view-files">
      ${faultBox(this.#complaint)}
      <div class="stack file-sources">
        ${dropZone(t("files-drop-hint"), this.take)}
        ${this.#example || !this.#selected ? nothing : html`<div class="card file-card">${list()}</div>`}
      </div>
      ${this.#selected ? jobView(this.#selected, this.#jobs, this.#selected === this.#example) : nothing}
      <div class="file-settings">${this.#settings.render(changed)}</div>
    </div>`;
  }

  /** @param {Job} job */
  #row(job) {
    return {
      name: job.file.name,
      status: statusOf(job),
      hasFailed: job.state === "failed",
      action: actionOf(job, this.#jobs),
      select: () => {
        this.#selected = job;
        redraw();
      },
      remove: () => {
        this.#jobs.remove(job);
        if (this.#selected === job) this.#selected = this.#jobs.list.at(-1);
        this.#showExampleIfEmpty();
      },
    };
  }

  #showExampleIfEmpty() {
    if (this.#jobs.list.length > 0) return;
    this.#example = this.#jobs.add(new File([t("files-sample")], t("files-sample-name")));
    this.#selected = this.#example;
  }

  #translateExample() {
    if (!this.#example || this.#example.file.name === t("files-sample-name")) return;
    this.#jobs.remove(this.#example);
    this.#showExampleIfEmpty();
  }

  /** Does again the work that other settings would change. */
  #applySettings() {
    const { options, limit } = this.#settings;
    const hasNewMethod = JSON.stringify(options) !== JSON.stringify(this.#applied.options);
    const isOutdated = (/** @type {Job} */ job) =>
      job.direction === "compress"
        ? hasNewMethod && job.state !== "cancelled"
        : limit !== this.#applied.limit && (isBusy(job) || job.fault?.kind === "output-limit");
    for (const job of this.#jobs.list.filter(isOutdated)) this.#jobs.restart(job);
    this.#applied = { ...this.#settings };
    redraw();
  }
}

export default filePage(async () => new Desk(new Settings(await worker.call("choices"))));
