// The single file's entry point: the page, whose notices are inside it rather than beside it.

import "../main.js";
import { download } from "../parts/controls.js";

addEventListener("click", (event) => {
  if (!(/** @type {Element} */ (event.target).closest?.('a[href="licenses.txt"]'))) return;
  event.preventDefault();
  const notices = /** @type {HTMLTemplateElement} */ (document.getElementById("licenses"));
  download("licenses.txt", new Blob([notices.content.textContent ?? ""]));
});
