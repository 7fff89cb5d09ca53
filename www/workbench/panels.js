// The tabs under the workbench: the view's own, "Why it works", checking and exporting.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { pageFault } from "../core/fault.js";
import { faultBox } from "../parts/controls.js";
import { redraw } from "../shell/redraw.js";
import { withResources } from "../shell/resources.js";
import { language, t, termed } from "../shell/words.js";
import { keep, kept } from "../shell/work.js";

/** @import { Context, Panel, StepView } from "./types.js" */

export class Panels {
  /** @type {Panel[]} */
  #panels;
  /** @type {Panel} */
  #current;
  #key;

  /** @param {StepView} view */
  constructor({ name, panels = [], why, capabilities }) {
    this.#panels = [
      { id: "why", render: () => guard([language], () => whyItWorks(why)) },
      ...panels,
      ...(capabilities.check ? [onDemand("check", () => import("../panels/check/index.js"))] : []),
      onDemand("export", () => import("../panels/export/index.js")),
    ];
    this.#key = `panel.${name}`;
    this.#current = this.#panels.find(({ id }) => id === kept(this.#key)) ?? this.#panels[0];
  }

  /** @param {Context} context */
  render(context) {
    const tab = (/** @type {Panel} */ panel) => {
      const choose = (/** @type {Event} */ event) => {
        this.#current = panel;
        keep(this.#key, panel.id);
        redraw();
        reveal(/** @type {Element} */ (event.target));
      };
      return html`<button aria-expanded=${panel === this.#current} aria-controls="panel"
        @click=${choose}>${t(`panel-${panel.id}`)}</button>`;
    };
    return html`<div class="panels">
      <div class="tabs">${this.#panels.map(tab)}</div>
      <section id="panel" class="card" aria-label=${t(`panel-${this.#current.id}`)}>${this.#current.render(context)}</section>
    </div>`;
  }
}

/**
 * The tabs sit at the foot of the screen, so their panel starts out of sight.
 * @param {Element} tab
 */
function reveal(tab) {
  const hidden = tab.getBoundingClientRect().top - innerHeight / 3;
  if (hidden > 0) requestAnimationFrame(() => scrollBy({ top: hidden }));
}

/**
 * A panel whose code is loaded when it is first shown.
 * @param {string} id
 * @param {() => Promise<{ createPanel(): Panel["render"] }>} load
 * @returns {Panel}
 */
function onDemand(id, load) {
  /** @type {Panel["render"] | undefined} */
  let render;
  const start = async () => {
    render = () => nothing;
    render = await withResources(load()).then(
      (module) => module.createPanel(),
      (cause) => () => faultBox(pageFault("page-failed", { reason: `${cause}` })),
    );
    redraw();
  };
  return { id, render: (context) => (render ? render(context) : void start()) };
}

/** @param {string[]} topics */
function whyItWorks(topics) {
  const paragraphs = (/** @type {string} */ id) =>
    t(`${id}-text`)
      .split("\n\n")
      .map((text) => html`<p>${termed(text)}</p>`);
  return html`<div class="why">${topics.map((id) => html`<article><h2>${t(id)}</h2>${paragraphs(id)}</article>`)}</div>`;
}
