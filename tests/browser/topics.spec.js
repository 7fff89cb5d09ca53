// What every topic of the registry must do in the page.

import { exported, openExports } from "./export-support.js";
import { button, expect, input, PHONE, sentence, test, VIEWS, visit } from "./support.js";

/** Draws every step, or enough of them to meet every phase. */
async function stepThrough(page) {
  const slider = page.getByRole("slider").first();
  await expect(sentence(page)).not.toBeEmpty();
  const last = Number(await slider.getAttribute("max"));
  for (let step = 0; step <= last; step += Math.ceil(last / 8)) {
    await slider.fill(`${step}`);
    await expect(page.locator("main")).not.toContainText(/NaN|undefined/);
  }
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the menu leads to every view, whose steps are drawn within the screen", async ({
    page,
  }) => {
    await page.goto("#/huffman?lang=fr");
    for (const { name } of VIEWS) {
      await visit(page, name);
      await stepThrough(page);
      const spare = await page.evaluate(() => innerWidth - document.documentElement.scrollWidth);
      expect(spare, name).toBe(0);
    }
  });
});

test("Escape closes a menu, and gives the focus back to its name", async ({ page }) => {
  await page.goto("#/huffman");
  const [menu, link] = [page.locator("nav summary").first(), page.locator("nav details a").first()];
  await menu.press("Enter");
  await link.focus();
  await page.keyboard.press("Escape");
  await expect(link).toBeHidden();
  await expect(menu).toBeFocused();
});

test("a text is carried to another topic, and Back returns to the first", async ({ page }) => {
  await page.goto("#/huffman?text=banana");
  await page.locator(".carry summary").click();
  await button(page, "Burrows–Wheeler").click();
  await expect(sentence(page)).toContainText("nnbaaa");
  await page.goBack();
  await expect(page).toHaveURL(/#\/huffman/);
  await expect(input(page)).toHaveValue("banana");
});

test("a click turns a pixel over, in the picture and in the text", async ({ page }) => {
  await page.goto("#/rle?text=000/000/000&format=lengths");
  await page.getByTestId("pixels").click();
  await expect(input(page)).toHaveValue("000\n010\n000");
  await expect(page.getByTestId("picture")).toContainText("1 1 1");
});

test("a topic's own picture is saved as it is drawn", async ({ page }) => {
  await page.goto("#/lz77?text=ababc&step=3");
  await openExports(page);
  const { bytes } = await exported(page, "the picture as SVG");
  expect(bytes.toString()).toContain("2 back");
  expect(bytes.toString()).not.toContain("var(--");
});
