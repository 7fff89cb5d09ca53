// These need the real build, `make dist`, whose two wasm modules differ.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, expectBitCount, test } from "./support.js";

for (const [link, bitCount] of [
  ["", 21],
  ["#/adaptive?lang=fr", 53],
]) {
  test(`opening "${link}" and typing needs at most 250 KB gzipped, wasm included`, async ({
    page,
    context,
    baseURL,
  }) => {
    const files = new Set();
    context.on("request", (request) => files.add(request.url().slice(baseURL.length)));
    await page.goto(link);
    await page.getByTestId("input").fill("mississippi");
    await expectBitCount(page, bitCount);
    await expect(page).toHaveURL(/mississippi/);
    expect([...files].filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
    const sizes = [...files].map(
      (file) => gzipSync(readFileSync(`dist/${file || "index.html"}`)).length,
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(250_000);
  });
}
