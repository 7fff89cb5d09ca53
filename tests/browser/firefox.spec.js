// Playwright drives only its own build of Firefox, so Puppeteer drives the system's.

import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/browser.mjs";

const test = base.extend({
  firefox: async ({ browserName: _ }, use, { outputDir: downloads }) => {
    mkdirSync(downloads, { recursive: true });
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath:
        process.env.FIREFOX ?? ["/usr/bin/firefox-esr", "/usr/bin/firefox"].find(existsSync),
      defaultViewport: { width: 1366, height: 768 },
      timeout: 90_000,
      extraPrefsFirefox: {
        "browser.download.folderList": 2,
        "browser.download.dir": downloads,
        "browser.download.alwaysOpenPanel": false,
        "intl.accept_languages": "en-GB",
      },
    });
    const page = await browser.newPage();
    const thrown = [];
    page.on("pageerror", (error) => thrown.push(error.message));
    await use({ page, downloads });
    await browser.close();
    expect(thrown).toEqual([]);
  },
});

/** A student types a text, steps back, reloads, saves the tree, and looks at the other views. */
async function journey({ page, downloads }, address) {
  const text = (selector) =>
    page.evaluate((wanted) => document.querySelector(wanted)?.textContent.trim(), selector);
  const shown = (id) => expect.poll(() => text(`[data-testid=${id}]`));
  const click = (selector) => page.locator(selector).click();
  const download = async (what, name) => {
    await click(`[aria-label="Download ${what}"]:not([aria-disabled])`);
    const path = join(downloads, name);
    await expect.poll(() => existsSync(path) && readFileSync(path).length).toBeGreaterThan(0);
    return readFileSync(path, "latin1");
  };

  await page.goto(address);
  await shown("bit-count").toBe("23 bits");
  await page.$eval("[data-testid=input]", (input) => {
    input.focus();
    input.select();
  });
  await page.keyboard.type("mississippi");
  await shown("bit-count").toBe("21 bits");
  await expect
    .poll(() => page.$$eval("[data-testid=tree] .node.leaf", (all) => all.length))
    .toBe(4);

  const result = await text("[data-testid=sentence]");
  await click('[aria-label="Previous step"]');
  await shown("sentence").not.toBe(result);
  const sentence = await text("[data-testid=sentence]");
  const link = () => page.evaluate(() => location.hash);
  await expect.poll(link).toMatch(/^#\/huffman\?text=mississippi&step=\d+$/);
  const [step] = (await link()).match(/\d+$/);
  await page.reload();
  await shown("sentence").toBe(sentence);

  await click(".tabs ::-p-text(Export)");
  expect(await download("the tree as PNG", `huffman-tree-${step}.png`)).toMatch(/^.PNG/);
  expect(await download("the tree as DOT", `huffman-tree-${step}.dot`)).toContain("digraph");

  await click("[data-testid=language]");
  await expect.poll(() => text(".tabs")).toContain("Exporter");
  for (const view of ["adaptive", "code", "lzw", "rle", "files", "compare", "practice"]) {
    await click(`nav a[href^="#/${view}"]`);
    await page.waitForSelector(`nav a[href^="#/${view}"][aria-current]`);
    expect(await text("[data-testid=error]"), view).toBeUndefined();
  }
}

test("the main journey passes in Firefox, and again offline", async ({ firefox }) => {
  const server = await serve("dist");
  await journey(firefox, server.url);
  await firefox.page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close();
  await firefox.page.goto(`${server.url}index.html#/huffman?text=CHERCHECHA`);
  await firefox.page.waitForSelector("[data-testid=bit-count] ::-p-text(22)");
});

test("the main journey passes in Firefox from the single file", async ({ firefox }) => {
  await journey(firefox, pathToFileURL("dist/hufflab.html").href);
});
