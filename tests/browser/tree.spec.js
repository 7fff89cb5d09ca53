import { A_PAUSE, expect, test } from "./support.js";

const camera = (page) =>
  page.getByTestId("tree").evaluate((tree) => {
    const { a, e } = tree.firstElementChild.transform.baseVal.consolidate().matrix;
    return { scale: a, x: e };
  });

function overlaps(tree) {
  const boxes = [...tree.querySelectorAll(".node")].flatMap((node) =>
    [...node.querySelectorAll(".body, .note")].map((it) => [node, it.getBoundingClientRect()]),
  );
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const clashes = boxes.filter(([node, a]) =>
    boxes.some(([other, b]) => other !== node && meet(a, b)),
  );
  return clashes.map(([node]) => node.textContent.trim());
}

const hundred = Array.from({ length: 100 }, (_, index) =>
  String.fromCodePoint(0x100 + index).repeat(1 + (index % 7)),
).join("");

for (const [name, link] of [
  ["a forest", "#/huffman?text=the quick brown fox jumps over the lazy dog&step=60"],
  ["long labels", "#/huffman?weights=first:0.125 second:0.25 红楼梦:0.0625 x:0.5625"],
  ["a hundred symbols", `#/huffman?text=${hundred}`],
  ["an adaptive tree", `#/adaptive?text=${hundred}`],
  ["a dictionary", "#/lzw?text=TOBEORNOTTOBEORTOBEORNOT"],
]) {
  test(`no two nodes overlap in ${name}`, async ({ page }) => {
    await page.clock.install();
    await page.goto(link);
    await expect(page.locator(".tree .node").nth(6)).toBeAttached();
    await page.clock.runFor(A_PAUSE);
    expect(await page.getByTestId("tree").evaluate(overlaps)).toEqual([]);
  });
}

for (const [reducedMotion, glides] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`with motion set to ${reducedMotion}, nodes ${glides ? "glide" : "jump"}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.clock.install();
    await page.goto("#/huffman?weights=a:1 b:2 c:4&step=1");
    await expect(page.locator(".tree .node")).toHaveCount(3);
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".tree .node")).toHaveCount(4);
    const place = () => page.locator(".tree .node", { hasText: "a" }).getAttribute("transform");
    const atFirst = await place();
    await page.clock.runFor(1000);
    expect((await place()) !== atFirst).toBe(glides);
  });
}

test("a close-up goes down no further than the node in focus needs", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  // The leaf of e is below the middle of the frame, in a tree too tall to fit.
  await page.goto(`#/adaptive?text=${hundred}${"e".repeat(7)}&step=${hundred.length + 7}`);
  await expect(page.locator(".tree .node.focus")).toContainText("e");
  const frame = await page.locator("tree-view").boundingBox();
  const rows = () =>
    page
      .locator(".tree .node .body")
      .evaluateAll((boxes) => boxes.map((box) => box.getBoundingClientRect().y));
  await expect
    .poll(async () => Math.max(...(await rows())))
    .toBeGreaterThan(frame.y + frame.height);
  expect(Math.min(...(await rows()))).toBeGreaterThan(frame.y);
  await expect(page.locator(".tree .node.focus")).toBeInViewport({ ratio: 0.99 });
});

test("the tree is zoomed, dragged and fitted again", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("#/example/abracadabra");
  await expect(page.locator(".tree .node")).toHaveCount(9);
  const fitted = await camera(page);
  await page.getByTestId("tree").press("+");
  const zoomed = await camera(page);
  expect(zoomed.scale).toBeGreaterThan(fitted.scale);
  await page.mouse.move(600, 300);
  await page.mouse.down();
  await page.mouse.move(680, 300);
  await page.mouse.up();
  expect((await camera(page)).x).toBeCloseTo(zoomed.x + 80, 1);
  await page.getByRole("button", { name: "Fit the whole tree" }).click();
  expect(await camera(page)).toEqual(fitted);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test("a pinch zooms the tree", async ({ page, context }) => {
    await page.goto("#/example/abracadabra");
    await expect(page.locator(".tree .node")).toHaveCount(9);
    const before = await camera(page);
    const y = (await page.getByTestId("tree").boundingBox()).y + 100;
    const devtools = await context.newCDPSession(page);
    const fingers = (type, apart) =>
      devtools.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [-1, 1].map((side, id) => ({ id, x: 180 + side * apart, y })),
      });
    await fingers("touchStart", 30);
    await fingers("touchMove", 60);
    await expect.poll(async () => (await camera(page)).scale).toBeCloseTo(2 * before.scale, 1);
  });
});

test("the tree has a text equivalent", async ({ page }) => {
  await page.goto("#/huffman?text=aab");
  await page.getByRole("button", { name: "Show the tree as text" }).click();
  const lines = ["node, weight 3", "b, weight 1, 0", "a, weight 2, 1"];
  await expect(page.locator(".tree-outline bdi")).toHaveText(lines);
});

test("the drawing fills its frame, also once the window is resized", async ({ page }) => {
  await page.goto("#/example/abracadabra");
  for (const width of [1300, 500]) {
    await page.setViewportSize({ width, height: 700 });
    const frame = await page.locator("tree-view").boundingBox();
    await expect
      .poll(async () => (await page.getByTestId("tree").boundingBox()).width)
      .toBeCloseTo(frame.width, 0);
  }
});
