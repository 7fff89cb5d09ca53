// A box for the user's text, which keeps its line endings and never interrupts typing.

import { render } from "lit-html";
import { asShown, Excerpt, LONGEST_WHOLE } from "./excerpt.js";
import { pager } from "./listing.js";

/**
 * `<text-box .value .label .onEdit>`, where `onEdit` gets the new text on each keystroke.
 * `.testId`, `.placeholder` and `.readOnly` are optional.
 * A long text is shown a page at a time, and
 * selecting all of the page selects the whole text.
 */
export class TextBox extends HTMLElement {
  /** @type {(text: string) => void} */
  onEdit = () => {};
  #area = document.createElement("textarea");
  #pages = document.createElement("div");
  #excerpt = new Excerpt("");
  /** @type {{ before: Excerpt, after: string } | undefined} The last edit that the browser cannot undo alone. */
  #replacement;
  #pasted = "";
  #replacesAll = false;

  constructor() {
    super();
    const area = this.#area;
    Object.assign(area, { spellcheck: false, autocomplete: "off", dir: "auto" });
    // Phones would otherwise capitalise and correct the text, which changes its bits.
    area.setAttribute("autocapitalize", "off");
    area.setAttribute("autocorrect", "off");
    area.addEventListener("paste", (event) => {
      this.#pasted = event.clipboardData?.getData("text/plain") ?? "";
    });
    area.addEventListener("copy", (event) => this.#copy(event));
    area.addEventListener("cut", (event) => {
      if (this.#copy(event) && !area.readOnly) this.#replace("", 0);
    });
    area.addEventListener("keydown", (event) => this.#undo(event));
    area.addEventListener("beforeinput", (event) => this.#beforeEdit(event));
    area.addEventListener("input", (event) => this.#edited(/** @type {InputEvent} */ (event)));
  }

  connectedCallback() {
    if (this.firstChild) return;
    // Outside a form, each keystroke has the browser's autofill study every field of the page.
    const form = document.createElement("form");
    form.append(this.#area);
    this.append(form, this.#pages);
  }

  /** @param {string} text */
  set value(text) {
    if (text !== this.#excerpt.text) this.#show(Excerpt.around(text, 0));
  }

  /** @param {string} text */
  set label(text) {
    this.#area.setAttribute("aria-label", text);
    this.#drawPager();
  }

  /** @param {string} text */
  set placeholder(text) {
    this.#area.placeholder = text;
  }

  /** @param {boolean} isReadOnly */
  set readOnly(isReadOnly) {
    this.#area.readOnly = isReadOnly;
  }

  /** @param {string | undefined} id */
  set testId(id) {
    if (id) this.#area.dataset.testid = id;
  }

  /** @returns {boolean} */
  get #isAllSelected() {
    const { selectionStart, selectionEnd, textLength } = this.#area;
    return textLength > 0 && selectionEnd - selectionStart === textLength;
  }

  /** @param {Excerpt} excerpt */
  #show(excerpt) {
    this.#excerpt = excerpt;
    if (this.#area.value !== excerpt.shown) {
      this.#area.value = excerpt.shown;
      if (!excerpt.isWhole) this.#area.setSelectionRange(0, 0);
    }
    this.#drawPager();
  }

  #drawPager() {
    const { text, start, end } = this.#excerpt;
    const turnTo = (/** @type {string} */ _, /** @type {number} */ index) => {
      this.#show(Excerpt.around(text, index));
      this.#area.scrollTop = 0;
    };
    render(pager({ id: "", first: start, total: text.length }, end - start, turnTo), this.#pages);
  }

  /**
   * @param {ClipboardEvent} event
   * @returns {boolean} Whether it took more than the browser can see.
   */
  #copy(event) {
    if (this.#excerpt.isWhole || !this.#isAllSelected) return false;
    event.clipboardData?.setData("text/plain", this.#excerpt.text);
    event.preventDefault();
    return true;
  }

  /** @param {InputEvent} event A long text must never reach the textarea. */
  #beforeEdit(event) {
    const incoming = this.#pasted || event.data || "";
    const { selectionStart, selectionEnd } = this.#area;
    this.#replacesAll = this.#isAllSelected && !event.inputType.startsWith("history");
    if (incoming.length <= LONGEST_WHOLE) return;
    event.preventDefault();
    this.#pasted = "";
    const excerpt = this.#excerpt;
    if (this.#replacesAll) this.#replace(incoming, 0);
    else this.#replace(excerpt.spliced(selectionStart, selectionEnd, incoming), excerpt.start);
  }

  /**
   * @param {string} text
   * @param {number} index What to show of it.
   */
  #replace(text, index) {
    this.#replacement = { before: this.#excerpt, after: text };
    this.#tell(Excerpt.around(text, index));
  }

  /** @param {KeyboardEvent} event */
  #undo(event) {
    const isUndo = (event.ctrlKey || event.metaKey) && event.key === "z";
    if (!isUndo || this.#replacement?.after !== this.#excerpt.text) return;
    event.preventDefault();
    this.#tell(this.#replacement.before);
  }

  /** @param {InputEvent} event */
  #edited({ inputType }) {
    const [excerpt, shown, pasted] = [this.#excerpt, this.#area.value, this.#pasted];
    const replacesAll = this.#replacesAll;
    [this.#pasted, this.#replacesAll] = ["", false];
    if (inputType === "historyUndo" && shown === this.#replacement?.before.shown) {
      this.#tell(this.#replacement.before);
    } else if (replacesAll || excerpt.text === "") {
      const text = asShown(pasted) === shown ? pasted : shown;
      if (!excerpt.isWhole) this.#replacement = { before: excerpt, after: text };
      this.#tell(Excerpt.around(text, 0));
    } else {
      this.#tell(excerpt.edited(shown));
    }
  }

  /** @param {Excerpt} excerpt */
  #tell(excerpt) {
    this.#show(excerpt);
    this.onEdit(excerpt.text);
  }
}

customElements.define("text-box", TextBox);
