// The named examples, each with its short link.

import { examples, views } from "gallery:index";
import { html } from "lit-html";
import { iconButton } from "../parts/controls.js";
import { notify } from "./notice.js";
import { redraw } from "./redraw.js";
import { loadWords, t } from "./words.js";

let isOpen = false;

const dialog = () => /** @type {HTMLDialogElement} */ (document.getElementById("gallery"));

export const closeGallery = () => dialog()?.close();

export async function openGallery() {
  try {
    await loadWords();
  } catch (cause) {
    return notify(t("error-page-failed", { reason: `${cause}` }));
  }
  isOpen = true;
  redraw();
  queueMicrotask(() => dialog().showModal());
}

/** @param {string} current The page whose examples come first. */
export function gallery(current) {
  const sections = views.toSorted((a, b) => +(b.name === current) - +(a.name === current));
  const closeOnLinkOrBackdrop = (/** @type {Event} */ { target }) => {
    if (target === dialog() || /** @type {Element} */ (target).closest("a")) dialog().close();
  };
  const closed = () => {
    isOpen = false;
    redraw();
  };
  return html`<dialog id="gallery" aria-label=${t("examples")} @click=${closeOnLinkOrBackdrop} @close=${closed}>
    <div class="gallery">
      <div class="title-row">
        <h2>${t("examples")}</h2>
        ${iconButton("close", t("close"), () => dialog().close())}
      </div>
      ${isOpen ? sections.map(section) : ""}
    </div>
  </dialog>`;
}

/** @param {(typeof views)[number]} view */
function section(view) {
  const card = (/** @type {{ name: string }} */ { name }) =>
    html`<li><a href="#/example/${name}">${t(`example-${name}`)}<code>${examples[name].preview}</code></a></li>`;
  return html`<h3>${t(`${view.name}-title`)}</h3><ul>${view.examples.map(card)}</ul>`;
}
