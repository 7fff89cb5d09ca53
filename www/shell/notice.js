// A short confirmation that fades by itself, and copying, which is what most often needs one.

import { html } from "lit-html";
import { toFault } from "../core/fault.js";
import { redraw } from "./redraw.js";
import { sayFault, t } from "./words.js";

/** Milliseconds: enough to notice it, and then to read it. */
const SHOWN_FOR = { any: 2500, perCharacter: 40 };

let text = "";
let timer = 0;

/** @param {string} sentence */
export function notify(sentence) {
  text = sentence;
  clearTimeout(timer);
  const time = SHOWN_FOR.any + SHOWN_FOR.perCharacter * text.length;
  if (text) timer = window.setTimeout(() => notify(""), time);
  redraw();
}

export const notice = () => html`<div class="notice" role="status">${text}</div>`;

/**
 * When there turns out to be nothing to copy, it says why and leaves the clipboard alone.
 * @param {string | undefined | Promise<string | undefined>} source
 * @param {(copied: string) => string} [confirmation]
 */
export async function copyText(source, confirmation = () => t("copied")) {
  const made = Promise.resolve(source).then(
    (copied) => copied || Promise.reject({ kind: "nothing-to-copy" }),
  );
  const isWritten = writeLater(made).then(
    () => true,
    () => false,
  );
  try {
    const copied = await made;
    // There is no clipboard over plain HTTP, nor in most frames.
    if ((await isWritten) || (await writeNow(copied))) notify(confirmation(copied));
    else prompt(t("copy-by-hand"), copied);
  } catch (thrown) {
    notify(`${t("not-copied")} ${sayFault(toFault(thrown))}`);
  }
}

/** @param {Promise<string>} made Safari takes the clipboard only during the click, so it is given the promise. */
async function writeLater(made) {
  const type = "text/plain";
  const blob = made.then((copied) => new Blob([copied], { type }));
  blob.catch(() => {});
  await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
}

/** @param {string} copied For Firefox before version 127, which has no `ClipboardItem`. */
const writeNow = (copied) =>
  navigator.clipboard?.writeText(copied).then(
    () => true,
    () => false,
  );
