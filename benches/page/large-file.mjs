// A large file through the Files page of dist/ and back, in Chromium.
//   node benches/page/large-file.mjs FILE [SETTINGS]    SETTINGS is a link's, such as algorithm=lzw

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchChromium, serve } from "../../scripts/browser.mjs";
import { longTasks, tabMemory } from "./probes.mjs";

const [original, settings = ""] = process.argv.slice(2);
if (!original) throw new Error("name a file to compress");
const folder = mkdtempSync(join(tmpdir(), "hufflab-"));
const [site, browser] = [await serve("dist"), await launchChromium()];
const page = await browser.newPage({ serviceWorkers: "block", locale: "en" });
page.setDefaultTimeout(20 * 60_000);

/**
 * @param {string} input
 * @param {string} output
 */
async function convert(input, output) {
  await page.locator(".badge").waitFor();
  let [seconds, megabytes] = [0, 0];
  const tasks = await longTasks(page, async () => {
    await page.locator("input[type=file]").setInputFiles(input);
    const start = performance.now();
    await page.locator(".file-list").waitFor();
    while (await page.locator("progress").count()) {
      megabytes = Math.max(megabytes, (await tabMemory(browser)).own);
      await page.waitForTimeout(100);
    }
    seconds = (performance.now() - start) / 1000;
  });
  const [error] = await page.getByTestId("error").allInnerTexts();
  if (error) throw new Error(error);
  const saving = page.waitForEvent("download");
  await page.getByTestId("action").click();
  await (await saving).saveAs(output);
  await page.getByRole("button", { name: "Remove" }).click();
  return {
    "bytes in": statSync(input).size,
    "bytes out": statSync(output).size,
    seconds: Number(seconds.toFixed(1)),
    "tasks over 50 ms": tasks.length,
    "longest, ms": Math.max(0, ...tasks),
    "own MB": Math.round(megabytes),
  };
}

try {
  await page.goto(`${site.url}#/files?${settings}`);
  const [packed, restored] = [join(folder, "packed"), join(folder, "restored")];
  const compress = await convert(original, packed);
  console.table({ compress, decompress: await convert(packed, restored) });
  execFileSync("cmp", [original, restored]);
} finally {
  await browser.close();
  site.close();
  rmSync(folder, { recursive: true });
}
