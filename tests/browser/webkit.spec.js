// The main journey in WebKit, the engine of every browser on an iPhone. Playwright drives only its
// own build, so the system's is driven by WebDriver, on a virtual display.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { test as base, expect } from "@playwright/test";
import { summary } from "./support.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const test = base.extend({
  webkit: async ({ browserName: _ }, use) => {
    const port = await freePort();
    const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], {
      detached: true,
      stdio: "ignore",
      env: { ...process.env, LANG: "C.UTF-8", WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    });
    const send = async (path, body, method = body ? "POST" : "GET") => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, {
        method,
        body: JSON.stringify(body),
      });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
      return value;
    };
    try {
      await expect(() => send("/status")).toPass({ timeout: 30_000 });
      const { sessionId } = await send("/session", {
        capabilities: { alwaysMatch: { timeouts: { implicit: 20_000 } } },
      });
      await use((path, body) => send(`/session/${sessionId}${path}`, body));
      await send(`/session/${sessionId}`, undefined, "DELETE");
    } finally {
      process.kill(-driver.pid);
    }
  },
});

test("the main journey passes in WebKit", async ({ webkit, baseURL }) => {
  const evaluate = (script, ...args) =>
    webkit("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const read = (selector) =>
    evaluate((wanted) => {
      const element = document.querySelector(wanted);
      return element?.value ?? element?.textContent.trim();
    }, selector);
  const shown = (id) => expect.poll(() => read(`[data-testid=${id}]`));
  const act = async (selector, action, body = {}) => {
    const found = await webkit("/element", { using: "css selector", value: selector });
    await evaluate(
      (element) => element.scrollIntoView({ block: "center", behavior: "instant" }),
      found,
    );
    await webkit(`/element/${Object.values(found)[0]}/${action}`, body);
  };
  const visit = async (view) => {
    const menu = `nav details:has(a[href="#/${view}"]) summary`;
    if (await read(menu)) await act(menu, "click");
    await act(`nav a[href="#/${view}"]`, "click");
    await expect.poll(() => read(`.view-${view} [data-testid=sentence]`)).toBeTruthy();
  };
  const leaves = () =>
    evaluate(
      () =>
        [...document.querySelectorAll(".tree .leaf .glyph")].filter((it) => it.getBBox().height > 0)
          .length,
    );

  await webkit("/url", { url: baseURL });
  await shown("bit-count").toBe("23 bits");
  await act("[data-testid=input]", "value", { text: " mississippi" });
  const text = "abracadabra mississippi";
  await shown("bit-count").toBe(`${summary("huffman", text).bitCount} bits`);
  await expect.poll(leaves).toBe(new Set(text).size);

  const result = await read("[data-testid=sentence]");
  await act('[aria-label="Previous step"]', "click");
  await shown("sentence").not.toBe(result);
  const sentence = await read("[data-testid=sentence]");
  await expect
    .poll(() => webkit("/url"))
    .toMatch(/#\/huffman\?text=abracadabra%20mississippi&step=\d+$/);
  const link = await webkit("/url");

  for (const view of ["adaptive", "code", "lzw", "rle"]) await visit(view);
  await webkit("/refresh", {});
  await visit("huffman");
  await shown("input").toBe(text);
  await shown("sentence").toBe(sentence);

  await evaluate((long) => {
    const area = document.querySelector("[data-testid=input]");
    area.value = long;
    area.dispatchEvent(new Event("input"));
  }, "abcd".repeat(2500));
  await shown("bit-count").toBe("20,000 bits");

  await webkit("/url", { url: `${baseURL}licenses.txt` });
  await webkit("/url", { url: link });
  await shown("sentence").toBe(sentence);
});
