import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { launchChromium, serve } from "../../scripts/browser.mjs";
import { checkout, run, scratch } from "./support.js";

const project = scratch();
const manual = readFileSync(join(checkout, "docs/javascript.md"), "utf8");
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );

before(() => {
  const tarball = run(checkout, "node", "scripts/packages/npm.mjs", project).trim();
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run(project, "npm", "install", "--offline", "--no-audit", "--no-fund", tarball);
  writeFileSync(join(project, "examples.js"), blocks("js").join("\n"));
});

test("in Node, the manual's examples print what their comments say", () => {
  const comments = [
    ...blocks("js")
      .join("\n")
      .matchAll(/\/\/ → (.*)/g),
  ].map(([, line]) => line);
  assert.ok(comments.length > 0);
  assert.deepEqual(run(project, "node", "examples.js").trimEnd().split("\n"), comments);
});

test("the types accept the manual's examples, and refuse a mistake", () => {
  const flags = "--noEmit --strict --checkJs --module nodenext".split(" ");
  const check = (file) => run(project, join(checkout, "node_modules/.bin/tsc"), ...flags, file);
  check("examples.js");
  const mistake = 'new Trace({ view: "rle" }).exportStep(0, { format: "pdf" });';
  writeFileSync(join(project, "mistake.ts"), `import { Trace } from "hufflab";\n${mistake}`);
  assert.throws(() => check("mistake.ts"), /"pdf".* is not assignable/);
});

test("the manual's page works in a browser, with no bundler", async (context) => {
  writeFileSync(join(project, "index.html"), blocks("html")[0]);
  const [server, browser] = [await serve(project), await launchChromium()];
  context.after(() => browser.close().finally(server.close));
  const page = await browser.newPage();
  await page.goto(server.url);
  assert.equal(await page.locator("output:not(:empty)").textContent(), "23 bits");
});
