// Starts the page: language, theme, and the view that the address names.

import "./styles/index.css";
import "./offline/register.js";
import { html, render } from "lit-html";
import { pageFault } from "./core/fault.js";
import { steps } from "./core/steps.js";
import { faultBox } from "./parts/controls.js";
import { lightSymbols, relight } from "./parts/symbols.js";
import { presentation, takeLink } from "./shell/address.js";
import { gallery } from "./shell/gallery.js";
import { header } from "./shell/header.js";
import { notice } from "./shell/notice.js";
import { PAGES, pageOf } from "./shell/pages.js";
import { present, presenting } from "./shell/presenting.js";
import { onRedraw, redraw } from "./shell/redraw.js";
import { restoreTheme } from "./shell/theme.js";
import { preferredLanguage, setLanguage, t } from "./shell/words.js";

/** @import { Page } from "./shell/pages.js" */

/** Longer links would slow every redraw of the menu; the Back button still has them. */
const LONGEST_REMEMBERED_LINK = 8000;

/** @type {Map<string, string>} */
const lastLinks = new Map();
/** @type {Page | undefined} */
let page;
let pageName = "";
let embedded = false;

function draw() {
  const title = t(`title-${pageName}`);
  if (!document.title.startsWith(title)) document.title = `${title} · Hufflab`;
  document.body.classList.toggle("embedded", embedded);
  document.body.classList.toggle("presenting", presenting);
  document.body.classList.toggle("projected", embedded || presenting);
  const skip = () => document.querySelector("main")?.focus();
  render(
    html`<button class="button skip" @click=${skip}>${t("skip")}</button>
      ${header(pageName, lastLinks)}
      <main tabindex="-1"><h1 class="visually-hidden">${title}</h1>${page?.render()}</main>
      <footer class="site-footer">${t("privacy")} <a href="licenses.txt">${t("licences")}</a></footer>
      ${gallery(pageName)} ${notice()}`,
    document.body,
  );
  relight();
}

async function follow() {
  const link = takeLink();
  const name = pageOf(link);
  const [, next] = await Promise.all([
    setLanguage(preferredLanguage(presentation.lang)),
    load(name),
  ]);
  if (pageOf(location.hash) !== name) return;
  if (next !== page) page?.close?.();
  [page, pageName] = [next, name];
  embedded = !["0", null].includes(presentation.embed);
  page.open(link);
  document.getElementById("starting")?.remove();
  redraw();
}

/**
 * @param {string} name
 * @returns {Promise<Page>}
 */
async function load(name) {
  try {
    return (await PAGES[name]()).default;
  } catch (cause) {
    const fault = pageFault("page-failed", { reason: `${cause}` });
    return { open() {}, render: () => html`<div class="page">${faultBox(fault)}</div>` };
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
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
steps.start();
onRedraw(draw);
lightSymbols();
addEventListener("keydown", onKey);
addEventListener("hashchange", ({ oldURL }) => {
  const left = new URL(oldURL).hash;
  if (left && left.length <= LONGEST_REMEMBERED_LINK) lastLinks.set(pageOf(left), left);
  follow();
});
follow();
