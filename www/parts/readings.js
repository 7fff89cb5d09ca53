// The choice between the readings of an input or an answer that has more than one.

import { html, nothing } from "lit-html";
import { hasWording, t } from "../shell/words.js";

/** @import { Fault, Message } from "#full/hufflab.js" */

/**
 * A button for each reading that a fault or a note names.
 * @param {Fault | undefined} fault
 * @param {Message[]} notes
 * @param {(reading: string) => void} choose
 */
export function readingChoice(fault, notes, choose) {
  const named = [fault?.readings, ...notes.map(({ facts }) => facts.reading)].flat();
  const readings = new Set(named.filter((reading) => typeof reading === "string"));
  if (readings.size === 0) return nothing;
  const isColumn = fault?.kind === "ambiguous-columns";
  const button = (/** @type {string} */ name) => {
    const label = !isColumn && hasWording(`reading-${name}`) ? t(`reading-${name}`) : name;
    return html`<button class="button" @click=${() => choose(name)}>${isColumn ? t("reading-column", { name }) : label}</button>`;
  };
  return html`<div class="row" role="group" aria-label=${t("option-reading")}>${[...readings].map(button)}</div>`;
}
