// What the methods are compared on: a generated source, a typed text, or files.

import "../../parts/text-box.js";
import { html, nothing } from "lit-html";
import { faultBox, segmented, typedIn } from "../../parts/controls.js";
import { dropZone, fileList, tiles } from "../../parts/file-inputs.js";
import { bytes, formatted } from "../../parts/quantities.js";
import { numberFault } from "../../shell/link-settings.js";
import { sayFault, t } from "../../shell/words.js";
import { keep, kept } from "../../shell/work.js";
import { Input } from "./bench.js";

/**
 * @import { CompareChoices, Recipe } from "#full/hufflab.js"
 * @import { Rule, Settings } from "../../shell/link-settings.js"
 * @import { Bench } from "./bench.js"
 * @typedef {"source" | "text" | "files"} Tab
 */

const NUMBERS = /** @type {const} */ (["length", "alphabet", "seed"]);
const LARGEST_NUMBER = 2 ** 32 - 1;

export class Inputs {
  /** @type {Tab} */
  #tab = "source";
  /** @type {Record<string, string>} As typed, so perhaps not numbers. */
  #recipe = {};
  #text = "";
  /** @type {Input[]} */
  #files = [];
  /** @type {Partial<Record<Tab, Input>>} The input that each tab shows. */
  #shown = {};
  #choices;
  #onChange;

  /**
   * @param {CompareChoices} choices
   * @param {() => void} onChange
   */
  constructor(choices, onChange) {
    this.#choices = choices;
    this.#onChange = onChange;
    this.#setRecipe(this.defaults);
  }

  get selected() {
    return this.#shown[this.#tab];
  }

  /** @returns {Input[]} */
  get all() {
    return this.#tab === "files" || !this.selected ? this.#files : [this.selected];
  }

  /** @returns {Record<string, Rule>} */
  get rules() {
    const numbers = Object.fromEntries(NUMBERS.map((name) => [name, { most: LARGEST_NUMBER }]));
    return { source: this.#choices.sources, ...numbers, text: "text", input: ["files"] };
  }

  /** @returns {Record<string, string>} */
  get defaults() {
    const pairs = Object.entries(this.#choices.defaultRecipe);
    return Object.fromEntries(pairs.map(([name, value]) => [name, `${value}`]));
  }

  /** @returns {Settings} Files cannot travel in a link, which then only opens their tab. */
  get settings() {
    if (this.#tab === "files") return { input: "files" };
    return this.#tab === "text" ? { text: this.#text } : this.#recipe;
  }

  /** @param {Partial<Record<string, string>>} settings */
  open(settings) {
    const { input, text } = settings;
    this.#tab = input ? "files" : text === undefined ? "source" : "text";
    if (text !== undefined) this.#setText(text);
    const pairs = Object.entries(this.defaults).map(([name, usual]) => [
      name,
      settings[name] ?? usual,
    ]);
    if (this.#tab === "source") this.#setRecipe(Object.fromEntries(pairs));
  }

  /** @param {File[]} files */
  take = (files) => {
    const inputs = files.map((file) => new Input(() => file.name, file));
    this.#files.push(...inputs);
    this.#tab = "files";
    this.select(inputs[0]);
  };

  /** @param {Input | undefined} file */
  select = (file) => {
    this.#shown.files = file;
    this.#onChange();
  };

  /** @param {Bench} bench */
  render(bench) {
    const tabs = /** @type {const} */ (["source", "text", "files"]).map(
      (tab) => /** @type {[Tab, string]} */ ([tab, t(`compare-tab-${tab}`)]),
    );
    const switchTo = (/** @type {Tab} */ tab) => {
      this.#tab = tab;
      if (tab === "text" && !this.#shown.text)
        this.#setText(kept("compare.text") ?? t("files-sample"));
      this.#onChange();
    };
    const content = {
      source: () => this.#sourceTab(),
      text: () => this.#textTab(),
      files: () => this.#filesTab(bench),
    };
    const { fault } = this.selected ?? {};
    return html`<section class="card compared" aria-label=${t("inputs")}>
      <div>${segmented(t("inputs"), tabs, this.#tab, switchTo)}</div>
      ${content[this.#tab]()} ${faultBox(fault?.kind === "cancelled" ? undefined : fault)}
    </section>`;
  }

  #sourceTab() {
    const { source } = this.#recipe;
    const change = (/** @type {string} */ name, /** @type {string} */ value) => {
      this.#setRecipe({ ...this.#recipe, [name]: value });
      this.#onChange();
    };
    const field = (/** @type {string} */ name) =>
      html`<label class="field"><span>${t(`compare-${name}`)}</span>
        <input name=${name} type="number" min="0" .value=${this.#recipe[name]}
          @input=${(/** @type {Event} */ event) => change(name, typedIn(event))} /></label>`;
    const sources = this.#choices.sources.map(
      (name) => /** @type {[string, string]} */ ([name, t("compare-source", { source: name })]),
    );
    const { preview = [], fault } = this.selected ?? {};
    const start = String.fromCharCode(...preview).replace(/[^ -~]/g, "·");
    return html`${tiles("source", t("compare-tab-source"), sources, source, (to) => change("source", to))}
      <p class="remark source-about">${t("compare-source-about", { source })}</p>
      <div class="recipe">${NUMBERS.map(field)}</div>
      ${fault || !start ? nothing : html`<p class="sample">${start}</p>`}`;
  }

  #textTab() {
    const edit = (/** @type {string} */ text) => {
      this.#setText(text);
      this.#onChange();
    };
    return html`<text-box .label=${t("input-text")} .placeholder=${t("input-text-hint")} .testId=${"input"}
      .value=${this.#text} .onEdit=${edit}></text-box>`;
  }

  /** @param {Bench} bench */
  #filesTab(bench) {
    const row = (/** @type {Input} */ input) => {
      const { fault, report } = input;
      const cancel = { label: t("files-cancel"), act: () => bench.cancel(input) };
      return {
        name: input.name(),
        status: statusOf(input),
        hasFailed: Boolean(fault),
        action: fault || report ? undefined : cancel,
        select: () => this.select(input),
        remove: () => {
          this.#files = this.#files.filter((other) => other !== input);
          this.select(this.selected === input ? this.#files.at(-1) : this.selected);
        },
      };
    };
    return html`${dropZone(t("compare-drop-hint"), this.take)}
      ${this.#files.length > 0 ? fileList(this.#files, this.selected, row) : nothing}`;
  }

  /** @param {Record<string, string>} typed */
  #setRecipe(typed) {
    if (JSON.stringify(typed) === JSON.stringify(this.#recipe)) return;
    this.#recipe = typed;
    const { source } = typed;
    const numbers = Object.fromEntries(NUMBERS.map((name) => [name, Number(typed[name])]));
    const recipe = /** @type {Recipe} */ ({ source, ...numbers });
    const name = () => t("compare-source-name", { source: t("compare-source", { source }) });
    const input = new Input(name, recipe, this.#shown.source);
    const faults = NUMBERS.map((it) => numberFault(t(`compare-${it}`), typed[it], LARGEST_NUMBER));
    input.fault = faults.find(Boolean);
    this.#shown.source = input;
  }

  /** @param {string} text */
  #setText(text) {
    if (text === this.#text && this.#shown.text) return;
    this.#text = text;
    keep("compare.text", text);
    this.#shown.text = new Input(() => t("compare-typed-text"), new Blob([text]), this.#shown.text);
  }
}

/** @param {Input} input */
export function statusOf({ fault, report, progress }) {
  if (fault) return sayFault(fault);
  if (report) return bytes(report.bytes.count);
  if (progress === 0) return t("files-waiting");
  return t("compare-running", { share: formatted(progress, { style: "percent" }) });
}
