// Trunk runs this once it has built the `steps` module.

import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { adoptSteps, buildFull } from "./modules.mjs";

const staged = process.env.TRUNK_STAGING_DIR;
if (!staged) throw new Error("this is a Trunk hook: run make dist");

adoptSteps(staged);
buildFull();
for (const file of readdirSync(staged)) rmSync(join(staged, file), { recursive: true });

// Imported only now, because it runs the module that has just been built.
const { assemble } = await import("./assemble.mjs");
await assemble(staged);
