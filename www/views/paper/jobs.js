// Buttons for work that takes a while, such as writing a file.

import { html, nothing } from "lit-html";
import { toFault } from "../../core/fault.js";
import { icon } from "../../parts/controls.js";
import { redraw } from "../../shell/redraw.js";

/** @import { Fault } from "#full/hufflab.js" */

/** One job at a time, with what came of the last. */
export class Jobs {
  /** @type {Fault | undefined} */
  fault;
  isBusy = false;

  /** @param {() => Promise<unknown>} work */
  async run(work) {
    if (this.isBusy) return;
    [this.isBusy, this.fault] = [true, undefined];
    redraw();
    this.fault = await work().then(() => undefined, toFault);
    this.isBusy = false;
    redraw();
  }

  /**
   * @param {string} label
   * @param {() => Promise<unknown>} work
   * @param {{ primary?: boolean, saves?: boolean }} [look]
   */
  button(label, work, { primary = false, saves = true } = {}) {
    return html`<button class="button ${primary ? "primary" : ""}" aria-disabled=${this.isBusy ? "true" : nothing}
      @click=${() => this.run(work)}>${saves ? icon("download") : nothing}${label}</button>`;
  }
}
