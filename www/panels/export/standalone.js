// Turns a drawing that relies on the page's style sheet into a file that needs nothing.

import { html, render } from "lit-html";
import { pageFault } from "../../core/fault.js";

/**
 * @typedef {object} Picture
 * @property {string} title
 * @property {number} width
 * @property {number} height
 * @property {unknown} drawing An `svg` template, from (0, 0).
 * @property {string} [className] That of the styles which it relies on, if it is not a tree.
 */

const MARGIN = 16;

/** What is copied from the style sheet. Attributes are understood by every editor; CSS is not. */
const PAINT = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
];
const TYPE = ["font-family", "font-size", "font-weight", "text-anchor"];

/** A PNG has this many pixels to the unit, which is sharp in print, unless that is too many. */
const SHARP = 3;
const LEGIBLE = 0.6;
/** The largest canvas that every browser gives. */
const CANVAS = { side: 16_000, area: 16_000_000 };

/**
 * @param {Picture} picture
 * @returns {string} An SVG file, on white whatever the page's theme.
 */
export function toSvg(picture) {
  const [width, height] = sizeOf(picture);
  const stage = Object.assign(document.createElement("div"), { className: "export-stage" });
  render(
    html`<svg class=${picture.className ?? "tree"} width=${width} height=${height} viewBox="0 0 ${width} ${height}">
      <title>${picture.title}</title>
      <rect class="paper" width=${width} height=${height} />
      <g transform="translate(${MARGIN} ${MARGIN})">${picture.drawing}</g>
    </svg>`,
    stage,
  );
  document.body.append(stage);
  const copy = styledCopy(/** @type {Element} */ (stage.firstElementChild), {});
  stage.remove();
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
}

/**
 * @param {Picture} picture
 * @returns {Promise<Blob>}
 */
export async function toPng(picture) {
  const [width, height] = sizeOf(picture);
  const fitting = Math.min(
    CANVAS.side / Math.max(width, height),
    Math.sqrt(CANVAS.area / (width * height)),
  );
  const scale = Math.min(SHARP, fitting);
  if (scale < LEGIBLE) throw pageFault("too-large-for-png");
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(picture))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.floor(scale * width), Math.floor(scale * height));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** @param {Picture} picture */
const sizeOf = ({ width, height }) => [width, height].map((side) => Math.ceil(side + 2 * MARGIN));

/**
 * @param {Element} element
 * @param {Record<string, string>} inherited What its ancestors' copies already say.
 * @returns {Element}
 */
function styledCopy(element, inherited) {
  const copy = document.createElementNS(element.namespaceURI, element.localName);
  for (const { name, value } of element.attributes) {
    if (name !== "class" && !name.startsWith("data-")) copy.setAttribute(name, value);
  }
  const computed = getComputedStyle(element);
  const style = Object.fromEntries(
    [...PAINT, ...TYPE].map((name) => [name, computed.getPropertyValue(name)]),
  );
  for (const [name, value] of Object.entries(style)) {
    if (value !== inherited[name]) copy.setAttribute(name, portable(name, value));
  }
  if (computed.opacity !== "1") copy.setAttribute("opacity", computed.opacity);
  if (element.childElementCount === 0) copy.append(withoutForbidden(element.textContent ?? ""));
  for (const child of element.children) copy.append(styledCopy(child, style));
  return computed.paintOrder.startsWith("stroke") ? withStrokeBehind(copy) : copy;
}

/** @param {Element} outlined SVG 1.1 has no `paint-order`, so it is drawn again without its stroke. */
function withStrokeBehind(outlined) {
  const plain = /** @type {Element} */ (outlined.cloneNode(true));
  plain.setAttribute("stroke", "none");
  const both = document.createElementNS(outlined.namespaceURI, "g");
  both.append(outlined, plain);
  return both;
}

/** @param {string} text XML has no way to write most control characters. */
const withoutForbidden = (text) =>
  text.replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");

/** @type {Map<string, string>} */
const hexColours = new Map();

/**
 * A computed value as SVG 1.1 spells it. Word processors know neither `oklch()` nor dashes in `px`.
 * @param {string} name
 * @param {string} value
 */
function portable(name, value) {
  if (name !== "fill" && name !== "stroke") return value.replace(/(?<=\d)px/g, "");
  if (value === "none") return value;
  const colour = hexColours.get(value) ?? toHex(value);
  hexColours.set(value, colour);
  return colour;
}

/** @param {string} colour A translucent one is taken as it looks on white. */
function toHex(colour) {
  const pixel = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(1, 1).getContext("2d")
  );
  for (pixel.fillStyle of ["white", colour]) pixel.fillRect(0, 0, 1, 1);
  const channels = [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
