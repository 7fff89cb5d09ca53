// <tree-view>: a figure that fits its frame, glides from step to step, and can be zoomed and unfolded.

import { html, nothing, render } from "lit-html";
import { reducedMotion } from "../../shell/screen.js";
import { t } from "../../shell/words.js";
import { iconButton } from "../controls.js";
import { chip, relight } from "../symbols.js";
import { anyMoves, cameraBetween, fitting, nodesBetween, shows, zoomed } from "./camera.js";
import { Drawing } from "./drawing.js";
import { fold, folding } from "./fold.js";
import { followGestures } from "./gestures.js";
import { layOut, layOutWithin } from "./layout.js";
import { describeNode } from "./node.js";
import { outline } from "./outline.js";

/**
 * @import { Figure, FigureNode } from "#full/hufflab.js"
 * @import { Camera } from "./camera.js"
 * @import { Placed } from "./layout.js"
 *
 * @typedef {object} TreeOptions
 * @property {string} [testId] For the SVG.
 * @property {unknown} [run] Nodes glide only between figures of the same run.
 * @property {number} [step] A large tree glides only to a neighbouring step.
 * @property {{ id: number }} [chosen] The symbol whose leaf, path and code are shown.
 * @property {(node: FigureNode) => boolean} [canPick] Makes these nodes buttons.
 * @property {(node: FigureNode) => void} [onPick]
 */

const GLIDE_MILLISECONDS = 420;
const ZOOM_STEP = 1.4;
const PAN_STEP = 60;

/** Around the drawing, for halos. */
const MARGIN = 8;

/** Of the title and the tools, as in tree.css. */
const BAR_HEIGHT = 30;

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
  /** @type {FigureNode[]} From a root down to the chosen symbol. */
  #chosenPath = [];
  #layout = layOut([]);
  /** @type {Placed[]} The nodes where they are now, which may be mid-glide. */
  #nodes = [];
  /** @type {Camera} */
  #camera = { x: 0, y: 0, k: 1 };
  /** Whether the user has taken the camera. */
  #isMoved = false;
  #frame = { width: 0, height: 0 };
  #asText = false;
  #animation = 0;
  #drawing = new Drawing();
  /** @type {AbortController | undefined} */
  #listening;
  #resizing = new ResizeObserver(([{ contentRect }]) => {
    this.#frame = {
      width: contentRect.width,
      height: Math.max(0, contentRect.height - BAR_HEIGHT),
    };
    this.#arrange(false);
  });

  connectedCallback() {
    this.#draw();
    this.#listening = new AbortController();
    followGestures(this.#svg, this.#listening.signal, {
      pan: (shift) => this.#pan(shift.x, shift.y),
      zoom: (factor, centre) => this.#moveCamera(zoomed(this.#camera, factor, centre)),
      isMoved: () => this.#isMoved,
    });
    this.#resizing.observe(this);
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
    this.#listening?.abort();
    cancelAnimationFrame(this.#animation);
  }

  /** @param {{ figure: Figure, options: TreeOptions }} shown */
  set shown({ figure, options }) {
    const before = this.#options;
    const isSameRun = options.run === before.run;
    const isSame = figure === this.#figure && options.chosen === before.chosen;
    const isLeap = Math.abs((options.step ?? 0) - (before.step ?? 0)) > 1;
    [this.#figure, this.#options] = [figure, options];
    if (!isSameRun) this.#opened = new Set();
    if (!isSameRun || (options.chosen && options.chosen !== before.chosen)) this.#isMoved = false;
    this.#chosenPath = options.chosen ? pathTo(figure, options.chosen.id) : [];
    if (isSame) this.#draw();
    else this.#arrange(isSameRun && (!isLeap || this.#layout.style.detail.name === "roomy"));
  }

  get #svg() {
    return /** @type {SVGSVGElement} */ (this.querySelector("svg.tree"));
  }

  /** @param {boolean} glides */
  #arrange(glides) {
    const { width, height } = this.#frame;
    if (height <= 2 * MARGIN || width <= 2 * MARGIN) return;
    const figure = this.#figure;
    const foldTo = folding(figure, this.#opened, this.#chosenPath.at(-1));
    const room = { width: width - 2 * MARGIN, height: height - 2 * MARGIN };
    this.#layout = layOutWithin(foldTo, figure.nodes.length, room, Boolean(this.#options.canPick));
    const { nodes } = this.#layout;
    const from = this.#camera;
    const focus = this.#isMoved && nodes.find(({ node }) => node.mark === "focus");
    if (focus && !shows(from, this.#frame, focus)) this.#isMoved = false;
    const to = fitting(this.#layout, this.#frame);

    cancelAnimationFrame(this.#animation);
    const mayGlide = glides && !reducedMotion.matches;
    const earlier = new Map(mayGlide ? this.#nodes.map((node) => [node.key, node]) : []);
    const isAnimated = mayGlide && anyMoves(from, this.#isMoved ? from : to, earlier, nodes);
    const start = performance.now();
    const advance = () => {
      const elapsed = isAnimated
        ? Math.min(1, (performance.now() - start) / GLIDE_MILLISECONDS)
        : 1;
      const progress = 1 - (1 - elapsed) ** 3;
      this.#nodes = nodesBetween(earlier, nodes, progress);
      if (!this.#isMoved) this.#camera = cameraBetween(from, to, progress);
      this.#draw();
      if (elapsed < 1) this.#animation = requestAnimationFrame(advance);
    };
    advance();
  }

  /** @param {Camera} camera */
  #moveCamera(camera) {
    [this.#camera, this.#isMoved] = [camera, true];
    this.#drawFrame();
  }

  /** @type {(right: number, down: number) => void} */
  #pan = (right, down) => {
    const { x, y, k } = this.#camera;
    this.#moveCamera({ k, x: x + right, y: y + down });
  };

  /** @param {number} factor */
  #zoomBy(factor) {
    const { width, height } = this.#frame;
    this.#moveCamera(zoomed(this.#camera, factor, { x: width / 2, y: height / 2 }));
  }

  /** @param {string} key */
  #open(key) {
    this.#opened.add(key);
    this.#fit();
  }

  #fit() {
    this.#isMoved = false;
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
    const pan = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[
      event.key
    ];
    if (event.key === "Enter" || event.key === " ") return this.#activate(event);
    if (event.ctrlKey || event.metaKey) return;
    if (pan && event.shiftKey) this.#pan(PAN_STEP * pan[0], PAN_STEP * pan[1]);
    else if (event.key === "+" || event.key === "=") this.#zoomBy(ZOOM_STEP);
    else if (event.key === "-") this.#zoomBy(1 / ZOOM_STEP);
    else if (event.key === "0") this.#fit();
    else return;
    event.preventDefault();
  }

  #draw() {
    const buttonName = (/** @type {Placed} */ placed) =>
      placed.folded || placed.skipped || this.#options.canPick?.(placed.node)
        ? describeNode(placed, this.#figure.id)
        : undefined;
    const chosen = this.#chosenPath.map(({ id }) => `${id}`);
    this.#drawing.draw(this.#nodes, this.#layout.style, { buttonName, chosen });
    this.#drawFrame();
    relight();
  }

  #drawFrame() {
    const { id, nodes } = this.#figure;
    const { x, y, k } = this.#camera;
    const toggleText = () => {
      this.#asText = !this.#asText;
      this.#drawFrame();
    };
    const title = t(id);
    render(
      html`<div class="tree-bar">
          <h2 class="tree-title">${title}</h2>${chosenCode(this.#chosenPath)}
          <div class="tree-tools">
            ${iconButton("plus", t("zoom-in"), () => this.#zoomBy(ZOOM_STEP))}
            ${iconButton("minus", t("zoom-out"), () => this.#zoomBy(1 / ZOOM_STEP))}
            ${iconButton("fit", t("zoom-fit"), () => this.#fit())}
            ${iconButton("outline", t("tree-as-text"), toggleText, { pressed: this.#asText })}
          </div>
        </div>
        <svg class="tree" data-testid=${this.#options.testId ?? nothing} role="group" tabindex="0"
          width=${this.#frame.width} height=${this.#frame.height}
          aria-label=${t("tree-label", { title, count: nodes.length })}
          @click=${this.#activate} @keydown=${this.#onKey}><g
            transform="translate(${x} ${y}) scale(${k})">${this.#drawing.element}</g></svg>
        ${
          this.#asText
            ? html`<div class="tree-outline" tabindex="0" role="group" aria-label=${title}>
                ${outline(fold(this.#figure, this.#opened), id, (key) => this.#open(key))}</div>`
            : nothing
        }`,
      this,
      { host: this },
    );
  }
}

/**
 * @param {Figure} figure
 * @param {number} symbol
 * @returns {FigureNode[]} From a root down to its leaf. In a trie, to the one in focus or else the highest.
 */
function pathTo({ nodes }, symbol) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  /** @type {(node: FigureNode | undefined) => FigureNode[]} */
  const down = (node) => (node ? [...down(byId.get(node.parent ?? -1)), node] : []);
  const places = nodes.filter(({ glyph }) => glyph?.id === symbol);
  const focus = places.find(({ mark }) => mark === "focus");
  return focus ? down(focus) : (places.map(down).sort((a, b) => a.length - b.length)[0] ?? []);
}

/** @param {FigureNode[]} path */
function chosenCode(path) {
  const leaf = path.at(-1);
  if (!leaf?.glyph) return nothing;
  const code = path.map(({ edge }) => edge ?? "").join("") || leaf.note || leaf.weight;
  return html`<p class="tree-chosen" data-testid="chosen">${chip(leaf.glyph)} <code>${code}</code></p>`;
}

customElements.define("tree-view", TreeView);
