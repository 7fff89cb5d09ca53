import { expect, test } from "./support.js";

const camera = (page) =>
  page.getByTestId("tree").evaluate((tree) => {
    const { a, e } = tree.firstElementChild.transform.baseVal.consolidate().matrix;
    return { scale: a, x: e };
  });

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

test("the wheel scrolls the page, and zooms only with Ctrl", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("#/example/abracadabra");
  await expect(page.locator(".tree .node")).toHaveCount(9);
  const fitted = await camera(page);
  await page.getByTestId("tree").hover();
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(60);
  expect(await camera(page)).toEqual(fitted);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await camera(page)).scale).toBeGreaterThan(fitted.scale);
  expect(await page.evaluate(() => scrollY)).toBe(60);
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

  test("one finger on the tree scrolls the page", async ({ page, context }) => {
    await page.goto("#/example/abracadabra");
    await expect(page.locator(".tree .node")).toHaveCount(9);
    const before = await camera(page);
    const y = (await page.getByTestId("tree").boundingBox()).y + 150;
    const devtools = await context.newCDPSession(page);
    const finger = (type, up) =>
      devtools.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: 180, y: y - up }] });
    await finger("touchStart", 0);
    for (const up of [30, 60, 90, 120]) await finger("touchMove", up);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await camera(page)).toEqual(before);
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
