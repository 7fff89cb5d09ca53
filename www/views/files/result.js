// One file's card: what became of it, and what can be done with it.

import { html, nothing } from "lit-html";
import { download, faultBox, icon, segmented } from "../../parts/controls.js";
import { progressBar } from "../../parts/file-inputs.js";
import { bytes, formatted, percent } from "../../parts/quantities.js";
import { handOver } from "../../shell/file-page.js";
import { number, sayFault, t } from "../../shell/words.js";
import { breakdownView } from "./breakdown.js";
import { histogramView } from "./histogram.js";
import { isBusy, outputName } from "./jobs.js";

/**
 * @import { Action } from "../../parts/file-inputs.js"
 * @import { Outcome } from "./files.worker.js"
 * @import { Direction, Job, Jobs } from "./jobs.js"
 */

/** The time of a shorter file says more about starting up than about the method. */
const SHORTEST_TIMED = 10_000_000;

/** The formats that only the inspector opens. */
const INSPECTED = ["zip", "zlib", "PNG", "GIF", "JPEG"];

/**
 * The one thing to do with a job in its state. It is one button, so the keyboard keeps its place.
 * @param {Job} job
 * @param {Jobs} jobs
 * @returns {Action}
 */
export function actionOf(job, jobs) {
  const { outcome } = job;
  if (isBusy(job)) return { label: t("files-cancel"), act: () => jobs.cancel(job) };
  if (!outcome) return { label: t("files-retry"), act: () => jobs.restart(job) };
  const save = () => download(outputName(job, outcome), outcome.output);
  return { icon: "download", label: t("files-download"), act: save };
}

/** @param {Job} job */
export function statusOf({ state, direction, progress, file, outcome, fault }) {
  if (fault) return sayFault(fault);
  if (state === "done" && outcome)
    return t("files-from-to", { from: file.size, to: bytes(outcome.output.size) });
  if (state !== "running" || !direction)
    return t(state === "cancelled" ? "error-cancelled" : "files-waiting");
  return t("files-running", { direction, share: formatted(progress, { style: "percent" }) });
}

/**
 * @param {Job} job
 * @param {Jobs} jobs
 * @param {boolean} isExample
 */
export function jobView(job, jobs, isExample) {
  const { file, state, direction = "compress", outcome } = job;
  const action = actionOf(job, jobs);
  /** @type {[Direction, string][]} */
  const directions = [
    ["compress", t("files-compress")],
    ["decompress", t("files-decompress")],
  ];
  const turn = (/** @type {Direction} */ to) => to !== direction && jobs.restart(job, to);
  const spoken = state === "done" ? `${file.name}, ${statusOf(job)}` : "";
  return html`<section class="card job" data-state=${state}>
    <p class="visually-hidden" role="status">${spoken}</p>
    <header>
      <div class="title-row">
        <h2><bdi>${file.name}</bdi> ${isExample ? html`<span class="badge">${t("files-example")}</span>` : nothing}</h2>
        ${isExample ? nothing : segmented(t("files-direction"), directions, direction, turn)}
      </div>
      <div class="verdict">
        ${state === "done" && outcome ? verdict(job, outcome) : pending(job)}
        <button class="button ${state === "done" ? "primary" : ""}" data-testid="action"
          @click=${action.act}>${action.icon && icon(action.icon)}${action.label}</button>
      </div>
      ${faultBox(job.fault ?? outcome?.warning)}
      ${outcome ? notesOn(job, outcome).map((note) => html`<p class="remark">${note}</p>`) : nothing}
    </header>
    ${outcome ? findings(job, outcome) : nothing}
  </section>`;
}

/**
 * @param {Job} job
 * @param {Outcome} outcome
 */
function verdict(job, outcome) {
  const { output, seconds, breakdown } = outcome;
  const count = output.size;
  const time = t("files-time", {
    seconds: formatted(seconds, { maximumSignificantDigits: 2 }),
    speed: formatted(breakdown.original / seconds / 1e6, { maximumSignificantDigits: 2 }),
  });
  return html`<div>
    <p class="headline"><b data-testid="output-size">${number(count)}</b> ${t("files-bytes-unit", { count })}</p>
    <p><bdi>${outputName(job, outcome)}</bdi> · ${job.direction === "compress" ? gain(count, breakdown.original) : restoredFrom(outcome)}
      ${breakdown.original < SHORTEST_TIMED ? nothing : html`· ${time}`}</p>
  </div>`;
}

/** @param {Job} job */
function pending(job) {
  const status = job.fault ? t("files-failed") : statusOf(job);
  return html`<div class="pending"><p>${status}</p>
    ${isBusy(job) ? progressBar(job.file.name, job.progress) : nothing}</div>`;
}

/**
 * @param {number} compressed
 * @param {number} original
 */
function gain(compressed, original) {
  if (original === 0) return t("files-was-empty");
  const ratio = compressed / original;
  const facts = { share: percent(ratio), change: percent(Math.abs(1 - ratio)) };
  return t(ratio > 1 ? "files-grows" : "files-saves", facts);
}

/** @param {Outcome} outcome */
const restoredFrom = ({ options: { format, method } }) =>
  t("files-restored", { format, method: t("files-method-name", { method }) });

/**
 * @param {Job} job
 * @param {Outcome} outcome
 * @returns {string[]}
 */
function notesOn({ direction, foreignFormat }, { options, breakdown, output }) {
  if (direction === "decompress") return options.format === "Z" ? [t("files-note-unchecked")] : [];
  const hasGrown = breakdown.original > 0 && output.size > breakdown.original;
  return [
    ...(foreignFormat ? [t("files-note-foreign", { format: foreignFormat })] : []),
    ...(hasGrown ? [t("files-note-grown")] : []),
  ];
}

/**
 * @param {Job} job
 * @param {Outcome} outcome
 */
function findings(job, outcome) {
  if (outcome.breakdown.original === 0) return breakdownView(outcome);
  const { text, encoding, links } = outcome.excerpt;
  const count = [...text].length;
  const about = encoding
    ? t("files-start-text", { count, encoding: encoding.toUpperCase().replace("INDOWS", "indows") })
    : t("files-start-binary", { count });
  const made = new File([outcome.output], outputName(job, outcome));
  const [original, packed] = job.direction === "compress" ? [job.file, made] : [made, job.file];
  const inspectable = INSPECTED.includes(job.foreignFormat ?? "")
    ? job.file
    : outcome.options.format === "gz" && packed;
  return html`${breakdownView(outcome)} ${histogramView(outcome)}
    <section class="file-start">
      <div class="title-row"><h3>${t("files-start")}</h3><p class="remark">${about}</p></div>
      <bdo class="sample" dir="ltr">${text.replace(/\s/g, " ").replace(/\p{Cc}/gu, "·")}</bdo>
      <div class="row">
        ${links.map(([view, link]) => html`<a class="button" href=${link}>${t(`nav-${view}`)}</a>`)}
        <button class="link" @click=${() => handOver([original], "#/compare?input=files")}>${t("files-compare")}</button>
        ${inspectable ? html`<button class="link" @click=${() => handOver([inspectable], "#/inspect")}>${t("files-inspect", { name: inspectable.name })}</button>` : nothing}
      </div>
    </section>`;
}
