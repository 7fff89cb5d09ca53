// Light or dark: the system's choice, until the user makes one.

import { readSetting, writeSetting } from "./settings.js";

const root = document.documentElement;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export function restoreTheme() {
  const theme = readSetting("theme");
  if (theme) root.dataset.theme = theme;
}

/** @returns {boolean} */
export function isDark() {
  const { theme } = root.dataset;
  return theme ? theme === "dark" : prefersDark.matches;
}

export function toggleTheme() {
  root.dataset.theme = isDark() ? "light" : "dark";
  writeSetting("theme", root.dataset.theme);
}
