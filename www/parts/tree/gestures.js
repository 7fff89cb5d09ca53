// Dragging, pinching and the wheel over a drawing. Plain scrolling is left to the page.

/**
 * @import { Point } from "./camera.js"
 *
 * @typedef {object} Target
 * @property {(shift: Point) => void} pan
 * @property {(factor: number, centre: Point) => void} zoom
 * @property {() => boolean} isMoved Until it is, one finger only scrolls the page.
 */

/** A shorter drag is a click. */
const SLACK = 4;

/**
 * @param {SVGSVGElement} surface
 * @param {AbortSignal} signal
 * @param {Target} target
 */
export function followGestures(surface, signal, target) {
  /** @type {<Type extends keyof SVGSVGElementEventMap>(type: Type, listener: (event: SVGSVGElementEventMap[Type]) => void) => void} */
  const on = (type, listener) =>
    surface.addEventListener(type, listener, { signal, passive: false });
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @type {(event: MouseEvent) => Point} */
  const pointOf = ({ clientX, clientY }) => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };

  on("pointerdown", (event) => {
    if (event.isPrimary) pointers.clear();
    if (event.button === 0) pointers.set(event.pointerId, pointOf(event));
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel", "pointerleave"]))
    on(type, ({ pointerId }) => pointers.delete(pointerId));

  on("pointermove", (event) => {
    const { pointerId, pointerType } = event;
    const from = pointers.get(pointerId);
    if (!from) return;
    const to = pointOf(event);
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    if (!other && pointerType === "touch" && !target.isMoved()) return;
    if (!other && !surface.hasPointerCapture(pointerId) && distance(from, to) < SLACK) return;
    // The click that ends a drag then goes to the surface, and picks no node.
    surface.setPointerCapture(pointerId);
    pointers.set(pointerId, to);
    if (other) target.zoom(distance(to, other) / (distance(from, other) || 1), middle(from, other));
    target.pan({ x: (to.x - from.x) / pointers.size, y: (to.y - from.y) / pointers.size });
  });

  // Otherwise two fingers that move together would scroll the page.
  on("touchmove", (event) => event.touches.length > 1 && event.preventDefault());

  // A pinch on a touchpad comes as the wheel with Ctrl.
  on("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20);
    target.zoom(2 ** (-Math.max(-40, Math.min(40, pixels)) / 100), pointOf(event));
  });
}

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {(a: Point, b: Point) => Point} */
const middle = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
