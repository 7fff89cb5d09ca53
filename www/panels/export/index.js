/** @returns {import("../../workbench/types.js").Panel["render"]} */
export function createPanel() {
  return () => "";
}
