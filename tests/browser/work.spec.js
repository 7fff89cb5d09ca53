// Nothing that the user made is lost, and nothing stale is shown or copied.

import {
  button,
  clipboard,
  expect,
  expectBitCount,
  input,
  linkTo,
  openOptions,
  openText,
  sentence,
  summary,
  test,
  visit,
} from "./support.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const tab = (page, name) =>
  page.locator(".inputs").getByRole("button", { name, exact: true }).click();

async function copied(page, name) {
  await page.evaluate(() => navigator.clipboard.writeText("before"));
  await button(page, name).first().click();
  await expect.poll(() => clipboard(page)).not.toBe("before");
  return clipboard(page);
}

test.describe("work in a view", () => {
  test("a long text survives other views, the language, an example and reloads", async ({
    page,
  }) => {
    await page.goto("#/huffman");
    await openText(page, "abcd".repeat(50_000));
    await expectBitCount(page, 400_000);
    await page.getByRole("slider").fill("12345");
    await visit(page, "adaptive");
    await page.reload();
    await page.getByTestId("language").click();
    await visit(page, "huffman");
    await expectBitCount(page, 400_000);
    await expect(page.getByRole("slider")).toHaveValue("12345");
    await page.goto("#/example/abracadabra");
    await expectBitCount(page, 23);
    await page.goBack();
    await expectBitCount(page, 400_000);
    await page.reload();
    await expectBitCount(page, 400_000);
  });

  test("an edit survives a reload that is still on its way when the address changes", async ({
    page,
    baseURL,
  }) => {
    await page.goto("#/huffman?text=aab");
    await expectBitCount(page, 3);
    await page.route(baseURL, async (route) => {
      await new Promise((resolve) => setTimeout(resolve, 1500));
      await route.continue();
    });
    await input(page).fill("mississippi");
    await page.reload();
    await expect(input(page)).toHaveValue("mississippi");
  });

  test("so does a text that the tab's own storage has no room for", async ({ page }) => {
    await page.goto("#/huffman");
    await page.evaluate(() => sessionStorage.setItem("another site's", "x".repeat(5_200_000)));
    await openText(page, "ab".repeat(100_000));
    await expectBitCount(page, 200_000);
    await page.waitForFunction(() =>
      Object.keys(sessionStorage).some((key) => /overflow/.test(key)),
    );
    await page.reload();
    await expectBitCount(page, 200_000);
  });

  test("a reload straight after typing keeps the boxes, the other tabs and the answer", async ({
    page,
  }) => {
    await page.goto("#/huffman?text=hello");
    await button(page, "Check my answer").click();
    await page.getByTestId("answer").fill("h=0");
    await tab(page, "Weights");
    await input(page).fill("x:1 x:2");
    await page.reload();
    await expect(input(page)).toHaveValue("x:1 x:2");
    await tab(page, "Text");
    await expect(input(page)).toHaveValue("hello");
    await expect(page.getByTestId("answer")).toHaveValue("h=0");
  });

  test("another tab starts afresh, and work stored under version 1 opens", async ({
    page,
    context,
  }) => {
    await page.goto("#/rle");
    await input(page).fill("mine");
    await expect(page).toHaveURL(/mine/);
    const other = await context.newPage();
    await other.goto("#/rle");
    await expect(input(other)).toHaveValue("aaaabccbbb");
    await other.evaluate(() => {
      const tabs = { drafts: { decode: { decode: "0" } } };
      const work = { scenario: { view: "lzw", text: "stored" }, tabs };
      sessionStorage.setItem("hufflab.work.1.latest.lzw", '"p"');
      sessionStorage.setItem("hufflab.work.1.p.work", JSON.stringify(work));
      sessionStorage.setItem("hufflab.work.1.p.step", "2");
    });
    await visit(other, "lzw");
    await expect(input(other)).toHaveValue("stored");
    await expect(other.getByRole("slider")).toHaveValue("2");
    await tab(other, "Codes");
    await expect(input(other)).toHaveValue("0");
  });

  test("Compare keeps a long typed text", async ({ page }) => {
    const text = "compare me ".repeat(1000);
    await page.goto("#/compare?text=a");
    await input(page).fill(text);
    await visit(page, "rle");
    await page.reload();
    await visit(page, "compare");
    await expect(input(page)).toHaveValue(text);
  });

  test("a link's language lasts through clicks and a reload", async ({ page }) => {
    await page.goto("#/huffman?text=ab&lang=fr");
    await visit(page, "lzw");
    await expect(page).toHaveURL(/lang=fr/);
    await page.reload();
    await button(page, "Exemples").click();
    await page.locator("#gallery a").first().click();
    await expect(page).toHaveURL(/example.*lang=fr/);
    await expect(page.locator("html")).toHaveAttribute("lang", "fr");
  });

  test("a refused change of address is tried again", async ({ page }) => {
    await page.goto("#/huffman?text=ab");
    await expectBitCount(page, 2);
    await page.evaluate(() => {
      history.replaceState = () => {
        delete history.replaceState;
        window.wasRefused = true;
        throw new DOMException("too often", "SecurityError");
      };
    });
    await input(page).fill("abc");
    await expect(page).toHaveURL(/text=abc$/);
    expect(await page.evaluate(() => window.wasRefused)).toBe(true);
  });

  test("a text that does not fit a code hides neither the verdict nor the readings", async ({
    page,
  }) => {
    await page.goto(linkTo("code", { code: "A=0 B=1", text: "AB", decode: "000" }));
    await expectBitCount(page, 2);
    await input(page).fill("x=0 y=00");
    await expect(page.getByTestId("error")).toContainText("“A”");
    await expect(page.getByTestId("verdicts")).toBeVisible();
    await expect(page.getByTestId("verdicts")).toContainText("Ambiguous");
    await expect(page.getByTestId("reading-count")).toHaveText("3 readings");
    await expect(page.getByTestId("input-text")).toHaveValue("AB");
  });
});

test.describe("a box that the page filled", () => {
  for (const [view, name, expected] of [
    ["adaptive", "Bits to decode", ({ bits }) => bits],
    ["huffman", "Tree", ({ preorder }) => preorder],
    ["huffman", "Table", ({ codes }) => new RegExp(`z:${codes.z}`)],
    ["lzw", "Codes", ({ codes }) => codes.join(" ")],
    ["rle", "Decode", ({ encoded }) => encoded],
  ]) {
    test(`${view}'s ${name} follows the text until it is edited`, async ({ page }) => {
      await page.goto(`#/${view}?text=aab`);
      for (const text of ["zzy", "xyzzzx"]) {
        await input(page).fill(text);
        await tab(page, name);
        await expect(input(page)).toHaveValue(expected(summary(view, text)));
        await page.reload();
        await tab(page, "Text");
        await expect(input(page)).toHaveValue(text);
      }
      await tab(page, name);
      await input(page).fill("0");
      await tab(page, "Text");
      await input(page).fill("zzzq");
      await tab(page, name);
      await expect(input(page)).toHaveValue("0");
      await button(page, "Replace with what “Text” gives").click();
      await expect(input(page)).toHaveValue(expected(summary(view, "zzzq")));
    });
  }

  test("follows the options too", async ({ page }) => {
    await page.goto("#/lzw?text=abab");
    await tab(page, "Codes");
    await expect(input(page)).toHaveValue("0 1 2");
    await openOptions(page);
    await page.locator("[name=first-code]").fill("5");
    await expect(input(page)).toHaveValue("5 6 7");
    await expect(page.getByTestId("decoded")).toHaveValue("abab");
  });
});

test.describe("copying", () => {
  test("the link is that of what is typed, even when it is refused", async ({ page }) => {
    await page.goto("#/lzw?text=ab");
    await openOptions(page);
    await page.locator("[name=first-code]").fill("x");
    await input(page).fill("new");
    const query = new URL(await copied(page, "Copy link")).hash.split("?")[1];
    expect(Object.fromEntries(new URLSearchParams(query))).toEqual({
      text: "new",
      "first-code": "x",
    });
  });

  test("each strip copies its own result, and a decoded text is whole", async ({ page }) => {
    const decoded = "abc".repeat(20);
    await page.goto(
      linkTo("huffman", { table: "a=0 b=10 c=11", text: "cab", decode: "01011".repeat(20) }),
    );
    await expect(page.getByTestId("decoded")).toHaveValue(decoded);
    expect(await copied(page, "Copy all the bits")).toBe("11010");
    await page.locator("[data-strip=strip-decoded]").getByRole("button", { name: /^Copy/ }).click();
    await expect.poll(() => clipboard(page)).toBe(decoded);
  });

  test("during an error nothing is copied, and the page says so", async ({ page }) => {
    await page.goto("#/adaptive?text=ab&literal=letters5");
    await page.evaluate(() => navigator.clipboard.writeText("precious"));
    await expect(sentence(page)).not.toBeEmpty();
    await input(page).fill("aB");
    await button(page, "Copy all the bits").click();
    await expect(page.locator(".notice")).toContainText(/Nothing was copied.*“B”/);
    expect(await clipboard(page)).toBe("precious");
  });

  test("the link is that of the exercise whose number was just typed", async ({ page }) => {
    await page.goto("#/practice?topic=huffman&seed=3");
    await expect(page.getByTestId("statement")).toBeVisible();
    await page.getByLabel("Exercise number").fill("");
    await page.keyboard.type("77");
    // As on iOS, the tap does not take the focus from the field.
    await button(page, "Copy link").dispatchEvent("click");
    await expect.poll(() => clipboard(page)).toMatch(/seed=77$/);
  });
});

test.describe("practice", () => {
  const progress = (page) => page.getByTestId("progress");
  const topic = (page, name) =>
    page.getByRole("group", { name: "Topic" }).getByRole("button", { name });

  test("a game and an answer survive another topic, another exercise and a reload", async ({
    page,
  }) => {
    await page.goto("#/practice?topic=lzw&seed=3");
    await button(page, "Hint").click();
    await button(page, "Show the answer").click();
    await expect(progress(page)).toContainText("Question 2 of");
    await page.locator(".game-reply input").first().fill("half");
    await button(page, "My answer").click();
    await page.getByTestId("answer").fill("1 2 3");
    await topic(page, "RLE").click();
    await expect(page.getByTestId("answer")).toHaveValue("");
    await page.reload();
    await topic(page, "LZW").click();
    await expect(page.getByTestId("answer")).toHaveValue("1 2 3");
    for (const [seed, answer] of [
      ["4", ""],
      ["3", "1 2 3"],
    ]) {
      await page.getByLabel("Exercise number").fill(seed);
      await page.keyboard.press("Enter");
      await expect(page.getByTestId("answer")).toHaveValue(answer);
    }
    await button(page, "Step by step").click();
    await expect(progress(page)).toContainText("Question 2 of");
    await expect(page.locator(".game-reply input").first()).toHaveValue("half");
  });

  test("a teacher's own text and options survive a click on any topic", async ({ page }) => {
    await page.goto("#/practice?topic=huffman&text=abc&ties=newest");
    await page.getByTestId("own-text").fill("my text");
    for (const name of ["Huffman", "Codes", "Huffman"]) {
      await topic(page, name).click();
      await expect(topic(page, name)).toHaveAttribute("aria-pressed", "true");
    }
    await button(page, "Back to drawn exercises").click();
    await button(page, "Use my own input").click();
    await expect(page.getByTestId("own-text")).toHaveValue("my text");
    await expect(page).toHaveURL(/text=my%20text.*ties=newest/);
  });
});
