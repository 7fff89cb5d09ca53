// Builds the two wasm modules into target/pkg: `steps`, kept small for the first view, and `full`.
//   node scripts/site/modules.mjs    builds `full` alone

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const WASM = "hufflab_bg.wasm";

/** @param {"steps" | "full"} name */
export const packageFolder = (name) => join(root, "target/pkg", name);

/**
 * @param {string} command
 * @param {...string} parameters
 */
const run = (command, ...parameters) =>
  execFileSync(command, parameters, { cwd: root, stdio: "inherit" });

export function buildFull() {
  const target = "wasm32-unknown-unknown";
  const features = ["--no-default-features", "--features", "wasm-full"];
  run("cargo", "build", "--lib", "--release", "--target", target, ...features);
  const targetFolder = process.env.CARGO_TARGET_DIR ?? join(root, "target");
  const built = join(targetFolder, target, "release/hufflab.wasm");
  unlessUpToDate("full", built, (folder) => {
    run("wasm-bindgen", "--target", "web", "--out-dir", folder, built);
    optimise(["-O3"], join(folder, WASM), join(folder, WASM));
  });
}

/** @param {string} staged The folder into which Trunk has built the `steps` module. */
export function adoptSteps(staged) {
  unlessUpToDate("steps", join(staged, WASM), (folder) => {
    for (const file of ["hufflab.js", "hufflab.d.ts"])
      copyFileSync(join(staged, file), join(folder, file));
    // gzip does best when similar functions stay apart from their callers, and side by side.
    const level = ["-Oz", "--one-caller-inline-max-function-size=0", "--reorder-functions-by-name"];
    optimise(level, join(staged, WASM), join(folder, WASM));
  });
}

/**
 * @param {string[]} level
 * @param {string} input
 * @param {string} output
 */
function optimise(level, input, output) {
  const wasmOpt = join(root, "node_modules/binaryen/bin/wasm-opt");
  run(
    process.execPath,
    wasmOpt,
    ...level,
    "--strip-debug",
    "--strip-producers",
    input,
    "-o",
    output,
  );
}

/**
 * wasm-opt takes a while, so it is skipped when its input has not changed.
 * @param {"steps" | "full"} name
 * @param {string} input
 * @param {(folder: string) => void} make
 */
function unlessUpToDate(name, input, make) {
  const folder = packageFolder(name);
  const stamp = `${folder}.sha256`;
  const hash = createHash("sha256").update(readFileSync(input)).digest("hex");
  if (existsSync(stamp) && existsSync(folder) && readFileSync(stamp, "utf8") === hash) return;
  mkdirSync(folder, { recursive: true });
  make(folder);
  writeFileSync(stamp, hash);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) buildFull();
