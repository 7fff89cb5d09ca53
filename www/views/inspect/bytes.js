// A page of the file's bytes, each over the parts of its bits, with what starts in each row.

import { html, nothing } from "lit-html";
import { keepInView, moveFocus } from "../../parts/listing.js";
import { number, say, t } from "../../shell/words.js";
import { hex } from "./bits.js";
import { partName } from "./map.js";

/**
 * @import { AnnotatedByte, ByteLabel } from "#full/hufflab.js"
 * @import { Shown } from "./session.js"
 */

const PER_ROW = 8;

/**
 * @param {Shown} shown
 * @param {(step: number) => void} goTo
 */
export function bytesView({ bytes, step: now }, goTo) {
  const [start, spelt] = [now.bit >> 3, now.bytes.map(({ offset }) => offset)];
  const isCurrent = (/** @type {AnnotatedByte} */ { offset, step }) =>
    now.part === "unread"
      ? offset === start
      : spelt.includes(offset) || (now.part && step === now.index);
  const tabStop = bytes.find(isCurrent) ?? bytes[0];
  const cell = (/** @type {AnnotatedByte} */ byte) => {
    const { offset, value, parts, step } = byte;
    const names = [...new Set(parts)].map(partName).join(", ");
    const title = `${hex(value)}, ${t("inspect-byte-at", { offset })}, ${value.toString(2).padStart(8, "0")}, ${names}`;
    const stops = parts.map((part, bit) => `var(--paint-${part}) 0 ${12.5 * (bit + 1)}%`);
    return html`<button tabindex=${byte === tabStop ? 0 : -1} aria-current=${isCurrent(byte) ? "true" : nothing} title=${title}
      aria-label=${title} .style=${`background-image: linear-gradient(90deg, ${stops})`} @click=${() => goTo(step)}>${hex(value)}</button>`;
  };
  // The keyboard reaches every step by the player, so these are only a shortcut for the pointer.
  const label = (/** @type {ByteLabel} */ { text, part, step }) =>
    html`<bdi class="paint-${part} ${step === now.index ? "current" : ""}" @click=${() => step === null || goTo(step)}>${say(text)}</bdi>`;
  const rows = Array.from({ length: Math.ceil(bytes.length / PER_ROW) }, (_, row) =>
    bytes.slice(row * PER_ROW, (row + 1) * PER_ROW),
  );
  const rowView = (/** @type {AnnotatedByte[]} */ row) =>
    html`<li><span class="offset">${number(row[0].offset)}</span><span class="cells">${row.map(cell)}</span>
      <span class="labels">${row.flatMap(({ labels }) => labels).map(label)}</span></li>`;
  return html`<ol class="inspect-bytes" aria-label=${t("inspect-pane-bytes")} @keydown=${moveFocus}
    ${keepInView(`${bytes[0]?.offset} ${now.index}`)}>${rows.map(rowView)}</ol>`;
}
