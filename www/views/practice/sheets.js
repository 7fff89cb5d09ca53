// Worksheets: variants of the exercise or their answer key, as they will be printed.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { toFault } from "../../core/fault.js";
import { practice } from "../../core/practice.js";
import { faultBox, icon, menu, segmented, typedIn } from "../../parts/controls.js";
import { redraw } from "../../shell/redraw.js";
import { language, say, t } from "../../shell/words.js";
import { blocks } from "./blocks.js";
import { printPage, save } from "./saving.js";

/**
 * @import { Exercise, Fault, Layout, QuizFormat, ExerciseRecipe as Recipe, Side, Worksheet } from "#full/hufflab.js"
 * @typedef {{ variants: number, side: Side, layout: Layout }} Settings
 * @typedef {{ recipe: Recipe, variants: number, worksheet?: Worksheet, fault?: Fault }} Order
 */

/** @type {Settings} */
const DEFAULTS = { variants: 10, side: "sheet", layout: "pages" };

/** More are drawn only to be printed. */
const MOST_SHOWN = 100;

export class Sheets {
  #settings = DEFAULTS;
  /** @type {Order | undefined} What was last asked for, and what has come of it. */
  #order;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {URLSearchParams} query That of the link being opened. */
  read(query) {
    this.#settings = {
      variants: count(query.get("variants") ?? `${DEFAULTS.variants}`),
      side: query.get("side") === "key" ? "key" : "sheet",
      layout: query.get("layout") === "compact" ? "compact" : "pages",
    };
  }

  /** @returns {Record<string, string | number | null>} The settings, for the link. */
  get parameters() {
    const { variants, side, layout } = this.#settings;
    return {
      variants,
      side: side === DEFAULTS.side ? null : side,
      layout: layout === DEFAULTS.layout ? null : layout,
    };
  }

  /**
   * @param {Recipe} recipe
   * @param {boolean} hasVariants The user's own input has none.
   */
  render(recipe, hasVariants) {
    const { side, layout } = this.#settings;
    const order = this.#ordered(recipe, hasVariants ? this.#settings.variants : 1);
    const { worksheet, fault, variants } = order;
    /** @type {<Value extends string>(...values: Value[]) => [Value, string][]} */
    const named = (...values) => values.map((value) => [value, t(`sheets-${value}`)]);
    const recount = (/** @type {Event} */ event) => this.#set({ variants: count(typedIn(event)) });
    const saving = (/** @type {"latex" | QuizFormat} */ format, /** @type {string} */ name) =>
      html`<button class="button" ?disabled=${!worksheet} @click=${() => this.#save(order, format)}>${icon("download")}${name}</button>`;
    const shown = worksheet?.exercises.length ?? variants;
    return html`<div class="sheet-controls">
        ${segmented(t("sheets-side"), named("sheet", "key"), side, (side) => this.#set({ side }))}
        ${
          hasVariants
            ? html`<label class="field"><span>${t("sheets-variants")}</span>
                <input type="number" name="variants" min="1" .value=${`${variants}`} @change=${recount} /></label>
                ${menu(t("sheets-layout"), named("pages", "compact"), layout, (layout) => this.#set({ layout }), "layout")}`
            : nothing
        }
        <span class="row">
          ${saving("latex", "LaTeX")}${saving("moodle", "Moodle XML")}${saving("gift", "GIFT")}
          <button class="button primary" ?disabled=${!worksheet} @click=${() => printAll(order)}>${t("sheets-print")}</button>
        </span>
      </div>
      ${faultBox(fault)}
      ${shown < variants ? html`<p class="remark sheets-partial">${t("sheets-partial", { shown, variants })}</p>` : nothing}
      <div class="paper ${layout}">${guard([worksheet, side, language], () =>
        worksheet?.exercises.map((exercise, index) =>
          variant(worksheet, exercise, index + 1, side),
        ),
      )}</div>`;
  }

  /** @param {Partial<Settings>} change */
  #set(change) {
    this.#settings = { ...this.#settings, ...change };
    this.#onChange();
    redraw();
  }

  /**
   * @param {Recipe} recipe
   * @param {number} variants
   * @returns {Order}
   */
  #ordered(recipe, variants) {
    if (this.#order?.recipe === recipe && this.#order.variants === variants) return this.#order;
    /** @type {Order} */
    const order = { recipe, variants };
    this.#order = order;
    fulfil(order, async () => {
      order.worksheet = await practice.call("worksheet", recipe, variants, MOST_SHOWN);
    });
    return order;
  }

  /**
   * @param {Order} order
   * @param {"latex" | QuizFormat} format
   */
  #save(order, format) {
    const { recipe, variants } = order;
    const options = { variants, lang: language, site: new URL("#", location.href).href };
    return fulfil(order, async () => {
      if (format === "latex") {
        const source = await practice.call("latex", recipe, { ...this.#settings, ...options });
        save(`${recipe.topic}-${this.#settings.side}`, format, source);
      } else {
        save(
          `${recipe.topic}`,
          format,
          await practice.call("quiz", recipe, { ...options, format }),
        );
      }
    });
  }
}

/** @param {Order} order */
function printAll(order) {
  const { recipe, variants } = order;
  if (order.worksheet?.exercises.length === variants) return print();
  return fulfil(order, async () => {
    order.worksheet = await practice.call("worksheet", recipe, variants);
    redraw();
    await printPage();
  });
}

/**
 * @param {Order} order
 * @param {() => Promise<void>} work
 */
async function fulfil(order, work) {
  order.fault = await work().then(() => undefined, toFault);
  redraw();
}

/**
 * @param {string} typed
 * @returns {number} 0 for anything but a small whole number: the core then says what it accepts.
 */
const count = (typed) => (/^\d{1,9}$/.test(typed) ? Number(typed) : 0);

/**
 * @param {Worksheet} worksheet
 * @param {Exercise} exercise
 * @param {number} number
 * @param {Side} side
 */
function variant({ title }, { link, statement, key }, number, side) {
  const isKey = side === "key";
  return html`<article>
    <div class="prose statement">
      <h2><span>${say(title)}</span> <span>${t(isKey ? "sheet-key" : "sheet-variant", { number })}</span></h2>
      ${isKey ? html`<p class="remark"><a href=${link}>${new URL(link, location.href).href}</a></p>` : html`<p class="name-line">${t("sheet-name")}</p>`}
      ${blocks(statement)}
    </div>
    ${isKey ? html`<div class="prose"><h3>${t("sheet-answer")}</h3>${blocks(key)}</div>` : nothing}
  </article>`;
}
