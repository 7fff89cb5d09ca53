// Bundles www/ and locales/ into files whose names hold a hash of their content.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as esbuild from "esbuild";
import { galleryModules } from "./gallery.mjs";
import { root } from "./modules.mjs";

/**
 * @param {string} outdir
 * @returns {Promise<{ script: string, stylesheet: string, imports: string[] }>} What the page must load.
 */
export async function bundle(outdir) {
  /** @type {esbuild.BuildOptions & { metafile: true }} */
  const shared = {
    absWorkingDir: root,
    outdir,
    bundle: true,
    minify: true,
    metafile: true,
    charset: "utf8",
    target: ["chrome123", "firefox120", "safari17.5"],
    entryNames: "[name]-[hash]",
    loader: { ".wasm": "file" },
    logLevel: "warning",
  };
  const { metafile } = await esbuild.build({
    ...shared,
    entryPoints: ["www/main.js"],
    format: "esm",
    splitting: true,
    plugins: [workers(shared), generated(new Map([...galleryModules(), ...catalogueModules()]))],
  });
  const [script, { cssBundle = "", imports }] = entryOutput(metafile, "main.js");
  const needed = imports.filter(({ kind }) => kind === "import-statement");
  return {
    script,
    stylesheet: basename(cssBundle),
    imports: needed.map(({ path }) => basename(path)),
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
 * @param {esbuild.BuildOptions & { metafile: true }} shared
 * @returns {esbuild.Plugin}
 */
const workers = (shared) => ({
  name: "workers",
  setup(build) {
    build.onLoad({ filter: /\.worker\.js$/ }, async ({ path }) => {
      const define = { "import.meta.url": "self.location.href" };
      const { metafile } = await esbuild.build({
        ...shared,
        entryPoints: [path],
        format: "iife",
        define,
      });
      return { contents: `export default "./${entryOutput(metafile, basename(path))[0]}"` };
    });
  },
});

/**
 * @param {Map<string, string>} modules Sources by import name.
 * @returns {esbuild.Plugin}
 */
const generated = (modules) => ({
  name: "generated",
  setup(build) {
    const namespace = "generated";
    build.onResolve({ filter: /^(gallery|catalogue):/ }, ({ path }) => ({ path, namespace }));
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: modules.get(path) }));
  },
});

/** @returns {[string, string][]} */
function catalogueModules() {
  return readdirSync(join(root, "locales")).map((language) => {
    const folder = join(root, "locales", language);
    const source = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
    const withoutComments = source.join("\n").replace(/^#.*\n/gm, "");
    return [`catalogue:${language}`, `export default ${JSON.stringify(withoutComments)}`];
  });
}
