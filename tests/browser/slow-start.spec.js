// What the page does with a link while the wasm that reads it is on its way.

import { expect, expectBitCount, input, test } from "./support.js";

/** Keeps the wasm from arriving, until the function that this returns is called. */
async function holdWasm(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.context().route("**/*.wasm", (route) => released.then(() => route.continue()));
  return release;
}

test("an example is drawn before the wasm arrives, then becomes editable", async ({ page }) => {
  const release = await holdWasm(page);
  await page.goto("#/example/cherchecha?lang=en&step=3");
  await expect(page.locator(".tree .node")).toHaveCount(9);
  await input(page).fill("ab");
  await expectBitCount(page, 22);
  release();
  await expectBitCount(page, 2);
});

for (const [link, text, option] of [
  ["#/huffman?text=abc&symbols=bytes&step=2", "abc", "symbols=bytes"],
  ["#/example/abracadabra?ties=newest&step=2", "abracadabra", "ties=newest"],
  ["#/adaptive?text=abc&literal=letters5&step=2", "abc", "literal=letters5"],
  ["#/rle?text=aaab&format=packbits&step=2", "aaab", "format=packbits"],
]) {
  test(`${link} is not lost to what is pressed before it is read`, async ({ page }) => {
    const release = await holdWasm(page);
    await page.goto(link);
    await expect(page.locator(".workbench")).toBeVisible();
    for (const key of ["ArrowRight", "Home", "Space"]) await page.keyboard.press(key);
    await expect(page.locator(".workbench").locator("textarea, input, button")).toHaveCount(0);
    await expect(page.locator(".workbench")).toHaveText("Opening the link…");

    release();
    await expect(input(page)).toHaveValue(text);
    await expect(page.getByRole("slider")).toHaveValue("2");
    await input(page).fill("typed");
    await expect(page).toHaveURL(/text=typed/);
    expect(page.url()).toContain(option);
  });
}
