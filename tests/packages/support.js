import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** An empty folder outside the checkout, removed when the tests end. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "hufflab-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

// One unoptimised build of the dependencies serves every check.
const env = {
  ...process.env,
  CARGO_TARGET_DIR: join(checkout, "target/packages"),
  CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  CARGO_PROFILE_DEV_DEBUG: "false",
  CARGO_INCREMENTAL: "0",
  // The user's own toolchain: set-up may have chosen Debian's for wasm, whose cargo cannot clone.
  RUSTUP_TOOLCHAIN: undefined,
};

/** What a program prints. It throws, with all that was printed, if the program fails. */
export function run(cwd, program, ...flags) {
  try {
    return execFileSync(program, flags, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
