import { defineConfig } from "@playwright/test";
import { launchOptions, SUB_PATH } from "./scripts/browser.mjs";

const port = process.env.HUFFLAB_TEST_PORT ?? "8173";
const baseURL = `http://127.0.0.1:${port}${SUB_PATH}`;

export default defineConfig({
  testDir: "tests/browser",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  use: {
    baseURL,
    launchOptions,
    locale: "en-GB",
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
  },
  webServer: { command: `node scripts/browser.mjs dist ${port}`, url: baseURL },
});
