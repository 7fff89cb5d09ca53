// Prints steps, one to a page.

/** @param {string} file The HTML that the core writes. Its own style sheet would break the page's policy. */
export function printSlides(file) {
  document.querySelector(".printed-slides")?.remove();
  const pages = Object.assign(document.createElement("div"), { className: "printed-slides" });
  pages.innerHTML = file.slice(file.indexOf("<svg"), file.lastIndexOf("</html>"));
  document.body.append(pages);
  addEventListener("afterprint", () => pages.remove(), { once: true });
  print();
}
