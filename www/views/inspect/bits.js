// A step's bits: where they lie in the file's bytes, and then in the order that they are read.

import { html, nothing } from "lit-html";
import { number, say, t } from "../../shell/words.js";

/** @import { BitReading, FileOutline, InspectedStep, StepByte } from "#full/hufflab.js" */

const HUES = [0, 1, 2, 4];

/** @param {number} byte */
export const hex = (byte) => byte.toString(16).toUpperCase().padStart(2, "0");

/**
 * @param {InspectedStep} step
 * @param {FileOutline} outline
 */
export function bitsView(step, outline) {
  const { bytes, readings, order, lowFirst, bitCount, part } = step;
  if (bytes.length === 0) {
    const isDecoded = outline.parts.some(({ part }) => part === "literals" || part === "dc");
    const hint = part
      ? t("inspect-no-bits")
      : t("inspect-how-to", { format: isDecoded ? outline.format : "none" });
    return html`<section class="inspect-bits"><p class="hint">${hint}</p></section>`;
  }
  const isSpelt = readings.some(({ bits }) => bits);
  const styleOf = (/** @type {number | null} */ index) => {
    if (index === null) return "other";
    if (!readings[index]) return "faulty";
    return `hue-${HUES[index % HUES.length]} ${readings[index].isPath ? "word" : "amount"}`;
  };
  const byteView = (/** @type {StepByte} */ { offset, value, readings: owners }) => {
    const bit = (/** @type {number | null} */ owner, /** @type {number} */ column) =>
      html`<span class=${styleOf(owner)}>${(value >> (7 - column)) & 1}</span>`;
    return html`<li><span class="remark">${t("inspect-byte-at", { offset })}</span>
      <code>${owners.map(bit)}</code>
      <span class="under ${isSpelt ? (lowFirst ? "leftwards" : "rightwards") : ""}">${hex(value)}</span></li>`;
  };
  const readingView = (/** @type {BitReading} */ reading, /** @type {number} */ index) => {
    const { name, bits, isPath, meaning } = reading;
    const isBackwards = lowFirst && !isPath && bits.length > 1 && part !== "padding";
    return html`<li><span class="remark">${say(name)}</span>
      ${bits ? html`<code><span class=${styleOf(index)}>${bits}</span>${isBackwards ? html`<small> = ${[...bits].reverse().join("")}₂</small>` : nothing}</code>` : nothing}
      <bdi class="meaning">${say(meaning)}</bdi></li>`;
  };
  const more = Math.ceil(bitCount / 8) - bytes.length;
  return html`<section class="inspect-bits" aria-label=${t("inspect-step-bits")} data-testid="bits">
    <div class="row" tabindex="0" role="group" aria-label=${t("inspect-step-bits")}>
      <ol class="stored">${bytes.map(byteView)}${more > 0 ? html`<li class="remark more">+ ${number(more)}</li>` : nothing}</ol>
      ${readings.length > 0 ? html`<ol class="read">${readings.map(readingView)}</ol>` : nothing}
    </div>
    <p class="remark">${order ? say(order) : t("inspect-around-fault")}</p>
  </section>`;
}
