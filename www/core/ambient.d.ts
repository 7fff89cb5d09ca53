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

declare module "catalogue:*" {
  /** One language's Fluent catalogues: those of the first view, or with `-more` the others. */
  const source: string;
  export default source;
}

declare module "gallery:index" {
  export const views: import("#full/hufflab.js").ViewInfo[];
  export const examples: Record<
    string,
    { view: string; preview: string; load(): Promise<{ default: import("./results.js").Prepared }> }
  >;
}
