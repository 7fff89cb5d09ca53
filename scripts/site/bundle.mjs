// Bundles www/, locales/ and lessons/ into files whose names hold a hash of their content.

import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import * as esbuild from "esbuild";
import { catalogueModules } from "./catalogues.mjs";
import { galleryModules } from "./gallery.mjs";
import { readLessons } from "./lessons.mjs";
import { moduleIndex } from "./module-index.mjs";
import { root, startModule } from "./modules.mjs";

const core = await startModule("full");
const GENERATED = new Map([
  ...galleryModules(core),
  ...catalogueModules(core.views().map(({ name }) => name)),
  ["lessons:index", `export default ${JSON.stringify(readLessons(join(root, "lessons"), core))}`],
  ["modules:index", await moduleIndex()],
]);

/** @satisfies {esbuild.BuildOptions} */
export const SHARED = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  metafile: true,
  charset: "utf8",
  target: ["chrome123", "firefox120", "safari17.5"],
  entryNames: "[name]-[hash]",
  loader: { ".wasm": "file" },
  logLevel: "warning",
};

/** @satisfies {esbuild.BuildOptions} */
export const WORKER = { format: "iife", define: { "import.meta.url": "self.location.href" } };

/**
 * @param {string} outdir
 * @returns {Promise<{ script: string, stylesheet: string, allStyles: string, imports: string[], sources: string[] }>}
 *   What the page must load, and every file that went into the bundles.
 */
export async function bundle(outdir) {
  /** @type {string[]} */
  const sources = [];
  const { metafile } = await esbuild.build({
    ...SHARED,
    outdir,
    entryPoints: ["www/main.js"],
    format: "esm",
    splitting: true,
    plugins: [workers(outdir, sources), generatedModules],
  });
  const [script, { cssBundle = "", imports }] = entryOutput(metafile, "main.js");
  // One style sheet holds every rule, but esbuild also writes one for each lazy part.
  for (const file of readdirSync(outdir)) {
    if (file.endsWith(".css") && file !== basename(cssBundle)) rmSync(join(outdir, file));
  }
  const needed = imports.filter(({ kind }) => kind === "import-statement");
  return {
    script,
    stylesheet: await firstStyles(outdir, Object.keys(metafile.outputs[cssBundle].inputs)),
    allStyles: basename(cssBundle),
    imports: needed.map(({ path }) => basename(path)),
    sources: [...sources, ...Object.keys(metafile.inputs)],
  };
}

/**
 * The first view's style sheet: www/styles, without the rules that pages and panels bring.
 * @param {string} outdir
 * @param {string[]} sheets All of them, in their order.
 */
async function firstStyles(outdir, sheets) {
  const shared = sheets.filter((path) => /^www\/styles\/(?!index\.css)/.test(path));
  const contents = shared.map((path) => `@import "./${path}";`).join("");
  const stdin = /** @type {const} */ ({ contents, loader: "css", resolveDir: root });
  const { metafile } = await esbuild.build({
    ...SHARED,
    outdir,
    stdin,
    entryNames: "first-[hash]",
  });
  return basename(Object.keys(metafile.outputs)[0]);
}

/**
 * @param {esbuild.Metafile} metafile
 * @param {string} name
 * @returns {[string, esbuild.Metafile["outputs"][string]]}
 */
function entryOutput({ outputs }, name) {
  const found = Object.entries(outputs).find(
    ([, { entryPoint }]) => basename(entryPoint ?? "") === name,
  );
  if (!found) throw new Error(`esbuild made nothing of ${name}`);
  return [basename(found[0]), found[1]];
}

/**
 * `import address from "./name.worker.js?address"` bundles that file as a classic worker.
 * @param {string} outdir
 * @param {string[]} sources Gets the files that went into each worker.
 * @returns {esbuild.Plugin}
 */
const workers = (outdir, sources) => ({
  name: "workers",
  setup(build) {
    build.onLoad({ filter: /\.worker\.js$/ }, async ({ path }) => {
      const { metafile } = await esbuild.build({
        ...SHARED,
        ...WORKER,
        outdir,
        entryPoints: [path],
        plugins: [generatedModules],
      });
      sources.push(...Object.keys(metafile.inputs));
      return { contents: `export default "./${entryOutput(metafile, basename(path))[0]}"` };
    });
  },
});

/**
 * Answers the imports of `gallery:…`, `catalogue:…`, `lessons:index` and `modules:index`.
 * @type {esbuild.Plugin}
 */
export const generatedModules = {
  name: "generated",
  setup(build) {
    const [namespace, filter] = ["generated", /^(gallery|catalogue|lessons|modules):/];
    build.onResolve({ filter }, ({ path }) => ({ path, namespace }));
    build.onLoad({ filter, namespace }, ({ path }) => ({
      contents: GENERATED.get(path),
      resolveDir: root,
    }));
  },
};
