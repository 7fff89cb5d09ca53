// Runs the gallery's examples at build time, so that their links draw before the wasm arrives.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "#full/hufflab.js";
import { resultOf, snapshotOf } from "../../www/core/results.js";
import { packageFolder } from "./modules.mjs";

/** @returns {Map<string, string>} The source of `gallery:index`, and of `gallery:NAME` for each example. */
export function galleryModules() {
  core.initSync({ module: readFileSync(join(packageFolder("full"), "hufflab_bg.wasm")) });
  const views = core.views();
  const modules = new Map();
  const entries = views.flatMap(({ name: view, parameters, examples }) =>
    examples.map(({ name }) => {
      const { scenario } = core.parseLink(`#/example/${name}`);
      const trace = new core.Trace(scenario);
      const prepared = { scenario, result: resultOf(trace), snapshot: snapshotOf(trace, null) };
      modules.set(`gallery:${name}`, `export default ${JSON.stringify(prepared)}`);
      const inputs = parameters.filter(({ kind }) => kind === "input");
      const preview = inputs.map((input) => scenario[input.name]).find(Boolean) ?? "";
      return `"${name}": { view: "${view}", preview: ${JSON.stringify(preview)}, load: () => import("gallery:${name}") }`;
    }),
  );
  const index = `export const views = ${JSON.stringify(views)};\nexport const examples = { ${entries} };`;
  return modules.set("gallery:index", index);
}
