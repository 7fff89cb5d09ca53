// A box for an answer, typed or in a file, and the verdict on it.

import "./check.css";
import "../../parts/text-box.js";
import { html, nothing } from "lit-html";
import { pageFault, toFault } from "../../core/fault.js";
import { practice } from "../../core/practice.js";
import { filePicker, icon, iconButton, typedIn } from "../../parts/controls.js";
import { readingChoice } from "../../parts/readings.js";
import { treeView } from "../../parts/tree/index.js";
import { redraw } from "../../shell/redraw.js";
import { hasWording, sayFault, t } from "../../shell/words.js";
import { keep, kept } from "../../shell/work.js";
import { annotatedBytes, assumptions } from "./anatomy.js";
import { marks, remarks } from "./remarks.js";

/**
 * @import { Assessment as Verdict, CheckOptions, Fault, Scenario } from "#full/hufflab.js"
 *
 * @typedef {object} Host What the place around the box adds to it.
 * @property {import("../../core/results.js").Result["outline"]["question"]} question What to type.
 * @property {(verdict: Verdict) => unknown} actions Buttons under the verdict.
 * @property {(verdict: Verdict) => void} [onVerdict] Called when a new answer has been checked.
 * @property {boolean} [isExercise] Whether every part of the question must be answered.
 * @property {unknown} [footer]
 */

/** Half-typed answers are always wrong, so a live check waits for a pause. */
const PAUSE = 450;

/** The bits of the longest text, with spaces between them. */
const LARGEST_FILE = 40_000_000;

export class AnswerBox {
  #live;
  #key;
  /** @type {string} */
  #typed;
  /** @type {Record<string, string>} What is typed in the field of each further part. */
  #parts;
  #reading = "";
  /** @type {import("./anatomy.js").Layout} */
  #layout = {};
  /** @type {File | undefined} While there is one, it is the answer. */
  #file;
  /** @type {{ scenario: Scenario, host: Host } | undefined} */
  #place;
  /** @type {{ verdict?: Verdict, fault?: Fault }} */
  #outcome = {};
  #turn = 0;
  #timer = 0;
  #busy = false;

  /**
   * @param {object} options
   * @param {boolean} options.live A live box has no button: it checks as the user types.
   * @param {string} options.key What the typed answer is kept under.
   */
  constructor({ live, key }) {
    this.#live = live;
    this.#key = key;
    this.#typed = kept(key) ?? "";
    this.#parts = kept(`${key}.parts`) ?? {};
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
    if (!host.question) return nothing;
    const { form, namesSpace, parts } = host.question;
    const { verdict } = this.#outcome;
    const trees = verdict?.figures.map((figure) => treeView(figure, { run: verdict })) ?? [];
    return html`<div class="checking">
      <div class="stack" @keydown=${this.#onKey} @dragover=${allowFiles} @drop=${this.#drop}>
        <p>${t(form)} ${namesSpace ? t("check-space") : nothing}</p>
        ${
          this.#file
            ? html`<p class="row"><bdi class="quoted">${this.#file.name}</bdi>
                ${iconButton("close", t("remove", { name: this.#file.name }), () => this.#take(undefined))}</p>`
            : html`<text-box .label=${t("check-answer")} .testId=${"answer"} .value=${this.#typed}
                .placeholder=${t(`${form}-hint`)} .onEdit=${this.#edit}></text-box>`
        }
        ${parts.map((name) => this.#partField(name))}
        <div class="row">
          ${this.#live ? nothing : html`<button class="button primary" @click=${() => this.#check(true)}>${t("check-submit")}</button>`}
          ${filePicker(html`${icon("file")}${t("check-file")}`, ([file]) => this.#take(file))}
        </div>
        ${this.#hasLayout ? assumptions(verdict?.file, this.#layout, this.#assume) : nothing}
        ${host.footer ? html`<p class="row check-footer">${host.footer}</p>` : nothing}
      </div>
      <div class="stack">
        ${verdict?.file ? annotatedBytes(verdict.file) : nothing}
        <div role="status" aria-busy=${this.#busy} data-testid="verdict">${this.#said()}</div>
        ${readingChoice(verdict?.unreadable, [], this.#read)}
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
    const { outcome, options, messages, unreadable, parts } = verdict;
    const isOpen = outcome === "partial" || outcome === "undecided";
    const tone = outcome === "right" || isOpen ? outcome : options.length > 0 ? "hint" : "wrong";
    return html`${marks(parts)}${remarks(tone, messages, unreadable && sayFault(unreadable))}`;
  }

  /** A file that was right as text has no layout to speak of. */
  get #hasLayout() {
    const { verdict } = this.#outcome;
    const isSet = Object.keys(this.#layout).length > 0;
    const isUnsettled = verdict?.outcome === "undecided" || verdict?.outcome === "unreadable";
    return this.#file !== undefined && (verdict?.file !== undefined || isSet || isUnsettled);
  }

  /** @param {string} name */
  #partField(name) {
    const edit = (/** @type {Event} */ event) => {
      this.#parts = { ...this.#parts, [name]: typedIn(event) };
      keep(`${this.#key}.parts`, this.#parts);
      this.#changed(true);
      redraw();
    };
    const label = hasWording(`part-${name}-field`) ? `part-${name}-field` : `part-${name}`;
    return html`<label class="field"><span>${t(label)}</span><input name=${name} .value=${this.#parts[name] ?? ""}
      autocapitalize="off" autocomplete="off" spellcheck="false" @input=${edit} /></label>`;
  }

  /** @param {string} text */
  #edit = (text) => {
    this.#typed = text;
    keep(this.#key, text);
    this.#changed(true);
    redraw();
  };

  /** @param {string} reading */
  #read = (reading) => {
    this.#reading = reading;
    this.#check(true);
  };

  /** @param {import("./anatomy.js").Layout} layout */
  #assume = (layout) => {
    this.#layout = layout;
    this.#check(true);
  };

  /** @param {File | undefined} file */
  #take(file) {
    [this.#file, this.#reading, this.#layout] = [file, "", {}];
    if (file) this.#check(true);
    else this.#edit(this.#typed);
  }

  /** @returns {Record<string, string>} The parts that this question has, and that are filled. */
  get #givenParts() {
    const asked = this.#place?.host.question?.parts ?? [];
    const given = Object.entries(this.#parts).filter(
      ([name, it]) => asked.includes(name) && it.trim(),
    );
    return Object.fromEntries(given);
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
    const isInField = event.target instanceof HTMLInputElement && event.target.type === "text";
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey || isInField)) this.#check(true);
  };

  /** @param {boolean} isNewAnswer Otherwise it is the question that has changed. */
  #changed(isNewAnswer) {
    this.#abandon();
    if (this.#live && (this.#file || this.#typed || Object.keys(this.#givenParts).length > 0)) {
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
    const options = {
      parts: this.#givenParts,
      isExercise: host.isExercise ?? false,
      reading: this.#reading,
      layout: Object.entries(this.#layout)
        .map((setting) => setting.join("="))
        .join(" "),
    };
    /** @type {{ verdict?: Verdict, fault?: Fault }} */
    const outcome = await check(scenario, this.#file ?? this.#typed, options).then(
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
 * @param {CheckOptions} options
 * @returns {Promise<Verdict>}
 */
async function check(scenario, answer, options) {
  if (answer instanceof File && answer.size > LARGEST_FILE) {
    throw pageFault("answer-file-too-long", { name: answer.name, limit: LARGEST_FILE });
  }
  const mine = { since: performance.now() };
  if ([...running].some(({ since }) => mine.since - since > PATIENCE)) practice.cancel();
  running.add(mine);
  return practice.call("check", scenario, answer, options).finally(() => running.delete(mine));
}

/** @param {DragEvent} event */
function allowFiles(event) {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
}
