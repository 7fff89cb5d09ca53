// The method and the output limit: in the link, where they have the command's names, and on screen.

import { html, nothing } from "lit-html";
import { pageFault } from "../../core/fault.js";
import { menu } from "../../parts/controls.js";
import { tiles } from "../../parts/file-inputs.js";
import { bytes } from "../../parts/quantities.js";
import { readSettings, showSettings } from "../../shell/link-settings.js";
import { t } from "../../shell/words.js";

/**
 * @import { AnyWritableMethod, CompareChoices, Fault, FileOptions } from "#full/hufflab.js"
 * @typedef {{ width?: string, level?: string }} Tuning
 * @typedef {CompareChoices & { defaultLimit: number }} Choices
 */

const MIB = 1 << 20;
const GIB = 1 << 30;
const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const LIMITS = [MIB, 100 * MIB, GIB, 4 * GIB, 16 * GIB];

export class Settings {
  /** @type {FileOptions} */
  options;
  /** @type {number} */
  limit;
  #choices;
  #method;

  /** @param {Choices} choices */
  constructor(choices) {
    this.#choices = choices;
    this.#method = choices.allMethods[0];
    this.options = this.#method.options;
    this.limit = choices.defaultLimit;
  }

  /**
   * @param {string} link
   * @returns {Promise<Fault | undefined>} What was wrong with it. The rest is taken.
   */
  async open(link) {
    const { allMethods: methods, maxWidths, defaultLimit } = this.#choices;
    const valuesOf = (/** @type {"method" | "symbols" | "format"} */ key) => [
      ...new Set(methods.map(({ options }) => options[key])),
    ];
    const { settings, fault } = await readSettings(link, {
      algorithm: valuesOf("method"),
      symbols: valuesOf("symbols"),
      format: valuesOf("format"),
      "max-width": maxWidths.map(String),
      context: methods.flatMap(({ options }) => options.context?.toString() ?? []),
      level: LEVELS.map(String),
      limit: { most: Number.MAX_SAFE_INTEGER },
    });
    const { algorithm, symbols, format, "max-width": width, context, level, limit } = settings;
    const asked = methods.find(
      ({ options }) =>
        options.method === (algorithm ?? options.method) &&
        options.symbols === (symbols ?? options.symbols) &&
        options.format === (format ?? options.format) &&
        (!context || options.context === Number(context)) &&
        (!width || options.maxWidth) &&
        (!level || options.level),
    );
    this.#choose(asked ?? methods[0], { width, level });
    this.limit = Number(limit ?? defaultLimit);
    return fault ?? (asked ? undefined : pageFault("settings-clash"));
  }

  /** @param {() => void} onChange */
  render(onChange) {
    const { allMethods: methods, maxWidths } = this.#choices;
    const changed = () => {
      showSettings(this.#asLink(), this.#defaults());
      onChange();
    };
    const choose = (/** @type {string} */ name, /** @type {Tuning} */ tuning) => {
      this.#choose(methods.find((method) => method.name === name) ?? methods[0], tuning);
      changed();
    };
    const setLimit = (/** @type {string} */ limit) => {
      this.limit = Number(limit);
      changed();
    };
    const { name } = this.#method;
    const { maxWidth, level } = this.options;
    const levels = named(LEVELS, (level) => t("files-level-name", { level }));
    const widths = named(maxWidths, (count) => t("bits", { count }));
    const limits = [...new Set([...LIMITS, this.limit])].sort((one, other) => one - other);
    return html`<section class="card stack">
      <h2>${t("files-method")}</h2>
      ${tiles("method", t("files-method"), methods.map(tile), name, (other) => choose(other, {}))}
      <p class="remark method-about">${t("files-method-about", { name })}</p>
      <div class="file-options">
        ${menu(t("files-limit"), named(limits, limitName), `${this.limit}`, setLimit, "limit")}
        ${maxWidth ? menu(t("files-max-width"), widths, `${maxWidth}`, (width) => choose(name, { width }), "max-width") : nothing}
        ${level ? menu(t("files-level"), levels, `${level}`, (level) => choose(name, { level }), "level") : nothing}
      </div>
      <p class="remark">${t("files-limit-about", { limit: limitName(this.limit) })}</p>
    </section>`;
  }

  /**
   * @param {AnyWritableMethod} method
   * @param {Tuning} tuning
   */
  #choose(method, { width, level }) {
    this.#method = method;
    this.options = { ...method.options };
    if (width && this.options.maxWidth) this.options.maxWidth = Number(width);
    if (level && this.options.level) this.options.level = Number(level);
  }

  #asLink() {
    const { format, method, symbols, maxWidth, context, level } = this.options;
    const { limit } = this;
    return { format, algorithm: method, symbols, "max-width": maxWidth, context, level, limit };
  }

  /** The default algorithm depends on the format. */
  #defaults() {
    const { allMethods: methods, defaultLimit } = this.#choices;
    const { format, symbols } = methods[0].options;
    const usual = methods.find(({ options }) => options.format === this.options.format);
    const { maxWidth, level } = this.#method.options;
    const algorithm = usual?.options.method;
    return {
      format,
      algorithm,
      symbols,
      "max-width": maxWidth,
      context: 0,
      level,
      limit: defaultLimit,
    };
  }
}

/**
 * @param {AnyWritableMethod} method
 * @returns {[string, unknown]}
 */
const tile = ({ name, options: { method, format, symbols, context } }) => [
  name,
  html`${t("files-method-name", { method })} <span class="remark">${
    context ? t("files-method-context", { context }) : t("files-method-detail", { format, symbols })
  }</span>`,
];

/**
 * @param {number[]} values
 * @param {(value: number) => string} nameOf
 * @returns {[string, string][]}
 */
const named = (values, nameOf) => values.map((value) => [`${value}`, nameOf(value)]);

/** @param {number} limit */
function limitName(limit) {
  if (limit === 0 || limit % MIB !== 0) return bytes(limit);
  return limit % GIB === 0
    ? t("files-gib", { count: limit / GIB })
    : t("files-mib", { count: limit / MIB });
}
