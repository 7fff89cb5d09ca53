// The words and styles that the first view does without.

import { views } from "gallery:index";
import { loadWords } from "./words.js";

/** @type {Promise<unknown> | undefined} */
let styles;

/** The single file has all its styles already, and so names none. */
function loadStyles() {
  const href = document.querySelector("meta[name=all-styles]")?.getAttribute("content");
  if (!href) return undefined;
  styles ??= new Promise((onload, reject) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload });
    link.onerror = () => {
      link.remove();
      styles = undefined;
      reject(new Error(`${href} could not be loaded`));
    };
    document.head.append(link);
  });
  return styles;
}

/**
 * @template Module
 * @param {Promise<Module>} loading A page or a panel.
 * @param {string} [view] A step view needs only its own words.
 * @returns {Promise<Module>} The same, once its words and styles have arrived too.
 */
export async function withResources(loading, view) {
  if (view === views[0].name) return loading;
  return (await Promise.all([loading, loadWords(view), loadStyles()]))[0];
}
