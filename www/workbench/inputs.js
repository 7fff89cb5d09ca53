// The boxes that the user types in, and the tabs that choose what they hold.

import "../parts/text-box.js";
import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { pageFault, toFault } from "../core/fault.js";
import { steps } from "../core/steps.js";
import { faultBox, filePicker, icon, iconButton, segmented } from "../parts/controls.js";
import { readingChoice } from "../parts/readings.js";
import { redraw } from "../shell/redraw.js";
import { hasWording, language, ownOrShared, say, t } from "../shell/words.js";
import { carryView } from "./carry.js";
import { Grid } from "./grid.js";
import { optionsView, optionValues } from "./options.js";

/**
 * @import { Message } from "#full/hufflab.js"
 * @import { Session } from "./session.js"
 * @import { Mode, StepView } from "./types.js"
 */

/** No text within the limit of a million symbols is this long, in any encoding. */
const LARGEST_FILE = 4_000_003;

export class Inputs {
  #view;
  #session;
  #grid;
  /** @type {{ text: string, note: Message } | undefined} */
  #opened;

  /**
   * @param {StepView} view
   * @param {Session} session
   */
  constructor(view, session) {
    this.#view = view;
    this.#session = session;
    this.#grid = new Grid(session);
  }

  /** @returns {Mode} */
  get #mode() {
    return this.#session.tabs.modeOf(this.#session.scenario);
  }

  get #hasReadings() {
    return this.#view.parameters.some(({ name }) => name === "reading");
  }

  /** @param {string} input */
  #title = (input) => t(ownOrShared(this.#view.name, `input-${input}`));

  /**
   * @param {unknown} glance Goes right under the main box.
   * @param {unknown} decoded Goes under the other boxes.
   */
  render(glance, decoded) {
    const modes = this.#view.tabs;
    const { failure, complaint, scenario } = this.#session;
    const result = this.#session.runner.shown?.result;
    const mode = this.#mode;
    const title = this.#title;
    const switchTo = (/** @type {string} */ input) =>
      this.#session.switchTo(modes.find((other) => other.input === input) ?? mode);
    const tabs = modes.map(({ input }) => /** @type {[string, string]} */ ([input, title(input)]));
    const opened = this.#opened?.text === scenario[mode.input] ? this.#opened?.note : undefined;
    const notes = [...(opened ? [opened] : []), ...(failure ? [] : (result?.outline.notes ?? []))];
    const fault = complaint ?? failure ?? result?.setAside?.fault ?? result?.fault;
    const openFile = html`${icon("file")}<span class="visually-hidden">${t("open-file")}</span>`;
    return html`<section class="card inputs" aria-label=${t("inputs")} @dragover=${allowFiles}
      @drop=${(/** @type {DragEvent} */ event) => this.#drop(event)}>
      <div class="title-row">
        ${modes.length > 1 ? segmented(t("inputs"), tabs, mode.input, switchTo) : html`<h2>${title(mode.input)}</h2>`}
        <span title=${t("open-file")}>${filePicker(openFile, ([file]) => this.#open(file), { className: "icon-button" })}</span>
      </div>
      ${keyed(mode, this.#box(mode.input, "input"))} ${glance} ${this.#origin()}
      ${mode.optional.filter((input) => scenario[input] !== undefined).map((input) => this.#optionalBox(input))}
      ${decoded} ${faultBox(fault)}
      ${notes.map((note) => html`<p class="remark">${say(note)}</p>`)}
      ${this.#hasReadings ? readingChoice(fault, notes, (reading) => this.#session.setOptions({ reading })) : nothing}
      <div class="folds">
        ${guard([language, ...optionValues(this.#view, scenario)], () => optionsView(this.#view, this.#session))}
        ${mode.grid ? this.#grid.render(mode) : nothing}
        ${mode.optional.filter((input) => scenario[input] === undefined).map((input) => this.#offer(input))}
        ${scenario.text ? guard([language], () => carryView(this.#session)) : nothing}
      </div>
    </section>`;
  }

  /**
   * @param {string} input
   * @param {string} testId
   */
  #box(input, testId) {
    const id = ownOrShared(this.#view.name, `input-${input}`);
    return html`<text-box .label=${t(id)} .placeholder=${hasWording(`${id}-hint`) ? t(`${id}-hint`) : ""}
      .testId=${testId} .value=${this.#session.scenario[input] ?? ""}
      .onEdit=${(/** @type {string} */ text) => this.#session.type({ [input]: text })}></text-box>`;
  }

  /** @param {string} input */
  #optionalBox(input) {
    const name = t(ownOrShared(this.#view.name, `add-${input}`));
    const remove = () => this.#session.change({ [input]: undefined });
    return keyed(
      input,
      html`<div class="optional-input">
        <div class="title-row"><h2>${name}</h2>${iconButton("close", t("remove", { name }), remove)}</div>
        ${this.#box(input, `input-${input}`)}
      </div>`,
    );
  }

  /** @param {string} input */
  #offer(input) {
    const add = () => {
      this.#session.change({ [input]: "" });
      queueMicrotask(() =>
        /** @type {HTMLElement} */ (document.querySelector(`[data-testid=input-${input}]`)).focus(),
      );
    };
    return html`<button class="link" @click=${add}>+ ${t(ownOrShared(this.#view.name, `add-${input}`))}</button>`;
  }

  /** Says where the text of a filled box comes from, or offers to fill it again. */
  #origin() {
    const { follows, sourceMode } = this.#session.tabs;
    if (!sourceMode || sourceMode === this.#mode || !this.#mode.start) return nothing;
    const source = this.#title(sourceMode.input);
    if (follows) return html`<p class="remark">${t("input-follows", { source })}</p>`;
    if (this.#session.tabs.state.isSample || this.#mode === this.#view.tabs[0]) return nothing;
    const follow = () => this.#session.followSource();
    return html`<p class="remark"><button class="link" @click=${follow}>${t("input-follow", { source })}</button></p>`;
  }

  /** @param {DragEvent} event */
  #drop(event) {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    this.#open(file);
  }

  /** @param {File} file */
  async #open(file) {
    try {
      if (file.size > LARGEST_FILE)
        throw pageFault("file-too-long", { name: file.name, bytes: file.size });
      const { input } = this.#mode;
      const packed = input.startsWith("decode") && (await steps.call("readPacked", file));
      if (packed) return this.#session.change({ [input]: packed });
      const { text, encoding } = await steps.call("readText", file);
      const facts = {
        name: file.name,
        encoding: encoding.toUpperCase().replace("INDOWS", "indows"),
      };
      this.#opened = { text, note: { kind: "file-read", facts } };
      this.#session.change({ [input]: text });
    } catch (thrown) {
      this.#session.complaint = toFault(thrown);
      redraw();
    }
  }
}

/** @param {DragEvent} event */
function allowFiles(event) {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
}
