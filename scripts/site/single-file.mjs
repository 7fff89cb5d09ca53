// The whole site as one HTML file. From file://, a page may load no module, worker or data beside it.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { generatedModules, SHARED, WORKER } from "./bundle.mjs";
import { packageFolder } from "./modules.mjs";
import { digest, page } from "./page.mjs";

/** @type {esbuild.BuildOptions & { write: false }} */
const IN_MEMORY = { ...SHARED, format: "iife", outdir: "single-file", write: false };

/** The global, in the page and in each worker, that holds the gzipped wasm as a `data:` address. */
const MODULE = "self.hufflabModule";

/**
 * @param {string} notices
 * @returns {Promise<string>}
 */
export async function singleFile(notices) {
  const { outputFiles } = await esbuild.build({
    ...IN_MEMORY,
    entryPoints: ["www/offline/single-file.js"],
    define: { "import.meta.url": "location.href" },
    plugins: [inlineWasm, inlineWorkers, generatedModules],
  });
  const [code, style] = [".js", ".css"].map(
    (end) => outputFiles.find(({ path }) => path.endsWith(end))?.text ?? "",
  );
  const wasm = gzipSync(readFileSync(join(packageFolder("full"), "hufflab_bg.wasm")));
  const address = `data:application/gzip;base64,${wasm.toString("base64")}`;
  // esbuild escapes `</script`; after `<!--`, a parser could also miss the real closing tag.
  const script = `${MODULE}="${address}";${code.replaceAll("<!--", "\\x3c!--")}`;
  const sources = {
    script: `'${digest(script)}'`,
    style: `'${digest(style)}'`,
    connect: "data:",
    worker: "blob:",
  };
  return page(sources, [
    `<style>${style}</style>`,
    `<template id="licenses">${notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</template>`,
    `<script type="module">${script}</script>`,
  ]);
}

/**
 * The full module does all that the others do, so the file holds only that.
 * @type {esbuild.Plugin}
 */
const inlineWasm = {
  name: "inline-wasm",
  setup(build) {
    build.onResolve({ filter: /\/hufflab(\.js|_bg\.wasm)$/ }, ({ path }) => ({
      path: join(packageFolder("full"), basename(path)),
    }));
    build.onLoad({ filter: /\.wasm$/ }, () => ({ contents: `export default ${MODULE}` }));
  },
};

/**
 * A worker becomes a `blob:` address, and gets its module from the page.
 * @type {esbuild.Plugin}
 */
const inlineWorkers = {
  name: "inline-workers",
  setup(build) {
    build.onLoad({ filter: /\.worker\.js$/ }, async ({ path }) => {
      const options = {
        ...IN_MEMORY,
        ...WORKER,
        entryPoints: [path],
        plugins: [inlineWasm, generatedModules],
      };
      const [{ text }] = (await esbuild.build(options)).outputFiles;
      const parts = `['${MODULE}="', ${MODULE}, '";', ${JSON.stringify(text)}]`;
      return {
        contents: `export default URL.createObjectURL(new Blob(${parts}, { type: "text/javascript" }))`,
      };
    });
  },
};
