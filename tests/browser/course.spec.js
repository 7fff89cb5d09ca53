// The Codes, LZW and RLE views, and tables as people type them.

import {
  button,
  corpusFile,
  expect,
  expectBitCount,
  openFile,
  openOptions,
  sentence,
  summary,
  test,
} from "./support.js";

/** Each row of a table, with `|` between its cells. */
const expectRows = (table, expected) => {
  const read = (rows) =>
    rows.map((row) => [...row.cells].map((it) => it.textContent.trim()).join("|"));
  return expect.poll(() => table.locator("tbody tr").evaluateAll(read)).toEqual(expected);
};

test.describe("codes", () => {
  test("a typed code gets its trie, its verdicts and two aligned readings", async ({ page }) => {
    await page.goto("#/code");
    await page.getByTestId("input").fill("a → 0\nb → 01\nc → 10");
    await expect(sentence(page)).toContainText("010 reads as ac and as ba");
    await expect(page.getByTestId("verdicts")).toHaveText(/Not a prefix code\s*Ambiguous/);
    await expect(page.locator(".reason")).toContainText("The word 0 of a begins the word 01 of b");
    await expect(page.getByTestId("tree").locator(".fault .glyph")).toHaveText(["a"]);
    await expect(page.getByTestId("kraft-sum")).toHaveText("= 1");
    await expect(page.locator(".rounds .suffix b")).toHaveText(["1", "0"]);

    const [bits, words] = ["th", "td"].map((cell) => page.getByTestId("witness").locator(cell));
    await expect(words).toHaveText(["a", "c", "b", "a"]);
    const left = async (cell) => (await cell.boundingBox()).x;
    expect(await left(words.nth(1))).toBe(await left(bits.nth(1)));
    expect(await left(words.nth(3))).toBe(await left(bits.nth(2)));

    await button(page, "Round 1").click();
    await expect(sentence(page)).toContainText("leaves 1 dangling");
    await expect(page.getByTestId("witness")).toHaveCount(0);
  });

  test("Kraft's interval fills word by word, and lights with the trie", async ({ page }) => {
    await page.goto("#/code?code=a%3D0+b%3D110&step=0");
    await expect(page.getByTestId("kraft-sum")).toHaveText("1/2 < 1");
    await page.keyboard.press("ArrowRight");
    await expect(page.getByTestId("kraft-sum")).toHaveText("5/8 < 1");
    const share = page.locator(".kraft .share rect").last();
    const [whole, part] = [
      await page.locator(".kraft .free").boundingBox(),
      await share.boundingBox(),
    ];
    expect((part.x - whole.x) / whole.width).toBeCloseTo(6 / 8);
    expect(part.width / whole.width).toBeCloseTo(1 / 8);
    await page.locator(".kraft .share text").last().hover();
    await expect(page.getByTestId("tree").locator("[data-lit] .glyph")).toHaveText("b");
  });

  test("a text is priced against other codes, with bits to read as well", async ({ page }) => {
    await page.goto("#/example/variable-length");
    await expectBitCount(page, 48);
    await expectRows(page.getByTestId("comparison"), [
      "This code|48|2.667",
      "Fixed length|54|3",
      "Shannon–Fano|43|2.389",
      "Huffman|42|2.333",
      "Entropy|41.774|2.321",
    ]);
    await button(page, "+ Decode bits").click();
    await page.getByTestId("input-decode").fill("00 01 100");
    await expect(sentence(page)).toContainText(
      "after bit 4, having read BA, no word begins with 100",
    );
    await expect(page.getByTestId("reading-count")).toHaveText("0 readings");
    await expectBitCount(page, 48);
  });

  test("the number of readings is exact, and too many bits are refused", async ({ page }) => {
    await page.goto("#/example/many-readings");
    await expect(page.getByTestId("reading-count")).toHaveText("4,181 readings");
    await expect(page.locator(".readings tbody tr")).toHaveCount(8);
    await page.getByTestId("input").fill("a=0 b=0");
    await page.getByTestId("input-decode").fill("0".repeat(500));
    await expect(page.getByTestId("reading-count")).toHaveText(`${2n ** 500n}`);
    await page.getByTestId("input-decode").fill("0".repeat(50_001));
    await expect(page.getByTestId("error")).toContainText("the limit is 50000");
  });

  test("a code is text, whatever it looks like", async ({ page }) => {
    await page.goto("#/code");
    await page.getByTestId("input").fill('"<b>x</b>"=0 __proto__=0 z=ε');
    await expect(page.locator(".reason")).toContainText(
      "<b>x</b> and __proto__ have the same word",
    );
    await expect(sentence(page)).toContainText("z takes no bits");
  });
});

test.describe("the grid", () => {
  const cells = (page) =>
    page.locator(".grid input").evaluateAll((all) => all.map((it) => it.value));

  test("shows a pasted table as it was understood, and edits it", async ({ page }) => {
    await page.goto("#/example/five-weights");
    await page.getByTestId("input").fill("Lettre\ta\t \tthe\nFréquence\t0,5\t30 %\t1/5");
    await page.locator("summary", { hasText: "Edit as a grid" }).click();
    await expect.poll(() => cells(page)).toEqual(["a", "0,5", "␣", "30 %", "the", "1/5", "", ""]);

    await page.getByLabel("Symbol 4").pressSequentially(",");
    await expect(page.getByText("Row 4 is left out")).toBeVisible();
    await page.getByLabel("Weight 4").pressSequentially("-12");
    await expect(page.getByTestId("error")).toContainText("“,” has the negative weight -12");
    await page.getByLabel("Weight 4").fill("12");
    await button(page, "Remove row 1").click();
    await expect(page.getByTestId("input")).toHaveValue('" ":"30 %" the:1/5 ",":12');
    await expect(page.getByTestId("error")).toHaveCount(0);

    await page.getByTestId("input").fill("x 1 y 2");
    await expect.poll(() => cells(page)).toEqual(["x", "1", "y", "2", "", ""]);
  });

  test("turns the Shannon–Fano code into one that can be changed", async ({ page }) => {
    await page.goto("#/example/shannon-fano");
    await page.locator("summary", { hasText: "Edit as a grid" }).click();
    await page.getByLabel("Code 1").fill("0");
    await expect(page.getByTestId("input")).toHaveValue("A:0 B:01 C:10 D:110 E:111");
    await expect(page.getByTestId("verdicts")).toContainText("Not a prefix code");
  });
});

test("a text file is read in its encoding, which is named", async ({ page }) => {
  await page.goto("#/rle");
  for (const [encoding, text, bytes] of [
    ["UTF-8", "ééa", Buffer.from("\ufeffééa")],
    ["UTF-16LE", "ééb", Buffer.from("\ufeffééb", "utf16le")],
    ["UTF-16BE", "ééc", Buffer.from("ééc", "utf16le").swap16()],
    ["Windows-1252", "éé€", Buffer.from([0xe9, 0xe9, 0x80])],
  ]) {
    await openFile(page, { name: "notes.txt", mimeType: "text/plain", buffer: bytes });
    await expect(page.getByText(`notes.txt was read as ${encoding}.`)).toBeVisible();
    await expect(page.getByTestId("input")).toHaveValue(text);
  }
});

test.describe("LZW", () => {
  const table = (page, name) => page.locator(`[data-table=lzw-${name}]`);

  test("the table, the dictionary and the trie grow together", async ({ page }) => {
    await page.goto("#/lzw?text=ababa&first-code=1&step=1");
    await expectRows(table(page, "encoder-table"), ["a|b|1|3 = ab|01"]);
    await page.keyboard.press("ArrowRight");
    await expectRows(table(page, "encoder-table"), ["a|b|1|3 = ab|01", "b|a|2|4 = ba|10"]);
    await expectRows(table(page, "dictionary"), ["1|a", "2|b", "3|ab", "4|ba"]);
    await expect(page.getByTestId("tree").locator(".leaf .under")).toHaveText(["1", "3", "2", "4"]);
    await expect(page.locator(".pseudocode [aria-current]")).toContainText("add that phrase");
  });

  test("the decoder is one step behind, and calls out a code that comes early", async ({
    page,
  }) => {
    await page.goto("#/example/aaaa");
    await button(page, "Decode").click();
    await expect(page.getByTestId("lag").locator("dd")).toHaveText(["256 = aa", "256 = a?"]);
    await button(page, "Next step").click();
    await expect(page.getByTestId("lag")).toContainText("256 arrives before it is defined");
    await expectRows(table(page, "decoder-table"), ["97|a||", "256|aa|256 = aa|not yet defined"]);
  });

  test("codes go to the decoder with their alphabet, and an impossible one is placed", async ({
    page,
  }) => {
    await page.goto("#/example/barbapapabap");
    await button(page, "Codes").click();
    await expect(page.getByTestId("input")).toHaveValue("1 0 3 4 2 0 8 7");
    await expect(sentence(page)).toContainText("the text: barbapapabap");
    await button(page, "Bits").click();
    await expect(page.getByTestId("input")).toHaveValue("01000011100010000010000111");
    await expect(sentence(page)).toContainText("the text: barbapapabap");
    await button(page, "Codes").click();
    await expect(page.getByTestId("input")).toHaveValue(/^1 0 3/);
    await page.getByTestId("input").fill("1 0 9");
    await expect(page.getByTestId("error")).toContainText("position 3 is impossible: only 0 to 5");
    await expectRows(table(page, "decoder-table"), ["1|b||", "0|a|4 = ba|"]);
    await button(page, "Text").click();
    await expect(page.getByTestId("input")).toHaveValue("barbapapabap");
    await expect(page.getByTestId("input-alphabet")).toHaveCount(0);
  });

  test("every option reaches the link, and gives what the command gives", async ({ page }) => {
    await page.goto("#/lzw?text=abababababababab");
    await openOptions(page);
    const numbers = { "first-code": "5", "max-phrase": "3", "max-entries": "5" };
    const choices = { width: "fixed", "when-full": "reset", symbols: "bytes" };
    for (const [name, value] of Object.entries(numbers))
      await page.locator(`[name=${name}]`).fill(value);
    for (const [name, value] of Object.entries(choices))
      await page.locator(`[name=${name}]`).selectOption(value);
    const options = Object.entries({ ...numbers, ...choices }).map((pair) => pair.join("="));
    const { codes, bitCount } = summary(
      "lzw",
      "abababababababab",
      ...options.map((it) => `--${it}`),
    );
    await expect(page.locator(".strip .part")).toHaveText(codes.map(String));
    await expectBitCount(page, bitCount);
    for (const option of options) await expect(page).toHaveURL(new RegExp(option));
  });
});

test.describe("runs", () => {
  const parts = (page) => page.locator(".strip .part");

  test("pairs stand under their runs, and a text without runs is said to lose", async ({
    page,
  }) => {
    await page.goto("#/rle");
    await expect(parts(page)).toHaveText(["(a,4)", "(b,1)", "(c,2)", "(b,3)"]);
    await page.locator(".strip .item").nth(1).click();
    await expect(sentence(page)).toContainText("b stands alone");
    const sizes = page.getByTestId("ribbon").locator("b");
    await expect(sizes).toHaveText(["5 bytes read of 10", "4 bytes"]);
    await button(page, "Last step").click();
    await expect(sizes).toHaveText(["10 bytes", "8 bytes"]);
    await page.getByTestId("input").fill("abc");
    await expectBitCount(page, 48);
    await expect(page.locator(".rle-verdicts")).toContainText("too short to pay for its count");
    await button(page, "PackBits").click();
    await expect(parts(page)).toHaveText(["02", "61 62 63"]);
  });

  test("PackBits bytes decode, up to a packet that is cut short", async ({ page }) => {
    await page.goto("#/example/packbits");
    await page.locator(".inputs").getByRole("button", { name: "Decode" }).click();
    await expect(page.getByTestId("input")).toHaveValue(
      "FE AA 02 80 00 2A FD AA 03 80 00 2A 22 F7 AA",
    );
    await expect(page.getByTestId("ribbon").locator("b")).toHaveText(["15 bytes", "24 bytes"]);
    await page.getByTestId("input").fill("FE 61 03 62");
    await expect(page.getByTestId("error")).toContainText("The packet at byte 3 is cut short");
    await expect(sentence(page)).toContainText("with aaa written");
  });
});

for (const [language, why] of [
  ["en", /^Why /],
  ["fr", /^Pourquoi /],
]) {
  test(`every step is worded in ${language}, with its line of pseudocode`, async ({ page }) => {
    for (const link of [
      "code?code=0+01+10&text=AB&decode=010",
      "lzw?text=aaaaaaab&max-entries=4&when-full=reset",
      "lzw?decode=0+2&alphabet=ab",
      "rle?text=aab",
      "rle?decode=a2",
      "rle?text=aaab&format=packbits",
      "rle?decode=FE+61+80+00+62&format=packbits",
    ]) {
      await page.goto("about:blank");
      await page.goto(`#/${link}&step=0&lang=${language}`);
      await expect(page.locator(".why h2").first()).toHaveText(why);
      await expect(page.locator(".pseudocode [aria-current]")).toHaveCount(1);
      const last = Number(await page.getByRole("slider").getAttribute("max"));
      for (let step = 1; step <= last; step += 1) {
        const before = await sentence(page).innerText();
        await page.keyboard.press("ArrowRight");
        await expect(sentence(page)).not.toHaveText(before, { useInnerText: true });
        await expect(page.locator(".pseudocode [aria-current]")).toHaveCount(step < last ? 1 : 0);
      }
    }
  });
}

for (const view of ["lzw", "rle"]) {
  test(`a whole play in ${view} is drawn a window at a time`, async ({ page }) => {
    const play = corpusFile("rostand-cyrano.txt");
    await page.goto(`#/${view}`);
    await openFile(page, play);
    await expectBitCount(page, summary(view, "--file", play).bitCount);
    await page.getByLabel("Go to step").fill("40000");
    await page.keyboard.press("Enter");
    await expect(page.locator(".listing:has(.strip) .pager")).toContainText(
      /^\s*39,9\d\d–40,0\d\d/,
    );
    await expect(page.locator(".strip [aria-current]")).toBeInViewport();
    expect(await page.locator("main *").count()).toBeLessThan(4000);
  });
}
