// Makes the site from www/ and the wasm modules in target/pkg.
//   node scripts/site/assemble.mjs FOLDER    is enough after a change outside the Rust code

import { rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.mjs";
import { notices, npmLibraries, rustLibraries } from "./notices.mjs";
import { sealRelease } from "./offline.mjs";
import { page } from "./page.mjs";
import { singleFile } from "./single-file.mjs";

const OWN_ORIGIN = { script: "'self'", style: "'self'", connect: "'self'", worker: "'self'" };

/** @param {string} site */
export async function assemble(site) {
  rmSync(join(site, "assets"), { recursive: true, force: true });
  const { script, stylesheet, allStyles, imports, sources } = await bundle(join(site, "assets"));
  const licences = notices([...npmLibraries(sources), ...rustLibraries()]);
  // Some servers name no encoding for a text file, and this mark then does.
  writeFileSync(join(site, "licenses.txt"), `\ufeff${licences}`);

  const tags = [
    '<meta name="release" content="" />',
    `<meta name="all-styles" content="assets/${allStyles}" />`,
    `<link rel="stylesheet" href="assets/${stylesheet}" />`,
    ...imports.map((file) => `<link rel="modulepreload" href="assets/${file}" />`),
    `<script type="module" src="assets/${script}"></script>`,
  ];
  await sealRelease(site, page(OWN_ORIGIN, tags));
  writeFileSync(join(site, "hufflab.html"), await singleFile(licences));
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await assemble(resolve(process.argv[2] ?? "dist"));
