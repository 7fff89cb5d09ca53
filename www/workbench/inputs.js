// The boxes that the user types in, and the tabs that choose what they hold.

import "../parts/text-box.js";
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { pageFault, toFault } from "../core/fault.js";
import { steps } from "../core/steps.js";
import { faultBox, filePicker, icon, iconButton, segmented } from "../parts/controls.js";
import { redraw } from "../shell/redraw.js";
import { hasWording, ownOrShared, say, t } from "../shell/words.js";
import { Grid } from "./grid.js";
import { optionsView } from "./options.js";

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
  /** @type {Map<Mode, Record<string, string | undefined>>} What the user left in each tab. */
  #drafts = new Map();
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
    const { modes } = this.#view;
    return modes.findLast(({ input }) => input in this.#given()) ?? modes[0];
  }

  /** @returns {Record<string, string>} The inputs that the scenario has. */
  #given() {
    const names = this.#view.modes.flatMap(({ input, optional = [] }) => [input, ...optional]);
    const values = names.map((name) => [name, this.#session.scenario[name]]);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }

  render() {
    const { name, modes } = this.#view;
    const { failure, complaint, result, scenario } = this.#session;
    const mode = this.#mode;
    const title = (/** @type {string} */ input) => t(ownOrShared(name, `input-${input}`));
    const tabs = modes.map(({ input }) => /** @type {[string, string]} */ ([input, title(input)]));
    const opened = this.#opened?.text === scenario[mode.input] ? this.#opened?.note : undefined;
    const notes = [...(opened ? [opened] : []), ...(failure ? [] : (result?.outline.notes ?? []))];
    const openFile = html`${icon("file")}<span class="visually-hidden">${t("open-file")}</span>`;
    return html`<section class="card inputs" aria-label=${t("inputs")} @dragover=${allowFiles}
      @drop=${(/** @type {DragEvent} */ event) => this.#drop(event)}>
      <div class="title-row">
        ${modes.length > 1 ? segmented(t("inputs"), tabs, mode.input, (input) => this.#switchTo(input)) : html`<h2>${title(mode.input)}</h2>`}
        <span title=${t("open-file")}>${filePicker(openFile, ([file]) => this.#open(file), { className: "icon-button" })}</span>
      </div>
      ${keyed(mode, this.#box(mode.input, "input"))}
      ${mode.optional?.filter((input) => scenario[input] !== undefined).map((input) => this.#optionalBox(input))}
      ${faultBox(complaint ?? failure ?? result?.fault)}
      ${notes.map((note) => html`<p class="remark">${say(note)}</p>`)}
      <div class="folds">
        ${optionsView(this.#view, this.#session)} ${mode.grid ? this.#grid.render(mode) : nothing}
        ${mode.optional?.filter((input) => scenario[input] === undefined).map((input) => this.#offer(input))}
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

  /** @param {string} input */
  async #switchTo(input) {
    const [from, to] = [this.#mode, this.#view.modes.find((mode) => mode.input === input)];
    if (!to || to === from) return;
    const given = this.#given();
    this.#drafts.set(from, given);
    const summary = await this.#session.fullSummary();
    const start = this.#drafts.get(to) ?? (await to.start?.(summary));
    const draft = typeof start === "object" ? start : { [input]: start || to.sample };
    const cleared = Object.fromEntries(Object.keys(given).map((name) => [name, undefined]));
    this.#session.change({ ...cleared, ...draft });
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
      const { text, encoding } = await steps.call("readText", file);
      const facts = {
        name: file.name,
        encoding: encoding.toUpperCase().replace("INDOWS", "indows"),
      };
      this.#opened = { text, note: { kind: "file-read", facts } };
      this.#session.change({ [this.#mode.input]: text });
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
