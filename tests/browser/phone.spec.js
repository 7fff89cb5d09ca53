// What stays in sight on a phone.

import { button, expect, input, PHONE, test } from "./support.js";

test.use({ ...PHONE, contextOptions: { reducedMotion: "reduce" } });

/** What a keyboard leaves of the screen. */
const ABOVE_KEYBOARD = { width: 390, height: 450 };

for (const [view, typed, verdict, code] of [
  ["huffman", "aaab", /4 bits.*%/s, "b0"],
  ["adaptive", "aaab", /19 bits.*%/s, "a1"],
  ["code", "x=0 y=01", /Not a prefix code/, "y01"],
  ["lzw", "aaab", /bits.*%/s, "aa2"],
  ["rle", "aaab", /32 bits/, "(a,3)"],
]) {
  test(`${view}: the verdict and the first codes are in sight while typing`, async ({ page }) => {
    await page.setViewportSize(ABOVE_KEYBOARD);
    await page.goto(`#/${view}`);
    await input(page).fill(typed);
    await expect(page.getByTestId("glance")).toContainText(verdict);
    await expect(page.locator(".first-codes")).toContainText(code);
    for (const part of [input(page), page.getByTestId("glance")])
      await expect(part).toBeInViewport({ ratio: 1 });
  });
}

for (const topic of ["huffman", "adaptive", "lzw"]) {
  test(`${topic}: a game's feedback and next field are in sight after each move`, async ({
    page,
  }) => {
    await page.goto(`#/practice?topic=${topic}&seed=5`);
    for (let move = 0; move < 8; move += 1) {
      // A click of Playwright's own would scroll the button into sight.
      await button(page, move % 2 ? "Show the answer" : "Hint").dispatchEvent("click");
      await expect(page.getByTestId("feedback")).toContainText(move % 2 ? "the answer" : "a hint");
      for (const part of [page.getByTestId("feedback"), page.locator(".game-reply")])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(".game-reply")).not.toContainText("Tab");
    }
  });
}

test("the phases stay on one line, in French", async ({ page }) => {
  await page.goto("#/huffman?text=abracadabra&decode=0&lang=fr");
  await expect(page.locator(".phases button").last()).toHaveText("Résultat");
  const tops = (all) => new Set(all.map((it) => it.getBoundingClientRect().top)).size;
  expect(await page.locator(".phases button").evaluateAll(tops)).toBe(1);
});
