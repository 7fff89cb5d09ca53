// Hufflab in a frame of a course page.

import { expect, test } from "./support.js";

async function coursePage(page, baseURL, body) {
  await page.route("**/course-page", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${baseURL}course-page`);
}

const frame = (link, attributes = "") =>
  `<iframe src="./${link}" width="800" height="520" ${attributes}></iframe>`;

test("the wheel over an embedded tree scrolls the course page", async ({ page, baseURL }) => {
  const body = `${frame("#/example/abracadabra?embed=1")}<p style="height: 3000px">`;
  await coursePage(page, baseURL, body);
  await page.frameLocator("iframe").getByTestId("tree").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test("two frames of one view each show their own link, also after a reload", async ({
  page,
  baseURL,
}) => {
  await coursePage(
    page,
    baseURL,
    ["ab", "wxyz"].map((text) => frame(`#/huffman?text=${text}&embed=1`)).join(""),
  );
  for (const _ of ["opened", "reloaded"]) {
    for (const [index, count] of [2, 4].entries())
      await expect(
        page.locator("iframe").nth(index).contentFrame().locator(".tree .node.leaf"),
      ).toHaveCount(count);
    await page.reload();
  }
});

test("an embedded exercise has no menu and no chooser", async ({ page }) => {
  await page.goto("#/practice?topic=lzw&seed=2&embed=1");
  await expect(page.getByTestId("statement")).toBeVisible();
  for (const hidden of [".site-header", ".site-footer", ".recipe"])
    await expect(page.locator(hidden)).toBeHidden();
});

for (const sandbox of ["", "allow-scripts"]) {
  test(`a frame with sandbox="${sandbox}" says what it needs`, async ({ context, baseURL }) => {
    // The browser itself complains in this page's console.
    const page = await context.newPage();
    await coursePage(page, baseURL, frame("#/example/abracadabra?embed=1", `sandbox="${sandbox}"`));
    const reason = page.frameLocator("iframe").locator(".stalled");
    await expect(reason).toContainText("allow-scripts allow-same-origin");
    await expect(reason).toBeVisible();
  });
}
