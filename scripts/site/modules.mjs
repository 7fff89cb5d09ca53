// Builds the wasm modules into target/pkg. docs/architecture.md says what each is for.
//   node scripts/site/modules.mjs    builds `full` alone

import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { completeBindings } from "./bindings.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * @typedef {object} Job
 * @property {string} feature
 * @property {"z" | "s" | "3"} level For size, for size without giving up speed, or for speed.
 * @property {string[]} [views] The only ones that it runs.
 */

/** @type {Job} */
const FIRST = { feature: "wasm-first", level: "z" };
/** @type {Job} */
const FULL = { feature: "wasm-full", level: "3" };
/** @type {Job} */
const FILES = { feature: "wasm-files", level: "3", views: [] };

/** More would take a link to one of them past its budget, and fewer would take longer to build. */
const VIEWS_PER_MODULE = 4;

// gzip does best when similar functions stay apart from their callers, and side by side.
const FOR_GZIP = ["--one-caller-inline-max-function-size=0", "--reorder-functions-by-name"];
const WASM_OPT = { z: ["-Oz", ...FOR_GZIP], s: ["-Os", ...FOR_GZIP], 3: ["-O3"] };

const TARGET = "wasm32-unknown-unknown";
const WASM = "hufflab_bg.wasm";

/** @param {string} name */
export const packageFolder = (name) => join(root, "target/pkg", name);

/**
 * @param {string} name
 * @returns {Promise<typeof import("#full/hufflab.js")>} A module that has been built, ready for use.
 */
export async function startModule(name) {
  const core = await import(pathToFileURL(join(packageFolder(name), "hufflab.js")).href);
  core.initSync({ module: fs.readFileSync(join(packageFolder(name), WASM)) });
  return core;
}

/** @returns {Promise<[name: string, views: string[]][]>} The registry's views, a few to a module. */
export async function stepModules() {
  const views = (await startModule("first")).views().map(({ name }) => name);
  const count = Math.ceil(views.length / VIEWS_PER_MODULE);
  // The first views are the largest, so theirs is the module that gets fewer.
  const start = (/** @type {number} */ index) => Math.floor((index * views.length) / count);
  return Array.from({ length: count }, (_, index) => [
    index === 0 ? "steps" : `steps${index + 1}`,
    views.slice(start(index), start(index + 1)),
  ]);
}

export async function buildModules() {
  // Cargo locks each profile's folder, so the two profiles can be built side by side.
  const forSpeed = async () => {
    await build("full", FULL);
    await build("files", FILES);
  };
  const forSize = async () => {
    await build("first", FIRST);
    for (const [name, views] of await stepModules())
      await build(name, { feature: "wasm", level: "s", views });
  };
  await Promise.all([forSpeed(), forSize()]);
}

/**
 * @param {string} name
 * @param {Job} job
 */
function build(name, job) {
  const { feature, level, views } = job;
  // Of the jobs that share a profile, Cargo remembers only the last, and would build each again.
  return unlessUpToDate(name, [JSON.stringify(job), ...sources()], async (folder) => {
    const env = { ...process.env, HUFFLAB_STEPS: views?.join() };
    /** @type {(command: string, ...flags: string[]) => Promise<void>} */
    const run = async (command, ...flags) => {
      const [status] = await once(
        spawn(command, flags, { cwd: root, env, stdio: "inherit" }),
        "exit",
      );
      if (status !== 0) throw new Error(`${command} failed on the module ${name}`);
    };
    const profile = level === "3" ? "release" : "small";
    const flags = [`--profile=${profile}`, `--target=${TARGET}`, `--features=${feature}`];
    // Cargo optimises across crates only when it makes no rlib. That shrinks the small modules.
    const small = level === "3" ? [] : ["--crate-type=cdylib", "--", `-Copt-level=${level}`];
    await run("cargo", "rustc", "--lib", "--locked", "--no-default-features", ...flags, ...small);
    const targetFolder = process.env.CARGO_TARGET_DIR ?? join(root, "target");
    const built = join(targetFolder, TARGET, profile, "hufflab.wasm");
    await run("wasm-bindgen", "--target", "web", "--out-dir", folder, built);
    completeBindings(folder);
    const [wasmOpt, wasm] = [join(root, "node_modules/binaryen/bin/wasm-opt"), join(folder, WASM)];
    const stripped = ["--strip-debug", "--strip-producers"];
    await run(process.execPath, wasmOpt, ...WASM_OPT[level], ...stripped, wasm, "-o", wasm);
  });
}

/** All that goes into a module. */
function sources() {
  const listed = ["src", "locales"].flatMap((folder) =>
    fs
      .readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .map((file) => join(folder, file)),
  );
  const settings = ["Cargo.toml", "Cargo.lock", "build.rs", ".cargo/config.toml"];
  const files = [
    ...listed.sort(),
    ...settings,
    "scripts/site/modules.mjs",
    "scripts/site/bindings.mjs",
  ]
    .filter((file) => !/^src.bin|page\.ftl$/.test(file))
    .map((file) => join(root, file))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  return [execFileSync("rustc", ["-V"]), ...files.map((file) => fs.readFileSync(file))];
}

/**
 * @param {string} name
 * @param {(string | Uint8Array)[]} inputs
 * @param {(folder: string) => Promise<void>} make
 */
async function unlessUpToDate(name, inputs, make) {
  const folder = packageFolder(name);
  const stamp = join(folder, "../", `${name}.sha256`);
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(input);
  const digest = hash.digest("hex");
  if (fs.existsSync(stamp) && fs.existsSync(folder) && fs.readFileSync(stamp, "utf8") === digest)
    return;
  fs.rmSync(stamp, { force: true });
  fs.mkdirSync(folder, { recursive: true });
  await make(folder);
  fs.writeFileSync(stamp, digest);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await build("full", FULL);
