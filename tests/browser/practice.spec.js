import { execFileSync } from "node:child_process";
import { saved } from "./export-support.js";
import { button, expect, hufflab, test } from "./support.js";

const node = (page, name) => page.getByTestId("tree").getByRole("button", { name });

async function answerIn(page, link, answer) {
  await page.goto(link);
  await button(page, "Check my answer").click();
  if (answer) await page.getByTestId("answer").fill(answer);
  return page.getByTestId("verdict");
}

async function fillRow(page, ...values) {
  for (const value of values) {
    await page.keyboard.type(value);
    await page.keyboard.press("Enter");
  }
}

const atQuestion = (page, number) =>
  expect(page.getByTestId("progress")).toContainText(`Question ${number} of`);

test.describe("Check my answer", () => {
  test("accepts an optimal code, and switches to the conventions behind it", async ({ page }) => {
    const verdict = await answerIn(page, "#/huffman?text=CHERCHECHA", "A=111 R=110 E=10 C=01 H=00");
    await expect(verdict).toContainText("your code is optimal");
    await button(page, "Switch to left=1 ties=newest").click();
    await expect(verdict).toContainText("the current conventions");
    await expect(page).toHaveURL(/text=CHERCHECHA&ties=newest&left=1$/);
  });

  test("draws a costlier tree beside an optimal one, and keeps markup as text", async ({
    page,
  }) => {
    const verdict = await answerIn(page, "#/huffman?text=aaabc", "b=0 a=10 c=11");
    await expect(verdict).toContainText("2 more than the optimum");
    await expect(page.locator("#panel .tree-title")).toHaveText(["Your tree", "An optimal tree"]);
    await page.getByTestId("answer").fill('a=0 b=10 c=110 "<img>"=111');
    await expect(verdict).toContainText("<img> is not among");
  });

  test("opens the player at the first wrong step, and offers the right variant", async ({
    page,
  }) => {
    const fgk = "00110 001100 0000000 10001011 00000100 01 10 101 0 110";
    const verdict = await answerIn(page, "#/adaptive?text=gmaleaagam&literal=letters5", `1${fgk}`);
    await expect(page).toHaveURL(/step=1$/);
    await page.getByTestId("answer").fill(fgk);
    await expect(page).toHaveURL(/step=10$/);
    await button(page, "Switch to variant=fgk").click();
    await expect(verdict).toContainText("with no mistake");
  });

  test("reads a program's raw output from a file", async ({ page }) => {
    const verdict = await answerIn(page, "#/rle?text=aaaab&format=packbits");
    const file = { name: "out.bin", mimeType: "", buffer: Buffer.from([0xfd, 0x61, 0, 0x62]) };
    await page.locator("#panel input[type=file]").setInputFiles(file);
    await expect(verdict).toContainText("Right: 4 bytes");
    await page.getByTestId("input").fill("aaaac");
    await expect(verdict).toContainText("wrong at byte 4");
  });

  test("leads to doing the same text by hand", async ({ page }) => {
    await answerIn(page, "#/lzw?text=abab&first-code=1");
    await button(page, "Do it yourself, step by step").click();
    await expect(page.getByTestId("statement")).toContainText("gets the code 3");
    await expect(page.getByTestId("own-text")).toHaveValue("abab");
  });
});

test.describe("Step by step", () => {
  test("a wrong join gets a reason, then a hint, then the answer", async ({ page }) => {
    await page.goto("#/practice?weights=a:5+b:1+c:2");
    for (const said of ["a (5) must wait", "they weigh 1 and 2", "make a tree of weight 3"]) {
      await node(page, "a, weight 5").click();
      await node(page, "b, weight 1").click();
      await expect(page.getByTestId("feedback")).toContainText(said);
    }
    await atQuestion(page, 2);
    await button(page, "Previous question").click();
    await expect(node(page, /weight/)).toHaveCount(3);
  });

  test("a tree is built by keyboard, with a tie broken the student's way", async ({ page }) => {
    await page.goto("#/practice?weights=a:1+b:1+c:1");
    await node(page, "c, weight 1").focus();
    for (const key of ["Enter", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
    await atQuestion(page, 2);
    for (const key of ["Enter", "Tab", "Space"]) await page.keyboard.press(key);
    for (const [index, reply] of ["0", "11", "10", "5"].entries()) {
      await atQuestion(page, 3 + index);
      await fillRow(page, reply);
    }
    await expect(page.getByTestId("progress")).toHaveText("Done: 6 of 6 at the first try");
    await expect(page.getByTestId("prompt")).toContainText("your code is optimal");
  });

  test("a double click is one move, and a revealed answer is no first try", async ({ page }) => {
    await page.goto("#/practice?topic=lzw&decode=0+1&alphabet=a");
    await button(page, "Hint").dblclick({ delay: 150 });
    await expect(page.getByTestId("feedback")).toContainText("Here is a hint");
    await button(page, "Show the answer").click();
    await atQuestion(page, 2);
    await button(page, "Previous question").click();
    await atQuestion(page, 1);
    await page.getByLabel("Phrase written").focus();
    await fillRow(page, "a");
    await atQuestion(page, 2);
    await fillRow(page, "aa", "aa");
    await expect(page.getByTestId("progress")).toHaveText("Done: 1 of 2 at the first try");
  });

  test("the adaptive tree's bits and swaps are predicted", async ({ page }) => {
    await page.goto("#/practice?topic=adaptive&text=abb&literal=letters5");
    await page.getByLabel("Bits", { exact: true }).focus();
    await fillRow(page, "00000");
    await atQuestion(page, 2);
    await fillRow(page, "0 00001");
    await button(page, "Nothing moves").click();
    await atQuestion(page, 4);
    await fillRow(page, "01");
    await button(page, "Nothing moves").click();
    await expect(page.getByTestId("feedback")).toContainText("cannot gain 1");
    await node(page, /^b,/).click();
    await node(page, /^a,/).click();
    await expect(page.getByTestId("feedback")).toContainText("no. 2 and no. 4 change places");
  });

  test("LZW's table is filled in, through a code that is not yet defined", async ({ page }) => {
    await page.goto("#/practice?topic=lzw&decode=0+1&alphabet=a");
    await page.getByLabel("Phrase written").focus();
    await fillRow(page, "a");
    await atQuestion(page, 2);
    await fillRow(page, "aa", "aa");
    await expect(page.getByTestId("progress")).toHaveText("Done: 2 of 2 at the first try");
    await expect(page.locator("[data-table=lzw-decoder-table]")).toContainText("1 = aa");
  });
});

test.describe("Exercises", () => {
  test("a link gives the command's exercise, in either language", async ({ page }) => {
    await page.goto("#/practice");
    await button(page, "LZW").click();
    await page.getByLabel("With a code that is not yet defined").check();
    await button(page, "New exercise").click();
    await expect(page).toHaveURL(/topic=lzw&require=undefined-code&seed=(?!1$)\d+$/);
    const { link, scenario, answer } = JSON.parse(hufflab(["open", page.url(), "--json"]));
    await page.goto(`${link}&lang=fr&tab=answer`);
    await page.reload();
    await expect(page.getByTestId("statement").locator(".data")).toHaveText(scenario.text);
    await page.getByTestId("answer").fill(answer);
    await button(page, "Vérifier").click();
    await expect(page.getByTestId("verdict")).toContainText("C’est juste");
  });

  for (const language of ["en", "fr"]) {
    test(`every topic shows its options and its solution in ${language}`, async ({ page }) => {
      for (const topic of ["huffman", "adaptive", "code", "lzw", "rle"]) {
        const link = `#/practice?topic=${topic}&task=decode&seed=2`;
        await page.goto(`${link}&tab=key&lang=${language}`);
        const { answer } = JSON.parse(hufflab(["open", link, "--json"]));
        await expect(page.locator("#practice-panel .data")).toHaveText(answer.replaceAll(" ", "␣"));
      }
    });
  }

  test("a faulty link says why, and the form still works", async ({ page }) => {
    await page.goto("#/practice?topic=lzw&require=swap");
    await expect(page.getByTestId("error")).toContainText("does not go with");
    await button(page, "New exercise").click();
    await expect(page.getByTestId("statement")).toBeVisible();
    await expect(page.getByTestId("error")).toHaveCount(0);
  });

  test("a worksheet prints one variant to a page, and saves the command's LaTeX", async ({
    page,
  }) => {
    await page.goto("#/practice?topic=adaptive&seed=4&tab=worksheet&variants=3");
    await expect(page.locator(".paper article")).toHaveCount(3);
    const printed = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf() }).toString();
    const pages = printed.split("\f").slice(0, -1);
    expect(pages.map((text) => text.match(/Variant \d/g))).toEqual(
      [1, 2, 3].map((n) => [`Variant ${n}`]),
    );
    expect(printed).not.toMatch(/Answer|Difficulty|Print|Hufflab/);

    await button(page, "Answer key").click();
    await expect(page.locator(".paper article").last()).toContainText("Key to variant 3");
    const { name, text } = await saved(page, button(page, "LaTeX"));
    const flags = "worksheet adaptive --seed 4 --variants 3 --key --export latex".split(" ");
    expect([name, text]).toEqual([
      "adaptive-key.tex",
      hufflab([...flags, "--site", page.url()]).toString(),
    ]);
  });
});
