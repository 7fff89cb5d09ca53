// Starts the page: language, theme, and the view that the address names.

import "./styles/index.css";
import "./offline/register.js";
import { html, render } from "lit-html";
import { pageFault } from "./core/fault.js";
import { faultBox } from "./parts/controls.js";
import { lightSymbols, relight } from "./parts/symbols.js";
import { arrive, isEmbedded, presentation, visit } from "./shell/address.js";
import { closeGallery, gallery } from "./shell/gallery.js";
import { header } from "./shell/header.js";
import { notice, notify } from "./shell/notice.js";
import { pageOf } from "./shell/pages.js";
import { present, presenting } from "./shell/presenting.js";
import { onRedraw, redraw } from "./shell/redraw.js";
import { restoreTheme } from "./shell/theme.js";
import { preferredLanguage, setLanguage, t } from "./shell/words.js";
import { restoreWork } from "./shell/work.js";

/** @import { Page } from "./shell/pages.js" */

const main = Object.assign(document.createElement("main"), { tabIndex: -1 });

/** @type {Page | undefined} */
let page;
let pageName = "";

function drawShell() {
  const title = t(`${pageName}-title`);
  if (!document.title.startsWith(title)) document.title = `${title} · Hufflab`;
  document.body.classList.toggle("embedded", isEmbedded());
  document.body.classList.toggle("presenting", presenting);
  document.body.classList.toggle("projected", isEmbedded() || presenting);
  render(
    html`<button class="button skip" @click=${() => main.focus()}>${t("skip")}</button>
      ${header(pageName)} ${main}
      <footer class="site-footer">${t("privacy")} <a href="licenses.txt">${t("licences")}</a></footer>
      ${gallery(pageName)} ${notice()}`,
    document.body,
  );
}

function drawContent() {
  render(html`<h1 class="visually-hidden">${t(`${pageName}-title`)}</h1>${page?.render()}`, main);
  relight();
}

async function follow() {
  closeGallery();
  const named = pageOf(location.hash);
  const arrival = arrive(named.name);
  const [, next] = await Promise.all([
    setLanguage(preferredLanguage(presentation.lang)),
    named.load().catch(failedPage),
  ]);
  if (arrival !== visit) return;
  if (next !== page) page?.close?.();
  [page, pageName] = [next, arrival.page];
  page.open(arrival);
  document.getElementById("starting")?.remove();
  onRedraw({ shell: drawShell, content: drawContent });
  redraw();
}

/**
 * @param {unknown} cause
 * @returns {Page}
 */
function failedPage(cause) {
  const fault = pageFault("page-failed", { reason: `${cause}` });
  return { open() {}, render: () => html`<div class="page">${faultBox(fault)}</div>` };
}

/**
 * @param {Event} event
 * @returns {boolean} Whether it was aimed at a term of art.
 */
function define({ target }) {
  if (!(target instanceof HTMLElement && target.dataset.term)) return false;
  import("./shell/definition.js")
    .then(({ toggleDefinition }) => toggleDefinition(target))
    .catch((cause) => notify(t("error-page-failed", { reason: `${cause}` })));
  return true;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if ((event.key === "Enter" || event.key === " ") && define(event)) event.preventDefault();
  if (event.key === "Escape" && presenting) present(false);
  const inField = /** @type {Element} */ (event.target).closest?.(
    "textarea, input, select, dialog",
  );
  // A clicker sends these wherever the focus happens to be.
  const fromClicker = presenting && event.key.startsWith("Page");
  const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
  if (!event.defaultPrevented && !isShortcut && (fromClicker || !inField)) page?.onKey?.(event);
}

restoreTheme();
lightSymbols();
addEventListener("keydown", onKey);
addEventListener("click", define);
restoreWork(() => notify(t("work-not-kept"))).then(() => {
  // Unlike `hashchange`, this also comes between two entries that show the same address.
  addEventListener("popstate", follow);
  follow();
});
