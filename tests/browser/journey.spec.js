import { button, expect, expectBitCount, hufflab, openOptions, sentence, test } from "./support.js";

test("the page opens on a worked example, all in view", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByTestId("input")).toHaveValue("abracadabra");
  await expectBitCount(page, 23);
  for (const id of ["input", "tree", "sentence"])
    await expect(page.getByTestId(id)).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".strip").first()).toBeInViewport({ ratio: 1 });
});

for (const view of ["huffman", "adaptive"]) {
  test(`${view}: type, step, and find the same state behind the link`, async ({
    page,
    context,
  }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(`#/${view}`);
    const visits = await page.evaluate(() => history.length);
    const text = "l'été & #1 <b>";
    await page.getByTestId("input").fill("");
    await page.getByTestId("input").pressSequentially(text);
    await expectBitCount(page, JSON.parse(hufflab([view, text, "--json"])).bitCount);

    await button(page, "First step").click();
    for (let step = 0; step < 3; step += 1) await button(page, "Next step").click();
    const told = JSON.parse(hufflab([view, text, "--json", "--steps"])).steps[3].sentence;
    await expect(sentence(page)).toHaveText(told);
    await expect(page).toHaveURL(/&step=3$/);
    expect(await page.evaluate(() => history.length)).toBe(visits);

    await button(page, "Copy link").click();
    await expect(page.locator(".notice", { hasText: "Link copied" })).toBeVisible();
    const other = await context.newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await expect(other.getByTestId("input")).toHaveValue(text);
    await expect(sentence(other)).toHaveText(told);
    const leaves = (tab) => tab.getByTestId("tree").locator(".node.leaf");
    await expect(leaves(other)).toHaveText(await leaves(page).allTextContents());
  });
}

test("options change the bits and go into the link", async ({ page }) => {
  await page.goto("#/huffman?text=CHERCHECHA");
  await openOptions(page);
  await page.locator("select[name=ties]").selectOption("newest");
  await page.locator("select[name=left]").selectOption("1");
  await expect(page).toHaveURL(/#\/huffman\?text=CHERCHECHA&ties=newest&left=1$/);
  await expect(page.locator(".strip .parts")).toHaveText(
    "01 00 10 110 01 00 10 01 00 111".split(" "),
  );
});

test("the result follows an IME composition", async ({ page, context }) => {
  await page.goto("#/adaptive?text=");
  await page.getByTestId("input").focus();
  const devtools = await context.newCDPSession(page);
  const compose = (text) =>
    devtools.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await compose("n");
  await expectBitCount(page, 8);
  await compose("に");
  await expectBitCount(page, 24);
  await devtools.send("Input.insertText", { text: "日本" });
  await expectBitCount(page, 49);
  await expect(page.getByTestId("input")).toHaveValue("日本");
});

test("the player plays to the end, and answers to the keyboard", async ({ page }) => {
  await page.goto("#/example/abb");
  const step = page.getByLabel("Go to step");
  await expect(step).toHaveValue("4");
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await expect(step).toHaveValue("1");
  await expect(page.locator(".pseudocode [aria-current]")).toContainText("then its literal");
  await page.getByLabel("Speed").selectOption("16");
  await button(page, "Play").click();
  await expect(step).toHaveValue("4");
  await expect(button(page, "Play")).toBeVisible();
});

test("a symbol lights up everywhere, and a click on it jumps to its step", async ({ page }) => {
  await page.goto("#/example/abracadabra");
  const item = page.locator(".strip .item").nth(4);
  await item.hover();
  await expect(page.locator(".tree [data-lit] .glyph")).toHaveText("c");
  await expect(page.locator(".side tr[data-lit] .chip")).toHaveText("c");
  await item.click();
  await expect(sentence(page)).toHaveText("Write 100 for c, which makes 11 bits so far.");
});

test("typed bits are decoded, by one side or in lockstep", async ({ page }) => {
  await page.goto("#/adaptive?decode=&variant=vitter&sides=both");
  await page.getByTestId("input").fill("01100001 001100010\n11");
  await expect(page.locator(".strip .glyphs")).toHaveText(["a", "b", "b"]);
  const fromLeft = (glyphs) =>
    glyphs
      .toSorted((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
      .map((it) => it.textContent)
      .join("");
  await expect.poll(() => page.locator("svg.tree .glyph").evaluateAll(fromLeft)).toBe("#ab#ab");
});

test("the gallery leads to a short link, and Back returns", async ({ page }) => {
  await page.goto("#/huffman?text=hello");
  await button(page, "Examples").click();
  await page.getByRole("link", { name: /Sayood/ }).click();
  await expect(page).toHaveURL(/#\/example\/aardvark$/);
  await expectBitCount(page, 38);
  await button(page, "Examples").click();
  await expect(page.locator("#gallery")).toBeVisible();
  await page.goBack();
  await expect(page.locator("#gallery")).toBeHidden();
  await expect(page.getByTestId("input")).toHaveValue("hello");
});

test.describe("in a French browser", () => {
  test.use({ locale: "fr-FR" });

  test("the page is in French, and remembers the switch and the theme", async ({ page }) => {
    await page.goto("#/example/exact-ties?step=1");
    await expect(sentence(page)).toContainText("a (0,1) et b (0,2)");
    await button(page, "Thème sombre").click();
    await page.getByTestId("language").click();
    await expect(sentence(page)).toContainText("a (0.1) and b (0.2)");
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  });
});
