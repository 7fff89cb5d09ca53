// The HTML page, for the site and for the single file.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./modules.mjs";

/**
 * @param {string | Uint8Array} contents
 * @returns {string} Its hash, as a Content-Security-Policy and `integrity` spell it.
 */
export const digest = (contents) =>
  `sha256-${createHash("sha256").update(contents).digest("base64")}`;

/**
 * @param {{ script: string, style: string, connect: string, worker: string }} sources All that the page may load.
 * @param {string[]} tags
 * @returns {string}
 */
export function page({ script, style, connect, worker }, tags) {
  const policy = [
    "default-src 'none'",
    `script-src ${script} 'wasm-unsafe-eval'`,
    `style-src ${style}`,
    `connect-src ${connect}`,
    `worker-src ${worker}`,
    // The icon is a `data:` address, and so is an SVG on its way to becoming a PNG.
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const icon = readFileSync(join(root, "www/icon.svg"), "base64");
  const head = [
    `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`,
    `<link rel="icon" href="data:image/svg+xml;base64,${icon}" />`,
    ...tags,
  ];
  return readFileSync(join(root, "www/index.html"), "utf8").replace("<!-- assets -->", () =>
    head.join("\n    "),
  );
}
