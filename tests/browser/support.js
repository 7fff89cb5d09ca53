import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Milliseconds of the page's clock, after which glides have ended and everything is drawn. */
export const A_PAUSE = 2000;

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

export async function expectBitCount(page, count) {
  const shown = async () => (await page.getByTestId("bit-count").innerText()).replace(/\D/g, "");
  await expect.poll(shown).toBe(`${count}`);
}
