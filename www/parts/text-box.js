// A box for the user's text, which keeps its line endings and never interrupts typing.

/** A textarea turns every line ending into `\n`. */
const ENDINGS = /\r\n?/g;

/**
 * `<text-box .value .label .onEdit>`, where `onEdit` gets the new text on each keystroke.
 * `.testId` and `.placeholder` are optional.
 */
export class TextBox extends HTMLElement {
  /** @type {(text: string) => void} */
  onEdit = () => {};
  #area = document.createElement("textarea");
  #value = "";
  /** What the textarea shows of `#value`. */
  #shown = "";
  #pasted = "";

  constructor() {
    super();
    Object.assign(this.#area, { spellcheck: false, autocomplete: "off", dir: "auto" });
    // Phones would otherwise capitalise and correct the text, which changes its bits.
    this.#area.setAttribute("autocapitalize", "off");
    this.#area.setAttribute("autocorrect", "off");
    this.#area.addEventListener("paste", (event) => {
      this.#pasted = event.clipboardData?.getData("text/plain") ?? "";
    });
    this.#area.addEventListener("input", () => this.#edited());
  }

  connectedCallback() {
    if (!this.firstChild) this.append(this.#area);
  }

  /** @param {string} text */
  set value(text) {
    if (text === this.#value) return;
    this.#value = text;
    this.#area.value = text;
    this.#shown = this.#area.value;
  }

  /** @param {string} text */
  set label(text) {
    this.#area.setAttribute("aria-label", text);
  }

  /** @param {string} text */
  set placeholder(text) {
    this.#area.placeholder = text;
  }

  /** @param {string | undefined} id */
  set testId(id) {
    if (id) this.#area.dataset.testid = id;
  }

  #edited() {
    const shown = this.#area.value;
    const isAllPasted = this.#pasted && this.#pasted.replace(ENDINGS, "\n") === shown;
    this.#value = isAllPasted ? this.#pasted : withEdit(this.#value, this.#shown, shown);
    [this.#shown, this.#pasted] = [shown, ""];
    this.onEdit(this.#value);
  }
}

/**
 * Makes in `text` the edit that turned `before` into `after`, leaving its other line endings alone.
 * @param {string} text
 * @param {string} before `text` as a textarea shows it.
 * @param {string} after
 * @returns {string}
 */
function withEdit(text, before, after) {
  if (!text.includes("\r")) return after;
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start += 1;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end += 1;
  const inText = (/** @type {number} */ shownLength) => {
    let length = shownLength;
    for (let at = text.indexOf("\r\n"); at >= 0 && at < length; at = text.indexOf("\r\n", at + 2)) {
      length += 1;
    }
    return length;
  };
  const typed = after.slice(start, after.length - end);
  return text.slice(0, inText(start)) + typed + text.slice(inText(before.length - end));
}

customElements.define("text-box", TextBox);
