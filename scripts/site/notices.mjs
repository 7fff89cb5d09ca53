// The licences of Hufflab and of the libraries that are bundled with it, read from their sources.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { root } from "./modules.mjs";

/** @typedef {{ name: string, version: string, license: string, folder: string }} Library */

const RULE = `\n\n${"=".repeat(80)}\n`;

const TARGET = "wasm32-unknown-unknown";

/** @param {...string} flags */
function cargo(...flags) {
  const features = ["--locked", "--no-default-features", "--features=wasm-full"];
  return execFileSync("cargo", [...flags, ...features], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
}

/** What Cargo knows of Hufflab and of every crate that it depends on. */
export function crates() {
  /** @type {(Library & { manifest_path: string, description: string, keywords: string[] })[]} */
  const all = JSON.parse(
    cargo("metadata", "--format-version=1", `--filter-platform=${TARGET}`),
  ).packages;
  const [own] = all.filter(({ name }) => name === "hufflab");
  return { own, others: all.filter((crate) => crate !== own) };
}

/**
 * The crates that are linked into the full WebAssembly module.
 * @returns {Library[]}
 */
export function rustLibraries() {
  const tree = cargo("tree", `--target=${TARGET}`, "--edges=normal,no-proc-macro", "--prefix=none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  return crates()
    .others.filter(({ name, version }) => linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/**
 * The npm packages that a bundle's source files belong to.
 * @param {string[]} sources
 * @returns {Library[]}
 */
export function npmLibraries(sources) {
  const folders = sources.flatMap(
    (path) => resolve(root, path).match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => ({
    ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
    folder,
  }));
}

/**
 * One text, in which libraries with the same notice share it.
 * @param {Library[]} libraries
 */
export function notices(libraries) {
  /** @type {Map<string, string[]>} */
  const namesByNotice = new Map();
  for (const library of libraries) {
    const notice = noticeOf(library);
    const name = `${library.name} ${library.version} (${library.license})`;
    namesByNotice.set(notice, [...(namesByNotice.get(notice) ?? []), name]);
  }
  const own = ["LICENSE-MIT", "LICENSE-APACHE"].map((name) =>
    readFileSync(join(root, name), "utf8").trimEnd(),
  );
  return `${[
    `Hufflab is under the MIT licence or the Apache License 2.0, at your choice.
So is Rust's standard library (copyright The Rust Project Contributors), which it includes.
The notices of the other libraries that it includes follow these two licences.`,
    ...own,
    ...[...namesByNotice].map(([notice, names]) => `${names.join("\n")}\n\n${notice}`),
  ].join(RULE)}\n`;
}

/** @param {Library} library */
function noticeOf({ name, license, folder }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  // Where there is a choice of licences, one of Hufflab's own is taken.
  const choices = license.includes(" AND ") ? [] : [/mit/i, /apache/i];
  const chosen = choices.flatMap((choice) => files.filter((file) => choice.test(file)))[0];
  const texts = (chosen ? [chosen] : files).map((file) => readFileSync(join(folder, file), "utf8"));
  if (texts.length > 0) return texts.join("\n").trim();
  if (/^(MIT|Apache-2\.0)\b/.test(license))
    return "These come with no notice of their own: see the licences above.";
  throw new Error(`${name} is under ${license}, but ${folder} has no licence file`);
}
