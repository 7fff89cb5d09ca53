// Buttons, menus and boxes that every page uses.

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { sayFault, t } from "../shell/words.js";

/** @import { Fault } from "#full/hufflab.js" */

/** Strokes on a 20 × 20 grid. */
const ICONS = {
  back: "M12.5 4.5 7 10l5.5 5.5",
  check: "m4 10.5 4 4 8-9",
  close: "m5 5 10 10M15 5 5 15",
  copy: "M7 7h10v10H7zM13 4V3H3v10h1",
  download: "M10 3v10m-4-4 4 4 4-4M4 17h12",
  file: "M10 13V3M6 7l4-4 4 4M4 13v4h12v-4",
  first: "M15 4.5 9.5 10l5.5 5.5M5 4.5v11",
  fit: "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4",
  forward: "M7.5 4.5 13 10l-5.5 5.5",
  gallery: "M3 3h5.5v5.5H3zm8.5 0H17v5.5h-5.5zM3 11.5h5.5V17H3zm8.5 0H17V17h-5.5z",
  last: "m5 4.5 5.5 5.5L5 15.5m10-11v11",
  link: "m8 12 4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1",
  minus: "M4.5 10h11",
  moon: "M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5z",
  outline: "M3 5h10M7 10h10M7 15h7",
  pause: "M7 4.5v11m6-11v11",
  play: "M6.5 4v12l9.5-6z",
  plus: "M4.5 10h11M10 4.5v11",
  present: "M2.5 4h15v9.5h-15zM10 13.5V17m-3.5 0h7",
  question: "M6.5 7a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.1-1.5 2.3m0 3.5v.1",
  sun: "M10 6.8a3.2 3.2 0 1 0 0 6.4 3.2 3.2 0 0 0 0-6.4zM10 2v1.5m0 13V18m8-8h-1.5m-13 0H2m13.7-5.7-1.1 1.1m-9.2 9.2-1.1 1.1m11.4 0-1.1-1.1M5.4 5.4 4.3 4.3",
};

/** @typedef {keyof typeof ICONS} Icon */

/** @param {Icon} name */
export const icon = (name) =>
  html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

/**
 * An unavailable button stays focusable, so that the keyboard's place is not lost at either end.
 * @param {Icon} name
 * @param {string} label
 * @param {() => unknown} act
 * @param {{ unavailable?: boolean, pressed?: boolean, primary?: boolean, key?: string }} [state]
 */
export function iconButton(name, label, act, { unavailable, pressed, primary, key } = {}) {
  return html`<button type="button" class="icon-button ${primary ? "primary" : ""}" title=${key ? `${label} (${key})` : label}
    aria-keyshortcuts=${key ?? nothing} aria-label=${label} aria-disabled=${unavailable ? "true" : nothing} aria-pressed=${pressed ?? nothing}
    @click=${() => unavailable || act()}>${icon(name)}</button>`;
}

/**
 * A row of buttons of which one is on.
 * @template {string} Value
 * @param {string} label
 * @param {[Value, string][]} choices Values with their names.
 * @param {Value} current
 * @param {(value: Value) => unknown} choose
 */
export function segmented(label, choices, current, choose) {
  const button = (/** @type {[Value, string]} */ [value, name]) =>
    html`<button type="button" aria-pressed=${value === current} @click=${() => choose(value)}>${name}</button>`;
  return html`<div class="segmented" role="group" aria-label=${label}>${choices.map(button)}</div>`;
}

/**
 * A labelled drop-down menu.
 * @template {string} Value
 * @param {unknown} label
 * @param {[Value, string][]} choices Values with their names.
 * @param {Value} current
 * @param {(value: Value) => unknown} choose
 * @param {string} [name]
 */
export function menu(label, choices, current, choose, name) {
  const option = (/** @type {[Value, string]} */ [value, text]) =>
    html`<option value=${value} .selected=${live(value === current)}>${text}</option>`;
  const changed = (/** @type {Event} */ event) => choose(/** @type {Value} */ (typedIn(event)));
  return html`<label class="field"><span>${label}</span>
    <select name=${name ?? nothing} @change=${changed}>${choices.map(option)}</select></label>`;
}

/**
 * @param {Event} event
 * @returns {string} The value of the field that it came from.
 */
export const typedIn = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/**
 * A button that asks for files.
 * @param {unknown} content
 * @param {(files: File[]) => unknown} take
 * @param {{ multiple?: boolean, className?: string }} [options]
 */
export function filePicker(content, take, { multiple = false, className = "button" } = {}) {
  const picked = (/** @type {Event} */ event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (input.files?.length) take([...input.files]);
    // Otherwise, picking the same file again would do nothing.
    input.value = "";
  };
  return html`<label class="file-picker ${className}">${content}<input class="visually-hidden" type="file"
    ?multiple=${multiple} @change=${picked} /></label>`;
}

/**
 * Saves data as a file.
 * @param {string} name
 * @param {Blob} data
 */
export function download(name, data) {
  const href = URL.createObjectURL(data);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * What went wrong, if anything did.
 * @param {Fault | undefined} fault
 */
export function faultBox(fault) {
  if (!fault) return nothing;
  const needsFiles = /^(too-many-(symbols|distinct|bits)|input-too-long|file-too-long)$/.test(
    fault.kind,
  );
  return html`<p class="fault" role="alert" data-testid="error">${sayFault(fault)}
    ${needsFiles ? html`<a href="#/files">${t("go-to-files")}</a>` : nothing}</p>`;
}
