// The header's tabs. Most pages stand in a menu, so that any is two clicks away.

import { html, nothing } from "lit-html";
import { PAGES } from "./pages.js";
import { t } from "./words.js";

/** @param {string} current */
export function navigation(current) {
  /** @type {(name: string, words: string) => unknown} */
  const link = (name, words) => {
    // From one of a page's own routes, such as a lesson, the tab leads back to its top.
    const stay = (/** @type {Event} */ event) =>
      name === current && !location.hash.startsWith(`#/${name}/`) && event.preventDefault();
    return html`<a href="#/${name}" aria-current=${name === current ? "page" : nothing} @click=${stay}>${t(words)}</a>`;
  };
  const entry = (/** @type {(typeof PAGES)[number]} */ { name, menu }) => {
    if (!menu) return link(name, `nav-${name}`);
    const pages = PAGES.filter((page) => page.menu === menu);
    if (name !== pages[0].name) return nothing;
    const section = (/** @type {string | null | undefined} */ group) =>
      html`<div>${group ? html`<p class="remark">${t(`nav-group-${group}`)}</p>` : nothing}
        ${pages.filter((page) => page.group === group).map(({ name }) => link(name, `${name}-title`))}</div>`;
    const isCurrent = pages.some((page) => page.name === current);
    const title = t(`nav-group-${menu}`);
    const inside = html`<span class="visually-hidden">${title}, </span>${t(`nav-${current}`)}`;
    return html`<details class="menu ${isCurrent ? "current" : ""}">
      <summary>${isCurrent ? inside : title}</summary>
      <div class="card">${[...new Set(pages.map(({ group }) => group))].map(section)}</div>
    </details>`;
  };
  return html`<nav aria-label=${t("nav")}>${PAGES.map(entry)}</nav>`;
}

/** @param {Event} event A click or a move of the focus elsewhere, a choice, or Escape. */
function closeMenus(event) {
  const target = /** @type {Element} */ (event.target);
  const isEscape = /** @type {KeyboardEvent} */ (event).key === "Escape";
  const isChoice = event.type === "click" && target.closest?.("a");
  for (const menu of document.querySelectorAll("nav .menu[open]")) {
    const isWithin = menu.contains(target);
    if (isWithin && !isEscape && !isChoice) continue;
    if (isWithin) menu.querySelector("summary")?.focus();
    menu.removeAttribute("open");
  }
}

for (const type of ["click", "focusin", "keydown"]) addEventListener(type, closeMenus);
