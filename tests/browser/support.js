import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { startModule } from "../../scripts/site/modules.mjs";

export { expect };

/** The step views, from the registry. */
export const VIEWS = (await startModule("full")).views();

/** Fails a test in which the page throws, or lacks a wording. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("console", (message) => {
      const isExpected = /^Failed to load resource/.test(message.text());
      if (message.type() === "error" && !isExpected) complaints.push(message.text());
    });
    await use(page);
    expect(complaints).toEqual([]);
  },
});

/** The path of a corpus file. Without the corpus, the test is skipped. */
export function corpusFile(name) {
  test.skip(!process.env.HUFFLAB_CORPUS, "HUFFLAB_CORPUS is not set");
  return join(process.env.HUFFLAB_CORPUS, "files", name);
}

/** Runs the command, and returns its output as bytes. */
export function hufflab(parameters, input) {
  const command = join(process.env.CARGO_TARGET_DIR ?? "target", "debug/hufflab");
  return execFileSync(command, parameters, { input, maxBuffer: 1 << 28, stdio: "pipe" });
}

export const input = (page) => page.getByTestId("input");
export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const sentence = (page) => page.getByTestId("sentence");
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
export const openOptions = (page) => page.locator("details.options > summary").click();

export const openFile = (page, file) =>
  page.locator(".inputs input[type=file]").setInputFiles(file);

export const openText = (page, text) =>
  openFile(page, { name: "text.txt", mimeType: "text/plain", buffer: Buffer.from(text) });

/** What the command gives with `--json`. */
export const summary = (...parameters) => JSON.parse(hufflab([...parameters, "--json"]));

export const linkTo = (view, parameters) => `#/${view}?${new URLSearchParams(parameters)}`;

/** Goes to another view by the menu. */
export async function visit(page, view) {
  const tab = page.locator(`nav a[href="#/${view}"]`);
  const menu = page.locator(`nav details:has(a[href="#/${view}"]) summary`);
  await page.locator("nav").waitFor();
  if (await menu.count()) await menu.click();
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export async function expectBitCount(page, count) {
  const shown = async () => (await page.getByTestId("bit-count").innerText()).replace(/\D/g, "");
  await expect.poll(shown).toBe(`${count}`);
}
