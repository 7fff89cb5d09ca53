// Packs the full wasm module, which must be built, as an npm tarball.
//   node scripts/packages/npm.mjs FOLDER

import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageFolder, root } from "../site/modules.mjs";
import { crates, notices, rustLibraries } from "../site/notices.mjs";

const destination = resolve(process.argv[2] ?? join(root, "target"));
const staged = join(root, "target/npm");
const { name, version, description, license, keywords } = crates().own;
const manifest = {
  ...{ name, version, description, license, keywords },
  type: "module",
  engines: { node: ">=20" },
  types: "./hufflab.d.ts",
  exports: {
    ".": { types: "./hufflab.d.ts", node: "./node.js", default: "./hufflab.js" },
    "./hufflab_bg.wasm": "./hufflab_bg.wasm",
  },
};

// Node's `fetch` cannot read files, so its entry point hands the module over itself.
const NODE_ENTRY = `import { readFile } from "node:fs/promises";
import init from "./hufflab.js";

export * from "./hufflab.js";
export default (source) =>
  init(source ?? { module_or_path: readFile(new URL("hufflab_bg.wasm", import.meta.url)) });
`;

rmSync(staged, { recursive: true, force: true });
cpSync(packageFolder("full"), staged, { recursive: true });
writeFileSync(join(staged, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
// The classes have `Symbol.dispose`, which TypeScript knows only with this library.
const types = join(staged, "hufflab.d.ts");
writeFileSync(types, `/// <reference lib="esnext.disposable" />\n${readFileSync(types)}`);
writeFileSync(join(staged, "node.js"), NODE_ENTRY);
writeFileSync(join(staged, "LICENSE"), notices(rustLibraries()));
copyFileSync(join(root, "docs/javascript.md"), join(staged, "README.md"));

mkdirSync(destination, { recursive: true });
const flags = ["pack", "--silent", "--pack-destination", destination];
console.log(
  join(destination, execFileSync("npm", flags, { cwd: staged, encoding: "utf8" }).trim()),
);
