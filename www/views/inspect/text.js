// DEFLATE's output, coloured by what each character cost, and the lengths that a header sends.

import { html, nothing } from "lit-html";
import { iconButton } from "../../parts/controls.js";
import { keepInView } from "../../parts/listing.js";
import { nameOf } from "../../parts/symbols.js";
import { t } from "../../shell/words.js";
import { classOf, legend } from "./scale.js";

/**
 * @import { CostedCharacter, CostedText, InspectedStep, SentLength } from "#full/hufflab.js"
 * @import { Session } from "./session.js"
 */

/** In bits. Beyond 8, a plain byte would have been shorter. */
const LIMITS = [1, 2, 4, 6, 8];

/** A page with more lines runs them together, or little of it would be in sight. */
const MOST_LINES = 8;

/**
 * The way from a match to its source, and back.
 * @param {InspectedStep} step
 * @param {Session} session
 * @param {(step: number) => void} goTo
 */
export function sourceButton(step, session, goTo) {
  const { trail } = session;
  const follow = () => {
    goTo(step.index);
    session.followMatch();
  };
  return html`${trail ? html`<button class="link" @click=${() => goTo(trail.step)}>${t("inspect-back-to-match")}</button>` : nothing}
    ${step.source === null ? nothing : html`<button class="link" @click=${follow}>${t("inspect-to-source")}</button>`}`;
}

/**
 * @param {CostedText} text
 * @param {InspectedStep} step
 * @param {Session} session
 * @param {(step: number) => void} goTo
 */
export function textView(text, step, session, goTo) {
  const { characters, current, end, total, before, after } = text;
  const keepsLines = characters.filter((it) => it.text === "\n").length <= MOST_LINES;
  const source = session.trail?.range ?? text.source;
  const view = (/** @type {CostedCharacter} */ character, /** @type {number} */ index) => {
    const { offset, isByte, isCopied, bits } = character;
    const next = characters[index + 1]?.offset ?? end;
    const isIn = (/** @type {[number, number] | null} */ range) =>
      range && range[0] < range[1] && offset < range[1] && next > range[0];
    const classes = [
      `cost-${classOf(bits, LIMITS)}`,
      offset >= current[1] && "coming",
      (isByte || character.text === "CR") && "byte",
      isCopied && "copied",
      character.step !== characters[index - 1]?.step && "opens",
      isIn(current) && "chosen",
      isIn(source) && "source",
      keepsLines && character.text === "\n" && "breaks",
    ];
    return html`<span class=${classes.filter(Boolean).join(" ")} data-index=${index}>${character.text === "\n" ? "↵" : character.text}</span>`;
  };
  const pointedAt = (/** @type {Event} */ event) =>
    characters[Number(/** @type {HTMLElement} */ (event.target).dataset.index)];
  const onClick = (/** @type {Event} */ event) => {
    const character = pointedAt(event);
    if (!character) return;
    goTo(character.step);
    if (character.step === step.index) session.followMatch();
  };
  // A thousand tooltips would cost more to word than the rest of the step.
  const onPoint = (/** @type {Event} */ event) => {
    const character = pointedAt(event);
    if (!character) return;
    const facts = {
      bits: Math.round(100 * character.bits) / 100,
      copied: character.isCopied ? "yes" : "no",
    };
    /** @type {HTMLElement} */ (event.target).title = t("inspect-character", facts);
  };
  const first = (characters[0]?.offset ?? 0) + 1;
  const turn = (/** @type {"back" | "forward"} */ way, /** @type {number | null} */ to) =>
    iconButton(way, t(way === "back" ? "page-before" : "page-after"), () => goTo(to ?? 0), {
      unavailable: to === null,
    });
  const unit = t(step.picture === null ? "inspect-per-character" : "inspect-per-byte");
  return html`<section class="inspect-output">
    <div class="title-row"><h2>${t("inspect-output")}</h2>
      ${step.picture === null ? sourceButton(step, session, goTo) : nothing} ${legend(unit, LIMITS, "cost")}
      ${step.picture === null ? html`<span class="marks remark"><span class="copied">${t("inspect-mark-match")}</span> <span class="source">${t("inspect-mark-source")}</span></span>` : nothing}
      ${before === null && after === null ? nothing : html`<div class="pager">${turn("back", before)}<span>${t("extent", { first, last: end, total })}</span>${turn("forward", after)}</div>`}
    </div>
    <p class="costed" tabindex="0" role="group" aria-label=${t("inspect-output")} data-testid="output" @click=${onClick}
      @pointerover=${onPoint} ${keepInView(`${first} ${current}`)}>${characters.map(view)}</p>
  </section>`;
}

/** @param {InspectedStep} step */
export function lengthsView({ lengths, index }) {
  const cell = (/** @type {SentLength} */ { glyph, length, isCurrent }) =>
    html`<li class=${length ? "used" : ""} aria-current=${isCurrent ? "step" : nothing} title=${nameOf(glyph)}>
      <bdi>${glyph.text}</bdi><b>${length ?? "·"}</b></li>`;
  return html`<section class="inspect-output">
    <div class="title-row"><h2>${t("inspect-sent-lengths")}</h2><span class="remark">${t("inspect-sent-lengths-about")}</span></div>
    <ol class="sent-lengths" tabindex="0" aria-label=${t("inspect-sent-lengths")} ${keepInView(index)}>${lengths.map(cell)}</ol>
  </section>`;
}
