// Seals a release: names it in the page, and gives the service worker the list of its files.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { root } from "./modules.mjs";
import { digest } from "./page.mjs";

/**
 * Writes index.html and service-worker.js.
 * @param {string} site A folder that already holds the assets and the notices.
 * @param {string} html The page. A change to it alone also makes a new release.
 */
export async function sealRelease(site, html) {
  const assets = readdirSync(join(site, "assets")).map((file) => `assets/${file}`);
  const files = ["licenses.txt", ...assets.sort()].map((path) => [
    path,
    digest(readFileSync(join(site, path))),
  ]);
  const id = digest(`${html}${files}`).replace(/\W/g, "").slice(-16);
  const stamped = html.replace(/(?<=<meta name="release" content=")\w*/, id);
  writeFileSync(join(site, "index.html"), stamped);
  await esbuild.build({
    entryPoints: [join(root, "www/offline/service-worker.js")],
    outdir: site,
    bundle: true,
    minify: true,
    define: { RELEASE: JSON.stringify({ id, files }) },
  });
}
