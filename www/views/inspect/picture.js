// The picture as the browser draws it, under what each part of it cost.

import { html, nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { iconButton, segmented } from "../../parts/controls.js";
import { keepInView } from "../../parts/listing.js";
import { redrawContent } from "../../shell/redraw.js";
import { t } from "../../shell/words.js";
import { canvasOf, filterLanes, heatOf } from "./layers.js";
import { legend } from "./scale.js";
import { sourceButton } from "./text.js";

/**
 * @import { PixelRegion } from "#full/hufflab.js"
 * @import { Picture } from "./inspect.worker.js"
 * @import { Session, Shown } from "./session.js"
 */

const MOST_ZOOM = 64;

/** Up to this many pixels across the frame, a GIF's codes are written on them. */
const ROOMY_WIDTH = 26;

/** @param {PixelRegion[]} regions */
const outlineOf = (regions) =>
  regions.map(([x, y, width, height]) => `M${x} ${y}h${width}v${height}h${-width}z`).join("");

export class PictureView {
  #showsCosts = true;
  #zoom = 1;
  /** @type {unknown} Another file starts unzoomed. */
  #source;
  #session;
  #goTo;

  /**
   * @param {Session} session
   * @param {(step: number) => void} goTo
   */
  constructor(session, goTo) {
    this.#session = session;
    this.#goTo = goTo;
  }

  /** @param {Shown} shown */
  render(shown) {
    const { picture } = this.#session;
    if (shown.source !== this.#source) [this.#source, this.#zoom] = [shown.source, 1];
    const heat = picture && heatOf(picture);
    const zoomBy = (/** @type {number} */ factor) => {
      this.#zoom *= factor;
      redrawContent();
    };
    const unit = t(shown.outline.format === "jpeg" ? "inspect-per-block" : "inspect-per-pixel");
    return html`<section class="inspect-picture">
      <div class="title-row"><div class="row">${heat ? this.#choices(picture) : html`<h2>${t("inspect-picture")}</h2>`}</div>
        ${iconButton("plus", t("zoom-in"), () => zoomBy(2), { unavailable: this.#zoom === MOST_ZOOM })}
        ${iconButton("minus", t("zoom-out"), () => zoomBy(0.5), { unavailable: this.#zoom === 1 })}</div>
      ${picture ? this.#frame(picture, shown) : html`<div class="picture-frame"></div>`}
      <div class="title-row">${heat ? legend(unit, heat.limits, "heat") : nothing}
        ${picture && !picture.bitmap ? html`<span class="remark">${t("inspect-not-drawn")}</span>` : nothing}
        ${sourceButton(shown.step, this.#session, this.#goTo)}</div>
    </section>`;
  }

  /** @param {Picture} picture */
  #choices({ components }) {
    /** @type {[string, string][]} */
    const layers = ["costs", "picture"].map((name) => [name, t(`inspect-${name}`)]);
    const showLayer = (/** @type {string} */ name) => {
      this.#showsCosts = name === "costs";
      redrawContent();
    };
    /** @type {[string, string][]} */
    const names = components.map((name, index) => [`${index}`, name]);
    const showComponent = (/** @type {string} */ index) =>
      this.#showComponent(index ? Number(index) : undefined);
    return html`${segmented(t("inspect-layer"), layers, this.#showsCosts ? "costs" : "picture", showLayer)}
      ${names.length > 1 ? segmented(t("inspect-component"), [["", t("inspect-all")], ...names], `${this.#session.component ?? ""}`, showComponent) : nothing}`;
  }

  /** @param {number | undefined} component The chosen block changes to that component's. */
  #showComponent(component) {
    const step = this.#session.shown?.step;
    this.#session.showComponent(component);
    if (step?.part && step.regions[0] && component !== undefined)
      this.#pick(step.regions[0][0], step.regions[0][1]);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  async #pick(x, y) {
    const step = await this.#session.stepAtPixel(Math.max(0, x), Math.max(0, y));
    if (step === undefined) return;
    const isAgain = step === this.#session.position;
    this.#goTo(step);
    if (isAgain) this.#session.followMatch();
  }

  /**
   * @param {Picture} picture
   * @param {Shown} shown
   */
  #frame(picture, { step }) {
    const { width, height, bitmap, filters } = picture;
    const { regions, sourceRegions } =
      step.picture === picture.id ? step : { regions: [], sourceRegions: [] };
    const [x, y, across, down] = regions[0] ?? [0, 0, 0, 0];
    const onClick = (/** @type {MouseEvent} */ event) => {
      const box = /** @type {Element} */ (event.currentTarget).getBoundingClientRect();
      const [left, top] = [
        (event.clientX - box.left) / box.width,
        (event.clientY - box.top) / box.height,
      ];
      this.#pick(Math.floor(left * width), Math.floor(top * height));
    };
    // Plain arrows are the player's.
    const onKey = (/** @type {KeyboardEvent} */ event) => {
      const to = {
        ArrowLeft: [x - 1, y],
        ArrowRight: [x + across, y],
        ArrowUp: [x, y - 1],
        ArrowDown: [x, y + down],
      }[event.key];
      if (!to || !event.shiftKey) return;
      event.preventDefault();
      if (to[0] >= 0 && to[1] >= 0) this.#pick(to[0], to[1]);
    };
    const heat = this.#showsCosts || !bitmap ? heatOf(picture) : undefined;
    const place = `left: ${(100 * (x + across / 2)) / width}%; top: ${(100 * (y + down / 2)) / height}%`;
    const isSmall = (Math.max(across, down) * this.#zoom) / Math.max(width, height) < 0.05;
    const sizes = `--ratio: ${width / height}; --zoom: ${this.#zoom}`;
    return html`<div class="picture-frame ${filters.length > 0 ? "with-filters" : ""}" tabindex="0" role="group" .style=${sizes}
      aria-label=${t("inspect-picture-label")} @keydown=${onKey} ${keepInView(`${step.index} ${this.#zoom}`)}>
      <div class="picture-sheet">
        <div class="picture-layers ${heat ? "costed" : ""}" data-testid="picture" @click=${onClick}>
          ${bitmap ? canvasOf(bitmap) : nothing}${heat?.canvas}
          <svg viewBox="0 0 ${width} ${height}" preserveAspectRatio="none" aria-hidden="true">
            ${heat ? guard([picture, this.#zoom], () => codeMarks(picture, width / this.#zoom)) : nothing}
            <path class="casing" d=${outlineOf([...sourceRegions, ...regions])} />
            <path class="copied-from" d=${outlineOf(sourceRegions)} /><path class="given" d=${outlineOf(regions)} />
          </svg>
          ${regions.length > 0 ? html`<i class="chosen ${isSmall ? "ring" : ""}" .style=${place}></i>` : nothing}
        </div>
        ${filters.length > 0 ? filterLanes(picture) : nothing}
      </div>
    </div>`;
  }
}

/**
 * Where a GIF's codes start, and where its dictionary is cleared.
 * @param {Picture} picture
 * @param {number} inSight How many pixels the frame shows across.
 */
function codeMarks({ codes, clears, width }, inSight) {
  const label = (/** @type {[number, number, number]} */ [x, y, code]) =>
    svg`<text x=${x + 0.5} y=${y + 0.66}>${code}</text>`;
  const starts = inSight <= 8 * ROOMY_WIDTH ? codes.map(([x, y]) => `M${x} ${y}v1`).join("") : "";
  // A clear falls between two pixels of a row, and so its line takes a step there.
  const lines = clears.map(([x, y]) => `M0 ${y + 1}H${x}v-1H${width}`).join("");
  return svg`<path class="code-starts" d=${starts} />${inSight <= ROOMY_WIDTH ? codes.map(label) : nothing}
    <path class="clears" d=${clears.length < 60 ? lines : clears.map(([x, y]) => `M${x} ${y}h0`).join("")} />`;
}
