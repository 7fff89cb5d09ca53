// Stands in for d3-transition, which d3-zoom loads only to stop transitions. The tree starts none.

import { selection } from "d3-selection";

export function interrupt() {}

/** @this {unknown} */
selection.prototype.interrupt = function () {
  return this;
};
