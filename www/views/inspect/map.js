// The map of a file: its parts, which add up to its size, and its sections in order.

import { html, nothing } from "lit-html";
import { keepInView, moveFocus, pager } from "../../parts/listing.js";
import { bytes, percent } from "../../parts/quantities.js";
import { number, say, t } from "../../shell/words.js";

/**
 * @import { FilePart, FileSection, PartShare } from "#full/hufflab.js"
 * @import { Shown } from "./session.js"
 * @typedef {(step: number) => void} GoTo
 */

/** @param {FilePart} part */
export const partName = (part) => t("inspect-part", { part });

/** @param {[FilePart, number][]} parts */
function bar(parts) {
  const total = parts.reduce((sum, [, bits]) => sum + bits, 0);
  const piece = (/** @type {[FilePart, number]} */ [part, bits]) =>
    html`<i class="paint-${part}" .style=${`flex-grow: ${(1000 * bits) / total}`} title=${partName(part)}></i>`;
  return html`<span class="parts-bar" aria-hidden="true">${parts.map(piece)}</span>`;
}

/**
 * @param {Shown} shown
 * @param {GoTo} goTo
 */
export function mapView({ outline, step: now }, goTo) {
  const { format, size, parts, findings, fault, stepCount } = outline;
  const row = (/** @type {PartShare} */ { part, bits, step }) =>
    html`<li><button title=${t("inspect-part-about", { part })} aria-current=${part === now.part ? "true" : nothing}
      data-part=${part} @click=${() => goTo(step)}><span><i class="key paint-${part}"></i>${partName(part)}</span>
      <b>${number(bits)}</b><span class="remark">${percent(bits / (8 * size))}</span></button></li>`;
  return html`<section class="card inspect-map" aria-label=${t("inspect-map")}>
    <div class="title-row"><h2>${t("inspect-map-title", { format })}</h2>
      <span class="remark" data-testid="total">${bytes(size)} = ${t("bits", { count: 8 * size })}</span></div>
    ${bar(parts.map(({ part, bits }) => [part, bits]))}
    <ul>${parts.map(row)}</ul>
    ${
      fault
        ? html`<p class="fault" role="alert" data-testid="error">${say(fault)}
          <button class="link" @click=${() => goTo(stepCount - 1)}>${t("inspect-show-fault")}</button></p>`
        : nothing
    }
    <p class="remark" data-testid="findings">${findings.map(say).join(" ")}</p>
  </section>`;
}

/**
 * @param {Shown} shown
 * @param {GoTo} goTo
 * @param {(id: string, index: number) => void} turnTo
 */
export function sectionsView({ outline, sections, firstSection: first, step: now }, goTo, turnTo) {
  const current = now.part ? now.section - first : -1;
  const tabStop = sections[current] ? current : 0;
  const row = (
    /** @type {FileSection} */ { title, step, bits, parts },
    /** @type {number} */ index,
  ) =>
    html`<li><button tabindex=${index === tabStop ? 0 : -1} aria-current=${index === current ? "true" : nothing}
      title=${say(title)} @click=${() => goTo(step)}><bdi>${say(title)}</bdi>${bar(parts)}
      <span class="remark">${t("bits", { count: bits })}</span></button></li>`;
  return html`<section class="card inspect-sections" aria-label=${t("inspect-sections")}>
    <div class="title-row"><h2>${t("inspect-sections")}</h2>
      ${pager({ id: "", first, total: outline.sectionCount }, sections.length, turnTo)}</div>
    <ol @keydown=${moveFocus} ${keepInView(`${first} ${current}`)}>${sections.map(row)}</ol>
  </section>`;
}
