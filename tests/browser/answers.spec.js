// Whole answers, inputs with two readings, and a student's own file.

import { readFileSync } from "node:fs";
import { button, clipboard, expect, input, linkTo, openFile, test } from "./support.js";

const verdict = (page) => page.getByTestId("verdict");
const marks = (page) => page.getByTestId("marks").getByRole("listitem");

async function checkFile(page, link, bytes) {
  await page.goto(link);
  await button(page, "Check my answer").click();
  const file = { name: "mine.huff", mimeType: "application/octet-stream", buffer: bytes };
  await page.locator(".checking input[type=file]").setInputFiles(file);
}

test("an exercise has a field for each part, and marks each", async ({ page }) => {
  await page.goto("#/practice?topic=huffman&text=aaaabcc&tab=answer");
  await page.getByTestId("answer").fill("N (N (F 'b', F 'c'), F 'a')");
  await button(page, "Check").click();
  await expect(marks(page)).toHaveText(["Code: right", "Size: not given"]);
  const size = page.getByLabel("Size of the coded text, in bits");
  await size.fill("12");
  await size.press("Enter");
  await expect(marks(page)).toHaveText(["Code: right", "Size: wrong"]);
  await expect(verdict(page)).toContainText("Partly right");
  await size.fill("10");
  await page.reload();
  await expect(size).toHaveValue("10");
  await button(page, "Check").click();
  await expect(marks(page)).toHaveText(["Code: right", "Size: right"]);
});

test("the user picks between two readings of an input, or of an answer", async ({ page }) => {
  await page.goto(linkTo("huffman", { weights: "Letter,French,German\na,8,1\nb,1,2\nc,3,9" }));
  await expect(page.getByTestId("error")).toContainText("French, German");
  await button(page, "Read column German").click();
  await expect(page).toHaveURL(/reading=German/);
  await expect(page.getByTestId("error")).toBeHidden();

  await button(page, "Check my answer").click();
  await page.getByTestId("answer").fill("Letter,Mine,Theirs\na,00,0\nb,01,10\nc,1,11");
  await button(page, "Read column Mine").click();
  await expect(verdict(page)).toContainText("your code is optimal");
});

test("a compressed file is shown as annotated bytes", async ({ page }) => {
  const bytes = readFileSync("tests/inputs/tree-length-bits.bin");
  await checkFile(page, linkTo("huffman", { text: "ABRACADABRA!" }), bytes);
  await expect(page.getByTestId("anatomy").getByRole("rowheader")).toHaveText([
    "The tree in preorder: 6 symbols of 8 bits (59 bits)",
    "The text’s length: 12 (32 bits)",
    "The payload (28 bits)",
    "Padding (1 bit)",
  ]);
  await expect(marks(page)).toHaveText(["Code: right", "Bits: right"]);
  await page.getByLabel("Bytes are filled from").selectOption("low");
  await expect(verdict(page)).toContainText("No layout was found");
  await button(page, "Find everything again").click();
  await expect(verdict(page)).toContainText("your code is optimal");
});

test("an unknown layout is undecided until the user sets it", async ({ page }) => {
  await checkFile(page, "#/huffman?text=abracadabra", Buffer.from("6e8adc9a07c4", "hex"));
  await expect(verdict(page).locator(".undecided")).toContainText("send your table or your tree");
  await page.getByLabel("Bytes after the payload").fill("3");
  await expect(verdict(page)).toContainText("your code is optimal");
});

test("a file of packed bits can be decoded", async ({ page }) => {
  await page.goto("#/adaptive?variant=vitter&decode=0");
  const buffer = Buffer.from("e9", "hex");
  await openFile(page, { name: "bits.bin", mimeType: "application/octet-stream", buffer });
  await expect(input(page)).toHaveValue("b'\\xe9'");
});

test("the result is exported for a program's tests", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("#/huffman?text=aab");
  await button(page, "Export").click();
  await button(page, "Copy the result as OCaml").click();
  await expect.poll(() => clipboard(page)).toContain("Node (3, Leaf (1, 'b'), Leaf (2, 'a'))");
});
