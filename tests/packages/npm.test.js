import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { launchChromium, serve } from "../../scripts/browser.mjs";
import { compatibilityProgram } from "../released/declarations.js";
import { checkout, run, scratch } from "./support.js";

const project = scratch();
const manual = readFileSync(join(checkout, "docs/javascript.md"), "utf8");
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );

function checkTypes(file) {
  const flags = "--noEmit --strict --checkJs --pretty --module nodenext".split(" ");
  run(project, join(checkout, "node_modules/.bin/tsc"), ...flags, file);
}

function compile(source) {
  writeFileSync(join(project, "program.ts"), source);
  checkTypes("program.ts");
}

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
  checkTypes("examples.js");
  compile(blocks("ts").join("\n"));
  const mistakes = `import { Trace } from "hufflab";
    new Trace({ view: "rle" }).exportStep(0, { format: "pdf" });
    new Trace({ view: "lzw" }).summary<"lzw">().kraftSum;`;
  assert.throws(() => compile(mistakes), /"pdf".* is not assignable.*'kraftSum' does not exist/s);
});

test("every view has a type for its summary", () => {
  const list =
    'import init, { views } from "hufflab"; await init(); console.log(views().map((it) => it.name).join())';
  const names = run(project, "node", "--input-type=module", "-e", list).trim().split(",");
  compile(`export const names: (keyof import("hufflab").Summaries)[] = ${JSON.stringify(names)};`);
});

test("a program that compiled with the released types still does", () => {
  const released = readFileSync(join(checkout, "tests/released/hufflab.d.ts"), "utf8");
  const holdTo = (declarations) => {
    writeFileSync(join(project, "released.d.ts"), declarations);
    compile(compatibilityProgram(declarations));
  };
  holdTo(released);

  // Each of these makes today's package a break from the one declared.
  for (const [from, to, culprit] of [
    ["function views(", "function allViews(", /allViews/],
    ["type Tone ", "type Mood = 1; export type Tone ", /Mood/],
    ["sentence(step: number", "sentence(step: number | string", /Trace_sentence/],
    ["stepCount(): number", "stepCount(): string", /Trace_stepCount/],
    ["interface Outline {", "interface Outline { title: string;", /Trace_outline/],
    [' | "block"', "", /Trace_snapshot/],
  ]) {
    assert.ok(released.includes(from), from);
    assert.throws(() => holdTo(released.replace(from, to)), culprit);
  }
});

test("the manual's page works in a browser, with no bundler", async (context) => {
  writeFileSync(join(project, "index.html"), blocks("html")[0]);
  const [server, browser] = [await serve(project), await launchChromium()];
  context.after(() => browser.close().finally(server.close));
  const page = await browser.newPage();
  await page.goto(server.url);
  assert.equal(await page.locator("output:not(:empty)").textContent(), "23 bits");
});
