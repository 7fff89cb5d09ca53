// Runs the gallery's examples at build time, so that their links draw before the wasm arrives.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { resultOf, snapshotOf } from "../../www/core/results.js";
import { root } from "./modules.mjs";

/**
 * @param {typeof import("#full/hufflab.js")} core
 * @returns {Map<string, string>} The source of `gallery:index`, and of `gallery:NAME` for each example.
 */
export function galleryModules(core) {
  const views = core.views();
  const modules = new Map();
  const entries = views.flatMap(({ name: view, parameters, examples }) =>
    examples.map(({ name }) => {
      const { scenario } = core.parseLink(`#/example/${name}`);
      const trace = new core.Trace(scenario);
      const prepared = {
        scenario,
        result: resultOf(trace),
        snapshot: snapshotOf(trace, { step: null }),
      };
      modules.set(`gallery:${name}`, `export default ${JSON.stringify(prepared)}`);
      const inputs = parameters.filter(({ kind }) => kind === "input");
      const preview = inputs.map((input) => scenario[input.name]).find(Boolean) ?? "";
      return `"${name}": { view: "${view}", preview: ${JSON.stringify(preview)}, load: () => import("gallery:${name}") }`;
    }),
  );
  const drawings = views
    .map(({ name }) => [name, `./www/views/${name}/index.js`])
    .filter(([, path]) => existsSync(join(root, path)))
    .map(([name, path]) => `"${name}": () => import("${path}")`);
  const index = `export const views = ${JSON.stringify(views)};
    export const drawings = { ${drawings} };
    export const examples = { ${entries} };`;
  return modules.set("gallery:index", index);
}
