// The page draws what is in sight first. With its clock stopped, these tests hold it in between.

import { A_PAUSE, expect, test } from "./support.js";

const ONE_FRAME = 20;

/** 90 symbols, in an order that changes the whole tree from one stretch to the next. */
const TEXT = Array.from({ length: 900 }, (_, index) =>
  String.fromCodePoint(0x100 + (Math.floor(index ** 1.7) % 90)),
).join("");

/** The wording of every row, piece of text and node, or of those that can be seen. */
const drawn = (page, which) =>
  page.evaluate((isWhole) => {
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const isSeen = (element) =>
      meet(
        element.getBoundingClientRect(),
        element.closest("[data-scrolls], tree-view").getBoundingClientRect(),
      );
    const words = (selector) =>
      [...document.querySelectorAll(selector)]
        .filter((element) => isWhole || isSeen(element))
        .map((it) =>
          [it.textContent.trim(), ...it.classList, it.getAttribute("transform")].join(" "),
        );
    return {
      rows: words("tbody tr"),
      pieces: words(".strip .item"),
      siblings: words(".pairs .pair"),
      nodes: words(".tree .node").sort(),
    };
  }, which === "all");

async function openStopped(page, link) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await page.goto(link);
  await expect(page.locator(".tree .node").nth(6)).toBeAttached();
  await page.clock.pauseAt(Date.now() + 600_000);
}

async function untilNextFrame(page, act) {
  const before = await page.getByRole("slider").getAttribute("aria-valuetext");
  await act();
  await expect(page.getByRole("slider")).not.toHaveAttribute("aria-valuetext", before);
  await page.clock.runFor(ONE_FRAME);
}

async function jumpTo(page, share) {
  const scrubber = page.getByRole("slider");
  const step = Math.floor(share * (await scrubber.getAttribute("max")));
  await untilNextFrame(page, () => scrubber.fill(`${step}`));
}

async function expectNothingInSightToChange(page) {
  const early = await drawn(page, "seen");
  await page.clock.runFor(A_PAUSE);
  expect(early).toEqual(await drawn(page, "seen"));
}

for (const view of ["huffman", "adaptive", "lzw"]) {
  test(`${view}: the first frame after a jump shows nothing of the step before`, async ({
    page,
  }) => {
    await openStopped(page, `#/${view}?text=${TEXT}`);
    for (const shares of [[0.6], [0.15], [0.9, 0.3, 0.31], [0.02], [0.5]]) {
      for (const share of shares) await jumpTo(page, share);
      await expectNothingInSightToChange(page);
    }
  });

  test(`${view}: after a pause, all is drawn as by a new tab`, async ({ page, context }) => {
    await openStopped(page, `#/${view}?text=${TEXT}`);
    for (const share of [0.3, 0.8, 0.45]) await jumpTo(page, share);
    const early = await drawn(page, "all");
    await page.clock.runFor(A_PAUSE);
    const late = await drawn(page, "all");
    expect(early, "something was left for the pause").not.toEqual(late);

    await expect(page).toHaveURL(/step=/);
    const other = await context.newPage();
    await other.goto(page.url());
    await expect(other.locator(".tree .node").nth(6)).toBeAttached();
    await other.clock.runFor(A_PAUSE);
    await expect.poll(() => drawn(other, "all")).toEqual(late);
  });
}

for (const view of ["huffman", "adaptive"]) {
  test(`${view}: the first frame after a keystroke shows the new text`, async ({ page }) => {
    await openStopped(page, `#/${view}?text=${TEXT}`);
    await page.getByTestId("input").press("Control+Home");
    for (const typed of ["x", "yyy"]) {
      for (const key of typed) await untilNextFrame(page, () => page.keyboard.press(key));
      await expectNothingInSightToChange(page);
    }
  });
}

test("what is scrolled or dragged into sight before the pause is drawn at once", async ({
  page,
}) => {
  await openStopped(page, `#/adaptive?text=${TEXT}`);
  await jumpTo(page, 0.4);
  await page.evaluate(() =>
    Promise.all(
      [...document.querySelectorAll("[data-scrolls]")].map((box) => {
        box.scrollBy(box.scrollLeft > 300 ? -300 : 300, box.scrollTop > 300 ? -300 : 300);
        return new Promise((done) => box.addEventListener("scroll", done));
      }),
    ),
  );
  for (let presses = 0; presses < 6; presses += 1)
    await page.getByTestId("tree").press("Shift+ArrowLeft");
  await expectNothingInSightToChange(page);
});
