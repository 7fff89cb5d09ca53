// The page is one template. After any change of state, `redraw()` draws it again.

/** @type {() => void} */
let draw = () => {};
let pending = false;

/** Draws once, however many times it is called before the current task ends. */
export function redraw() {
  if (pending) return;
  pending = true;
  queueMicrotask(() => {
    pending = false;
    draw();
  });
}

/** @param {() => void} drawPage */
export function onRedraw(drawPage) {
  draw = drawPage;
}
