import { readFileSync } from "node:fs";
import { saved } from "./export-support.js";
import { expect, hufflab, visit } from "./support.js";

/** Makes each view compute something, so that all of its files are needed. It ends in French. */
export async function useEveryView(page) {
  const sentence = page.getByTestId("sentence");
  for (const view of ["adaptive", "code", "lzw", "rle"]) {
    await visit(page, view);
    await expect(sentence).not.toBeEmpty();
    const last = await sentence.innerText();
    await page.getByRole("button", { name: "First step" }).click();
    await expect(sentence).not.toHaveText(last);
  }

  await visit(page, "files");
  await page.locator("input[type=file]").first().setInputFiles("LICENSE-MIT");
  const { bytes } = await saved(page, page.getByRole("button", { name: "Download: LICENSE-MIT" }));
  expect(hufflab(["decompress"], bytes)).toEqual(readFileSync("LICENSE-MIT"));

  await visit(page, "compare");
  await expect(page.locator("main table").first()).toContainText("gzip");

  await visit(page, "practice");
  await expect(page.getByTestId("statement")).toBeVisible();

  await page.getByTestId("language").click();
  await expect(page.locator("html")).toHaveAttribute("lang", "fr");
  await expect(page.getByTestId("error")).toHaveCount(0);
}
