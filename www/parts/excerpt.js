// The part of a text that a textarea shows, and how an edit there changes the whole.

/** A browser takes seconds to lay out a novel in a textarea, and stalls on each keystroke. */
export const LONGEST_WHOLE = 50_000;

/** How much of a longer text is shown at a time. */
const PAGE = 5000;

/**
 * A textarea turns every line ending into `\n`.
 * @param {string} text
 * @returns {string}
 */
export const asShown = (text) => text.replace(/\r\n?/g, "\n");

export class Excerpt {
  /**
   * @param {string} text
   * @param {number} [start]
   * @param {number} [end]
   */
  constructor(text, start = 0, end = text.length) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.shown = asShown(text.slice(start, end));
  }

  /**
   * All of a short text; of a long one, the page that holds `index`.
   * @param {string} text
   * @param {number} index
   * @returns {Excerpt}
   */
  static around(text, index) {
    if (text.length <= LONGEST_WHOLE) return new Excerpt(text);
    const start = PAGE * Math.floor(Math.min(index, text.length - 1) / PAGE);
    const [from, to] = [cutAt(text, start), cutAt(text, start + PAGE)];
    return index < from ? Excerpt.around(text, start - 1) : new Excerpt(text, from, to);
  }

  /** @returns {boolean} */
  get isWhole() {
    return this.end - this.start === this.text.length;
  }

  /**
   * Makes the edit that turned `shown` into `after`, leaving the other line endings alone.
   * @param {string} after
   * @returns {Excerpt}
   */
  edited(after) {
    const before = this.shown;
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head += 1;
    while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
    const text = this.spliced(head, before.length - tail, after.slice(head, after.length - tail));
    return new Excerpt(text, this.start, this.end + text.length - this.text.length);
  }

  /**
   * @param {number} from A place in `shown`.
   * @param {number} to
   * @param {string} inserted
   * @returns {string} The whole text, with `inserted` between those places.
   */
  spliced(from, to, inserted) {
    return this.text.slice(0, this.inText(from)) + inserted + this.text.slice(this.inText(to));
  }

  /**
   * @param {number} place In `shown`.
   * @returns {number} The same place in `text`.
   */
  inText(place) {
    let at = this.start;
    for (let passed = 0; passed < place; passed += 1)
      at += this.text.startsWith("\r\n", at) ? 2 : 1;
    return at;
  }
}

/**
 * @param {string} text
 * @param {number} index
 * @returns {number} `index`, or the next one if it falls inside a CRLF or a surrogate pair.
 */
function cutAt(text, index) {
  const isInside = /^(\r\n|[\u{10000}-\u{10ffff}])$/u.test(text.slice(index - 1, index + 1));
  return Math.min(text.length, index + Number(isInside));
}
