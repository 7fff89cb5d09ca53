// The definition of a term of art, shown beside the word that was tapped.

import { loadWords, t } from "./words.js";

/** Pixels kept clear around the word, and at the window's edges. */
const MARGIN = 8;

const box = Object.assign(document.createElement("div"), {
  className: "definition",
  role: "status",
});

/** @type {Element | undefined} */
let defined;

function close() {
  defined?.removeAttribute("aria-expanded");
  defined = undefined;
  box.replaceChildren();
}

/** @param {HTMLElement} term A second tap puts its definition away. */
export async function toggleDefinition(term) {
  if (term === defined) return close();
  close();
  // A screen reader tells what comes into a box that was already there.
  if (!box.isConnected) document.body.append(box);
  await loadWords();
  defined = term;
  term.setAttribute("aria-expanded", "true");
  box.textContent = t(`term-${term.dataset.term}`);
  const word = term.getBoundingClientRect();
  const { width, height } = box.getBoundingClientRect();
  const left = Math.min(word.left, document.documentElement.clientWidth - width - MARGIN);
  const fitsBelow = word.bottom + height + 2 * MARGIN < innerHeight;
  const top = fitsBelow ? word.bottom + MARGIN : word.top - height - MARGIN;
  box.style.translate = `${Math.max(MARGIN, left) + scrollX}px ${top + scrollY}px`;
}

addEventListener("popstate", close);
addEventListener("resize", close);
for (const type of ["pointerdown", "keydown"]) {
  addEventListener(type, (event) => {
    const { target, key = "Enter" } = /** @type {KeyboardEvent} */ (event);
    const isToggle = target === defined && (key === "Enter" || key === " ");
    if (!isToggle && target !== box) close();
  });
}
