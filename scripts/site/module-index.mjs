// Tells the page which wasm module runs what, from the registry of topics.

import { packageFolder, startModule, stepModules } from "./modules.mjs";

/** @returns {Promise<string>} The source of `modules:index`. */
export async function moduleIndex() {
  const core = await startModule("first");
  const views = core.views().filter(({ runs }) => runs);
  // The first module takes only a view's first input, its text.
  const inputs = views
    .flatMap(({ parameters }) => parameters.filter(({ kind }) => kind === "input").slice(1))
    .map(({ name }) => name);
  const examples = views
    .flatMap(({ examples }) => examples.map(({ name }) => name))
    .filter((name) =>
      inputs.some((input) => input in core.parseLink(`#/example/${name}`).scenario),
    );
  const first = { views: views.map(({ name }) => name), lacks: { inputs, examples } };

  const steps = (await stepModules()).map(([name, views], index) => {
    /** @type {(file: string) => string} */
    const path = (file) => JSON.stringify(`${packageFolder(name)}/${file}`);
    return {
      head: `import address${index} from ${path("hufflab_bg.wasm")};`,
      entry: `{ views: ${JSON.stringify(views)}, address: address${index}, bindings: () => import(${path("hufflab.js")}) }`,
    };
  });
  return `${steps.map(({ head }) => head).join("\n")}
    export const first = ${JSON.stringify(first)};
    export const steps = [${steps.map(({ entry }) => entry)}];`;
}
