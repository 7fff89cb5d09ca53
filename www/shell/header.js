// The bar at the top of every page.

import { views } from "gallery:index";
import { html, nothing, svg } from "lit-html";
import { pageFault } from "../core/fault.js";
import { icon, iconButton } from "../parts/controls.js";
import { dropLinkLanguage, visit } from "./address.js";
import { openGallery } from "./gallery.js";
import { navigation } from "./menus.js";
import { copyText } from "./notice.js";
import { redraw } from "./redraw.js";
import { writeSetting } from "./settings.js";
import { isDark, toggleTheme } from "./theme.js";
import { language, setLanguage, t } from "./words.js";

const LOGO = svg`<path d="M13 4 5 13m8-9 6 8m0 0-5 8m5-8 4 8" /><circle cx="13" cy="4" r="3" />
  <circle cx="19" cy="12" r="2.5" /><rect x="1.5" y="10" width="6" height="6" rx="1.5" />
  <rect x="10.5" y="18" width="6" height="6" rx="1.5" /><rect x="20" y="18" width="6" height="6" rx="1.5" />`;

/** The longest addresses that these browsers open. */
const LONGEST_ADDRESS = { firefox: 1 << 20, chromium: 2_000_000 };

/** @param {string} current */
export function header(current) {
  const other =
    language === "en" ? { tag: "fr", name: "Français" } : { tag: "en", name: "English" };
  return html`<header class="site-header">
    <a class="brand" href="#/"><svg viewBox="0 0 27 25" aria-hidden="true">${LOGO}</svg>Hufflab</a>
    ${navigation(current)} ${current === views[0].name ? welcome() : nothing}
    <div class="site-actions">
      <button class="button" @click=${openGallery}>${icon("gallery")}<span>${t("examples")}</span></button>
      <button class="button primary" @click=${copyLink}>${icon("link")}<span>${t("copy-link")}</span></button>
      <button class="icon-button" lang=${other.tag} title=${other.name} data-testid="language"
        aria-label="${other.tag.toUpperCase()}, ${other.name}" @click=${switchLanguage}>${other.tag.toUpperCase()}</button>
      ${iconButton(isDark() ? "sun" : "moon", t(isDark() ? "theme-light" : "theme-dark"), switchTheme)}
    </div>
  </header>`;
}

const welcome = () =>
  html`<p class="welcome">${t("welcome")} <a href="#/learn/${views[0].name}">${t("welcome-lesson")}</a></p>`;

function copyLink() {
  // A tap on a button leaves the focus in a field on iOS, and its change is then not yet sent.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  const address = visit.address().then((made) => {
    if (made.length > LONGEST_ADDRESS.chromium) throw pageFault("link-too-long");
    return made;
  });
  copyText(address, ({ length }) =>
    t(length > LONGEST_ADDRESS.firefox ? "link-copied-long" : "link-copied"),
  );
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
