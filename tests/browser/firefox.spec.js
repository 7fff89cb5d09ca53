// Playwright drives only its own build of Firefox, so Puppeteer drives the system's.

import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/browser.mjs";
import { hufflab } from "./support.js";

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

/** A student types a text, steps back, reloads, saves the tree, and uses the other views. */
async function journey({ page, downloads }, address) {
  const text = (selector) =>
    page.evaluate((wanted) => document.querySelector(wanted)?.textContent.trim(), selector);
  const shown = (id) => expect.poll(() => text(`[data-testid=${id}]`));
  // Puppeteer's own scroll is smooth here, and it may click before the target has stopped moving.
  const click = (selector) =>
    page
      .locator(selector)
      .filter((target) => {
        target.scrollIntoView({ block: "center", behavior: "instant" });
        return true;
      })
      .click();
  const download = async (label, name) => {
    await click(`[aria-label="${label}"]:not([aria-disabled])`);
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
  expect(await download("Download the tree as PNG", `huffman-tree-${step}.png`)).toMatch(/^.PNG/);
  expect(await download("Download the tree as DOT", `huffman-tree-${step}.dot`)).toContain(
    "digraph",
  );

  const visit = async (view) => {
    const menu = `nav details:has(a[href="#/${view}"]) summary`;
    if (await page.$(menu)) await click(menu);
    await click(`nav a[href^="#/${view}"]`);
    await page.waitForSelector(`nav a[href^="#/${view}"][aria-current]`);
  };
  for (const view of ["adaptive", "code", "lzw", "rle"]) {
    await visit(view);
    await page.waitForSelector(`.view-${view} [data-testid=sentence] span:not(:empty)`);
    const last = await text("[data-testid=sentence]");
    await click('[aria-label="First step"]');
    await shown("sentence").not.toBe(last);
  }

  await visit("files");
  const original = readFileSync("LICENSE-APACHE", "latin1");
  await (await page.waitForSelector("input[type=file]")).uploadFile("LICENSE-APACHE");
  const packed = await download("Download: LICENSE-APACHE", "LICENSE-APACHE.hlab");
  expect(hufflab(["decompress"], Buffer.from(packed, "latin1")).toString("latin1")).toBe(original);

  await visit("compare");
  await page.waitForSelector("main table");
  await visit("practice");
  await page.waitForSelector("[data-testid=statement]");

  await click("[data-testid=language]");
  await expect.poll(() => text("nav")).toContain("Fichiers");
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
