// Inside a file: every bit of a gzip, zip, PNG, GIF or JPEG, step by step.

import "./inspect.css";
import "./map.css";
import "./stage.css";
import "./picture.css";
import { html, nothing } from "lit-html";
import { faultBox } from "../../parts/controls.js";
import { progressBar } from "../../parts/file-inputs.js";
import { filePage } from "../../shell/file-page.js";
import { say, t } from "../../shell/words.js";
import { Player } from "../../workbench/player.js";
import { bitsView } from "./bits.js";
import { mapView, sectionsView } from "./map.js";
import { Session, worker } from "./session.js";
import { Sources } from "./sources.js";
import { Stage } from "./stage.js";

/** @import { Language } from "#full/hufflab.js" */

class Inspector {
  /** @type {Session} */
  #session = new Session(() => this.#sources.remember());
  player = new Player(this.#session);
  #stage = new Stage(this.#session, this.player.goTo);
  #sources;

  /** @param {Record<Language, string>} examples */
  constructor(examples) {
    this.#sources = new Sources(this.#session, examples, () => this.player.pause());
    this.take = this.#sources.take;
  }

  /** @param {string} link */
  open(link) {
    return this.#sources.arrive(link);
  }

  render() {
    const sources = this.#sources.render();
    const { shown, isOpening } = this.#session;
    const { goTo } = this.player;
    const turnTo = (/** @type {string} */ _, /** @type {number} */ index) =>
      this.#session.turnTo("sections", index);
    return html`<div class="inspector" aria-busy=${isOpening}>
      <div class="inspect-column">${sources}
        ${shown ? [mapView(shown, goTo), sectionsView(shown, goTo, turnTo)] : nothing}</div>
      ${shown ? this.#theatre(shown) : this.#waiting()}
    </div>`;
  }

  /** @param {import("./session.js").Shown} shown */
  #theatre(shown) {
    const { step, outline } = shown;
    const isFault = outline.fault && step.index === outline.stepCount - 1;
    return html`<div class="card inspect-theatre ${isFault ? "at-fault" : ""}">
      ${this.#stage.render(shown)}
      <p class="inspect-notes remark" data-testid="notes">${step.notes.map(say).join(" ")}</p>
      ${this.player.render()} ${bitsView(step, outline)}
    </div>`;
  }

  #waiting() {
    const { fault, progress } = this.#session;
    const { name, retry } = this.#sources;
    const label = t("inspect-reading", { name });
    const canRetry = fault && !fault.kind.startsWith("inspect-");
    return html`<div class="card inspect-theatre waiting">${
      fault
        ? html`${faultBox(fault)}
          ${canRetry ? html`<button class="button" @click=${retry}>${t("inspect-retry")}</button>` : nothing}`
        : html`<div class="stack"><p role="status">${label}</p>${progressBar(label, progress)}
          <button class="button" @click=${() => this.#session.cancel()}>${t("files-cancel")}</button></div>`
    }</div>`;
  }
}

/** @type {Inspector | undefined} */
let inspector;

const page = filePage(async () => {
  inspector = new Inspector(await worker.call("exampleTexts"));
  return inspector;
});

/** @type {import("../../shell/pages.js").Page} */
export default {
  ...page,
  close() {
    inspector?.player.pause();
    page.close?.();
  },
  onKey: (event) => inspector?.player.onKey(event),
};
