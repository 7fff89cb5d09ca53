// Large files in the inspector of dist/, in Chromium: the time to open each, its memory, and far steps.
//   node benches/page/inspect.mjs FILE...

import { statSync } from "node:fs";
import { basename } from "node:path";
import { launchChromium, serve } from "../../scripts/browser.mjs";
import { longTasks, quantile, tabMemory, timeToPaint } from "./probes.mjs";

const JUMPS = 12;

const files = process.argv.slice(2);
if (files.length === 0) throw new Error("name some files to inspect");
const site = await serve("dist");

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} file
 */
async function measure(browser, file) {
  const page = await browser.newPage({ serviceWorkers: "block", locale: "en" });
  await page.goto(`${site.url}#/inspect`);
  await page.getByTestId("output").waitFor();
  const isOpen = () => {
    const isRead = document.querySelector(".inspector[aria-busy=false] .inspect-name");
    return Boolean(isRead && !document.querySelector(".picture-frame:empty"));
  };
  let [seconds, megabytes] = [0, 0];
  const tasks = await longTasks(page, async () => {
    const start = performance.now();
    await page.locator("input[type=file]").setInputFiles(file);
    do {
      await page.waitForTimeout(50);
      megabytes = Math.max(megabytes, (await tabMemory(browser)).own);
    } while (!(await page.evaluate(isOpen)));
    seconds = (performance.now() - start) / 1000;
  });
  const opening = {
    "MB of file": Number((statSync(file).size / 1e6).toFixed(1)),
    seconds: Number(seconds.toFixed(1)),
    "own MB": Math.round(megabytes),
    "longest task, ms": Math.max(0, ...tasks),
  };
  const [error] = await page.getByTestId("error").allInnerTexts();
  if (error) return { ...opening, error };

  const box = page.getByLabel("Go to step");
  const steps = Number(await box.inputValue());
  await page.getByRole("button", { name: "First step" }).click();
  await page.getByTestId("bits").waitFor();
  // Two far steps may have the same sentence, but never the same bytes.
  const what = { event: "change", watched: ".inspect-bits", count: JUMPS, pause: 400 };
  const times = await timeToPaint(page, what, async (index) => {
    await box.fill(`${Math.floor((steps * (((5 * index) % JUMPS) + 0.5)) / JUMPS)}`);
    await box.press("Enter");
  });
  return { ...opening, steps, "far step, median ms": Math.round(quantile(times, 0.5)) };
}

try {
  /** @type {Record<string, object>} */
  const rows = {};
  for (const file of files) {
    const browser = await launchChromium();
    rows[basename(file)] = await measure(browser, file).finally(() => browser.close());
  }
  console.table(rows);
} finally {
  site.close();
}
