import { expect, expectBitCount, input, openText, test } from "./support.js";

const error = (page) => page.getByTestId("error");

test("unusual texts give their result, and stay text", async ({ page }) => {
  await page.goto("#/huffman");
  for (const [text, bits] of [
    ["", 0],
    ["aaa", 3],
    ["😀😀#", 3],
    ["<script>alert(1)</script>", 96],
  ]) {
    await input(page).fill(text);
    await expectBitCount(page, bits);
    await expect(page.locator(".strip .glyphs")).toHaveText([...text]);
  }
  await expect(error(page)).toHaveCount(0);
});

test("a lone surrogate is named, with its position", async ({ page }) => {
  await page.goto("#/huffman?text=ab");
  await expectBitCount(page, 2);
  await input(page).evaluate((area) => {
    area.value = "ab\ud83d";
    area.dispatchEvent(new Event("input"));
  });
  await expect(error(page)).toContainText("Character 3 of text is half of a surrogate pair");
  await input(page).fill("abc");
  await expectBitCount(page, 5);
});

for (const [link, cause, kept] of [
  ["#/adaptive?text=abC&literal=letters5", "cannot send “C”, symbol 3", "abC"],
  ["#/adaptive?text=abC&literal=letters5&lang=fr", "ne peut pas transmettre", "abC"],
  ["#/adaptive?decode=0110", "The bits stop at bit 4", "0110"],
  ["#/huffman?text=hello&tie=newest", "no option called “tie”", "hello"],
  ["#/huffman?text=hello&ties=new", "“new” is not a value of ties", "hello"],
  ["#/huffman?text=hello&step=999", "no step 999", "hello"],
  ["#/huffman?text=caf%C3%A", "The link stops at character 23", "caf"],
  ["#/nowhere", "no view called “nowhere”", "abracadabra"],
]) {
  test(`${link} says what is wrong, and keeps the text`, async ({ page }) => {
    await page.goto(link);
    await expect(error(page)).toContainText(cause);
    await expect(input(page)).toHaveValue(kept);
  });
}

test("when the wasm cannot load, the page says why", async ({ page }) => {
  await page.context().route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto("#/example/abracadabra");
  await expect(error(page)).toContainText("The WebAssembly module could not be loaded");
  await page.context().unroute("**/*.wasm");
  await input(page).fill("ab");
  await expectBitCount(page, 2);
});

test("a worker that dies is restarted, with the input still there", async ({ page }) => {
  await page.goto("#/huffman");
  await openText(page, "hello".repeat(1000));
  await expectBitCount(page, 10_000);
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent("close"), worker.evaluate(() => setTimeout(close))]);
  await page.getByRole("button", { name: "First step" }).click();
  await expect(page.getByTestId("sentence")).toContainText("h appears for the first time");
  await expect(input(page)).toHaveValue("hello".repeat(1000));
});
