// An exercise of the Practice page, to answer at once or to work through move by move.

import { html, nothing } from "lit-html";
import { toFault } from "../../../core/fault.js";
import { practice } from "../../../core/practice.js";
import { AnswerBox } from "../../../panels/check/answer-box.js";
import { faultBox } from "../../../parts/controls.js";
import { redrawContent } from "../../../shell/redraw.js";
import { t } from "../../../shell/words.js";
import { blocks } from "../../practice/blocks.js";
import { Game } from "../../practice/game.js";
import { fillLink } from "../blanks.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @import { Activity, Place } from "../types.js"
 * @typedef {Awaited<ReturnType<import("../../../core/practice.worker.js").PracticeApi["exercise"]>>} Exercise
 * @typedef {(exercise: Exercise, onSolved: () => void) => Promise<() => unknown>} Setter Gives what draws the work.
 */

/**
 * @param {Place} place
 * @param {Setter} set
 * @returns {Activity}
 */
function posed({ block: { settings }, reader, key }, set) {
  /** @type {{ exercise: Exercise, work: () => unknown } | undefined} */
  let made;
  /** @type {Fault | undefined} */
  let fault;
  let isSolved = false;
  const onSolved = () => {
    isSolved = true;
  };
  (async () => {
    try {
      const recipe = await practice.call("parseRecipe", fillLink(settings.link, reader.lookup));
      const exercise = await practice.call("exercise", recipe);
      made = { exercise, work: await set(exercise, onSolved) };
    } catch (thrown) {
      fault = toFault(thrown);
    }
    redrawContent();
  })();
  return {
    render() {
      if (fault) return faultBox(fault);
      if (!made) return html`<p class="remark" aria-busy="true">${t("practice-loading")}</p>`;
      const { statement, key: answer } = made.exercise;
      return html`${settings.statement === "no" ? nothing : html`<div class="prose" data-testid="statement">${blocks(statement)}</div>`}
        ${made.work()}
        ${reader.kept(key) ? html`<div class="prose"><h3>${t("practice-tab-key")}</h3>${blocks(answer)}</div>` : nothing}`;
    },
    isSolved: () => isSolved,
    giveAway: () => reader.keep(key, true),
  };
}

/** @param {Place} place */
export const check = (place) =>
  posed(place, async ({ scenario, question, link }, onSolved) => {
    const box = new AnswerBox({ live: false, key: `answer.${link}` });
    return () =>
      box.render(scenario, {
        question,
        isExercise: true,
        actions: () => nothing,
        onVerdict: ({ outcome }) => outcome === "right" && onSolved(),
      });
  });

/** @param {Place} place */
export const game = (place) =>
  posed(place, async ({ scenario, link }, onSolved) => {
    const played = await Game.resume(scenario, `game.${link}`);
    return () => {
      if (played.isOver) onSolved();
      return played.render(nothing);
    };
  });
