// A short confirmation that fades by itself, and copying, which is what most often needs one.

import { html } from "lit-html";
import { redraw } from "./redraw.js";
import { t } from "./words.js";

const SHOWN_FOR = 3500;

let text = "";
let timer = 0;

/** @param {string} sentence */
export function notify(sentence) {
  text = sentence;
  clearTimeout(timer);
  if (text) timer = window.setTimeout(() => notify(""), SHOWN_FOR);
  redraw();
}

export const notice = () => html`<div class="notice" role="status">${text}</div>`;

/**
 * @param {string} copied
 * @param {string} [confirmation]
 */
export async function copyText(copied, confirmation = t("copied")) {
  try {
    await navigator.clipboard.writeText(copied);
    notify(confirmation);
  } catch {
    // There is no clipboard over plain HTTP, nor in most frames.
    prompt(t("copy-by-hand"), copied);
  }
}
