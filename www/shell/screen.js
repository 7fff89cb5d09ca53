// What kind of screen the page is on.

import { redraw } from "./redraw.js";

/** Where the style sheets stack the columns. */
export const narrow = matchMedia("(max-width: 59.99rem)");
export const touch = matchMedia("(pointer: coarse)");
export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

narrow.addEventListener("change", redraw);
