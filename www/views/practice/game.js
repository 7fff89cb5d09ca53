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
import { rich, say, t } from "../../shell/words.js";
import { wrappedStrip } from "./blocks.js";

/**
 * @import { Ask, Board, Fault, Feedback, Field, Figure, FigureNode, Scenario } from "#full/hufflab.js"
 * @import { Move } from "../../core/practice.worker.js"
 */

const TONES = /** @type {const} */ ({
  right: "right",
  reason: "wrong",
  hint: "hint",
  answer: "hint",
});

export class Game {
  #scenario;
  #board;
  /** @type {{ move: Move, turn: number }[]} Each with the turn at which it was made. */
  #history = [];
  /** @type {{ id: number, figure: Figure } | undefined} The first node of a pair, and the tree that shows it. */
  #picked;
  /** @type {Fault | undefined} */
  #fault;
  #busy = false;

  /**
   * @param {Scenario} scenario
   * @returns {Promise<Game>}
   */
  static async start(scenario) {
    return new Game(scenario, await practice.call("play", scenario, []));
  }

  /**
   * @param {Scenario} scenario
   * @param {Board} board
   */
  constructor(scenario, board) {
    this.#scenario = scenario;
    this.#board = board;
  }

  /** @param {unknown} next What to offer at the end. */
  render(next) {
    const { turn, turns, unaided, messages, ask, feedback, scene } = this.#board;
    const figure = this.#picked?.figure ?? scene.figures.at(0);
    const options = {
      testId: "tree",
      run: this,
      canPick: (/** @type {FigureNode} */ { id }) => ask?.type === "pair" && ask.among.includes(id),
      onPick: (/** @type {FigureNode} */ { id }) => this.#pick(id),
    };
    const backTo = (/** @type {number} */ earlier) => () =>
      this.#replay(this.#history.filter((made) => made.turn < earlier));
    const isFresh = { unavailable: this.#history.length === 0 };
    return html`<div class="game ${ask?.type ?? "over"}">
      <div class="game-progress">
        ${iconButton("first", t("game-restart"), backTo(0), isFresh)}
        ${iconButton("back", t("game-back"), backTo(turn - 1), isFresh)}
        <progress max=${turns} value=${turn} aria-label=${t("game-progress")}></progress>
        <span data-testid="progress">${ask ? t("game-question", { number: turn + 1, turns }) : t("game-score", { unaided, turns })}</span>
      </div>
      <div class="game-scene">${figure ? treeView(figure, options) : nothing}${scene.tables.map((table) => tableView(table))}</div>
      ${scene.strips.map(wrappedStrip)}
      <div class="game-turn">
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
    const controls = () => {
      if (ask.type === "yes-no") return [button("game-yes", ["yes"]), button("game-no", ["no"])];
      if (ask.type === "pair") return ask.optional ? button("game-no-swap", []) : nothing;
      return html`${ask.fields.map(field)}<button class="button primary">${t("check-submit")}</button>`;
    };
    return html`<form class="game-reply" @submit=${submit}>${controls()}
      ${button(feedback?.tone === "hint" ? "game-answer" : "game-hint", "help")}
      ${ask.type === "pair" ? html`<span class="remark" aria-live="polite">${t(this.#picked ? "game-pick-second" : "game-pick-first")}</span>` : nothing}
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
    return this.#replay([...this.#history, { move, turn: this.#board.turn }]);
  }

  /** @param {{ move: Move, turn: number }[]} history */
  async #replay(history) {
    if (this.#busy) return;
    this.#busy = true;
    const before = this.#board.turn;
    try {
      const moves = history.map(({ move }) => move);
      this.#board = await practice.call("play", this.#scenario, moves);
      [this.#history, this.#picked, this.#fault] = [history, undefined, undefined];
    } catch (thrown) {
      this.#fault = toFault(thrown);
    }
    this.#busy = false;
    redraw();
    if (this.#board.turn > before) queueMicrotask(focusReply);
  }
}

/** @param {Field} field */
const field = ({ label, numeric }) =>
  html`<label class="field"><span>${say(label)}</span><input inputmode=${numeric ? "numeric" : "text"} dir="ltr"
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
