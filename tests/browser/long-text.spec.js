import { readFileSync } from "node:fs";
import {
  button,
  clipboard,
  corpusFile,
  expect,
  expectBitCount,
  hufflab,
  openFile,
  test,
} from "./support.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.getByTestId("input").press("Control+a");
  await page.keyboard.press("Control+v");
}

async function copyAll(page) {
  await page.getByTestId("input").press("Control+a");
  await page.keyboard.press("Control+c");
  return clipboard(page);
}

const bitCount = (text) => JSON.parse(hufflab(["huffman", "--file", "-", "--json"], text)).bitCount;

for (const [view, bits] of [
  ["huffman", 1_117_477],
  ["adaptive", 1_118_948],
]) {
  test(`${view}: Cyrano is pasted, scrubbed and shared`, async ({ page, context }) => {
    const path = corpusFile("rostand-cyrano.txt");
    await page.goto(`#/${view}`);
    await paste(page, readFileSync(path, "utf8"));
    await expectBitCount(page, bits);
    await page.getByRole("slider").fill("200000");
    const told = `${hufflab([view, "--file", path, "--step", "200000"])}`.trim().split("\n").at(-1);
    await expect(page.getByTestId("sentence")).toHaveText(told);
    await button(page, "Copy link").click();
    await expect(page.locator(".notice", { hasText: "Link copied" })).toBeVisible();
    expect(new URL(page.url()).hash, "the address bar is spared").toBe(`#/${view}`);
    const other = await context.newPage();
    await other.goto(await clipboard(page));
    await expect(other.getByTestId("sentence")).toHaveText(told);
  });
}

test("a tree of 4,345 symbols is folded, and opens on a click", async ({ page }) => {
  await page.goto("#/huffman");
  await openFile(page, corpusFile("hongloumeng.txt"));
  await expectBitCount(page, 7_774_433);
  const folded = page.locator(".tree .node.folded");
  await expect(folded.first()).toHaveText(/\+\d+/);
  expect(await page.locator(".tree .node").count()).toBeLessThan(200);
  const key = await folded.first().getAttribute("data-key");
  await folded.first().press("Enter");
  await expect(page.locator(`.tree .node.folded[data-key="${key}"]`)).toHaveCount(0);
});

test("a long text is edited a page at a time, and nothing else changes", async ({ page }) => {
  // The first page would end inside a CRLF, and the second inside an emoji.
  const [first, second] = [`${"a".repeat(4999)}\r\n`, `${"b".repeat(4998)}😀`];
  const rest = "line\r\n".repeat(10_000);
  await page.goto("#/huffman");
  await openFile(page, {
    name: "a.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(first + second + rest),
  });
  await page.locator("text-box").getByRole("button", { name: "Next page" }).click();
  await expect(page.getByTestId("input")).toHaveValue(second);
  await page.getByTestId("input").press("Control+End");
  await page.keyboard.type("xy");
  const edited = `${first}${second}xy${rest}`;
  await expectBitCount(page, bitCount(edited));
  expect((await copyAll(page)) === edited).toBe(true);

  await page.keyboard.type("ab");
  await expectBitCount(page, 2);
  await page.keyboard.press("Control+z");
  if ((await page.getByTestId("input").inputValue()) === "a")
    await page.keyboard.press("Control+z");
  await expectBitCount(page, bitCount(edited));
});

test("past a million symbols, the page points to files and keeps the text", async ({ page }) => {
  await page.goto("#/adaptive?text=ab");
  await expectBitCount(page, 17);
  await paste(page, "a".repeat(1_000_001));
  await expect(page.getByTestId("error")).toContainText("1,000,001 symbols");
  await expect(page.getByTestId("error").getByRole("link")).toHaveAttribute("href", "#/files");
  expect((await copyAll(page)).length).toBe(1_000_001);
  await page.keyboard.press("Control+z");
  await expectBitCount(page, 17);
});

test("a file's encoding is named, and its line endings are kept", async ({ page }) => {
  await page.goto("#/huffman");
  const buffer = Buffer.from("été\r\nété", "latin1");
  await openFile(page, { name: "old.txt", mimeType: "text/plain", buffer });
  await expect(page.getByText("old.txt was read as Windows-1252.")).toBeVisible();
  await page.getByTestId("input").press("Control+End");
  await page.keyboard.type("!");
  await expect(page).toHaveURL(/text=%C3%A9t%C3%A9%0D%0A%C3%A9t%C3%A9%21$/);
});
