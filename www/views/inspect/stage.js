// What a step draws: the codes or the bytes on one side, and what they give on the other.

import { html, nothing } from "lit-html";
import { segmented } from "../../parts/controls.js";
import { pager } from "../../parts/listing.js";
import { tableView } from "../../parts/table.js";
import { treeView } from "../../parts/tree/index.js";
import { redrawContent } from "../../shell/redraw.js";
import { t } from "../../shell/words.js";
import { bytesView } from "./bytes.js";
import { blockView, growthView } from "./diagrams.js";
import { partName } from "./map.js";
import { PictureView } from "./picture.js";
import { lengthsView, textView } from "./text.js";

/**
 * @import { Session, Shown } from "./session.js"
 * @typedef {"trees" | "tables" | "bytes"} Pane
 */

/** @type {Pane[]} A step that lacks the chosen one shows the next. */
const PANES = ["trees", "tables", "bytes"];

export class Stage {
  /** @type {Pane} */
  #pane = "trees";
  #session;
  #goTo;
  #picture;

  /**
   * @param {Session} session
   * @param {(step: number) => void} goTo
   */
  constructor(session, goTo) {
    this.#session = session;
    this.#goTo = goTo;
    this.#picture = new PictureView(session, goTo);
  }

  /** @param {Shown} shown */
  render(shown) {
    const { text, lengths, picture, block, growth, index } = shown.step;
    const output = text ? textView(text, shown.step, this.#session, this.#goTo) : nothing;
    return html`<div class="inspect-stage ${picture === null ? "" : "pictured"}">
      ${this.#codes(shown)}
      <div class="inspect-results">
        ${picture === null ? nothing : this.#picture.render(shown)}
        ${lengths.length > 0 ? lengthsView(shown.step) : output}
        ${block ? blockView(block) : nothing} ${growth ? growthView(growth, index, this.#goTo) : nothing}
      </div>
    </div>`;
  }

  /** @param {Shown} shown */
  #codes(shown) {
    const { step, bytes, outline, source } = shown;
    const has = { trees: step.figures.length > 0, tables: step.tables.length > 0, bytes: true };
    const pane = PANES.slice(PANES.indexOf(this.#pane)).find((it) => has[it]) ?? "bytes";
    const choices = PANES.filter((it) => has[it]).map(
      (it) => /** @type {[Pane, string]} */ ([it, t(`inspect-pane-${it}`)]),
    );
    const choose = (/** @type {Pane} */ chosen) => {
      // The first that is on offer stands for the default.
      this.#pane = chosen === choices[0][0] ? "trees" : chosen;
      redrawContent();
    };
    const page = { id: "", first: bytes[0]?.offset ?? 0, total: outline.size };
    const turnTo = (/** @type {string} */ _, /** @type {number} */ offset) =>
      this.#session.turnTo("bytes", offset);
    const options = { run: source, step: step.index };
    const content = {
      trees: () =>
        step.figures.map((figure) => treeView(figure, { ...options, testId: figure.id })),
      tables: () => step.tables.map((table) => tableView(table)),
      bytes: () => bytesView(shown, this.#goTo),
    };
    const { part } = step;
    return html`<div class="inspect-codes">
      <div class="pane-bar">${segmented(t("inspect-panes"), choices, pane, choose)}
        <p class="remark">${part ? html`<i class="key paint-${part}"></i><b>${partName(part)}.</b> ${t("inspect-part-about", { part })}` : nothing}</p>
        ${pane === "bytes" ? pager(page, bytes.length, turnTo) : nothing}</div>
      <div class="pane ${pane}">${content[pane]()}</div>
    </div>`;
  }
}
