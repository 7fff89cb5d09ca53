import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/browser.mjs";
import { sealRelease } from "../../scripts/site/offline.mjs";
import { exported, openExports } from "./export-support.js";
import { test as base, expect, expectBitCount } from "./support.js";
import { useEveryView } from "./tour.js";

/** A copy of the site on a server of its own, which a test may change or stop. */
const test = base.extend({
  serviceWorkers: "allow",
  site: async ({ browserName: _ }, use, { outputDir: folder }) => {
    cpSync("dist", folder, { recursive: true });
    const server = await serve(folder);
    await use({ folder, ...server });
    server.close();
  },
});

/** Replaces the site with a release in which every asset has changed, and so has a new name. */
async function publishNext(folder) {
  const names = readdirSync("dist/assets");
  const renamed = (text) => names.reduce((all, name) => all.replaceAll(name, `next-${name}`), text);
  rmSync(join(folder, "assets"), { recursive: true });
  mkdirSync(join(folder, "assets"));
  for (const name of names) {
    const bytes = readFileSync(join("dist/assets", name));
    const contents = name.endsWith(".js") ? renamed(bytes.toString()) : bytes;
    writeFileSync(join(folder, "assets", `next-${name}`), contents);
  }
  await sealRelease(folder, renamed(readFileSync("dist/index.html", "utf8")));
}

const releaseOn = (page) => page.locator("meta[name=release]").getAttribute("content");
const releaseIn = (folder) =>
  readFileSync(join(folder, "index.html"), "utf8").match(/"release" content="(\w+)"/)[1];
const cacheNames = (page) => page.evaluate(() => caches.keys());

async function visit(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Uses both wasm modules, and a part of the page that is loaded on demand. */
async function work(page) {
  await page.getByTestId("input").fill("mississippi");
  await expectBitCount(page, 21);
  await openExports(page);
  expect((await exported(page, "the tree as DOT")).text).toContain("digraph");
}

/** The releases, `first` or `next`, whose assets a page and its workers ask for from now on. */
function watchAssets(page) {
  const asked = new Set();
  page.on("request", (request) => {
    const [, name] = request.url().split("/assets/");
    if (name) asked.add(name.startsWith("next-") ? "next" : "first");
  });
  return asked;
}

test("after one visit, every view works without the server", async ({ page, context, site }) => {
  await visit(page, site.url);
  site.close();
  await context.setOffline(true);
  await page.goto(`${site.url}index.html?from=course#/huffman?text=abc`);
  await work(page);
  await useEveryView(page);
  await page.getByRole("link", { name: "Licences" }).click();
  await expect(page.locator("body")).toContainText("lit-html");
});

test("a new release replaces the cached one, whole", async ({ page, site }) => {
  await visit(page, `${site.url}#/huffman?text=abc`);
  await publishNext(site.folder);
  const next = releaseIn(site.folder);
  expect(next).not.toBe(await releaseOn(page));

  await page.reload();
  await expect(page.locator("meta[name=release]")).toHaveAttribute("content", next);
  await expect(page.getByTestId("input")).toHaveValue("abc");
  await expect.poll(() => cacheNames(page)).toEqual([expect.stringContaining(next)]);

  site.close();
  const asked = watchAssets(page);
  await page.reload();
  await work(page);
  expect([...asked]).toEqual(["next"]);
});

test("a tab in use keeps its own release, even once the server has dropped it", async ({
  page,
  context,
  site,
}) => {
  await visit(page, site.url);
  await page.reload();
  await page.getByTestId("input").fill("my homework");
  const [first, asked] = [await releaseOn(page), watchAssets(page)];

  await publishNext(site.folder);
  const other = await context.newPage();
  await other.goto(site.url);
  await expect(other.locator("meta[name=release]")).not.toHaveAttribute("content", first);
  await work(other);

  await expect(page.getByTestId("input")).toHaveValue("my homework");
  await work(page);
  expect([await releaseOn(page), ...asked]).toEqual([first, "first"]);
});

for (const [fault, spoil] of [
  ["missing", (path) => rmSync(path)],
  ["not the one that was built", (path) => writeFileSync(path, "\0", { flag: "a" })],
]) {
  test(`a release whose wasm is ${fault} is not taken`, async ({ page, site }) => {
    await visit(page, site.url);
    const first = await releaseOn(page);
    await publishNext(site.folder);
    const assets = join(site.folder, "assets");
    const wasm = readdirSync(assets).find((name) => name.endsWith(".wasm"));
    spoil(join(assets, wasm));

    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((changed) => installing.addEventListener("statechange", changed));
      return installing.state;
    });
    expect(outcome).toBe("redundant");
    await page.reload();
    await work(page);
    expect(await releaseOn(page)).toBe(first);
  });
}

test("a site that has been removed lets go of its address", async ({ page, site }) => {
  await visit(page, site.url);
  rmSync(join(site.folder, "service-worker.js"));
  writeFileSync(join(site.folder, "index.html"), "<!doctype html><title>Another site</title>");
  await page.reload();
  const registrations = async () => (await navigator.serviceWorker.getRegistrations()).length;
  await expect.poll(() => page.evaluate(registrations)).toBe(0);
  await page.reload();
  await expect(page).toHaveTitle("Another site");
});
