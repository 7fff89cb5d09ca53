// The step's sentence, and the buttons, scrubber and keys that move from step to step.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { iconButton, segmented, typedIn } from "../parts/controls.js";
import { notify } from "../shell/notice.js";
import { present, presenting } from "../shell/presenting.js";
import { redrawContent } from "../shell/redraw.js";
import { number, rich, t } from "../shell/words.js";
import { hasUpdate } from "./beats.js";

/**
 * @import { Phase, Snapshot } from "#full/hufflab.js"
 *
 * @typedef {object} Session What is played: a view's steps, or a file's.
 * @property {number | null} step Nothing at the result.
 * @property {number} position
 * @property {number} lastStep
 * @property {boolean} isUpdated
 * @property {(step: number) => void} goTo
 * @property {(isUpdated: boolean) => void} showBeat
 * @property {{ shown?: { snapshot: Snapshot, result: { outline: { phases: Phase[], decodes?: boolean } } } }} runner
 */

const MILLISECONDS_PER_STEP = 1800;
const SPEEDS = [0.5, 1, 2, 4, 16];

export class Player {
  #session;
  #speed = 1;
  #timer = 0;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  pause() {
    if (this.#timer) redrawContent();
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** @param {number} step */
  goTo = (step) => {
    this.pause();
    this.#session.goTo(step);
  };

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const { position, lastStep } = this.#session;
    // Elsewhere these keys scroll the page.
    const clicker = presenting || document.body.classList.contains("embedded");
    /** @type {Record<string, number | undefined>} */
    const targets = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: lastStep };
    if (clicker) Object.assign(targets, { PageUp: position - 1, PageDown: position + 1 });
    const onButton = /** @type {Element} */ (event.target).closest?.("button, summary, a");
    const target = targets[event.key];
    if (target !== undefined) this.goTo(target);
    else if (event.key === " " && (presenting || !onButton)) this.#toggle();
    else if (event.key.toLowerCase() === "p") present(!presenting);
    else if (event.key.toLowerCase() === "u") this.#showBeat(!this.#session.isUpdated);
    else return;
    event.preventDefault();
  }

  #toggle() {
    if (this.#timer) this.pause();
    else this.#advance();
  }

  #advance() {
    const session = this.#session;
    if (hasUpdate(session.runner.shown?.snapshot) && !session.isUpdated) session.showBeat(true);
    else session.goTo(session.position < session.lastStep ? session.position + 1 : 0);
    const next = () => (session.step === null ? this.pause() : this.#advance());
    this.#timer = window.setTimeout(next, MILLISECONDS_PER_STEP / this.#speed);
    if (session.step === null) this.pause();
  }

  /** @param {boolean} isUpdated */
  #showBeat(isUpdated) {
    this.pause();
    if (hasUpdate(this.#session.runner.shown?.snapshot)) this.#session.showBeat(isUpdated);
  }

  /** @param {Event} event From the box that holds the step's number. */
  #goToTyped(event) {
    const box = /** @type {HTMLInputElement} */ (event.target);
    const typed = box.value.trim();
    // Thousands are grouped by a space, a comma, a point or an apostrophe, according to the country.
    if (/^\d+$|^\d{1,3}([\s,.'’]\d{3})+$/.test(typed)) this.goTo(Number(typed.replace(/\D/g, "")));
    else notify(t("step-not-a-number", { found: typed, last: this.#session.lastStep }));
    box.value = `${this.#session.position}`;
  }

  #beats() {
    const { isUpdated, runner } = this.#session;
    const first = runner.shown?.result.outline.decodes ? "beat-read" : "beat-send";
    /** @type {[string, string][]} */
    const beats = [first, "beat-update"].map((id) => [id, t(id)]);
    const choose = (/** @type {string} */ id) => this.#showBeat(id !== first);
    return segmented(t("beats"), beats, isUpdated ? "beat-update" : first, choose);
  }

  render() {
    const { position, lastStep, runner } = this.#session;
    const { snapshot, result } = runner.shown ?? {};
    const [atStart, atEnd] = [position === 0, position === lastStep];
    const playing = this.#timer !== 0;
    const jump = (/** @type {Event} */ event) => this.goTo(Number(typedIn(event)));
    const setSpeed = (/** @type {Event} */ event) => {
      this.#speed = Number(typedIn(event));
    };
    const speed = (/** @type {number} */ value) =>
      html`<option value=${value} .selected=${value === this.#speed}>${number(value)}×</option>`;
    return html`<section class="player" aria-label=${t("player")}>
      <div class="telling"><p class="sentence" data-testid="sentence" aria-live=${playing && this.#speed > 1 ? "off" : "polite"}
        aria-atomic="true"><span>${snapshot ? rich(snapshot.message) : nothing}</span></p>
        ${hasUpdate(snapshot) ? this.#beats() : nothing}</div>
      <div class="player-controls">
        <div class="player-buttons">
          ${iconButton("first", t("step-first"), () => this.goTo(0), { unavailable: atStart })}
          ${iconButton("back", t("step-back"), () => this.goTo(position - 1), { unavailable: atStart })}
          ${iconButton(playing ? "pause" : "play", t(playing ? "pause" : "play"), () => this.#toggle(), { primary: true })}
          ${iconButton("forward", t("step-forward"), () => this.goTo(position + 1), { unavailable: atEnd })}
          ${iconButton("last", t("step-last"), () => this.goTo(lastStep), { unavailable: atEnd })}
        </div>
        <div class="timeline">
          <div class="phases">${result?.outline.phases.map((phase) => this.#phase(phase))}</div>
          <input type="range" min="0" max=${lastStep} .value=${live(`${position}`)} aria-label=${t("scrubber")}
            aria-valuetext=${t("step-of", { step: position, last: lastStep })} @input=${jump} />
        </div>
        <div class="player-settings">
          <label class="step-number"><input inputmode="numeric" .style=${`width: ${`${lastStep}`.length}ch`} .value=${`${position}`}
            aria-label=${t("step-number")} @change=${(/** @type {Event} */ event) => this.#goToTyped(event)} />/ ${number(lastStep)}</label>
          <select aria-label=${t("speed")} title=${t("speed")} @change=${setSpeed}>${SPEEDS.map(speed)}</select>
          ${iconButton("present", t("present"), () => present(!presenting), { pressed: presenting, key: "P" })}
        </div>
      </div>
    </section>`;
  }

  /** @param {Phase} phase */
  #phase({ name, start, count }) {
    const { position, lastStep } = this.#session;
    const isCurrent = start <= position && position < start + count;
    // As wide as its stretch of the scrubber. The security policy allows the property, not the attribute.
    const share = Math.ceil((50 * count) / (lastStep + 1));
    return html`<button .style=${`flex-grow: ${share}`} title=${t(`phase-${name}`)} aria-current=${isCurrent ? "step" : nothing}
      @click=${() => this.goTo(start)}>${t(`phase-${name}`)}</button>`;
  }
}
