import assert from "node:assert/strict";
import { copyFileSync, cpSync, existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, beforeEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { checkout, run, scratch } from "./support.js";

const folder = scratch();
const packaged = join(folder, "hufflab");

before(() => {
  run(checkout, "cargo", "package", "--locked", "--allow-dirty", "--no-verify");
  const version = run(checkout, "cargo", "pkgid").trim().split(/[#@]/).at(-1);
  run(folder, "tar", "xzf", join(checkout, `target/packages/package/hufflab-${version}.crate`));
  renameSync(`${packaged}-${version}`, packaged);
});

// Cargo gives every copy of a `cdylib` crate the same file names, and could take one for another.
beforeEach(() => run(checkout, "cargo", "clean", "--package", "hufflab"));

/** Where each of the two installs goes. */
const [fromGit, fromPackage] = [scratch(), scratch()];

function installAndUse(root, ...source) {
  run(root, "cargo", "install", ...source, "--locked", "--debug", "--root", root);
  const hufflab = (...flags) => run(root, join(root, "bin/hufflab"), ...flags);
  assert.equal(JSON.parse(hufflab("huffman", "abracadabra", "--json")).bitCount, 23);
  assert.match(hufflab("huffman", "abracadabra", "--export", "csv"), /^Symbol,/);

  const text = "Un chasseur sachant chasser. ".repeat(100);
  writeFileSync(join(root, "text"), text);
  hufflab("compress", "-o", "packed", "text");
  assert.ok(readFileSync(join(root, "packed")).length < text.length);
  assert.equal(hufflab("decompress", "-c", "packed"), text);
}

test("cargo install works from a git URL", () => {
  // A repository of its own, since the checkout may be shallow, or hold work not yet committed.
  const repository = scratch();
  const git = (...words) => run(repository, "git", ...words);
  git("init");
  git("--work-tree", checkout, "add", "--all");
  git("-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign", "-m", "Test");
  installAndUse(fromGit, "--git", pathToFileURL(repository).href, "hufflab");
});

test("cargo install works from the output of cargo package, which holds both licences", () => {
  installAndUse(fromPackage, "--path", packaged);
  for (const name of ["LICENSE-MIT", "LICENSE-APACHE"])
    assert.ok(existsSync(join(packaged, name)), name);
});

const bash = (script) => run(folder, "bash", "-ec", `PATH="${fromPackage}/bin:$PATH"\n${script}`);

test("bash completes the installed command's subcommands, flags and values", () => {
  const offered = (...words) =>
    bash(`source <(hufflab completions bash)
      COMP_WORDS=(hufflab ${words.join(" ")}) COMP_CWORD=${words.length}
      _hufflab hufflab ${words.at(-1)} ${words.at(-2) ?? "hufflab"}
      echo "\${COMPREPLY[@]}"`).trim();
  assert.equal(offered("ada"), "adaptive");
  assert.equal(offered("adaptive", "--var"), "--variant");
  assert.equal(offered("adaptive", "--variant", "v"), "vitter");
  for (const shell of ["zsh", "fish", "powershell"])
    assert.match(bash(`hufflab completions ${shell}`), /variant/, shell);
});

test("a crate uses the library without default features, and gets none of the command's", () => {
  const crate = join(folder, "crate");
  cpSync(join(checkout, "tests/packages/crate"), crate, { recursive: true });
  renameSync(join(crate, "manifest.toml"), join(crate, "Cargo.toml"));
  copyFileSync(join(packaged, "Cargo.lock"), join(crate, "Cargo.lock"));
  assert.equal(run(crate, "cargo", "run", "--quiet"), "23 bits\n");
  const dependencies = run(crate, "cargo", "tree", "--prefix=none");
  assert.match(dependencies, /^hufflab /m);
  assert.doesNotMatch(dependencies, /^(clap|indicatif|fluent|wasm-bindgen)/m);
});
