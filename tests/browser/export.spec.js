import { execFileSync } from "node:child_process";
import { exported, openExports, saved } from "./export-support.js";
import { expect, expectBitCount, hufflab, test } from "./support.js";

/** Everything that means something to one of the formats. */
const SPECIAL = '\\{}%#&_$~^"<=+@,[]\né😀';

const link = (view, parameters) =>
  `#/${view}?${Object.entries(parameters)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&")}`;

async function open(page, address) {
  await page.goto(address);
  await openExports(page);
}

/** Shows an SVG file by itself, as a viewer would, and describes what is drawn. */
async function viewed(context, { bytes }) {
  const viewer = await context.newPage();
  await viewer.route("**", (route) => route.fulfill({ contentType: "image/svg+xml", body: bytes }));
  await viewer.goto("picture.svg");
  return viewer.evaluate(() => {
    const all = [...document.querySelectorAll("*")];
    const frame = document.documentElement.getBoundingClientRect();
    const texts = all.filter(({ localName }) => localName === "text");
    const isCut = (text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      return left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
    };
    return {
      size: [frame.width, frame.height],
      elements: [...new Set(all.map(({ localName }) => localName))].sort(),
      attributes: [...new Set(all.flatMap((element) => element.getAttributeNames()))],
      texts: texts.map(({ textContent }) => textContent),
      cut: texts.filter(isCut).map(({ textContent }) => textContent),
    };
  });
}

const SHAPES = ["circle", "g", "path", "rect", "svg", "text", "title"];

test("special characters stay text in the SVG of a tree and of a sheet", async ({
  page,
  context,
}) => {
  await open(page, link("adaptive", { text: SPECIAL }));
  for (const what of ["tree", "sheet"]) {
    const picture = await viewed(context, await exported(page, `the ${what} as SVG`));
    expect(picture.texts).toEqual(expect.arrayContaining([...SPECIAL.replace("\n", "↵")]));
    expect(picture.elements).toEqual(what === "tree" ? SHAPES : [...SHAPES, "tspan"]);
    expect(picture.attributes).not.toContain("class");
    expect(picture.cut).toEqual([]);
  }
});

test("markup and control characters in a symbol leave the SVG well formed", async ({
  page,
  context,
}) => {
  const labels = ["</text><b>x</b>", "]]>", "&amp;", "<!--"];
  const weights = [...labels, "a\\u0001b", "\\uFFFF"].map((label) => `"${label}":1`).join(" ");
  await open(page, link("huffman", { weights }));
  const picture = await viewed(context, await exported(page, "the tree as SVG"));
  expect(picture.elements).toEqual(SHAPES);
  expect(picture.texts).toEqual(expect.arrayContaining(labels));
});

test("a picture is the step on screen, and the same in either theme", async ({ page, context }) => {
  await open(page, link("adaptive", { text: "abracadabra", step: 3 }));
  const light = await exported(page, "the tree as SVG");
  expect(light.name).toBe("adaptive-tree-3.svg");
  const onScreen = await page.getByTestId("tree").locator("text").allTextContents();
  expect(new Set((await viewed(context, light)).texts)).toEqual(new Set(onScreen));
  await page.getByRole("button", { name: "Dark theme" }).click();
  expect((await exported(page, "the tree as SVG")).text).toBe(light.text);
});

test("a tree that is folded on screen is whole in its picture", async ({ page, context }) => {
  const symbols = Array.from({ length: 300 }, (_, index) => String.fromCodePoint(0x4e00 + index));
  await open(page, link("huffman", { text: symbols.join("") }));
  await expect(page.getByTestId("tree").locator(".folded").first()).toBeVisible();
  const { texts } = await viewed(context, await exported(page, "the tree as SVG"));
  expect(texts).toEqual(expect.arrayContaining(symbols));
});

test("the PNG is the SVG at three times its size, opaque and in colour", async ({
  page,
  context,
}) => {
  await open(page, link("huffman", { text: SPECIAL }));
  const { size } = await viewed(context, await exported(page, "the tree as SVG"));
  const { bytes } = await exported(page, "the tree as PNG");
  const png = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      canvas.getImageData(0, 0, image.width, image.height).data.buffer,
    );
    const isOpaque = pixels.every((pixel) => pixel >>> 24 === 255);
    return { size: [image.width, image.height], isOpaque, colours: new Set(pixels).size };
  }, bytes.toString("base64"));
  expect(png).toMatchObject({ size: size.map((side) => 3 * side), isOpaque: true });
  expect(png.colours).toBeGreaterThan(100);
});

// tests/export compiles the command's output with TeX, and reads it back.
test("the text formats are those of the command", async ({ page }) => {
  await open(page, link("adaptive", { text: SPECIAL }));
  const step = await page.getByRole("slider").inputValue();
  const command = (format) => hufflab(["adaptive", SPECIAL, "--export", format]).toString();
  const files = {};
  for (const [what, format, name] of [
    ["the tree as TikZ", "tikz", `adaptive-tree-${step}.tex`],
    ["the tree as DOT", "dot", `adaptive-tree-${step}.dot`],
    ["the table as CSV", "csv", `adaptive-codes-${step}.csv`],
    ["the table as Markdown", "markdown", `adaptive-codes-${step}.md`],
    ["the table as LaTeX", "latex", `adaptive-codes-${step}.tex`],
  ]) {
    files[format] = await exported(page, what);
    const text = (format === "csv" ? "\ufeff" : "") + command(format);
    expect(files[format]).toMatchObject({ name, text });
  }
  expect(execFileSync("dot", ["-Tsvg"], { input: files.dot.bytes }).toString()).toContain(
    ">&amp;<",
  );
});

test("a sheet holds every step, with its sentence", async ({ page, context }) => {
  await open(page, link("huffman", { text: "abcc", step: 0 }));
  const { texts } = await viewed(context, await exported(page, "the sheet as SVG"));
  const lastStep = Number(await page.getByRole("slider").getAttribute("max"));
  const steps = Array.from({ length: lastStep + 1 }, (_, step) => `Step ${step}`);
  expect(texts.filter((text) => /^Step \d+$/.test(text))).toEqual(steps);
  expect(texts.join("")).toContain(await page.getByTestId("sentence").innerText());
});

test("in a long run, the sheet starts at the step on screen and says so", async ({
  page,
  context,
}) => {
  await open(page, link("adaptive", { text: "ab".repeat(2000), step: 500 }));
  await expect(page.locator("#panel")).toContainText("Steps 500 to 799");
  const { texts } = await viewed(context, await exported(page, "the sheet as SVG"));
  expect(texts[0]).toBe("Adaptive Huffman coding: steps 500 to 799");
  expect(texts.filter((text) => /^Step \d+$/.test(text))).toHaveLength(300);
});

test("what a format cannot hold is refused, with the way out", async ({ page }) => {
  const symbols = Array.from({ length: 1500 }, (_, index) => String.fromCodePoint(0x4e00 + index));
  await open(page, link("huffman", { text: symbols.join("") }));
  await page.getByRole("button", { name: "Download the tree as TikZ" }).click();
  await expect(page.getByTestId("error")).toContainText(/2,?999 nodes.*DOT or SVG/);
  await page.getByRole("button", { name: "Copy the tree as PNG" }).click();
  await expect(page.getByTestId("error")).toContainText("too large for a legible PNG");
});

test("text and pictures go to the clipboard", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, link("huffman", { text: SPECIAL }));
  const { text } = await exported(page, "the table as Markdown");
  await page.getByRole("button", { name: "Copy the table as Markdown" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  await page.getByRole("button", { name: "Copy the tree as PNG" }).click();
  const types = () => page.evaluate(async () => (await navigator.clipboard.read())[0].types);
  await expect.poll(types).toEqual(["image/png"]);
});

test("the embed code shows the same step in a course page", async ({ page, baseURL }) => {
  await open(page, link("adaptive", { text: SPECIAL, step: 9 }));
  const sentence = await page.getByTestId("sentence").innerText();
  const snippet = page.getByRole("textbox", { name: "Embed in a course page" });
  await expect(snippet).toHaveValue(/^<iframe [^<>]*allow="fullscreen"><\/iframe>$/);
  const body = `<!doctype html><h1>Week 3</h1>${await snippet.inputValue()}`;
  await page.goto(`${baseURL}licenses.txt`);
  await page.route("**/week-3", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${baseURL}week-3`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("sentence")).toHaveText(sentence);
  await expect(frame.getByTestId("tree")).toBeVisible();
  await expect(frame.getByTestId("input")).toBeHidden();
});

test("exports follow the input, and wait while it is faulty", async ({ page }) => {
  await open(page, link("huffman", { weights: "a:1 b:2" }));
  await page.getByTestId("input").fill("a:1 a:2");
  await expect(page.locator("#panel")).toHaveText("Mend the input to export it.");
  await page.goto(link("huffman", { text: "xyy" }));
  await expectBitCount(page, 3);
  expect((await exported(page, "the table as CSV")).text).toMatch(/^y,2,/m);
});

for (const view of ["code", "lzw", "rle"]) {
  test(`every format that the ${view} view offers can be saved, in French`, async ({ page }) => {
    await page.goto(`#/${view}?lang=fr`);
    await page.getByRole("button", { name: "Exporter", exact: true }).click();
    const buttons = page.locator(".exports").getByRole("button", { name: /^Télécharger/ });
    await expect(buttons.first()).toBeVisible();
    for (const button of await buttons.all()) {
      const { name, text } = await saved(page, button);
      const start = { svg: /^<\?xml/, png: /^.PNG/, tex: /^\\documentclass/, dot: /^digraph/ };
      const others = {
        html: /^<!doctype html>/,
        csv: /^\ufeff.*;/,
        md: /^\| /,
        py: /^\w+ = /,
        ml: /^(type|let) /,
      };
      expect(text).toMatch({ ...start, ...others }[name.split(".").at(-1)]);
      // Chromium drops downloads beyond ten a second.
      await page.waitForTimeout(100);
    }
  });
}
