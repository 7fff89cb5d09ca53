// Makes the site from www/ and the wasm modules in target/pkg.
//   node scripts/site/assemble.mjs FOLDER    is enough after a change outside the Rust code

import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.mjs";
import { root } from "./modules.mjs";

/** @param {string} site */
export async function assemble(site) {
  rmSync(join(site, "assets"), { recursive: true, force: true });
  const { script, stylesheet, imports } = await bundle(join(site, "assets"));
  copyFileSync(join(root, "www/icon.svg"), join(site, "icon.svg"));
  const tags = [
    '<link rel="icon" href="icon.svg" />',
    `<link rel="stylesheet" href="assets/${stylesheet}" />`,
    ...imports.map((file) => `<link rel="modulepreload" href="assets/${file}" />`),
    `<script type="module" src="assets/${script}"></script>`,
  ];
  const page = readFileSync(join(root, "www/index.html"), "utf8")
    .replace(/<link\s+data-trunk[^>]*>\s*/, "")
    .replace("<!-- assets -->", tags.join("\n    "));
  writeFileSync(join(site, "index.html"), page);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await assemble(resolve(process.argv[2] ?? "dist"));
