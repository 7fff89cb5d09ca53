// Presentation mode: a large tree and a large sentence, for a projector.

import { redraw } from "./redraw.js";

export let presenting = false;

/** Our own exit from full screen is reported late, when the mode may be on again. */
let hasLeftFullScreen = false;

/** @param {boolean} wanted */
export function present(wanted) {
  presenting = wanted;
  // Full screen may be refused; the mode works without it.
  if (wanted) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) {
    hasLeftFullScreen = true;
    document.exitFullscreen().catch(() => {});
  }
  // On the button that was clicked, Space would leave the mode instead of playing.
  if (wanted) document.querySelector("main")?.focus({ preventScroll: true });
  redraw();
}

document.addEventListener("fullscreenchange", () => {
  if (document.fullscreenElement) hasLeftFullScreen = false;
  else if (!hasLeftFullScreen) present(false);
});
