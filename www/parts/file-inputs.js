// What the pages that take files share: a drop zone, a list of files, and a choice of tiles.

import "../styles/file-inputs.css";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { notify } from "../shell/notice.js";
import { t } from "../shell/words.js";
import { filePicker, icon, iconButton } from "./controls.js";

/** @import { Icon } from "./controls.js" */

/**
 * Takes the files dropped anywhere in the window: one that missed the zone would replace the page.
 * @param {(files: File[]) => unknown} take
 * @returns {() => void} Stops taking them.
 */
export function takeDrops(take) {
  const listening = new AbortController();
  const light = (/** @type {boolean} */ on) => document.body.toggleAttribute("data-dropping", on);
  const onDrag = (/** @type {DragEvent} */ event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    light(event.type === "dragover");
    if (event.type !== "drop") return;
    const items = [...event.dataTransfer.items].filter(({ kind }) => kind === "file");
    const plain = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    if (plain.length < items.length) notify(t("files-no-folders"));
    if (plain.length > 0) take(plain.flatMap((item) => item.getAsFile() ?? []));
  };
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
    addEventListener(type, onDrag, { signal: listening.signal });
  return () => {
    listening.abort();
    light(false);
  };
}

/**
 * @param {string} hint
 * @param {(files: File[]) => unknown} take
 */
export function dropZone(hint, take) {
  const content = html`${icon("file")}<strong>${t("files-drop")}</strong><span class="remark">${hint}</span>`;
  return filePicker(content, take, { multiple: true, className: "drop-zone" });
}

/**
 * @typedef {{ icon?: Icon, label: string, act: () => void }} Action
 *
 * @typedef {object} FileRow
 * @property {string} name
 * @property {string} status
 * @property {boolean} hasFailed
 * @property {Action} [action]
 * @property {() => void} select
 * @property {() => void} remove
 */

/**
 * @template Item
 * @param {Item[]} items
 * @param {Item | undefined} selected
 * @param {(item: Item) => FileRow} describe
 */
export function fileList(items, selected, describe) {
  const row = (/** @type {Item} */ item) => {
    const { name, status, hasFailed, action, select, remove } = describe(item);
    const removeAndRefocus = () => {
      const current = document.activeElement?.closest(".file-list li");
      const neighbour = current?.nextElementSibling ?? current?.previousElementSibling;
      const next = neighbour?.lastElementChild ?? document.querySelector(".drop-zone input");
      /** @type {HTMLElement | null} */ (next)?.focus();
      remove();
    };
    return html`<li>
      <button aria-current=${item === selected ? "true" : nothing} @click=${select}>
        <bdi>${name}</bdi><span class="remark ${hasFailed ? "failed" : ""}">${status}</span>
      </button>
      ${action && actionButton(action, name)}${iconButton("close", t("remove", { name }), removeAndRefocus)}
    </li>`;
  };
  return html`<ul class="file-list" aria-label=${t("nav-files")}>${repeat(items, (item) => item, row)}</ul>`;
}

/**
 * @param {Action} action
 * @param {string} name The file's.
 */
function actionButton({ icon: sign, label, act }, name) {
  const fullLabel = t("files-action-on", { action: label, name });
  return html`<button class=${sign ? "icon-button" : "link"} title=${fullLabel} aria-label=${fullLabel}
    @click=${act}>${sign ? icon(sign) : label}</button>`;
}

/**
 * Radio buttons that look like tiles.
 * @template {string} Value
 * @param {string} name
 * @param {string} label
 * @param {[Value, unknown][]} choices Values with their names.
 * @param {Value} current
 * @param {(value: Value) => unknown} choose
 */
export function tiles(name, label, choices, current, choose) {
  const tile = (/** @type {[Value, unknown]} */ [value, content]) =>
    html`<label><input type="radio" name=${name} value=${value} .checked=${live(value === current)}
      @change=${() => choose(value)} />${content}</label>`;
  return html`<div class="tiles" role="radiogroup" aria-label=${label}>${choices.map(tile)}</div>`;
}

/**
 * It fades in, so that quick work does not make it flash.
 * @param {string} label
 * @param {number} share
 */
export const progressBar = (label, share) =>
  html`<progress class="work" aria-label=${label} value=${share}></progress>`;
