// A box for an answer, typed or in a file, and the verdict on it.

import "./check.css";
import "../../parts/text-box.js";
import { html, nothing } from "lit-html";
import { pageFault, toFault } from "../../core/fault.js";
import { practice } from "../../core/practice.js";
import { filePicker, icon, iconButton } from "../../parts/controls.js";
import { treeView } from "../../parts/tree/index.js";
import { redraw } from "../../shell/redraw.js";
import { sayFault, t } from "../../shell/words.js";
import { remarks } from "./remarks.js";

/**
 * @import { Fault, Scenario, Verdict } from "#full/hufflab.js"
 *
 * @typedef {object} Host What the place around the box adds to it.
 * @property {(verdict: Verdict) => unknown} actions Buttons under the verdict.
 * @property {(verdict: Verdict) => void} [onVerdict] Called when a new answer has been checked.
 * @property {unknown} [footer]
 */

/** Half-typed answers are always wrong, so a live check waits for a pause. */
const PAUSE = 450;

/** The bits of the longest text, with spaces between them. */
const LARGEST_FILE = 40_000_000;

export class AnswerBox {
  #live;
  #typed = "";
  /** @type {File | undefined} While there is one, it is the answer. */
  #file;
  /** @type {{ scenario: Scenario, host: Host } | undefined} */
  #place;
  /** @type {{ verdict?: Verdict, fault?: Fault }} */
  #outcome = {};
  #turn = 0;
  #timer = 0;
  #busy = false;

  /** @param {{ live: boolean }} options A live box has no button: it checks as the user types. */
  constructor({ live }) {
    this.#live = live;
    practice.start();
  }

  /**
   * @param {Scenario} scenario
   * @param {Host} host
   */
  render(scenario, host) {
    const isNew = this.#place?.scenario !== scenario;
    this.#place = { scenario, host };
    if (isNew) this.#changed(false);
    const form = formOf(scenario);
    const namesSpace = ["huffman", "runs"].includes(form) && `${scenario.text}`.includes(" ");
    const { verdict } = this.#outcome;
    const trees = verdict?.figures.map((figure) => treeView(figure, { run: verdict })) ?? [];
    return html`<div class="checking">
      <div class="stack" @keydown=${this.#onKey} @dragover=${allowFiles} @drop=${this.#drop}>
        <p>${t(`check-form-${form}`)} ${namesSpace ? t("check-space") : nothing}</p>
        ${
          this.#file
            ? html`<p class="row"><bdi class="quoted">${this.#file.name}</bdi>
                ${iconButton("close", t("remove", { name: this.#file.name }), () => this.#take(undefined))}</p>`
            : html`<text-box .label=${t("check-answer")} .testId=${"answer"} .value=${this.#typed}
                .placeholder=${t(`check-form-${form}-hint`)} .onEdit=${this.#edit}></text-box>`
        }
        <div class="row">
          ${this.#live ? nothing : html`<button class="button primary" @click=${() => this.#check(true)}>${t("check-submit")}</button>`}
          ${filePicker(html`${icon("file")}${t("check-file")}`, ([file]) => this.#take(file))}
        </div>
        ${host.footer ? html`<p class="row check-footer">${host.footer}</p>` : nothing}
      </div>
      <div class="stack">
        <div role="status" aria-busy=${this.#busy} data-testid="verdict">${this.#said()}</div>
        ${verdict ? html`<div class="row">${host.actions(verdict)}</div>` : nothing}
        ${trees.length > 0 ? html`<div class="figures">${trees}</div>` : nothing}
      </div>
    </div>`;
  }

  #said() {
    const { verdict, fault } = this.#outcome;
    if (fault) return remarks("wrong", [], sayFault(fault));
    if (!verdict) {
      return html`<p class="check-waiting">${t(this.#busy ? "check-working" : "check-waiting")}</p>`;
    }
    const { correct, options, messages, unreadable } = verdict;
    const tone = correct ? "right" : options.length > 0 ? "hint" : "wrong";
    return remarks(tone, messages, unreadable && sayFault(unreadable));
  }

  /** @param {string} text */
  #edit = (text) => {
    this.#typed = text;
    this.#changed(true);
    redraw();
  };

  /** @param {File | undefined} file */
  #take(file) {
    this.#file = file;
    if (file) this.#check(true);
    else this.#edit(this.#typed);
  }

  /** @param {DragEvent} event */
  #drop = (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    this.#take(file);
  };

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.#check(true);
  };

  /** @param {boolean} isNewAnswer Otherwise it is the question that has changed. */
  #changed(isNewAnswer) {
    this.#abandon();
    if (this.#live && (this.#file || this.#typed)) {
      this.#timer = window.setTimeout(() => this.#check(isNewAnswer), isNewAnswer ? PAUSE : 0);
    } else {
      this.#outcome = {};
    }
  }

  #abandon() {
    clearTimeout(this.#timer);
    this.#turn += 1;
    this.#busy = false;
  }

  /** @param {boolean} isNewAnswer */
  async #check(isNewAnswer) {
    if (!this.#place) return;
    this.#abandon();
    const [{ scenario, host }, turn] = [this.#place, this.#turn];
    this.#busy = true;
    redraw();
    /** @type {{ verdict?: Verdict, fault?: Fault }} */
    const outcome = await check(scenario, this.#file ?? this.#typed).then(
      (verdict) => ({ verdict }),
      (thrown) => ({ fault: toFault(thrown) }),
    );
    if (turn !== this.#turn) return;
    [this.#outcome, this.#busy] = [outcome, false];
    if (outcome.verdict && isNewAnswer) host.onVerdict?.(outcome.verdict);
    redraw();
  }
}

/** A check that is out of date is stopped once it has taken this long. */
const PATIENCE = 1500;

/** @type {Set<{ since: number }>} */
const running = new Set();

/**
 * @param {Scenario} scenario
 * @param {string | File} answer
 * @returns {Promise<Verdict>}
 */
async function check(scenario, answer) {
  if (answer instanceof File && answer.size > LARGEST_FILE) {
    throw pageFault("answer-too-long", { name: answer.name, limit: LARGEST_FILE });
  }
  const mine = { since: performance.now() };
  if ([...running].some(({ since }) => mine.since - since > PATIENCE)) practice.cancel();
  running.add(mine);
  return practice.call("check", scenario, answer).finally(() => running.delete(mine));
}

/**
 * @param {Scenario} scenario
 * @returns {string} Which `check-form-…` message says what to type.
 */
function formOf(scenario) {
  const has = (/** @type {string} */ name) => scenario[name] !== undefined;
  const { view } = scenario;
  if (has("decode") || has("decode-bits")) return view === "code" ? "reading" : "text";
  if (view === "rle") return scenario.format === "packbits" ? "packets" : "runs";
  if (view === "code" && !has("code")) return "words";
  if (view === "code") return has("text") ? "bits" : "class";
  if (view === "huffman" && (has("tree") || has("table"))) return has("text") ? "bits" : "words";
  return view;
}

/** @param {DragEvent} event */
function allowFiles(event) {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
}
