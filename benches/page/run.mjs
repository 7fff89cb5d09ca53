// The page's budgets, measured on dist/ in Chromium. docs/performance.md has the method.
//   HUFFLAB_CORPUS=FOLDER node benches/page/run.mjs [size|keystroke|novel|growth]

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { launchOptions, serve } from "../../scripts/browser.mjs";
import { longTasks, quantile, tabMemory, timeToPaint } from "./probes.mjs";

/** @import { Browser, Page } from "playwright-core" */

const corpus = process.env.HUFFLAB_CORPUS;
if (!corpus) throw new Error("set HUFFLAB_CORPUS to the corpus's folder");
const novel = (/** @type {string} */ name) => readFileSync(join(corpus, "files", name), "utf8");
const cyrano = novel("rostand-cyrano.txt");

const SENTENCE = "[data-testid=sentence]";
const TEXT_VIEWS = ["huffman", "adaptive", "lzw", "rle"];
const site = await serve("dist");

/**
 * Gives `work` a tab in a browser of its own, so that memory is counted from nothing.
 * @template Result
 * @param {(page: Page, browser: Browser) => Promise<Result>} work
 * @returns {Promise<Result>}
 */
async function inNewBrowser(work) {
  // Otherwise each time would include up to 17 ms of waiting for the display.
  const args = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];
  const browser = await chromium.launch({ ...launchOptions, args });
  const viewport = { width: 1366, height: 768 };
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  return work(page, browser).finally(() => browser.close());
}

/**
 * @param {Page} page
 * @param {string} link
 */
async function open(page, link) {
  await page.goto(site.url + link, { waitUntil: "networkidle" });
  await page.locator(`${SENTENCE}:not(:empty)`).waitFor();
}

/**
 * @param {Page} page
 * @param {string} text
 * @returns {Promise<number>} Milliseconds from picking the file to seeing its result.
 */
async function load(page, text) {
  const file = { name: "text.txt", mimeType: "text/plain", buffer: Buffer.from(text) };
  const [time] = await timeToPaint(page, { event: "change", watched: SENTENCE, count: 1 }, () =>
    page.locator(".inputs input[type=file]").setInputFiles(file),
  );
  await page.waitForTimeout(1500);
  return time;
}

/**
 * @param {Page} page
 * @param {string} typed
 * @param {string} [watched]
 */
async function type(page, typed, watched) {
  await page.locator("textarea").last().press("Control+End");
  return timeToPaint(page, { event: "keydown", watched, count: typed.length }, (index) =>
    page.keyboard.press(typed[index]),
  );
}

/** @param {Page} page */
async function jump(page) {
  const box = await page.getByRole("slider").boundingBox();
  if (!box) throw new Error("the scrubber is not on screen");
  // Multiples of the golden ratio spread evenly, and never come near the one before.
  // Two steps can have the same sentence, but the player is redrawn with each snapshot.
  return timeToPaint(page, { event: "input", watched: ".player", count: 40, pause: 450 }, (index) =>
    page.mouse.click(box.x + box.width * (((index + 1) * 0.618034) % 1), box.y + box.height / 2),
  );
}

const rounded = (/** @type {number} */ value) => Number(value.toFixed(1));

/** @type {Record<string, () => AsyncGenerator<object>>} */
const MEASURES = {
  async *size() {
    yield inNewBrowser(async (page) => {
      /** @type {Set<string>} */
      const files = new Set();
      page.context().on("request", (request) => files.add(request.url().slice(site.url.length)));
      await open(page, "");
      const sizes = [...files].map(
        (file) => gzipSync(readFileSync(join("dist", file || "index.html"))).length,
      );
      return { files: files.size, "gzipped KB": rounded(sizes.reduce((a, b) => a + b) / 1000) };
    });
  },

  async *keystroke() {
    const prose = cyrano.slice(20_000, 21_000);
    const typing = "the quick brown fox jumps over the lazy dog ".repeat(2);
    const overCode = (/** @type {string} */ text) =>
      text.replace(/./gs, (it) => "ABCD"[it.charCodeAt(0) % 4]);
    const cases = [
      ["a bare textarea", "", typing],
      ...TEXT_VIEWS.map((view) => [view, `#/${view}?text=${encodeURIComponent(prose)}`, typing]),
      [
        "code",
        `#/code?code=A%3D0+B%3D10+C%3D110+D%3D111&text=${overCode(prose)}`,
        overCode(typing),
      ],
    ];
    for (const [view, link, typed] of cases) {
      yield inNewBrowser(async (page) => {
        if (link) await open(page, link);
        else
          await page.setContent("<textarea></textarea>").then(() => page.fill("textarea", prose));
        const echoes = await type(page, typed);
        const results = await type(page, typed, link && SENTENCE);
        return {
          view,
          "character, median ms": rounded(quantile(echoes, 0.5)),
          "character, p95 ms": rounded(quantile(echoes, 0.95)),
          "result, median ms": rounded(quantile(results, 0.5)),
          "result, p95 ms": rounded(quantile(results, 0.95)),
        };
      });
    }
  },

  async *novel() {
    for (const name of ["rostand-cyrano.txt", "hongloumeng.txt"]) {
      for (const view of TEXT_VIEWS) {
        yield inNewBrowser(async (page, browser) => {
          await open(page, `#/${view}`);
          const opening = await load(page, novel(name));
          const jumps = await jump(page);
          const tasks = await longTasks(page, async () => {
            await page.getByTestId("input").pressSequentially("one more line", { delay: 120 });
            await page.waitForTimeout(4000);
          });
          const { resident, own } = await tabMemory(browser);
          return {
            name,
            view,
            "open ms": Math.round(opening),
            "median jump ms": Math.round(quantile(jumps, 0.5)),
            "slowest jump ms": Math.round(quantile(jumps, 1)),
            "typing: tasks over 50 ms": tasks.length,
            "longest ms": Math.round(Math.max(0, ...tasks)),
            "own MB": Math.round(own),
            "resident MB": Math.round(resident),
          };
        });
      }
    }
  },

  async *growth() {
    for (const view of TEXT_VIEWS) {
      const cost = (/** @type {string} */ text) =>
        inNewBrowser(async (page, browser) => {
          await open(page, `#/${view}`);
          const before = await tabMemory(browser);
          const time = await load(page, text);
          return { time, memory: (await tabMemory(browser)).own - before.own };
        });
      const text = cyrano.slice(0, 100_000);
      const [short, long] = [await cost(text), await cost(text.repeat(10))];
      yield {
        view,
        "time ×": rounded(long.time / short.time),
        "memory ×": rounded(long.memory / short.memory),
      };
    }
  },
};

for (const name of process.argv[2] ? process.argv.slice(2) : Object.keys(MEASURES)) {
  const rows = [];
  for await (const row of MEASURES[name]()) rows.push(row);
  console.log(name);
  console.table(rows);
}
site.close();
