// <tree-view>: a figure that glides from step to step, and can be zoomed, panned and unfolded.

import { select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";
import { html, nothing, render } from "lit-html";
import { t } from "../../shell/words.js";
import { iconButton } from "../controls.js";
import { PAUSE_MILLISECONDS } from "../sight.js";
import { relight } from "../symbols.js";
import { Backlog } from "./backlog.js";
import { anyMoves, cameraBetween, fitting, following, nodesBetween } from "./camera.js";
import { describeNode, drawForest } from "./drawing.js";
import { fold } from "./fold.js";
import { isDense, layOut } from "./layout.js";
import { outline } from "./outline.js";

/**
 * @import { Figure, FigureNode } from "#full/hufflab.js"
 * @import { Camera } from "./camera.js"
 * @import { Layout, Placed } from "./layout.js"
 *
 * @typedef {object} TreeOptions
 * @property {string} [testId] For the SVG.
 * @property {unknown} [run] Nodes glide only between figures of the same run.
 * @property {number} [step] A large tree glides only to a neighbouring step.
 * @property {(node: FigureNode) => boolean} [canPick] Makes these nodes buttons.
 * @property {(node: FigureNode) => void} [onPick]
 */

const GLIDE_MILLISECONDS = 420;
const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * @param {Figure} figure
 * @param {TreeOptions} [options]
 */
export const treeView = (figure, options = {}) =>
  html`<tree-view .shown=${{ figure, options }}></tree-view>`;

class TreeView extends HTMLElement {
  /** @type {Figure} */
  #figure = { id: "figure-tree", nodes: [] };
  /** @type {TreeOptions} */
  #options = {};
  /** @type {Set<string>} */
  #opened = new Set();
  /** @type {Layout} */
  #layout = { nodes: [], width: 1, height: 1 };
  /** @type {Placed[]} The nodes where they are now, which may be mid-glide. */
  #nodes = [];
  /** @type {Camera} */
  #camera = { x: 0, y: 0, k: 1 };
  /** @type {typeof following | undefined} How the camera is aimed; nothing once the user has moved it. */
  #aim = following;
  #frame = { width: 0, height: 0 };
  #asText = false;
  #animation = 0;
  #backlog = new Backlog();
  #pause = 0;
  #zoom = /** @type {typeof zoom<SVGSVGElement, unknown>} */ (zoom)()
    .scaleExtent([0.05, 5])
    .extent(() => [
      [0, 0],
      [this.#frame.width, this.#frame.height],
    ])
    .on("zoom", ({ transform }) => this.#moveCamera(transform));
  #resizing = new ResizeObserver(([{ contentRect }]) => {
    this.#frame = contentRect;
    this.#arrange(false);
  });

  connectedCallback() {
    this.#draw();
    select(this.#svg).call(this.#zoom).on("dblclick.zoom", null);
    this.#resizing.observe(this);
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
    cancelAnimationFrame(this.#animation);
    clearTimeout(this.#pause);
  }

  /** @param {{ figure: Figure, options: TreeOptions }} shown */
  set shown({ figure, options }) {
    const [isSameRun, isSameFigure] = [options.run === this.#options.run, figure === this.#figure];
    const isLeap = Math.abs((options.step ?? 0) - (this.#options.step ?? 0)) > 1;
    [this.#figure, this.#options] = [figure, options];
    if (!isSameRun) [this.#opened, this.#aim] = [new Set(), following];
    if (isSameFigure) this.#draw();
    else this.#arrange(isSameRun && !(isLeap && isDense(figure.nodes)));
  }

  get #svg() {
    return /** @type {SVGSVGElement} */ (this.querySelector("svg.tree"));
  }

  /**
   * @param {boolean} glides
   * @param {string} [anchor] The key of a node that must not move on screen.
   */
  #arrange(glides, anchor) {
    if (this.#frame.height === 0) return;
    const earlier = new Map(this.#nodes.map((node) => [node.key, node]));
    this.#layout = layOut(fold(this.#figure, this.#opened), this.#frame.width / this.#frame.height);
    const { nodes } = this.#layout;
    const from = this.#camera;
    const to =
      this.#aim && nodes.length > 0 ? this.#aim(this.#layout, this.#frame, from.k) : { ...from };
    const [before, after] = [earlier.get(anchor ?? ""), nodes.find(({ key }) => key === anchor)];
    if (before && after) to.x += to.k * (before.x - after.x);

    cancelAnimationFrame(this.#animation);
    const isAnimated = glides && !reducedMotion.matches && anyMoves(from, to, earlier, nodes);
    const duration = isAnimated ? GLIDE_MILLISECONDS : 0;
    const start = performance.now();
    const advance = () => {
      const elapsed = duration ? Math.min(1, (performance.now() - start) / duration) : 1;
      const progress = 1 - (1 - elapsed) ** 3;
      this.#nodes = nodesBetween(earlier, nodes, progress);
      if (this.#aim || anchor) this.#camera = cameraBetween(from, to, progress);
      this.#draw({ hurries: true });
      if (elapsed < 1) this.#animation = requestAnimationFrame(advance);
    };
    advance();
  }

  /** @param {Camera} camera */
  #moveCamera({ x, y, k }) {
    [this.#camera, this.#aim] = [{ x, y, k }, undefined];
    this.#draw({ hurries: true });
  }

  /** @param {string} key */
  #open(key) {
    this.#opened.add(key);
    this.#aim = undefined;
    this.#arrange(true, key);
  }

  #fit() {
    this.#aim = fitting;
    this.#arrange(true);
  }

  /** @param {Event} event */
  #activate(event) {
    const key = /** @type {Element} */ (event.target)
      .closest("[role=button]")
      ?.getAttribute("data-key");
    const placed = this.#nodes.find((node) => node.key === key);
    if (!placed) return;
    event.preventDefault();
    if (!placed.folded && !placed.skipped) return this.#options.onPick?.(placed.node);
    // The node stops being a button, and would drop the focus.
    this.#svg.focus({ preventScroll: true });
    this.#open(placed.key);
  }

  /** @param {KeyboardEvent} event Plain arrows are the player's, so panning takes Shift. */
  #onKey(event) {
    const { x, y, k } = this.#camera;
    const pan = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[
      event.key
    ];
    if (event.key === "Enter" || event.key === " ") return this.#activate(event);
    if (event.ctrlKey || event.metaKey) return;
    if (pan && event.shiftKey)
      this.#moveCamera({ k, x: x + PAN_STEP * pan[0], y: y + PAN_STEP * pan[1] });
    else if (event.key === "+" || event.key === "=") this.#zoomBy(ZOOM_STEP);
    else if (event.key === "-") this.#zoomBy(1 / ZOOM_STEP);
    else if (event.key === "0") this.#fit();
    else return;
    event.preventDefault();
  }

  /** @param {number} factor */
  #zoomBy(factor) {
    select(this.#svg).call(this.#zoom.scaleBy, factor);
  }

  /** @param {{ hurries?: boolean }} [pace] In a hurry, what is out of sight can wait for a pause. */
  #draw({ hurries } = {}) {
    const nodes = this.#nodes;
    const { x, y, k } = this.#camera;
    const { testId, canPick } = this.#options;
    const buttonName = (/** @type {Placed} */ placed) =>
      placed.folded || placed.skipped || canPick?.(placed.node)
        ? describeNode(placed, this.#figure.id)
        : undefined;
    // Tab must reach every button, in sight or not.
    const due =
      hurries && isDense(nodes) && !canPick && !nodes.some(buttonName)
        ? this.#backlog.plan(nodes, this.#camera, this.#frame)
        : this.#backlog.clear(nodes);
    clearTimeout(this.#pause);
    if (this.#backlog.isPending)
      this.#pause = window.setTimeout(() => this.#draw(), PAUSE_MILLISECONDS);
    const toggleText = () => {
      this.#asText = !this.#asText;
      this.#draw();
    };
    const title = t(this.#figure.id);
    render(
      html`<svg class="tree" data-testid=${testId ?? nothing} role="group" tabindex="0"
          width=${this.#frame.width} height=${this.#frame.height}
          aria-label=${t("tree-label", { title, count: this.#figure.nodes.length })}
          @click=${this.#activate} @keydown=${this.#onKey}>
          <g transform="translate(${x} ${y}) scale(${k})">${drawForest(nodes, buttonName, due)}</g>
        </svg>
        ${
          this.#asText
            ? html`<div class="tree-outline" tabindex="0" role="group" aria-label=${title}>
                ${outline(fold(this.#figure, this.#opened), this.#figure.id, (key) => this.#open(key))}</div>`
            : nothing
        }
        <h2 class="tree-title">${title}</h2>
        <div class="tree-tools">
          ${iconButton("plus", t("zoom-in"), () => this.#zoomBy(ZOOM_STEP))}
          ${iconButton("minus", t("zoom-out"), () => this.#zoomBy(1 / ZOOM_STEP))}
          ${iconButton("fit", t("zoom-fit"), () => this.#fit())}
          ${iconButton("outline", t("tree-as-text"), toggleText, { pressed: this.#asText })}
        </div>`,
      this,
      { host: this },
    );
    // d3 keeps the camera on the element, and starts each gesture from there.
    select(this.#svg).property("__zoom", zoomIdentity.translate(x, y).scale(k));
    relight();
  }
}

customElements.define("tree-view", TreeView);
