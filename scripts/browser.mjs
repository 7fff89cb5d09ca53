// A browser and a local server, for tests and benchmarks.
//   node scripts/browser.mjs FOLDER PORT    serves a folder under /course/hufflab/

import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import sirv from "sirv";

/** Not the server's root, so that any absolute path in the site fails. */
export const SUB_PATH = "/course/hufflab/";

export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ?? ["/usr/bin/chromium", "/usr/bin/chromium-browser"].find(existsSync),
  chromiumSandbox: process.getuid?.() !== 0,
};

export const launchChromium = () => chromium.launch(launchOptions);

/**
 * @param {string} folder
 * @param {number} [port] By default, any free one.
 * @returns {Promise<{ url: string, close(): void }>}
 */
export async function serve(folder, port = 0) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    files(request, response);
  });
  await new Promise((listening) => server.listen(port, "127.0.0.1", () => listening(undefined)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${SUB_PATH}`,
    close: () => server.close().closeAllConnections(),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log((await serve(process.argv[2], Number(process.argv[3]))).url);
}
