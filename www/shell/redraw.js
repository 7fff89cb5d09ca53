// The page is two templates: the shell, and the content within it. Each is drawn again after a change.

/** @type {{ shell(): void, content(): void } | undefined} */
let regions;
/** @type {"content" | "all" | undefined} */
let pending;

/** Draws everything once, however many times it is called before the current task ends. */
export function redraw() {
  redrawContent();
  pending = "all";
}

/** The same, for a change that the header, the gallery and the notice do not show. */
export function redrawContent() {
  if (pending) return;
  pending = "content";
  queueMicrotask(() => {
    const isAll = pending === "all";
    pending = undefined;
    if (isAll) regions?.shell();
    regions?.content();
  });
}

/** @param {NonNullable<typeof regions>} drawers */
export function onRedraw(drawers) {
  regions = drawers;
}
