// The lessons, the first screen's offer of them, and the definitions.

import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readLessons } from "../../scripts/site/lessons.mjs";
import { startModule } from "../../scripts/site/modules.mjs";
import { button, expect, expectBitCount, PHONE, test } from "./support.js";

const core = await startModule("full");
const LESSONS = readLessons("lessons", core);

const onward = (page) => page.getByTestId("onward");
const lesson = (page) => page.locator(".lesson");

async function goOn(page, title) {
  await expect(onward(page)).toHaveText("Continue");
  await onward(page).click();
  await expect(page.getByRole("heading", { name: title })).toBeFocused();
}

async function typeWords(page, words) {
  for (const [symbol, word] of Object.entries(words))
    await page.getByLabel(`Code of ${symbol}`, { exact: true }).fill(word);
}

test.describe("on a phone", () => {
  test.use({ ...PHONE, reducedMotion: "reduce" });

  test("a newcomer does the first lesson, from their name to the exercise", async ({ page }) => {
    await page.goto("./");
    await page.getByRole("link", { name: "Start the lesson" }).click();
    await expect(lesson(page)).not.toContainText("Every plain letter");
    await page.getByLabel("Your first name").fill("Zoéo");
    await expectBitCount(page, 40);
    await expect(lesson(page)).toContainText("40 bits for Zoéo");

    await goOn(page, "Make up something shorter");
    await typeWords(page, { Z: "0", o: "0" });
    await expect(lesson(page)).toContainText("Two symbols have the word 0");
    await typeWords(page, { o: "1", é: "01" });
    await expectBitCount(page, 5);

    await goOn(page, "A message from a friend");
    await button(page, "ANNA").click();
    await expect(onward(page)).toHaveText("Skip");
    await button(page, "There is no way to know").click();

    await goOn(page, "Mend it with a tree");
    await page.reload();
    await expect(lesson(page)).toContainText("The word 0 of Z begins the word 01 of é");
    await typeWords(page, { Z: "00" });

    await goOn(page, "Try to beat Huffman");
    await typeWords(page, { a: "0", b: "1", r: "00", c: "01", d: "10" });
    await expect(lesson(page)).toContainText("The code is ambiguous");
    await typeWords(page, { a: "00", b: "01", r: "10", c: "110", d: "111" });
    await expect(lesson(page)).toContainText("takes 24 bits. Huffman needs only 23");
    await typeWords(page, { a: "0", b: "10", r: "110", c: "1110", d: "1111" });

    await goOn(page, "How he does it");
    for (let step = 0; step < 13; step += 1) await button(page, "Next step").click();

    await goOn(page, "The bill for the tree");
    await page.getByRole("textbox").fill("");
    await expect(onward(page)).toHaveText("Skip");
    await page.getByRole("textbox").fill("ha ha ha ha ha ha");

    await goOn(page, "Your turn");
    await page.getByTestId("answer").fill("s=0 i=11 m=100 p=101");
    await page.getByLabel("Size").fill("21");
    await button(page, "Check").click();
    await expect(onward(page)).toHaveText("Finish the lesson");
    expect(page.url()).not.toContain("Zo");
  });

  // The build has tried both languages. French, the longer, is the one that may not fit.
  for (const { name, language, screens } of LESSONS.map((versions) => versions.at(-1))) {
    test(`every screen of ${name} in ${language} has a task, and fits`, async ({ page }) => {
      await page.goto(`#/learn/${name}?lang=${language}`);
      for (const { title } of screens) {
        await expect(page.locator(".lesson > h2")).toHaveText(title);
        await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
        const words = await page.locator(".words").count();
        await page.locator(".onward button").click();
        await expect(page.locator(".words")).toHaveCount(words + 1);
        await expect(page.locator(".words").last()).not.toContainText(/…|NaN|undefined/);
        await expect(page.getByTestId("error")).toHaveCount(0);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
        await onward(page).click();
      }
    });
  }

  test("the offer of a lesson takes one line, in both languages", async ({ page }) => {
    for (const language of ["en", "fr"]) {
      await page.goto(`#/?lang=${language}`);
      await expect(page.locator("html")).toHaveAttribute("lang", language);
      await expect(page.locator(".welcome")).toContainText("compress");
      expect((await page.locator(".inputs").boundingBox()).y).toBeLessThan(126);
    }
  });
});

test("a lesson keeps the reader's place for another day, until they start afresh", async ({
  page,
  context,
}) => {
  await page.goto("#/learn/entropy/3");
  await page.getByRole("slider").fill("95");
  await expect(onward(page)).toHaveText("Continue");

  const later = await context.newPage();
  await later.goto("#/learn");
  await later.getByRole("link", { name: "The floor that no code goes under" }).click();
  await later.getByTestId("language").click();
  await expect(later.getByLabel("Pile sort 95")).toHaveValue("95");
  await expect(onward(later)).toHaveText("Continuer");
  await later.goBack();
  await button(later, "Recommencer").click();
  await later.getByRole("link", { name: "Le plancher" }).click();
  await expect(lesson(later)).toContainText("1 sur 7");
});

test("a game in a lesson counts once it is over", async ({ page }) => {
  await page.goto("#/learn/adaptive/5");
  const progress = page.getByTestId("progress");
  await expect(progress).toContainText("Question 1");
  while ((await progress.innerText()).includes("Question")) {
    await expect(onward(page)).toHaveText("Skip");
    const before = await page.locator(".game").innerText();
    await page.locator(".game-turn button[type=button]").last().click();
    await expect(page.locator(".game")).not.toHaveText(before, { useInnerText: true });
  }
  await expect(onward(page)).toHaveText("Continue");
});

test("an embedded lesson stays embedded, and takes any name", async ({ page }) => {
  await page.goto("#/learn/huffman?embed=1");
  await page.getByLabel("Your first name").fill('a "b"=😀,');
  await goOn(page, "Make up something shorter");
  await expect(page.locator(".site-header")).toBeHidden();
  await page.getByRole("link", { name: "4. Mend it" }).click();
  await button(page, "Show me").click();
  await expect(lesson(page)).toContainText("No word begins another, so these 22 bits");
});

test("a link to a lesson that does not exist says so, above the list", async ({ page }) => {
  await page.goto("#/learn/nothing/2");
  await expect(page.getByTestId("error")).toContainText("no lesson called “nothing”");
  await expect(page.locator(".contents li")).toHaveCount(LESSONS.length);
});

test("a term gives its definition to a click or a key, and every term has one", async ({
  page,
}) => {
  await page.goto("./");
  const definition = page.locator(".definition");
  await page.getByTestId("sentence").getByText("prefix code").click();
  await expect(definition).toContainText("no word is the start of another");
  await page.keyboard.press("Escape");
  await expect(definition).toBeEmpty();
  await page.locator(".sizes [data-term=entropy]").press(" ");
  await expect(definition).toContainText("mean surprise");
  await expect(page.getByLabel("Go to step")).toHaveValue("68");

  for (const language of ["en", "fr"]) {
    const ids = (file, pattern) =>
      readFileSync(`locales/${language}/${file}`, "utf8").match(pattern);
    expect(ids("page.ftl", /(?<=^ {4})[a-z-]+(?=, )/gm)).toEqual(
      ids("terms-page.ftl", /(?<=^term-)\S+/gm),
    );
  }
});

test("a teacher's faulty lesson is refused with its place and its cause", () => {
  const read = (source) => {
    const folder = mkdtempSync(join(tmpdir(), "lessons-"));
    mkdirSync(join(folder, "en"));
    writeFileSync(join(folder, "en/1-mine.md"), source);
    return readLessons(folder, core);
  };
  const [, example] = readFileSync("docs/lessons.md", "utf8").split(/^````.*\n/m);
  expect(read(example)).toMatchObject([[{ name: "mine", title: "The title" }]]);
  expect(read(`\ufeff${example.replaceAll("\n", "\r\n")}`)).toEqual(read(example));
  for (const [from, to, cause] of [
    ["label:", "lable:", "1-mine.md: line 14: type has no setting “lable”"],
    ["```type", "```typo", "not “typo”"],
    ["{coded.bitCount}", "{coded.bitcount}", "a blank has no value"],
    ["`{word}`", "`{wrod}`", "defines “wrod”"],
    ["solution: abracadabra", "solution: ab", "give a `solution`"],
    ["?text=", "?txet=", "txet"],
    ["[x]", "[ ]", "mark the right answer"],
    ["Find a word", "<b>Find</b> a word", "cannot hold this html"],
  ])
    expect(() => read(example.replace(from, to))).toThrow(cause);
});
