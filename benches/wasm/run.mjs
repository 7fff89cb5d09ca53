// Static Huffman in the page's wasm module against pako, in Chromium, copies in and out included.
//   node scripts/site/modules.mjs && HUFFLAB_CORPUS=FOLDER node benches/wasm/run.mjs

import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { launchChromium, serve } from "../../scripts/browser.mjs";
import { packageFolder, root } from "../../scripts/site/modules.mjs";

const SPEED_SET = readFileSync(join(root, "benches/speed/set.txt"), "utf8").trim().split(/\s+/);

/** A page with these headers gets a clock that ticks in 5 µs, and not 100. */
const ISOLATED = {
  "Content-Type": "text/html",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

const imports = { "#full/hufflab.js": "./hufflab.js", pako: "./pako.mjs" };
const PAGE = `<script type="importmap">${JSON.stringify({ imports })}</script>`;

/**
 * @param {string} folder Holds the scripts, the module and the speed set.
 * @returns {Promise<{ version: string, rows: number[][] }>}
 */
async function measureAll(folder) {
  const browser = await launchChromium();
  const server = await serve(folder, Number(process.env.HUFFLAB_TEST_PORT ?? 0));
  try {
    const page = await browser.newPage();
    await page.route(server.url, (route) => route.fulfill({ headers: ISOLATED, body: PAGE }));
    await page.goto(server.url);
    const rows = [];
    // The first pass only gives the browser's optimising compilers time to finish.
    for (const name of [...SPEED_SET, ...SPEED_SET]) {
      rows.push(
        await page.evaluate(
          async ([script, name]) => (await import(script)).measure(name),
          [`${server.url}races.js`, name],
        ),
      );
    }
    return { version: browser.version(), rows: rows.slice(SPEED_SET.length) };
  } finally {
    server.close();
    await browser.close();
  }
}

/**
 * @param {string} name
 * @param {number[]} figures
 */
function printLine(name, figures) {
  const cells = figures.map((figure, column) => {
    if (column === 6) return figure.toFixed(4);
    return column % 3 === 2 ? `${figure.toFixed(2)}×` : figure.toFixed(0);
  });
  console.log(`| ${[name, ...cells].join(" | ")} |`);
}

/** @param {{ version: string, rows: number[][] }} results */
function report({ version, rows }) {
  console.log(`\n### Whole \`.hlab\` files in Chromium ${version}, against pako\n`);
  console.log(
    "| File | Encode, MB/s | Peer | Ratio | Decode, MB/s | Peer | Ratio | Size / peer's |",
  );
  console.log(`| --- |${" ---: |".repeat(7)}`);
  for (const [index, row] of rows.entries()) printLine(SPEED_SET[index], row);
  const means = rows[0].map((_, column) =>
    rows.reduce((product, row) => product * row[column] ** (1 / rows.length), 1),
  );
  printLine("**geometric mean**", means);
}

const corpus = process.env.HUFFLAB_CORPUS;
if (!corpus) {
  console.error(`set HUFFLAB_CORPUS to a folder whose files/ holds ${SPEED_SET.join(", ")}`);
  process.exit(1);
}
const folder = mkdtempSync(join(tmpdir(), "hufflab-bench-"));
try {
  const files = [
    ...["hufflab.js", "hufflab_bg.wasm"].map((name) => join(packageFolder("full"), name)),
    ...["pako", "./races.js"].map((name) => fileURLToPath(import.meta.resolve(name))),
    ...SPEED_SET.map((name) => join(corpus, "files", name)),
  ];
  for (const file of files) copyFileSync(file, join(folder, basename(file)));
  report(await measureAll(folder));
} finally {
  rmSync(folder, { recursive: true });
}
