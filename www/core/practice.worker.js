// Checks answers, plays games and makes exercises. It keeps no state, so a restart loses nothing.

import { loadCore } from "./full.js";
import { serve } from "./serve.js";

/**
 * @import { CheckOptions, LatexOptions, QuizOptions, ExerciseRecipe as Recipe, Scenario } from "#full/hufflab.js"
 * @typedef {typeof api} PracticeApi
 * @typedef {string[] | "help"} Move A reply, or a call for the hint or the answer.
 */

const api = {
  /**
   * @param {Scenario} scenario
   * @param {string | Blob} answer
   * @param {CheckOptions} options
   */
  async check(scenario, answer, options) {
    const core = await loadCore();
    if (typeof answer === "string") return core.check(scenario, answer, options);
    const bytes = new Uint8Array(await answer.arrayBuffer());
    return core.checkFile(scenario, bytes, textOf(bytes, core.detectEncoding(bytes)), options);
  },

  /**
   * The board after these moves.
   * @param {Scenario} scenario
   * @param {Move[]} moves
   */
  async play(scenario, moves) {
    const game = new (await loadCore()).Game(scenario);
    try {
      for (const move of moves) {
        if (move === "help") game.help();
        else game.reply(move);
      }
      return game.board();
    } finally {
      game.free();
    }
  },

  topics: async () => (await loadCore()).topics(),

  /** @param {string} link */
  parseRecipe: async (link) => (await loadCore()).parseRecipe(link),

  /** @param {Recipe} recipe */
  async exercise(recipe) {
    const core = await loadCore();
    const exercise = core.exercise(recipe);
    const trace = new core.Trace(exercise.scenario);
    const { question } = trace.outline();
    trace.free();
    return { ...exercise, question, playerLink: core.formatLink(exercise.scenario) };
  },

  /**
   * @param {Recipe} recipe
   * @param {number} variants
   * @param {number} [shown] How many of them are wanted back.
   */
  async worksheet(recipe, variants, shown = variants) {
    const { title, exercises } = (await loadCore()).worksheet(recipe, variants);
    return { title, exercises: exercises.slice(0, shown) };
  },

  /**
   * @param {Recipe} recipe
   * @param {QuizOptions} options
   */
  quiz: async (recipe, options) => (await loadCore()).worksheetQuiz(recipe, options),

  /**
   * @param {Recipe} recipe
   * @param {LatexOptions} options
   */
  latex: async (recipe, options) => (await loadCore()).worksheetLatex(recipe, options),
};

/**
 * @param {Uint8Array} bytes
 * @param {string} encoding
 * @returns {string | undefined}
 */
function textOf(bytes, encoding) {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

serve(api);
