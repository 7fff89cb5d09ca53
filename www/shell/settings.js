// What the browser remembers between visits. Storage can be forbidden, as in a sandboxed frame.

/** @typedef {"language" | "theme" | `lesson.${string}`} Setting */

/**
 * @param {Setting} name
 * @returns {string | null}
 */
export function readSetting(name) {
  try {
    return localStorage.getItem(`hufflab.${name}`);
  } catch {
    return null;
  }
}

/**
 * @param {Setting} name
 * @param {string} value
 */
export function writeSetting(name, value) {
  try {
    localStorage.setItem(`hufflab.${name}`, value);
  } catch {}
}
