import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { exported, openExports, saved } from "./export-support.js";
import { expect, expectBitCount, test } from "./support.js";
import { useEveryView } from "./tour.js";

test("the single file works alone in a folder, from file://, with no network", async ({
  page,
  context,
}, testInfo) => {
  const path = testInfo.outputPath("cours de compression.html");
  copyFileSync("dist/hufflab.html", path);
  const address = pathToFileURL(path).href;
  const loaded = new Set();
  context.on("request", (request) => loaded.add(request.url().replace(/#.*/, "")));
  await context.setOffline(true);

  await page.goto(`${address}#/huffman?text=CHERCHECHA`);
  await expectBitCount(page, 22);
  await page.getByTestId("input").fill("mississippi");
  await expectBitCount(page, 21);
  await expect(page).toHaveURL(/text=mississippi/);
  await page.reload();
  await expectBitCount(page, 21);

  await openExports(page);
  expect((await exported(page, "the tree as TikZ")).text).toContain("\\begin{forest}");
  expect((await exported(page, "the tree as PNG")).bytes.toString("latin1", 1, 4)).toBe("PNG");
  const notices = await saved(page, page.getByRole("link", { name: "Licences" }));
  expect(notices.text).toContain("lit-html");

  await useEveryView(page);
  expect([...loaded].filter((url) => !/^(blob|data):/.test(url))).toEqual([address]);
});
