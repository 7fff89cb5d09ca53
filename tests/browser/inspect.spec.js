import { readFileSync } from "node:fs";
import { constants, gunzipSync, gzipSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import { button, expect, input, PHONE, sentence, test, visit } from "./support.js";

const stepBox = (page) => page.getByLabel("Go to step");
const error = (page) => page.getByTestId("error");
const output = (page) => page.getByTestId("output");
const give = (page, name, buffer) =>
  page.locator(".inspector input[type=file]").setInputFiles({ name, mimeType: "", buffer });

async function expectPartsToAddUpTo(page, bytes) {
  await expect(page.getByTestId("total")).toContainText(`${bytes.toLocaleString("en")} bytes`);
  const parts = await page.locator("[data-part] b").allInnerTexts();
  expect(parts.reduce((sum, bits) => sum + Number(bits.replace(/\D/g, "")), 0)).toBe(8 * bytes);
}

/** Clicks the pixel at these shares of the picture's width and height. */
async function clickPicture(page, across, down) {
  const picture = page.getByTestId("picture");
  await expect(picture.locator("canvas")).toHaveCount(2);
  const { width, height } = await picture.boundingBox();
  await picture.click({ position: { x: across * width, y: down * height } });
}

test("the example is stepped from its header to its trees and its tokens", async ({ page }) => {
  await page.goto("#/inspect");
  await expect(sentence(page)).toContainText("is accounted for");
  await expect(page.getByTestId("notes")).toContainText("the best Huffman codes");
  await expect(page.getByTestId("legend")).toContainText("Bits per character");
  const phase = (name) => page.locator(".phases").getByRole("button", { name }).click();
  await phase("Start");
  await expect(page.locator(".inspect-bytes [aria-current]")).toHaveText(["1F", "8B"]);
  await phase("Lengths");
  await expect(page.getByTestId("inspect-code-lengths").locator(".focus")).toHaveCount(1);
  await phase("Tokens");
  await page.keyboard.press("ArrowRight");
  await expect(sentence(page)).toContainText("leads to the literal h");
  const word = await page.locator(".read .word").innerText();
  await button(page, "Tables").click();
  await expect(page.locator("tr.focus code")).toHaveText(word);
});

test("a typed text is compressed live, a match leads to its source, and all of it is kept", async ({
  page,
}) => {
  await page.goto("#/inspect");
  await input(page).fill("un été <b>, un été <b>!");
  await expect(output(page)).toHaveText("un été <b>, un été <b>!");
  const saving = page.waitForEvent("download");
  await button(page, "Download this file").click();
  const file = readFileSync(await (await saving).path());
  expect(gunzipSync(file).toString()).toBe("un été <b>, un été <b>!");
  await expectPartsToAddUpTo(page, file.length);

  await output(page).locator(".copied").last().click();
  await expect(sentence(page)).toContainText("go back 14");
  const copied = await output(page).locator(".chosen").allTextContents();
  expect(await output(page).locator(".source").allTextContents()).toEqual(copied);
  const match = await stepBox(page).inputValue();
  await output(page).locator(".copied").last().click();
  await expect(sentence(page)).toContainText(`the literal ${copied[0]}`);
  await button(page, "Back to the copy").click();
  await expect(page).toHaveURL(new RegExp(`text=un%20.*&step=${match}$`));

  await visit(page, "huffman");
  await visit(page, "inspect");
  await page.reload();
  await expect(stepBox(page)).toHaveValue(match);
  await page.getByTestId("language").click();
  await expect(sentence(page)).toContainText("on recule de 14");
  await expect(input(page)).toHaveValue("un été <b>, un été <b>!");
});

test("a click on each picture leads to the bits of that place", async ({ page }) => {
  await page.goto("#/inspect?example=png");
  await clickPicture(page, 0.5, 20.5 / 64);
  await expect(page.getByTestId("notes")).toContainText(/^Row 20 has the filter/);
  await expect(page.locator(".filter-lanes canvas")).toBeVisible();

  await button(page, "GIF").click();
  await expect(page.getByTestId("growth")).toBeVisible();
  await clickPicture(page, 0.9, 0.5);
  await expect(sentence(page)).toContainText(/^Code \d+ gives \d+ pixels/);
  const code = await page.locator(".read .meaning").innerText();
  await expect(page.locator("tr.focus td").first()).toHaveText(code);

  await button(page, "JPEG").click();
  await expect(page.getByTestId("findings")).toContainText("once for every 2 × 2 pixels");
  await clickPicture(page, 20 / 96, 28 / 64);
  await expect(page.getByTestId("block")).toContainText("Y block (2, 3)");
  await page.locator(".picture-frame").press("Shift+ArrowRight");
  await expect(page.getByTestId("block")).toContainText("Y block (3, 3)");
  await button(page, "Cr").click();
  await expect(page.getByTestId("block")).toContainText("Cr block (1, 1)");
  await expect(page.getByTestId("inspect-dc-code").locator(".focus")).toHaveCount(1);
});

test("a damaged file shows what came before its fault, and another is refused", async ({
  page,
}) => {
  await page.goto("#/inspect");
  await give(page, "<i>cut</i>.gz", gzipSync("abcdefghijklmnop").subarray(0, 16));
  await expect(error(page)).toContainText("damaged at bit 128 (byte 16): it is cut short");
  await expect(output(page)).toHaveText("abcde");
  await expect(page.locator(".inspect-name")).toHaveText("<i>cut</i>.gz");
  await expectPartsToAddUpTo(page, 16);

  await visit(page, "huffman");
  await visit(page, "inspect");
  await expect(output(page)).toHaveText("abcde");
  await button(page, "Copy link").click();
  await expect(page.locator(".notice")).toContainText("no link leads to it");

  await give(page, "notes.pdf", Buffer.from("%PDF-1.7"));
  await expect(error(page)).toContainText("format is PDF");
  await page.reload();
  await expect(page.getByText("notes.pdf must be opened again")).toBeVisible();
});

test("a long file can be cancelled, and then any of its tokens reached", async ({ page }) => {
  await page.goto("#/inspect");
  await expect(output(page)).toBeVisible();
  const text = Buffer.from("0123456789".repeat(600_000));
  const file = gzipSync(text, { strategy: constants.Z_HUFFMAN_ONLY });
  // The click comes with the button, however quickly the file would have been read.
  await page.evaluate(() =>
    new MutationObserver((_, observer) => {
      const cancel = document.querySelector(".waiting:has(progress) button");
      if (cancel) observer.disconnect();
      cancel?.click();
    }).observe(document.body, { childList: true, subtree: true }),
  );
  await give(page, "digits.gz", file);
  await expect(error(page)).toHaveText("Cancelled.");
  await button(page, "Read it again").click();
  await expectPartsToAddUpTo(page, file.length);
  await stepBox(page).fill("5000000");
  await stepBox(page).press("Enter");
  const digit = await output(page).locator(".chosen").innerText();
  await expect(sentence(page)).toContainText(`the literal ${digit}`);
  await expect(page.locator(".inspect-output .pager")).toContainText(/4,9\d\d,\d{3} of 6,000,000/);
});

test("the Files page leads here", async ({ page }) => {
  await page.goto("#/files");
  const file = gzipSync("from the other page");
  await page
    .locator("main input[type=file]")
    .setInputFiles({ name: "a.gz", mimeType: "", buffer: file });
  await page
    .locator(".job")
    .getByRole("button", { name: /inside/i })
    .click();
  await expect(output(page)).toHaveText("from the other page");
});

test("a faulty link says what is wrong with it", async ({ page }) => {
  await page.goto("#/inspect?example=bmp");
  await expect(error(page)).toContainText("“bmp” is not a value of example");
  await page.goto("#/inspect?text=a&step=99");
  await expect(error(page)).toHaveText("There is no step 99: the last one is 12.");
});

for (const [name, options] of [
  ["on a laptop", {}],
  ["on a phone, in French, in the dark", { ...PHONE, locale: "fr-FR", colorScheme: "dark" }],
]) {
  test.describe(name, () => {
    test.use({ ...options, reducedMotion: "reduce" });

    test("each format fits the width and meets WCAG 2.2 AA", async ({ page }) => {
      for (const query of ["step=3", "step=150", "example=gif&step=200", "example=jpeg&step=600"]) {
        await page.goto(`#/inspect?${query}`);
        await expect(page.locator(".step-number input")).toHaveValue(query.split("step=")[1]);
        const axe = new AxeBuilder({ page }).include("main").exclude("svg.tree").setLegacyMode();
        const { violations } = await axe
          .withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"])
          .analyze();
        expect(violations.map(({ id, nodes }) => `${query}: ${id}: ${nodes[0].html}`)).toEqual([]);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        expect(width).toBeLessThanOrEqual(page.viewportSize().width);
      }
    });
  });
}
