// One screen of a lesson. The words that follow a task wait until it is solved or given away.

import { html, nothing } from "lit-html";
import { faultBox, icon } from "../../parts/controls.js";
import { redrawContent } from "../../shell/redraw.js";
import { t } from "../../shell/words.js";
import { choose } from "./activities/choose.js";
import { check, game } from "./activities/exercise.js";
import { slide, type } from "./activities/fields.js";
import { inspect } from "./activities/inspect.js";
import { invent } from "./activities/invent.js";
import { bars, bits } from "./activities/sizes.js";
import { view } from "./activities/view.js";
import { prose } from "./prose.js";
import { Reader } from "./reader.js";

/** @import { Activity, Lesson, Place } from "./types.js" */

/** @type {Record<string, (place: Place) => Activity>} */
const ACTIVITIES = { bars, bits, check, choose, game, inspect, invent, slide, type, view };

export class Screen {
  #reader;
  #parts;

  /**
   * @param {Lesson} lesson
   * @param {number} number From 1.
   */
  constructor(lesson, number) {
    const reader = new Reader(lesson);
    this.lesson = lesson;
    this.number = number;
    this.#reader = reader;
    this.#parts = lesson.screens[number - 1].blocks.map((block, index) => {
      const key = `${number}.${index}`;
      /** @type {Activity | undefined} */
      const activity = ACTIVITIES[block.kind]?.({ block, reader, key });
      return { block, key, activity };
    });
  }

  /** @param {string} next The link that goes on. */
  render(next) {
    const reader = this.#reader;
    const defined = new Set();
    const drawn = [];
    /** @type {{ key: string, activity: Activity } | undefined} */
    let open;
    for (const { block, key, activity } of this.#parts) {
      // A picture that follows a task shows what the reader is doing, so it does not wait.
      if (open && (!activity || activity.isSolved)) break;
      drawn.push(
        activity
          ? html`<div class="activity" data-kind=${block.kind}>${activity.render()}</div>`
          : html`<div class="words" lang=${this.lesson.language}>${prose(block.prose ?? [], reader.lookup, defined)}</div>`,
      );
      if (!activity?.isSolved || reader.hasSolved(key)) continue;
      if (activity.isSolved() && !reader.isBusy) this.#solve(key);
      else open = { key, activity };
    }
    const isLast = this.number === this.lesson.screens.length;
    return html`<div class="screen" aria-busy=${reader.isBusy}>
      ${drawn} ${faultBox(reader.fault)}
      <p class="visually-hidden" role="status">${open ? nothing : t("learn-solved")}</p>
      <div class="row onward">
        ${open ? this.#giveAwayButton(open.key, open.activity) : nothing}
        <a class="button ${open ? "" : "primary"}" href=${next} data-testid="onward">
          ${t(open ? "learn-skip" : isLast ? "learn-finish" : "learn-continue")}${icon("forward")}</a>
      </div>
    </div>`;
  }

  /**
   * @param {string} key
   * @param {Activity} activity
   */
  #giveAwayButton(key, activity) {
    const giveAway = async () => {
      await activity.giveAway?.();
      this.#solve(key);
      redrawContent();
    };
    return html`<button class="button" @click=${giveAway}>${t("learn-give-away")}</button>`;
  }

  /** @param {string} key */
  #solve(key) {
    this.#reader.solve(key);
    const tasks = this.#parts.filter(({ activity }) => activity?.isSolved);
    if (tasks.every(({ key }) => this.#reader.hasSolved(key))) this.#reader.solve(`${this.number}`);
  }
}
