// Trunk runs this to fill the folder that it then serves.

import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildModules } from "./modules.mjs";

const staged = process.env.TRUNK_STAGING_DIR;
if (!staged) throw new Error("this is a Trunk hook: run make dist");

await buildModules();
for (const file of readdirSync(staged)) rmSync(join(staged, file), { recursive: true });

// Imported only now, because it runs the modules that have just been built.
const { assemble } = await import("./assemble.mjs");
await assemble(staged);
