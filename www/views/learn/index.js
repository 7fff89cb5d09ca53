// The lessons: their list at `#/learn`, and each screen at `#/learn/NAME/NUMBER`.

import "./learn.css";
import lessons from "lessons:index";
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { pageFault } from "../../core/fault.js";
import { faultBox, icon } from "../../parts/controls.js";
import { presentation, withParameters } from "../../shell/address.js";
import { redraw } from "../../shell/redraw.js";
import { language, t } from "../../shell/words.js";
import { prose } from "./prose.js";
import { progressIn, saveProgress } from "./reader.js";
import { Screen } from "./screen.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @import { Lesson } from "./types.js"
 */

/** @type {{ name: string, number: number } | undefined} Nothing on the list of lessons. */
let place;
/** @type {Screen | undefined} */
let screen;
/** @type {Fault | undefined} */
let fault;

/** @returns {Lesson[]} Each in the reader's language, if it has been written in it. */
const course = () => lessons.map((all) => all.find((it) => it.language === language) ?? all[0]);

/** @param {(string | number)[]} path A lesson, then a screen. Within a frame, the link stays embedded. */
const linkTo = (...path) =>
  withParameters(["#/learn", ...path].join("/"), { embed: presentation.embed });

/** @param {import("../../shell/address.js").Visit} visit */
function open({ link }) {
  const [, name, asked] = link.split("?")[0].split("/").slice(1);
  const lesson = course().find((it) => it.name === name);
  [place, screen] = [undefined, undefined];
  fault = name && !lesson ? pageFault("lesson-unknown", { name }) : undefined;
  if (lesson) {
    const wanted = Math.floor(Number(asked)) || progressIn(name).screen;
    place = { name, number: Math.max(1, Math.min(wanted, lesson.screens.length)) };
    saveProgress(name, { screen: place.number });
  }
  requestAnimationFrame(() => {
    scrollTo({ top: 0, behavior: "instant" });
    /** @type {HTMLElement | null} */ (document.querySelector(".lesson h2"))?.focus({
      preventScroll: true,
    });
  });
}

function contents() {
  const card = (/** @type {Lesson} */ { name, title, summary, screens, language }) => {
    const { screen, solved } = progressIn(name);
    const isOver = solved.includes(`${screens.length}`);
    const count = screens.length;
    const state = isOver ? "learn-done" : screen > 0 ? "learn-resume" : "learn-length";
    const forget = () => {
      saveProgress(name, { screen: 0, values: {}, solved: [] });
      redraw();
    };
    return html`<li class="card ${isOver ? "done" : ""}">
      <h3 lang=${language}><a href=${isOver ? linkTo(name, 1) : linkTo(name)}>${title}</a></h3>
      <div lang=${language}>${prose(summary, () => undefined, null)}</div>
      <p class="remark">${isOver ? icon("check") : nothing}${t(state, { number: screen, count })}
        ${screen > 0 ? html`<button class="link" @click=${forget}>${t("learn-forget")}</button>` : nothing}</p>
    </li>`;
  };
  return html`<div class="lesson contents">
    ${faultBox(fault)}
    <h2 tabindex="-1">${t("learn-heading")}</h2>
    <p>${t("learn-about")}</p>
    <ol>${course().map(card)}</ol>
  </div>`;
}

function render() {
  const all = course();
  const index = all.findIndex(({ name }) => name === place?.name);
  if (!place || index < 0) return contents();
  const lesson = all[index];
  const { name, title, screens } = lesson;
  const number = Math.min(place.number, screens.length);
  if (screen?.lesson !== lesson) screen = new Screen(lesson, number);
  const following = all[index + 1] ? linkTo(all[index + 1].name) : linkTo();
  const body = screen.render(number < screens.length ? linkTo(name, number + 1) : following);
  const { solved } = progressIn(name);
  const stop = (/** @type {{ title: string }} */ { title }, /** @type {number} */ at) =>
    html`<a href=${linkTo(name, at + 1)} class=${solved.includes(`${at + 1}`) ? "solved" : ""} title=${title}
      aria-label="${at + 1}. ${title}" aria-current=${at + 1 === number ? "step" : nothing}></a>`;
  return keyed(
    screen,
    html`<article class="lesson">
      <p class="remark"><a href=${linkTo()}>${t("learn-title")}</a> · <span lang=${lesson.language}>${title}</span>
        · ${t("learn-place", { number, count: screens.length })}</p>
      <div class="stops" role="group" aria-label=${t("learn-screens")}>${screens.map(stop)}</div>
      <h2 tabindex="-1" lang=${lesson.language}>${screens[number - 1].title}</h2>
      ${body}
    </article>`,
  );
}

/** @type {import("../../shell/pages.js").Page} */
export default { open, render };
