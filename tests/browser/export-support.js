import { readFileSync } from "node:fs";

export async function openExports(page) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.locator(".exports").waitFor();
}

/** The file that a click on `target` saves. */
export async function saved(page, target) {
  const [download] = await Promise.all([page.waitForEvent("download"), target.click()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** `what` is such as "the tree as SVG". */
export const exported = (page, what) =>
  saved(page, page.getByRole("button", { name: `Download ${what}` }));
