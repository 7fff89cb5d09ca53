// Bundles www/ and locales/ into files whose names hold a hash of their content.

import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import * as esbuild from "esbuild";
import { galleryModules } from "./gallery.mjs";
import { root } from "./modules.mjs";

/** The catalogues that the two Huffman views need. The others are loaded later, together. */
const FIRST_WORDS = /^(page|common|input|huffman|adaptive)\b/;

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
  alias: { "d3-transition": "./www/parts/tree/no-transitions.js" },
  logLevel: "warning",
};

/** @satisfies {esbuild.BuildOptions} */
export const WORKER = { format: "iife", define: { "import.meta.url": "self.location.href" } };

/**
 * @param {string} outdir
 * @returns {Promise<{ script: string, stylesheet: string, imports: string[], sources: string[] }>}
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
    plugins: [workers(outdir, sources), generatedModules()],
  });
  const [script, { cssBundle = "", imports }] = entryOutput(metafile, "main.js");
  // The page's style sheet holds every rule, but esbuild also writes one for each lazy part.
  for (const file of readdirSync(outdir)) {
    if (file.endsWith(".css") && file !== basename(cssBundle)) rmSync(join(outdir, file));
  }
  const needed = imports.filter(({ kind }) => kind === "import-statement");
  return {
    script,
    stylesheet: basename(cssBundle),
    imports: needed.map(({ path }) => basename(path)),
    sources: [...sources, ...Object.keys(metafile.inputs)],
  };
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
      });
      sources.push(...Object.keys(metafile.inputs));
      return { contents: `export default "./${entryOutput(metafile, basename(path))[0]}"` };
    });
  },
});

/**
 * Answers the imports of `gallery:…` and `catalogue:…`.
 * @returns {esbuild.Plugin}
 */
export const generatedModules = () => ({
  name: "generated",
  setup(build) {
    const modules = new Map([...galleryModules(), ...catalogueModules()]);
    const namespace = "generated";
    build.onResolve({ filter: /^(gallery|catalogue):/ }, ({ path }) => ({ path, namespace }));
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: modules.get(path) }));
  },
});

/** @returns {[string, string][]} */
function catalogueModules() {
  return readdirSync(join(root, "locales")).flatMap((language) => {
    const folder = join(root, "locales", language);
    /** @type {(name: string, isFirst: boolean) => [string, string]} */
    const part = (name, isFirst) => {
      const files = readdirSync(folder).filter((file) => FIRST_WORDS.test(file) === isFirst);
      const source = files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n");
      return [name, `export default ${JSON.stringify(source.replace(/^#.*\n/gm, ""))}`];
    };
    return [part(`catalogue:${language}`, true), part(`catalogue:${language}-more`, false)];
  });
}
