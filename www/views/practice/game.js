// Doing an exercise step by step. The core judges each move; this keeps the moves and draws the board.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { toFault } from "../../core/fault.js";
import { practice } from "../../core/practice.js";
import { remarks } from "../../panels/check/remarks.js";
import { faultBox, iconButton } from "../../parts/controls.js";
import { tableView } from "../../parts/table.js";
import { treeView } from "../../parts/tree/index.js";
import { redraw } from "../../shell/redraw.js";
import { touch } from "../../shell/screen.js";
import { rich, say, t } from "../../shell/words.js";
import { keep, kept } from "../../shell/work.js";
import { wrappedStrip } from "./blocks.js";

/**
 * @import { Ask, Board, Fault, Feedback, Field, Figure, FigureNode, Scenario } from "#full/hufflab.js"
 * @import { Move } from "../../core/practice.worker.js"
 *
 * @typedef {object} Progress
 * @property {{ move: Move, turn: number }[]} history Each move, with the turn at which it was made.
 * @property {Record<number, boolean>} firstTries Whether each turn's was right. Going back leaves them.
 * @property {string[]} typed What is in the fields of the current question.
 */

/** @type {Progress} */
const FRESH = { history: [], firstTries: {}, typed: [] };

const TONES = /** @type {const} */ ({
  right: "right",
  reason: "wrong",
  hint: "hint",
  answer: "hint",
});

export class Game {
  #scenario;
  #board;
  #key;
  #progress;
  /** @type {{ id: number, figure: Figure } | undefined} The first node of a pair, and the tree that shows it. */
  #picked;
  /** @type {Fault | undefined} */
  #fault;
  #busy = false;

  /**
   * Takes the game up where it was left.
   * @param {Scenario} scenario
   * @param {string} key What its progress is kept under.
   * @returns {Promise<Game>}
   */
  static async resume(scenario, key) {
    /** @type {Progress} */
    const progress = kept(key) ?? FRESH;
    return new Game(scenario, key, progress, await boardAfter(scenario, progress));
  }

  /**
   * @param {Scenario} scenario
   * @param {string} key
   * @param {Progress} progress
   * @param {Board} board
   */
  constructor(scenario, key, progress, board) {
    this.#scenario = scenario;
    this.#key = key;
    this.#progress = progress;
    this.#board = board;
  }

  /** @returns {boolean} */
  get isOver() {
    return !this.#board.ask;
  }

  /** @param {unknown} next What to offer at the end. */
  render(next) {
    const { turn, turns, messages, ask, feedback, scene } = this.#board;
    const { history, firstTries } = this.#progress;
    const unaided = Object.entries(firstTries).filter(([at, right]) => right && +at < turn).length;
    const figure = this.#picked?.figure ?? scene.figures.at(0);
    const options = {
      testId: "tree",
      run: this,
      canPick: (/** @type {FigureNode} */ { id }) => ask?.type === "pair" && ask.among.includes(id),
      onPick: (/** @type {FigureNode} */ { id }) => this.#pick(id),
    };
    const back = () =>
      this.#replay({
        firstTries,
        history: history.filter((made) => made.turn < turn - 1),
        typed: [],
      });
    const isFresh = { unavailable: history.length === 0 };
    return html`<div class="game ${ask?.type ?? "over"}">
      <div class="game-progress">
        ${iconButton("first", t("game-restart"), () => this.#replay(FRESH), isFresh)}
        ${iconButton("back", t("game-back"), back, isFresh)}
        <progress max=${turns} value=${turn} aria-label=${t("game-progress")}></progress>
        <span data-testid="progress">${ask ? t("game-question", { number: turn + 1, turns }) : t("game-score", { unaided, turns })}</span>
      </div>
      <div class="game-scene">${figure ? treeView(figure, options) : nothing}${scene.tables.map((table) => tableView(table))}</div>
      ${scene.strips.map(wrappedStrip)}
      <div class="game-turn" @click=${SINGLE_CLICKS}>
        <div class="stack">
          <div class="game-prompt" aria-live="polite" data-testid="prompt">${messages.map((message) => html`<p>${rich(message)}</p>`)}</div>
          ${keyed(this, keyed(turn, ask ? this.#replyForm(ask, feedback) : html`<div class="row">${next}</div>`))}
        </div>
        <div role="status" data-testid="feedback">${feedback ? keyed(this.#board, said(feedback)) : nothing}${faultBox(this.#fault)}</div>
      </div>
    </div>`;
  }

  /**
   * @param {Ask} ask
   * @param {Feedback | undefined} feedback
   */
  #replyForm(ask, feedback) {
    const button = (/** @type {string} */ label, /** @type {Move} */ move) =>
      html`<button type="button" class="button" @click=${() => this.#play(move)}>${t(label)}</button>`;
    const submit = (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      const inputs = /** @type {HTMLFormElement} */ (event.target).querySelectorAll("input");
      const blank = [...inputs].find(({ value }) => value === "");
      // Enter in the middle of a row moves on, and costs no try.
      if (blank) blank.focus();
      else this.#play([...inputs].map(({ value }) => value));
    };
    const keepTyped = (/** @type {Event} */ event) => {
      const inputs = /** @type {Element} */ (event.currentTarget).querySelectorAll("input");
      this.#keep({ ...this.#progress, typed: [...inputs].map(({ value }) => value) });
    };
    const firstPick = touch.matches ? "game-tap-first" : "game-pick-first";
    const controls = () => {
      if (ask.type === "yes-no") return [button("game-yes", ["yes"]), button("game-no", ["no"])];
      if (ask.type === "pair") return ask.optional ? button("game-no-swap", []) : nothing;
      return html`${ask.fields.map((it, index) => field(it, this.#progress.typed[index]))}<button class="button primary">${t("check-submit")}</button>`;
    };
    return html`<form class="game-reply" @submit=${submit} @input=${keepTyped}>${controls()}
      ${button(feedback?.tone === "hint" ? "game-answer" : "game-hint", "help")}
      ${ask.type === "pair" ? html`<span class="remark" aria-live="polite">${t(this.#picked ? "game-pick-second" : firstPick)}</span>` : nothing}
    </form>`;
  }

  /** @param {number} id */
  #pick(id) {
    const first = this.#picked?.id;
    if (first !== undefined && first !== id) return void this.#play([`${first}`, `${id}`]);
    const [figure] = this.#board.scene.figures;
    /** @type {FigureNode[]} */
    const nodes = figure.nodes.map((node) => (node.id === id ? { ...node, mark: "focus" } : node));
    this.#picked = first === id ? undefined : { id, figure: { ...figure, nodes } };
    redraw();
  }

  /** @param {Move} move */
  #play(move) {
    const { turn } = this.#board;
    const history = [...this.#progress.history, { move, turn }];
    return this.#replay({ ...this.#progress, history }, turn);
  }

  /** @param {Progress} progress */
  #keep(progress) {
    this.#progress = progress;
    keep(this.#key, progress);
  }

  /**
   * @param {Progress} progress
   * @param {number} [tried] The turn at which its last move has just been made.
   */
  async #replay(progress, tried) {
    if (this.#busy) return;
    this.#busy = true;
    const before = this.#board.turn;
    try {
      this.#board = await boardAfter(this.#scenario, progress);
      const { turn, feedback } = this.#board;
      const first = tried === undefined ? {} : { [tried]: feedback?.tone === "right" };
      const typed = turn === before ? this.#progress.typed : [];
      this.#keep({ ...progress, firstTries: { ...first, ...progress.firstTries }, typed });
      [this.#picked, this.#fault] = [undefined, undefined];
    } catch (thrown) {
      this.#fault = toFault(thrown);
    }
    this.#busy = false;
    redraw();
    queueMicrotask(() => {
      if (this.#board.turn > before) focusReply();
      document.querySelector(".game-turn")?.scrollIntoView({ block: "nearest" });
    });
  }
}

/**
 * @param {Scenario} scenario
 * @param {Progress} progress
 */
const boardAfter = (scenario, { history }) =>
  practice.call(
    "play",
    scenario,
    history.map(({ move }) => move),
  );

/** The second half of a double click would answer the next question, or ask for the answer. */
const SINGLE_CLICKS = {
  capture: true,
  /** @param {MouseEvent} event */
  handleEvent(event) {
    if (event.detail < 2 || !(/** @type {Element} */ (event.target).closest("button"))) return;
    event.preventDefault();
    event.stopPropagation();
  },
};

/**
 * @param {Field} field
 * @param {string} [typed]
 */
const field = ({ label, numeric }, typed = "") =>
  html`<label class="field"><span>${say(label)}</span><input inputmode=${numeric ? "numeric" : "text"} dir="ltr" value=${typed}
    autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false" /></label>`;

/** @param {Feedback} feedback */
function said({ tone, messages }) {
  return remarks(TONES[tone], [{ kind: `game-tone-${tone}`, facts: {} }, ...messages]);
}

/** What had the focus has gone with its question, so the keyboard starts at the new one. */
function focusReply() {
  const first = ".game.pair .tree [role=button], .game-turn input, .game-turn button";
  /** @type {HTMLElement | null} */ (document.querySelector(first))?.focus({ preventScroll: true });
}
