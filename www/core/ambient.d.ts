// What scripts/site/bundle.mjs makes of the imports that are not JavaScript.

declare module "*.css";

declare module "*.wasm" {
  /** The file's address, relative to the importing script. */
  const address: string;
  export default address;
}

declare module "*.worker.js?address" {
  /** The bundled worker's address, relative to the importing script. */
  const address: string;
  export default address;
}

declare module "catalogue:index" {
  /** By language, then by part: `first`, a later view's name, or `rest`. */
  const catalogues: Record<string, Record<string, () => Promise<{ default: string }>>>;
  export default catalogues;
}

declare module "lessons:index" {
  /** In the course's order, each in every language that it has. */
  const lessons: import("../views/learn/types.js").Lesson[][];
  export default lessons;
}

declare module "modules:index" {
  /** What the first module runs: these views, but not with these inputs. */
  export const first: { views: string[]; lacks: { inputs: string[]; examples: string[] } };
  export const steps: {
    views: string[];
    address: string;
    bindings(): Promise<typeof import("#steps/hufflab.js")>;
  }[];
}

declare module "gallery:index" {
  export const views: import("#full/hufflab.js").ViewInfo[];
  /** By view, for those that have a folder in www/views. */
  export const drawings: Partial<
    Record<string, () => Promise<{ default: import("../workbench/types.js").Drawings }>>
  >;
  export const examples: Record<
    string,
    { view: string; preview: string; load(): Promise<{ default: import("./results.js").Prepared }> }
  >;
}
