// A laid-out forest as SVG, on screen and in exported figures. It touches only what has changed.

import { nothing, render, svg } from "lit-html";
import { language } from "../../shell/words.js";
import { hueOf, keyOf } from "../symbols.js";
import { drawEdges } from "./edges.js";
import { drawNode, kindOf } from "./node.js";

/**
 * @import { Style } from "./boxes.js"
 * @import { Layout, Placed } from "./layout.js"
 * @typedef {{ element: SVGGElement, look?: string, place?: string }} Drawn
 *
 * @typedef {object} Extras
 * @property {(node: Placed) => string | undefined} [buttonName] Makes a node a button, with this name.
 * @property {string[]} [chosen] The keys from a root down to the node that the user chose.
 */

const group = () => document.createElementNS("http://www.w3.org/2000/svg", "g");

export class Drawing {
  element = group();
  #edges = group();
  #nodes = group();
  /** @type {Map<string, Drawn>} */
  #drawn = new Map();

  constructor() {
    this.element.append(this.#edges, this.#nodes);
  }

  /**
   * @param {Placed[]} nodes
   * @param {Style} style
   * @param {Extras} [extras]
   */
  draw(nodes, style, { buttonName, chosen = [] } = {}) {
    const kind = `${style.detail.name}${style.isSideways ? " sideways" : ""}`;
    set(this.element, "class", kind);
    const before = this.#drawn;
    this.#drawn = new Map();
    let [dots, hasButtons] = ["", false];
    for (const placed of nodes) {
      const { key, node, x, y, side, note, folded, skipped, isTurned } = placed;
      const [name, isChosen] = [buttonName?.(placed), key === chosen.at(-1)];
      const isSlim = style.detail.name === "slim";
      if (isSlim && kindOf(placed) === "inner" && (!node.mark || node.mark === "path")) {
        dots += `M${x} ${y}h0`;
        continue;
      }
      // A symbol keeps its element, and so its laid-out label, when a new run gives it another id.
      const label = node.glyph && `${node.glyph.text} `;
      const id = label && !this.#drawn.has(label) ? label : key;
      const drawn = before.get(id) ?? { element: this.#nodes.appendChild(group()) };
      before.delete(id);
      this.#drawn.set(id, drawn);
      const written = isSlim
        ? ""
        : `${node.weight} ${note} ${style.hasNumbers && [node.number, side]}`;
      const look = `${kind} ${node.shape} ${label} ${node.glyph?.id} ${written} ${node.mark} ${folded ?? skipped} ${isChosen} ${name} ${name && key} ${language}`;
      if (look !== drawn.look) dress(drawn.element, placed, style, name, isChosen);
      const place = `translate(${x} ${y})${isTurned ? " rotate(-90)" : ""}`;
      if (place !== drawn.place) drawn.element.setAttribute("transform", place);
      [drawn.look, drawn.place] = [look, place];
      hasButtons ||= name !== undefined;
    }
    for (const { element } of before.values()) element.remove();
    // Moving an element makes the browser lay it out again, so a large tree does so only for Tab.
    if (hasButtons || style.detail.name === "roomy") this.#followOrder();
    const forks = dots ? svg`<path class="forks" d=${dots} />` : nothing;
    render([drawEdges(nodes, style, new Set(chosen)), forks], this.#edges);
  }

  #followOrder() {
    let next = this.#nodes.firstChild;
    for (const { element } of this.#drawn.values()) {
      if (element === next) next = element.nextSibling;
      else this.#nodes.insertBefore(element, next);
    }
  }
}

/**
 * @param {Layout} layout
 * @returns {SVGGElement} A drawing that will not change.
 */
export function drawForest({ nodes, style }) {
  const drawing = new Drawing();
  drawing.draw(nodes, style);
  return drawing.element;
}

/**
 * @param {SVGGElement} element
 * @param {Placed} placed
 * @param {Style} style
 * @param {string | undefined} buttonName
 * @param {boolean} isChosen
 */
function dress(element, placed, style, buttonName, isChosen) {
  const { glyph, mark } = placed.node;
  const symbol = keyOf(glyph);
  const classes = `node ${kindOf(placed)} ${hueOf(glyph)} ${mark ?? ""}${isChosen ? " chosen" : ""}`;
  set(element, "class", classes);
  set(element, "data-symbol", symbol === nothing ? undefined : `${symbol}`);
  set(element, "data-key", buttonName && placed.key);
  set(element, "role", buttonName && "button");
  set(element, "tabindex", buttonName && "0");
  set(element, "aria-label", buttonName);
  render(drawNode(placed, style, isChosen), element);
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {string | undefined} value
 */
function set(element, name, value) {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
