// What a direct link downloads, gzipped, with everything counted.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, input, test, VIEWS } from "./support.js";

const BUDGETS = [
  ["", 220_000],
  ["#/?lang=fr", 220_000],
  ...VIEWS.slice(1).map(({ name }) => [`#/${name}?lang=fr`, 450_000]),
];

for (const [link, budget] of BUDGETS) {
  test(`opening "${link}" and typing needs at most ${budget / 1000} KB`, async ({
    page,
    context,
    baseURL,
  }) => {
    const files = new Set();
    context.on("request", (request) => files.add(request.url().slice(baseURL.length)));
    await page.goto(link);
    await input(page).fill("mississippi");
    await expect(page).toHaveURL(/mississippi/);
    expect([...files].filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
    const size = [...files]
      .map((file) => gzipSync(readFileSync(`dist/${file || "index.html"}`)).length)
      .reduce((sum, size) => sum + size);
    expect(size).toBeLessThanOrEqual(budget);
  });
}
