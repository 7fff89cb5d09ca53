// What is inspected: a typed text, an example or the user's file. It is kept in the link if it can be.

import "../../parts/text-box.js";
import { html, nothing } from "lit-html";
import { pageFault } from "../../core/fault.js";
import {
  download,
  faultBox,
  filePicker,
  icon,
  iconButton,
  segmented,
} from "../../parts/controls.js";
import { visit } from "../../shell/address.js";
import { readSettings, showSettings } from "../../shell/link-settings.js";
import { notify } from "../../shell/notice.js";
import { language, t } from "../../shell/words.js";
import { worker } from "./session.js";

/**
 * @import { Fault, Language } from "#full/hufflab.js"
 * @import { Session } from "./session.js"
 * @typedef {"gzip" | (typeof PICTURES)[number] | "file"} Tab
 */

const PICTURES = /** @type {const} */ (["png", "gif", "jpeg"]);
const RULES = /** @type {const} */ ({
  text: "text",
  example: ["gzip", ...PICTURES],
  step: { most: 2 ** 32 - 1 },
});

export class Sources {
  /** @type {Tab} */
  #tab = "gzip";
  /** @type {string | undefined} Until the user types, the example's text follows the language. */
  #typed;
  /** @type {File | undefined} */
  #file;
  /** @type {string | undefined} The name of the file that was open before a reload. */
  #lost;
  /** @type {Fault | undefined} What was wrong with the link. */
  #complaint;
  #session;
  #examples;
  #onOpen;

  /**
   * @param {Session} session
   * @param {Record<Language, string>} examples
   * @param {() => void} onOpen
   */
  constructor(session, examples, onOpen) {
    this.#session = session;
    this.#examples = examples;
    this.#onOpen = onOpen;
  }

  get #text() {
    return this.#typed ?? this.#examples[language];
  }

  get name() {
    return this.#tab === "file" ? (this.#file?.name ?? "") : t(`inspect-tab-${this.#tab}`);
  }

  /** @param {string} link */
  async arrive(link) {
    const mine = visit;
    const { settings, fault } = await readSettings(link, RULES);
    if (visit !== mine) return;
    const { text, example, step } = settings;
    const fileName = visit.kept("file") ?? undefined;
    const clash = text !== undefined && example ? pageFault("inspect-text-and-example") : undefined;
    this.#complaint = fault ?? clash;
    if (this.#file && fileName === this.#file.name) return this.#show("file", this.#session.step);
    this.#lost = fileName;
    const tab = text === undefined ? PICTURES.find((name) => name === example) : undefined;
    this.#typed =
      text === this.#examples[language] ? undefined : (text ?? visit.kept("text") ?? undefined);
    this.#show(tab ?? "gzip", step === undefined ? null : Number(step));
  }

  /** @param {File[]} files */
  take = ([file, ...others]) => {
    if (others.length > 0) notify(t("inspect-one-file", { name: file.name }));
    this.#file = file;
    this.#choose("file");
  };

  /** Keeps what is on screen, and links to it. */
  remember() {
    if (visit.page !== "inspect") return;
    const { step } = this.#session;
    // The text waits behind a picture or a file.
    visit.keep("text", this.#tab === "gzip" ? null : this.#typed);
    visit.keep("file", this.#tab === "file" ? this.#file?.name : null);
    if (this.#tab === "file") {
      visit.keep("settings", {});
      visit.showLink(() => Promise.reject(pageFault("inspect-no-link")));
    } else if (this.#tab === "gzip") {
      // A step means nothing in another language's text, so the link then holds this one.
      showSettings({ text: step === null ? this.#typed : this.#text, step: step ?? undefined }, {});
    } else showSettings({ example: this.#tab, step: step ?? undefined }, {});
  }

  /** @param {Tab} tab */
  #choose = (tab) => {
    this.#complaint = this.#lost = undefined;
    this.#show(tab, null);
  };

  /**
   * @param {Tab} tab
   * @param {number | null} step
   */
  #show(tab, step) {
    const session = this.#session;
    const file = /** @type {File} */ (this.#file);
    const isOpen =
      tab === "file" && session.source && "file" in session.source && session.source.file === file;
    this.#tab = tab;
    this.#onOpen();
    if (tab === "gzip") session.open({ text: this.#text }, step);
    else if (tab !== "file") session.open({ example: tab }, step);
    else if (!isOpen || session.fault) session.open({ file });
    this.remember();
  }

  /** @param {string} text */
  #type = (text) => {
    this.#typed = text;
    this.#choose("gzip");
  };

  #download = async () => {
    const { source } = this.#session;
    const ending = { gzip: "txt.gz", jpeg: "jpg" }[/** @type {string} */ (this.#tab)] ?? this.#tab;
    if (source) download(`hufflab.${ending}`, new Blob([await worker.call("bytesOf", source)]));
  };

  retry = () => this.#choose(this.#tab);

  render() {
    this.#followLanguage();
    /** @type {Tab[]} */
    const tabs = ["gzip", ...PICTURES];
    if (this.#file) tabs.push("file");
    const choices = tabs.map(
      (tab) => /** @type {[Tab, string]} */ ([tab, t(`inspect-tab-${tab}`)]),
    );
    const picker = html`${icon("file")}<span><strong>${t("inspect-open")}</strong>
      <span class="remark">${t("inspect-open-hint")}</span></span>`;
    return html`<section class="card inspect-sources" aria-label=${t("inputs")}>
      <div class="title-row">${segmented(t("inputs"), choices, this.#tab, this.#choose)}
        ${this.#tab === "file" ? nothing : iconButton("download", t("inspect-download"), this.#download)}</div>
      ${this.#content()} ${filePicker(picker, this.take, { className: "drop-zone" })}
      ${this.#lost ? html`<p class="remark" role="status">${t("inspect-lost", { name: this.#lost })}</p>` : nothing}
      ${faultBox(this.#complaint ?? this.#missingStep())}
    </section>`;
  }

  /** The example's text is translated, unless the user is in the middle of it. */
  #followLanguage() {
    const { source, step } = this.#session;
    if (!source || !("text" in source) || source.text === this.#text) return;
    if (step === null) this.#show("gzip", null);
    else this.#typed = source.text;
  }

  #missingStep() {
    const { step, lastStep, isOpening, shown } = this.#session;
    const isMissing = shown && !isOpening && step !== null && step > lastStep;
    return isMissing ? pageFault("inspect-no-such-step", { step, last: lastStep }) : undefined;
  }

  #content() {
    if (this.#tab === "file") return html`<p class="inspect-name"><bdi>${this.name}</bdi></p>`;
    if (this.#tab !== "gzip")
      return html`<p class="remark">${t(`inspect-example-${this.#tab}`)}</p>`;
    return html`<text-box .label=${t("input-text")} .placeholder=${t("inspect-text-hint")} .testId=${"input"}
      .value=${this.#text} .onEdit=${this.#type}></text-box>`;
  }
}
