// The whole tree can be read without zooming, and a symbol can be found in it.

import { readFileSync } from "node:fs";
import { button, corpusFile, expect, linkTo, openFile, PHONE, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const symbols = (count, first = 0x100) =>
  Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index));
const textOf = (letters, countOf) => letters.map((it, index) => it.repeat(countOf(index))).join("");
const weightsOf = (labels, weightOf) =>
  labels.map((it, index) => `${it}:${weightOf(index)}`).join(" ");

/** Trees of every shape: level, as in prose, and as deep as can be. */
const shapes = (count) => ({
  level: linkTo("huffman", { text: symbols(count).join("") }),
  prose: linkTo("huffman", { text: textOf(symbols(count), (rank) => Math.ceil(300 / (rank + 1))) }),
  deep: linkTo("huffman", { weights: weightsOf(symbols(count), (rank) => 2n ** BigInt(rank)) }),
  ideographs: linkTo("huffman", { text: textOf(symbols(count, 0x4e00), (rank) => 1 + (rank % 7)) }),
  words: linkTo("huffman", {
    weights: weightsOf(
      symbols(count).map((it) => `word${it}`),
      (rank) => rank + 1,
    ),
  }),
  adaptive: linkTo("adaptive", { text: textOf(symbols(count), (rank) => 1 + (rank % 7)) }),
  code: linkTo("code", { weights: weightsOf(symbols(count), (rank) => rank + 1) }),
});

/** Runs in the page: all that would keep a reader from reading this tree. */
function flaws(tree) {
  const frame = tree.getBoundingClientRect();
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const found = [];
  for (const glyph of tree.querySelectorAll(".node .glyph")) {
    const { left, right, top, bottom } = glyph.getBoundingClientRect();
    const { a, b } = glyph.getScreenCTM();
    if (Math.hypot(a, b) * Number.parseFloat(getComputedStyle(glyph).fontSize) < 11)
      found.push(`${glyph.textContent} is small`);
    if (left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom)
      found.push(`${glyph.textContent} is cut off`);
  }
  const boxes = [...tree.querySelectorAll(".node")].flatMap((node) =>
    [...node.querySelectorAll(".body, .note")].map((it) => [node, it.getBoundingClientRect()]),
  );
  for (const [node, box] of boxes)
    if (boxes.some(([other, its]) => other !== node && meet(box, its)))
      found.push(`${node.textContent} overlaps another`);
  if (meet(frame, tree.parentElement.querySelector(".tree-bar").getBoundingClientRect()))
    found.push("the title and tools cover the drawing");

  const bodies = [...tree.querySelectorAll(".body")].map((it) => [it, it.getBoundingClientRect()]);
  const holds = ({ left, right, top, bottom }, { x, y }) =>
    left + 0.5 < x && x < right - 0.5 && top + 0.5 < y && y < bottom - 0.5;
  for (const path of tree.querySelectorAll(".edge path:not(.digits)")) {
    for (const line of path.getAttribute("d").split("M").slice(1)) {
      const corners = line
        .split("L")
        .map((pair) =>
          new DOMPoint(...pair.split(",").map(Number)).matrixTransform(path.getScreenCTM()),
        );
      const points = corners.slice(1).flatMap((to, index) => {
        const from = corners[index];
        const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 2);
        const at = (share) => ({
          x: from.x + share * (to.x - from.x),
          y: from.y + share * (to.y - from.y),
        });
        return Array.from({ length: count }, (_, step) => at(step / count));
      });
      for (const [body, box] of bodies) {
        const isEnd = holds(box, corners[0]) || holds(box, corners.at(-1));
        if (!isEnd && points.some((point) => holds(box, point)))
          found.push(`an edge passes under ${body.parentElement.textContent}`);
      }
    }
  }
  return found;
}

async function expectReadable(page, leaves) {
  const tree = page.getByTestId("tree");
  if (leaves) await expect(tree.locator(".leaf .glyph")).toHaveCount(leaves);
  else await expect(tree.locator(".node").nth(6)).toBeAttached();
  await expect.poll(() => tree.evaluate(flaws)).toEqual([]);
}

for (const [screen, options, count] of [
  ["a laptop", {}, 100],
  ["a phone", PHONE, 30],
]) {
  test.describe(`on ${screen}`, () => {
    test.use(options);

    for (const [shape, link] of Object.entries(shapes(count))) {
      test(`all ${count} leaves are legible: ${shape}`, async ({ page }) => {
        await page.goto(link);
        await expectReadable(page, count);
      });
    }

    test("so are forests, small trees and tries, and a larger tree folds", async ({ page }) => {
      const pangram = "the quick brown fox jumps over the lazy dog";
      for (const link of [
        ...[20, 50, 60, 80].map((step) => linkTo("huffman", { text: pangram, step })),
        `${shapes(count).level}&step=${Math.floor(1.7 * count)}`,
        linkTo("huffman", { weights: "first:0.125 second:0.25 红楼梦:0.0625 x:0.5625" }),
        linkTo("adaptive", { text: "mississippi river", step: 16 }),
        linkTo("adaptive", { text: pangram }),
        linkTo("lzw", { text: "TOBEORNOTTOBEORTOBEORNOT" }),
        linkTo("lzw", { text: "abaababaabaababaababaabbbbabbbaabbaaaa" }),
        "#/example/two-readings",
        shapes(400).level,
      ]) {
        await page.goto("about:blank");
        await page.goto(link);
        await test.step(link.slice(0, 80), () => expectReadable(page));
      }
      await expect(page.locator(".tree .folded").first()).toHaveText(/\+\d+$/);
    });

    test("no table has a column cut off", async ({ page }) => {
      const text = textOf(symbols(18), (rank) => Math.ceil(1.6 ** rank));
      for (const view of ["huffman", "adaptive", "lzw", "rle"]) {
        await page.goto(`#/${view}?lang=fr`);
        await page.locator(`.view-${view}`).getByTestId("input").fill(text);
        await expect(page.locator(".strip .chip").first()).toHaveText(text[0]);
        const overflows = (boxes) => boxes.map((box) => box.scrollWidth > box.clientWidth);
        await expect
          .poll(() => page.locator(".table-box").evaluateAll(overflows))
          .not.toContain(true);
      }
    });

    test("long exact numbers wrap within their table", async ({ page }) => {
      const text = "Portez ce vieux whisky au juge blond qui fume. ".repeat(8);
      await page.goto(linkTo("arithmetic", { text, step: 300, lang: "fr" }));
      const box = page.locator(".side .table-box");
      await expect(box.locator("tr.focus")).toContainText("…");
      expect(await box.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    });
  });
}

for (const view of ["huffman", "adaptive"]) {
  test(`${view}: every character of Cyrano has its leaf in the frame`, async ({ page }) => {
    const play = corpusFile("rostand-cyrano.txt");
    await page.goto(`#/${view}`);
    await openFile(page, play);
    await expectReadable(page, new Set(readFileSync(play, "utf8")).size);
  });
}

for (const view of ["huffman", "adaptive", "code"]) {
  test(`${view}: a symbol found in the table is shown in a folded tree, also after a drag`, async ({
    page,
  }) => {
    const letters = symbols(400, 0x4e00);
    await page.goto(linkTo(view, { text: letters.join("") }));
    await expect(page.locator(".tree .folded").first()).toBeVisible();
    await page.getByTestId("tree").hover();
    await page.mouse.down();
    await page.mouse.move(400, 150);
    await page.mouse.up();
    await page.locator(".side").getByRole("searchbox").fill(letters[333]);
    const row = page.locator(".side tbody tr");
    await expect(row).toHaveCount(1);
    await row.click();
    await expect(page.locator(".tree .node.chosen .glyph")).toHaveText(letters[333]);
    await expectReadable(page);
    await expect(page.getByTestId("chosen").locator("code")).toHaveText(
      await row.locator("code").innerText(),
    );
  });
}

test("a click on a leaf turns the table to its row", async ({ page }) => {
  await page.goto(shapes(100).level);
  const leaf = page.getByTestId("tree").getByText(symbols(100)[87], { exact: true });
  await leaf.click();
  await expect(page.locator(".side tr.chosen .chip")).toHaveText(symbols(100)[87]);
  await expect(page.locator(".side tr.chosen")).toBeInViewport({ ratio: 0.9 });
});

test("a long table is sorted both ways, and its page fits its box", async ({ page }) => {
  await page.goto(shapes(100).prose);
  const first = page.locator(".side tbody tr:first-child td:nth-child(2)");
  const heading = page.locator(".side thead th").nth(1);
  for (const [order, count] of [
    ["ascending", "3"],
    ["descending", "300"],
  ]) {
    await heading.getByRole("button").click();
    await expect(heading).toHaveAttribute("aria-sort", order);
    await expect(first).toHaveText(count);
  }
  await expect(page.locator(".side tbody tr").last()).toBeInViewport({ ratio: 0.9 });
});

test("the pseudocode folds away, and stays as the user left it", async ({ page }) => {
  await page.goto("#/example/abracadabra");
  const width = async () => (await page.locator("tree-view").boundingBox()).width;
  await expect(page.locator(".pseudocode li").first()).toBeVisible();
  const beside = await width();
  await button(page, "Algorithm").click();
  await page.reload();
  await expect(button(page, "Algorithm")).toHaveAttribute("aria-expanded", "false");
  expect(await width()).toBeGreaterThan(beside + 200);
});
