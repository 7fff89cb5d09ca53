// A typed table as it was understood, in cells that can be edited.

import { html, nothing } from "lit-html";
import { steps } from "../core/steps.js";
import { iconButton, typedIn } from "../parts/controls.js";
import { redraw } from "../shell/redraw.js";
import { t } from "../shell/words.js";

/**
 * @import { Session } from "./session.js"
 * @import { Mode } from "./types.js"
 * @typedef {[label: string, value: string]} Entry
 */

/** Longer tables are edited as text. */
const MOST_ROWS = 300;

/** A cell would show these symbols as nothing at all. */
const STAND_INS = new Map([
  [" ", "␣"],
  ["\n", "↵"],
  ["\t", "⇥"],
]);

export class Grid {
  #session;
  /** @type {Entry[]} While the user edits them, rows may be incomplete or faulty. */
  #rows = [];
  /** @type {string | undefined} The text that the rows stand for, once the user has edited them. */
  #written;
  #isOpen = false;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  /** @param {Mode} mode */
  render(mode) {
    const { scenario, runner, failure } = this.#session;
    const isOurs = (scenario[mode.input] ?? "") === this.#written;
    if (!isOurs) this.#written = undefined;
    if (!isOurs && !failure) this.#rows = runner.shown?.result.summary.entries ?? [];
    const toggled = (/** @type {Event} */ event) => {
      this.#isOpen = /** @type {HTMLDetailsElement} */ (event.target).open;
      redraw();
    };
    const body = () =>
      this.#rows.length > MOST_ROWS
        ? html`<p class="remark">${t("grid-too-long", { limit: MOST_ROWS })}</p>`
        : html`<div class="grid" ?inert=${failure && !isOurs}>
            ${[...this.#rows, ["", ""]].map((row, index) => this.#row(row, index, mode))}</div>
          ${this.#reminder()}`;
    return html`<details @toggle=${toggled} .open=${this.#isOpen}>
      <summary>${t("grid")}</summary>${this.#isOpen ? body() : nothing}</details>`;
  }

  #reminder() {
    const row = 1 + this.#rows.findIndex(([label, value]) => !label !== !value);
    return html`<p class="remark" role="status">${row > 0 ? t("grid-incomplete", { row }) : nothing}</p>`;
  }

  /**
   * The last row is blank: typing in it adds an entry.
   * @param {string[]} row
   * @param {number} index
   * @param {Mode} mode
   */
  #row(row, index, mode) {
    const cell = (/** @type {string} */ heading, /** @type {number} */ column) => {
      const edit = (/** @type {Event} */ event) => {
        const edited = /** @type {Entry} */ (row.with(column, meantBy(typedIn(event))));
        this.#write(this.#rows.toSpliced(index, 1, edited), mode);
      };
      const shown = STAND_INS.get(row[column]) ?? row[column];
      return html`<input .value=${shown} placeholder=${t(heading)} aria-label="${t(heading)} ${index + 1}"
        dir="ltr" autocapitalize="off" autocomplete="off" spellcheck="false" @input=${edit} />`;
    };
    const remove = () => this.#write(this.#rows.toSpliced(index, 1), mode);
    return html`${["column-symbol", `column-${mode.grid}`].map(cell)}
      ${iconButton("close", t("grid-remove", { row: index + 1 }), remove, { unavailable: index === this.#rows.length })}`;
  }

  /**
   * @param {Entry[]} rows
   * @param {Mode} mode
   */
  async #write(rows, { input }) {
    [this.#rows, this.#written] = [rows, `${this.#session.scenario[input] ?? ""}`];
    redraw();
    const complete = rows.filter(([label, value]) => label && value);
    const text = await steps.call("formatPairs", complete);
    if (this.#rows !== rows) return;
    this.#written = text;
    this.#session.change({ [input]: text });
  }
}

/**
 * @param {string} typed
 * @returns {string} The symbol, if this is a stand-in for one.
 */
const meantBy = (typed) => [...STAND_INS].find(([, shown]) => shown === typed)?.[0] ?? typed;
