// The bar at the top of every page.

import { html, nothing, svg } from "lit-html";
import { icon, iconButton } from "../parts/controls.js";
import { currentAddress, dropLinkLanguage } from "./address.js";
import { openGallery } from "./gallery.js";
import { copyText, notify } from "./notice.js";
import { PAGES } from "./pages.js";
import { redraw } from "./redraw.js";
import { writeSetting } from "./settings.js";
import { isDark, toggleTheme } from "./theme.js";
import { language, setLanguage, t } from "./words.js";

const LOGO = svg`<path d="M13 4 5 13m8-9 6 8m0 0-5 8m5-8 4 8" /><circle cx="13" cy="4" r="3" />
  <circle cx="19" cy="12" r="2.5" /><rect x="1.5" y="10" width="6" height="6" rx="1.5" />
  <rect x="10.5" y="18" width="6" height="6" rx="1.5" /><rect x="20" y="18" width="6" height="6" rx="1.5" />`;

/**
 * @param {string} current
 * @param {Map<string, string>} lastLinks Where the user left each page.
 */
export function header(current, lastLinks) {
  const tab = (/** @type {string} */ name) => {
    const isCurrent = name === current;
    const stay = (/** @type {Event} */ event) => isCurrent && event.preventDefault();
    return html`<a href=${lastLinks.get(name) ?? `#/${name}`} aria-current=${isCurrent ? "page" : nothing}
      @click=${stay}>${t(`nav-${name}`)}</a>`;
  };
  const other =
    language === "en" ? { tag: "fr", name: "Français" } : { tag: "en", name: "English" };
  return html`<header class="site-header">
    <a class="brand" href="#/"><svg viewBox="0 0 27 25" aria-hidden="true">${LOGO}</svg>Hufflab</a>
    <nav aria-label=${t("nav")}>${Object.keys(PAGES).map(tab)}</nav>
    <div class="site-actions">
      <button class="button" @click=${openGallery}>${icon("gallery")}<span>${t("examples")}</span></button>
      <button class="button primary" @click=${copyLink}>${icon("link")}<span>${t("copy-link")}</span></button>
      <button class="icon-button" lang=${other.tag} title=${other.name} data-testid="language"
        aria-label="${other.tag.toUpperCase()}, ${other.name}" @click=${switchLanguage}>${other.tag.toUpperCase()}</button>
      ${iconButton(isDark() ? "sun" : "moon", t(isDark() ? "theme-light" : "theme-dark"), switchTheme)}
    </div>
  </header>`;
}

async function copyLink() {
  const address = await currentAddress();
  if (address) copyText(address, t("link-copied"));
  else notify(t("link-too-long"));
}

async function switchLanguage() {
  await setLanguage(language === "en" ? "fr" : "en");
  writeSetting("language", language);
  dropLinkLanguage();
  redraw();
}

function switchTheme() {
  toggleTheme();
  redraw();
}
