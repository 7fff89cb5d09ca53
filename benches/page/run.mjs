// The page's budgets, measured on dist/ in Chromium. docs/performance.md has the method.
//   HUFFLAB_CORPUS=FOLDER node benches/page/run.mjs [size|keystroke|novel|growth]
// HUFFLAB_SITE names another build of the site, to compare two. HUFFLAB_VIEWS=lzw,rle picks views.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { launchOptions, serve } from "../../scripts/browser.mjs";
import { startModule } from "../../scripts/site/modules.mjs";
import { longTasks, quantile, tabMemory, timeToPaint } from "./probes.mjs";

/** @import { Browser, Page } from "playwright-core" */

const corpus = process.env.HUFFLAB_CORPUS;
if (!corpus) throw new Error("set HUFFLAB_CORPUS to the corpus's folder");
const novel = (/** @type {string} */ name) => readFileSync(join(corpus, "files", name), "utf8");
const cyrano = novel("rostand-cyrano.txt");

const SENTENCE = "[data-testid=sentence]";
const VIEWS = (await startModule("full")).views();
const TEXT_VIEWS = VIEWS.filter(({ parameters }) => parameters[0].name === "text")
  .map(({ name }) => name)
  .filter((name) => process.env.HUFFLAB_VIEWS?.split(",").includes(name) ?? true);
const PROSE = cyrano.slice(20_000, 21_000);
const TYPING = "the quick brown fox jumps over the lazy dog ";
const folder = process.env.HUFFLAB_SITE ?? "dist";
const site = await serve(folder);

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
 * @param {"Home" | "End"} at At the start of the text, a keystroke changes the most on screen.
 * @param {string} [watched]
 */
async function type(page, typed, at, watched) {
  await page.locator("textarea").last().press(`Control+${at}`);
  const what = { event: "keydown", watched, count: typed.length, pause: 300 };
  return timeToPaint(page, what, (index) => page.keyboard.press(typed[index]));
}

/** The peer of every time below. It has a browser of its own, like the page. */
const typeInBareTextarea = () =>
  inNewBrowser(async (page) => {
    await page.setContent("<textarea></textarea>");
    await page.fill("textarea", PROSE);
    return type(page, TYPING, "End");
  });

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
    for (const link of ["", "#/?lang=fr", ...VIEWS.slice(1).map(({ name }) => `#/${name}?lang=fr`)])
      yield inNewBrowser(async (page) => {
        /** @type {Set<string>} */
        const files = new Set();
        page.context().on("request", (request) => files.add(request.url().slice(site.url.length)));
        await open(page, link);
        const sizes = [...files].map(
          (file) => gzipSync(readFileSync(join(folder, file || "index.html"))).length,
        );
        const total = sizes.reduce((sum, size) => sum + size);
        return { link, files: files.size, "gzipped KB": rounded(total / 1000) };
      });
  },

  async *keystroke() {
    const overCode = (/** @type {string} */ text) =>
      text.replace(/./gs, (it) => "ABCD"[it.charCodeAt(0) % 4]);
    const cases = [
      ...TEXT_VIEWS.map((view) => [view, `#/${view}?text=${encodeURIComponent(PROSE)}`, TYPING]),
      [
        "code",
        `#/code?code=A%3D0+B%3D10+C%3D110+D%3D111&text=${overCode(PROSE)}`,
        overCode(TYPING),
      ],
    ];
    // The machine's speed drifts, so the peer is measured on both sides of each view.
    let before = await typeInBareTextarea();
    for (const [view, link, typed] of cases) {
      const times = await inNewBrowser(async (page) => {
        await open(page, link);
        const end = await type(page, typed, "End", ".theatre");
        return { end, start: await type(page, typed, "Home", ".theatre") };
      });
      const after = await typeInBareTextarea();
      for (const [at, ours] of Object.entries(times)) {
        const [median, p95] = [0.5, 0.95].map((share) => {
          const [time, peer] = [ours, [...before, ...after]].map((all) => quantile(all, share));
          return `${rounded(time)} / ${rounded(peer)} = ${rounded(time / peer)}×`;
        });
        yield { view, at, "median ms": median, "p95 ms": p95 };
      }
      before = after;
    }
  },

  async *novel() {
    for (const name of ["rostand-cyrano.txt", "hongloumeng.txt"]) {
      const peer = quantile(await typeInBareTextarea(), 0.5);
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
            "× textarea": rounded(quantile(jumps, 0.5) / peer),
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
