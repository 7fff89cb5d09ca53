// The reader makes up a code, one word to a symbol, and the Codes view judges it at each keystroke.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { toFault } from "../../../core/fault.js";
import { steps } from "../../../core/steps.js";
import { remarks } from "../../../panels/check/remarks.js";
import { faultBox, typedIn } from "../../../parts/controls.js";
import { chip } from "../../../parts/symbols.js";
import { treeView } from "../../../parts/tree/index.js";
import { redrawContent } from "../../../shell/redraw.js";
import { t } from "../../../shell/words.js";
import { filled } from "../prose.js";
import { glyphsOf, spelled, storedBits } from "./sizes.js";

/**
 * @import { Fault, Glyph, Message } from "#full/hufflab.js"
 * @import { Prepared } from "../../../core/results.js"
 * @import { Activity, Place } from "../types.js"
 * @typedef {{ tone: "right" | "wrong" | "hint", messages: Message[] }} Verdict
 */

/** No view's run has this number. */
const RUN = -1;

/** @type {(tone: Verdict["tone"], kind: string, facts?: Message["facts"]) => Verdict} */
const say = (tone, kind, facts = {}) => ({ tone, messages: [{ kind, facts }] });

/**
 * @param {Place} place Its goal is a code that is `shorter`, a `prefix` code, or the `best` one.
 * @returns {Activity}
 */
export function invent({ block: { settings }, reader }) {
  const { goal, into } = settings;
  // A reader who has emptied the box gets the lesson's own text.
  const text =
    filled(settings.text, reader.lookup) ||
    filled(settings.text, (name) => reader.lesson.variables[name]);
  const glyphs = glyphsOf(text);
  /** @type {Omit<Prepared, "scenario"> | undefined} */
  let run;
  /** @type {Fault | undefined} */
  let fault;
  /** @type {string | undefined} The words that were last sent to be judged, as JSON. */
  let asked;
  let isJudged = false;

  /** @returns {Record<string, string>} */
  const words = () => reader.kept(into) ?? {};
  const given = () => [...glyphs.keys()].filter((symbol) => words()[symbol]);
  const isComplete = () => given().length === glyphs.size;

  async function judge() {
    /** @type {[string, string][]} */
    const pairs = given()
      .sort()
      .map((symbol) => [symbol, words()[symbol]]);
    const [mine, inputs] = [JSON.stringify(pairs), isComplete() ? { text } : {}];
    if (mine === asked) return;
    [asked, isJudged] = [mine, false];
    try {
      const scenario = { view: "code", code: await steps.call("formatPairs", pairs), ...inputs };
      const made = await steps.call("run", RUN, scenario, [], { step: null });
      if (mine === asked) [run, fault, isJudged] = [made, undefined, true];
    } catch (thrown) {
      [run, fault] = [undefined, toFault(thrown)];
    }
    redrawContent();
  }

  /** @returns {Verdict} */
  function verdict() {
    const { summary, outline } = run?.result ?? {};
    const stored = [...text].map(storedBits).join("").length;
    const all = given().map((symbol) => words()[symbol]);
    const twice = all.find((word, index) => all.indexOf(word) < index);
    if (twice) return say("wrong", "learn-same-word", { word: twice });
    const flaws = outline?.findings.filter(({ kind }) => /^code-(clash|ambiguous)/.test(kind));
    if (goal !== "shorter" && flaws?.length) return { tone: "wrong", messages: flaws };
    if (!summary?.costs || !isComplete())
      return say("hint", "learn-words-left", { count: glyphs.size - all.length });
    const { bitCount: count, costs } = summary;
    const best = Number(costs.find((/** @type {any} */ { method }) => method === "huffman").cost);
    if (goal === "shorter")
      return say(count < stored ? "right" : "hint", "learn-against-stored", { count, stored });
    if (goal === "prefix") return say("right", "learn-is-prefix", { count });
    return count > best
      ? say("hint", "learn-behind", { count, best })
      : say("right", "learn-level", { best });
  }

  /** @param {[string, Glyph]} entry */
  function field([symbol, glyph]) {
    const edit = (/** @type {Event} */ event) =>
      reader.keep(into, { ...words(), [symbol]: typedIn(event).replace(/[^01]/g, "") });
    const count = [...text].filter((other) => other === symbol).length;
    return html`<label>${chip(glyph)}<span class="remark">×${count}</span><input inputmode="numeric" maxlength="16"
      autocomplete="off" aria-label=${t("learn-word-of", { symbol: glyph.text })} .value=${live(words()[symbol] ?? "")} @input=${edit} /></label>`;
  }

  return {
    render() {
      judge();
      const { tone, messages } = verdict();
      const isPlain = goal === "shorter";
      const figure = isPlain || given().length === 0 ? undefined : run?.snapshot.figures[0];
      return html`<div class="word-fields">${[...glyphs].map(field)}</div>
        <div role="status">${remarks(tone, messages)}</div>${faultBox(fault)}
        ${figure ? treeView(figure, { run: glyphs, testId: "tree" }) : nothing}
        ${spelled(text, (symbol) => words()[symbol] || (isPlain ? storedBits(symbol) : ""))}`;
    },
    isSolved: () => isJudged && verdict().tone === "right",
    async giveAway() {
      const { codes } = await steps.call("fullSummary", { view: "huffman", text });
      // Counting in binary without the leading 1 gives 0, 1, 00, 01…: the shortest words of all.
      const shortest = [...glyphs.keys()].map((it, index) => [
        it,
        (index + 2).toString(2).slice(1),
      ]);
      reader.keep(into, goal === "shorter" ? Object.fromEntries(shortest) : codes);
    },
  };
}
