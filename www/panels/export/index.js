// The Export panel: the step's trees and tables as files, a sheet of all steps, slides, and an embed code.

import "./export.css";
import { html, nothing } from "lit-html";
import { pageFault, toFault } from "../../core/fault.js";
import { download, faultBox, iconButton, menu, typedIn } from "../../parts/controls.js";
import { notify } from "../../shell/notice.js";
import { redraw } from "../../shell/redraw.js";
import { t } from "../../shell/words.js";
import { embedding } from "./embed.js";
import {
  drawingOffers,
  FORMATS,
  MAX_SHEET_STEPS,
  sheetOffers,
  sheetRange,
  slideOffers,
  sourceOffers,
  tableOffers,
  treeOffers,
} from "./files.js";
import { printSlides } from "./slides.js";

/**
 * @import { Fault, Snapshot } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 * @import { Offer } from "./files.js"
 * @typedef {"tree" | "picture" | "table" | "sheet" | "slides" | "source"} Group
 */

/** @returns {import("../../workbench/types.js").Panel["render"]} */
export function createPanel() {
  const panel = new ExportPanel();
  return (context) => panel.render(context);
}

class ExportPanel {
  /** @type {Partial<Record<Group, string>>} The id of what is picked in each group's menu. */
  #picked = {};
  /** @type {{ fault: Fault, snapshot: Snapshot } | undefined} Shown until the step changes. */
  #failed;
  #busy = false;
  /** @type {{ from?: number, to?: number }} The ends of the slides that were typed over their phase's. */
  #ends = {};

  /** @param {Context} context */
  render(context) {
    const { snapshot, result, session } = context;
    if (session.failure) return html`<p class="export-hint">${t("export-needs-input")}</p>`;
    const trees = this.#choose(
      "tree",
      snapshot.figures.filter(({ nodes }) => nodes.length > 0),
    );
    const tables = this.#choose("table", snapshot.tables);
    const phases = result.outline.phases.map((phase) => ({ ...phase, id: `phase-${phase.name}` }));
    const everyStep = { id: "export-every-step", start: 0, count: result.outline.stepCount };
    const stretches = this.#choose("sheet", [
      everyStep,
      ...phases.filter(({ count }) => count > 1),
    ]);
    const stretch = stretches.chosen ?? everyStep;
    const range = sheetRange(stretch, snapshot.step);
    const sheetFacts = { first: range.start, last: range.end - 1, limit: MAX_SHEET_STEPS };

    const rows = (/** @type {Group} */ group, /** @type {Offer[]} */ offers) =>
      html`<ul>${offers.map((offer) => this.#row(group, offer, snapshot))}</ul>`;
    const section = (/** @type {string} */ name, /** @type {unknown} */ content) =>
      html`<section><h2>${t(`export-${name}`)}</h2>${content}</section>`;
    return html`${faultBox(this.#failed?.snapshot === snapshot ? this.#failed.fault : undefined)}
      <div class="exports" aria-busy=${this.#busy}>
        ${trees.chosen ? section("tree", [trees.menu, rows("tree", treeOffers(context, trees.chosen))]) : nothing}
        ${context.view.picture ? section("picture", rows("picture", drawingOffers(context, context.view.picture))) : nothing}
        ${tables.chosen ? section("table", [tables.menu, rows("table", tableOffers(context, tables.chosen))]) : nothing}
        ${
          snapshot.figures.length > 0
            ? section("sheet", [
                stretches.menu,
                rows("sheet", sheetOffers(context, range, trees.chosen?.id)),
                html`<p class="export-hint">${t("export-sheet-hint", sheetFacts)}
                  ${stretch.count > MAX_SHEET_STEPS ? t("export-sheet-limit", sheetFacts) : nothing}</p>`,
              ])
            : nothing
        }
        ${section("slides", this.#slides(context, [everyStep, ...phases.filter(({ count }) => count > 1)]))}
        ${section("source", rows("source", sourceOffers(context)))}
        ${section("embed", embedding(context))}
      </div>`;
  }

  /**
   * @param {Context} context
   * @param {{ id: string, start: number, count: number }[]} stretches All the steps, then each phase.
   */
  #slides(context, stretches) {
    const { snapshot } = context;
    const { chosen = stretches[0], menu } = this.#choose("slides", stretches);
    const [{ start, end }, last] = [sheetRange(chosen, snapshot.step), stretches[0].count - 1];
    const { from = start, to = end - 1 } = this.#ends;
    const range = { from: Math.min(from, last), to: Math.min(to, last) };
    const field = (/** @type {"from" | "to"} */ name) => {
      const set = (/** @type {Event} */ event) => {
        const typed = typedIn(event);
        this.#ends = { ...this.#ends, [name]: /^\d+$/.test(typed) ? Number(typed) : undefined };
        redraw();
      };
      return html`<label class="field"><span>${t(`export-${name}`)}</span>
        <input type="number" name=${name} min="0" max=${last} .value=${`${range[name]}`} @change=${set} /></label>`;
    };
    const offers = slideOffers(context, range);
    const printAll = () =>
      this.#attempt(async () => printSlides(`${await offers[1].make()}`), snapshot);
    return html`<div class="row export-range">${menu}${field("from")}${field("to")}</div>
      <ul>${offers.map((offer) => this.#row("slides", offer, snapshot))}</ul>
      <button type="button" class="button" ?disabled=${this.#busy} @click=${printAll}>${t("export-print")}</button>
      <p class="export-hint">${t("export-slides-hint")}</p>`;
  }

  /**
   * @template {{ id: string }} Item
   * @param {Group} group
   * @param {Item[]} items
   */
  #choose(group, items) {
    const chosen = items.find(({ id }) => id === this.#picked[group]) ?? items.at(0);
    const pick = (/** @type {string} */ id) => {
      this.#picked[group] = id;
      if (group === "slides") this.#ends = {};
      redraw();
    };
    const choices = items.map(({ id }) => /** @type {[string, string]} */ ([id, t(id)]));
    const hasChoice = chosen && items.length > 1;
    return {
      chosen,
      menu: hasChoice ? menu(t(`export-which-${group}`), choices, chosen.id, pick) : nothing,
    };
  }

  /**
   * @param {Group} group
   * @param {Offer} offer
   * @param {Snapshot} snapshot
   */
  #row(group, offer, snapshot) {
    const { name } = FORMATS[offer.format];
    const button = (/** @type {"copy" | "download"} */ action, /** @type {typeof save} */ act) => {
      const label = t(`export-${action}`, { what: t(`export-the-${group}`), format: name });
      return iconButton(action, label, () => this.#attempt(() => act(offer), snapshot), {
        unavailable: this.#busy,
      });
    };
    return html`<li><span><strong>${name}</strong> <span class="export-hint">${t(`export-${offer.format}`)}</span></span>
      ${button("copy", copy)}${button("download", save)}</li>`;
  }

  /**
   * @param {() => Promise<void>} act
   * @param {Snapshot} snapshot
   */
  async #attempt(act, snapshot) {
    [this.#busy, this.#failed] = [true, undefined];
    redraw();
    await act().catch((thrown) => {
      this.#failed = { fault: toFault(thrown), snapshot };
    });
    this.#busy = false;
    redraw();
  }
}

/** @param {Offer} offer */
async function save({ format, stem, make }) {
  const { extension, type } = FORMATS[format];
  // Without this mark, Excel reads a CSV file in a legacy encoding.
  const mark = format === "csv" ? "\ufeff" : "";
  download(`${stem}.${extension}`, new Blob([mark, await make()], { type }));
}

/** @param {Offer} offer */
async function copy({ format, make }) {
  const type = format === "png" ? FORMATS.png.type : "text/plain";
  const made = make().then((contents) => new Blob([contents], { type }));
  try {
    // Safari takes the clipboard only during the click, so it is given the promise.
    await navigator.clipboard.write([new ClipboardItem({ [type]: made })]);
  } catch {
    await made;
    throw pageFault("export-not-copied");
  }
  notify(t("copied"));
}
