import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "./support.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** By link, what its page draws last. */
const LINKS = {
  "#/example/abracadabra?step=14": ".panels",
  "#/example/five-weights": ".panels",
  "#/example/okgqmioccqqcgi?step=40": ".panels",
  "#/adaptive?text=abC&literal=letters5": "[data-testid=error]",
  "#/code": ".panels",
  "#/lzw": ".panels",
  "#/rle": ".panels",
  "#/arithmetic?step=4": ".panels",
  "#/bwt": ".panels",
  "#/files": "main input[type=file]",
  "#/compare": ".report[aria-busy=false]",
  "#/learn": ".contents li",
  "#/learn/huffman/5": ".spelled",
  "#/practice": "[data-testid=statement]",
};

/** Calls `check` on the page with its folds open, then on each of its panels. */
async function inEveryState(page, link, check) {
  await page.goto(link);
  await expect(page.locator(LINKS[link]).first()).toBeAttached();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await page.locator("main details").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
  await check("body");
  for (const tab of (await page.locator(".panels > .tabs button").all()).slice(1)) {
    await tab.click();
    await expect(tab).toHaveAttribute("aria-expanded", "true");
    await expect(page.locator("#panel > *").first()).toBeVisible();
    await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
    await check("#panel");
  }
}

/** The themes differ in their colours alone. */
async function violations(page, selector, theme) {
  const axe = new AxeBuilder({ page }).include(selector).setLegacyMode();
  const rules = theme === "light" ? axe.withTags(WCAG) : axe.withRules("color-contrast");
  const results = await rules.analyze();
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id}: ${target}: ${failureSummary}`),
  );
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: "reduce" });

    for (const link of Object.keys(LINKS)) {
      test(`${link} meets WCAG 2.2 AA`, ({ page }) =>
        inEveryState(page, link, async (part) =>
          expect(await violations(page, part, colorScheme)).toEqual([]),
        ));
    }

    test("the gallery meets WCAG 2.2 AA", async ({ page }) => {
      await page.goto("./");
      await page.getByRole("button", { name: "Examples" }).click();
      await expect(page.locator("#gallery a").first()).toBeVisible();
      expect(await violations(page, "#gallery", colorScheme)).toEqual([]);
    });
  });
}

test.describe("at 360 px, in French", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, locale: "fr-FR" });

  for (const link of Object.keys(LINKS)) {
    test(`${link} does not scroll sideways`, ({ page }) =>
      inEveryState(page, link, async () =>
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360),
      ));
  }
});

test("Tab reaches the input, the tree and the player, with a visible focus", async ({ page }) => {
  await page.goto("#/example/abracadabra");
  await expect(page.getByTestId("tree")).toBeVisible();
  const next = page.getByRole("button", { name: "Next step" });
  for (const stop of [page.getByTestId("input"), page.getByTestId("tree"), next]) {
    const hasFocus = () => stop.evaluate((element) => element === document.activeElement);
    for (let tabs = 0; tabs < 20 && !(await hasFocus()); tabs += 1)
      await page.keyboard.press("Tab");
    await expect(stop).toBeFocused();
    await expect(stop).toHaveCSS("outline-style", "solid");
  }
  await expect(page.getByTestId("sentence")).toHaveAttribute("aria-live", "polite");
});

test("right-to-left symbols do not reorder the bits or the table", async ({ page }) => {
  await page.goto("#/huffman?text=שלום");
  for (const selector of [".strip .item", ".side tbody tr:first-child td"]) {
    await expect(page.locator(selector).nth(3)).toBeVisible();
    const lefts = await page
      .locator(selector)
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().left));
    expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  }
});

test("presentation mode fills a projector and answers to a clicker", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("#/example/abracadabra?step=12");
  await page.getByRole("button", { name: "Presentation mode" }).click();
  await expect(page.getByTestId("input")).toBeHidden();
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Go to step")).toHaveValue("13");
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("input")).toBeVisible();
});

test("an embed link shows only the tree and the player", async ({ page }) => {
  await page.goto("#/example/abracadabra?embed=1");
  await page.getByRole("button", { name: "First step" }).click();
  await expect(page).toHaveURL(/step=0&embed=1$/);
  await expect(page.getByTestId("tree")).toBeVisible();
  for (const hidden of [".site-header", ".inputs", ".panels", ".strips"])
    await expect(page.locator(hidden)).toBeHidden();
});
