// The player, and the picture beside its sentence.

import { button, expect, input, openText, sentence, test } from "./support.js";

const litBits = (page) => page.getByTestId("tree").locator(".edge.path text");
const stepBox = (page) => page.getByLabel("Go to step");

test("a send is shown on the tree that it used, and then the update", async ({ page }) => {
  await page.goto("#/adaptive?text=abracadabra&literal=letters5&step=9");
  const code = page.locator(".side tr.focus code");
  await expect(sentence(page)).toContainText("its current code, 110");
  await expect(litBits(page)).toHaveText([..."110"]);
  await expect(code).toHaveText("110");
  await button(page, "2. Update").click();
  await expect(code).toHaveText("111");
  await expect(litBits(page)).toHaveCount(0);
  await expect(stepBox(page)).toHaveValue("9");
  await button(page, "Next step").click();
  await expect(button(page, "1. Send")).toHaveAttribute("aria-pressed", "true");
});

test("only symbols and bits stand out in a sentence", async ({ page }) => {
  await page.goto("#/huffman?weights=a:1+b:2&step=2");
  await expect(sentence(page)).toContainText("left");
  await expect(sentence(page).locator(".quoted", { hasText: "left" })).toHaveCount(0);
});

test("changing the grain keeps the symbol", async ({ page }) => {
  await page.goto("#/adaptive?text=abracadabra&step=9");
  const ninth = page.locator(".strip .item").nth(8);
  await button(page, "By operation").click();
  await expect(stepBox(page)).not.toHaveValue("9");
  await expect(ninth).toHaveAttribute("aria-current", "step");
  await button(page, "Next step").click();
  await button(page, "By symbol").click();
  await expect(stepBox(page)).toHaveValue("9");
});

test("the step box reads grouped thousands, and refuses the rest", async ({ page }) => {
  await page.goto("#/adaptive");
  await openText(page, "ab".repeat(260_000));
  await expect(page.getByRole("slider")).toHaveAttribute("max", "520001");
  for (const [typed, step] of [
    ["1,000", "1000"],
    ["500 000", "500000"],
    ["2\u202f500", "2500"],
    ["1,5", "2500"],
  ]) {
    await stepBox(page).fill(typed);
    await page.keyboard.press("Enter");
    await expect(stepBox(page)).toHaveValue(step);
    await expect(page.getByRole("slider")).toHaveValue(step);
  }
  await expect(page.locator(".notice")).toContainText("“1,5” is not a step");
});

test("Space plays in presentation mode, which P enters and leaves", async ({ page }) => {
  await page.goto("#/example/abracadabra?step=1");
  await button(page, "Presentation mode").click();
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await expect(input(page)).toBeHidden();
  await page.keyboard.press("p");
  await expect(input(page)).toBeVisible();
  await page.keyboard.press("p");
  await expect(input(page)).toBeHidden();
});

test("presentation mode outlasts its own exit from full screen, but not the user's", async ({
  page,
}) => {
  const afterChange = (script) =>
    page.evaluate(`new Promise((done) => {
      addEventListener("fullscreenchange", () => requestAnimationFrame(done), { once: true });
      ${script}
    })`);
  const press = `document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "p", bubbles: true }));`;
  await page.goto("#/example/abracadabra");
  await expect(button(page, "Presentation mode")).toBeVisible();
  await afterChange(press);
  await afterChange(press + press);
  await expect(input(page)).toBeHidden();

  await page.reload();
  await expect(button(page, "Presentation mode")).toBeVisible();
  await afterChange(press);
  await expect(input(page)).toBeHidden();
  await afterChange("document.exitFullscreen()");
  await expect(input(page)).toBeVisible();
});

for (const view of ["huffman", "adaptive", "lzw", "rle"]) {
  test(`${view}: a short text's result is drawn within its keystroke`, async ({ page }) => {
    await page.goto(`#/${view}?text=${"abc".repeat(333)}`);
    await expect(sentence(page)).not.toBeEmpty();
    await input(page).evaluate((area) => {
      const first = () => document.querySelector(".strip .chip").textContent;
      area.addEventListener("input", () =>
        requestAnimationFrame(() => area.setAttribute("data-seen", first())),
      );
    });
    await input(page).press("Control+Home");
    await page.keyboard.press("z");
    await expect(input(page)).toHaveAttribute("data-seen", "z");
    expect(page.workers()).toEqual([]);
  });
}
