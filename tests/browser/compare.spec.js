import { readdirSync } from "node:fs";
import { saved } from "./export-support.js";
import { digitsOf, drop, dropLarge, file, pick } from "./files-support.js";
import { corpusFile, expect, hufflab, test } from "./support.js";

const TEXT = "Un été à 東京, abracadabra. ".repeat(40);

const compare = (flags, input) => hufflab(["compare", ...flags], input).toString();
const reportOf = (flags, input) => JSON.parse(compare(["--json", ...flags], input))[0];
const bytesOf = (page, method) => digitsOf(page.locator(`[data-method="${method}"] .bar`));
const chartCard = (page, kind) => page.locator(`[data-chart="${kind}"][aria-busy=false]`);
const save = (page, card, format) =>
  saved(page, card.getByRole("button", { name: `Download as ${format}` }));

/** Speeds vary, and the two gzips are not the same program. */
const repeatable = ({ bytes, characters, references, methods }) => ({
  bytes,
  characters,
  references,
  ours: methods.filter(({ method }) => method !== "gzip").map(({ speed, ...rest }) => rest),
  verified: methods.map(({ verified }) => verified),
});

async function expectTable(page, report) {
  await expect.poll(() => bytesOf(page, "original")).toBe(report.bytes.count);
  await expect(page.locator(".report")).toHaveAttribute("aria-busy", "false");
  for (const { method, size } of repeatable(report).ours)
    expect(await bytesOf(page, method), method).toBe(size.bytes);
  for (const { reference, size } of report.references)
    expect(await bytesOf(page, reference), reference).toBe(size.bytes);
  await expect(page.locator(".report .verified")).toHaveCount(report.methods.length);
}

test("it opens on a generated source, with the command's sizes and measured speeds", async ({
  page,
}) => {
  await page.goto("#/compare");
  await expectTable(page, reportOf(["--source=skewed"]));
  const [{ methods }] = JSON.parse((await save(page, page.locator(".report"), "JSON")).text);
  for (const { speed } of methods)
    expect(Math.min(speed.compress, speed.decompress)).toBeGreaterThan(0);
  await expect(page.locator("line-chart svg")).toHaveCount(4);
});

test("real gzip is the browser's own", async ({ page }) => {
  await page.goto(`#/compare?text=${encodeURIComponent(TEXT)}`);
  await expectTable(page, reportOf([], TEXT));
  const size = await page.evaluate(async (text) => {
    const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
    return (await new Response(stream).blob()).size;
  }, TEXT);
  expect(await bytesOf(page, "gzip")).toBe(size);
});

test("a link restores the source and the charts", async ({ page }) => {
  await page.goto("#/compare");
  await page.getByRole("radio", { name: "Runs" }).check();
  await page.getByLabel("Length", { exact: true }).fill("3000");
  await page.getByLabel("Alphabet").fill("4");
  await page.getByLabel("Seed").fill("7");
  await page.getByRole("button", { name: "Total", exact: true }).click();
  await expect(page).toHaveURL(/\?source=runs&length=3000&alphabet=4&seed=7&cost=total-cost$/);
  await page.reload();
  await expectTable(page, reportOf(["--source=runs", "--length=3000", "--alphabet=4", "--seed=7"]));
  await expect(chartCard(page, "total-cost")).toBeVisible();
});

test("typing ends on the last text's results, down to an empty one", async ({ page }) => {
  await page.goto("#/compare");
  await page.getByRole("button", { name: "Text", exact: true }).click();
  await page.getByTestId("input").fill("");
  await expectTable(page, reportOf([], ""));
  await expect(page.getByText("There is nothing to plot.")).toHaveCount(4);
  await page.getByTestId("input").pressSequentially("a");
  await expect(page.locator("line-chart svg")).toHaveCount(4);
  expect(await page.locator(".charts").innerHTML()).not.toMatch(/NaN|Infinity/);
  await page.getByTestId("input").pressSequentially("bracadabra é", { delay: 30 });
  await expectTable(page, reportOf([], "abracadabra é"));
  await expect(page).toHaveURL(/\?text=abracadabra%20%C3%A9$/);
});

test("a recipe that cannot be followed says why", async ({ page }) => {
  await page.goto("#/compare?source=zipf&length=500");
  await expect(page.getByTestId("error")).toContainText("“zipf” is not a value of source");
  await expect.poll(() => bytesOf(page, "original")).toBe(500);
  for (const [field, value, cause] of [
    ["Alphabet", "257", "1 to 256"],
    ["Length", "10000001", "at most"],
    ["Length", "1.5", "whole number"],
    ["Length", "99999999999", "cannot be as large"],
  ]) {
    await page.getByLabel(field, { exact: true }).fill(value);
    await expect(page.getByTestId("error")).toContainText(cause);
    await expect(page.locator("table, line-chart")).toHaveCount(0);
  }
});

test("each chart is saved as the command's CSV, and as a picture that stands alone", async ({
  page,
}) => {
  await page.goto("#/compare?input=files");
  const name = '<b>&"été".txt';
  await pick(page, file(name, TEXT));
  for (const [view, kind] of Object.entries({
    Bytes: "size",
    Ratio: "ratio",
    Compress: "compress-time",
    Decompress: "decompress-time",
    "Per symbol": "cost",
    Total: "total-cost",
    Tree: "swaps",
    Leaf: "swaps-by-leaf",
  })) {
    await page.getByRole("button", { name: view, exact: true }).click();
    const csv = await save(page, chartCard(page, kind), "CSV");
    const exact = (text) => (kind.endsWith("time") ? text.replace(/,[\d.]+/g, ",ms") : text);
    expect(csv.name).toBe(`b-été-${kind}.csv`);
    expect(exact(csv.text)).toBe(exact(`\ufeff${compare([`--chart=${kind}`, "--csv"], TEXT)}`));

    const { text } = await save(page, chartCard(page, kind), "SVG");
    expect(text).not.toMatch(/class=|style=|var\(|NaN/);
    const labels = await page.evaluate((source) => {
      const picture = new DOMParser().parseFromString(source, "image/svg+xml");
      return [...picture.querySelectorAll("parsererror, text")].map((label) => label.textContent);
    }, text);
    const title = await chartCard(page, kind).locator("h2").innerText();
    expect(labels.slice(0, 2)).toEqual([title, `${name} · 1,320 bytes`]);
    expect(labels.some((label) => label.startsWith("Vitter"))).toBe(true);
  }
  const { bytes } = await save(page, chartCard(page, "ratio"), "PNG");
  expect(bytes.subarray(1, 4).toString()).toBe("PNG");
});

test("break-even points are marked under the original's line, and keys read values", async ({
  page,
}) => {
  await page.goto("#/compare?size=ratio&length=2000");
  const { x, series } = JSON.parse(
    compare(["--source=skewed", "--length=2000", "--chart=ratio", "--json"]),
  );
  const chart = chartCard(page, "ratio");
  const original = await chart.locator(".series-original .curve").first().getAttribute("d");
  const level = Number(original.match(/,([\d.]+)/)[1]);
  for (const { name, breakEven } of series.slice(1)) {
    const ring = chart.locator(`.series-${name}[data-break-even="${breakEven}"] .ring`);
    const below = Number(await ring.getAttribute("cy")) - level;
    expect(below, name).toBeGreaterThanOrEqual(0);
    expect(below, name).toBeLessThan(5);
    await expect(chart).toContainText(`from ${breakEven} B`);
  }
  await chart.getByRole("img").press("End");
  await page.keyboard.press("ArrowLeft");
  const huffman = (100 * series[1].values.at(-2)).toFixed(1);
  await expect(chart.getByRole("status")).toContainText(
    `${x.at(-2).toLocaleString("en")}. Original 100.0%. Huffman ${huffman}%.`,
  );
});

test("several files get one table, whose CSV follows the language", async ({ page }) => {
  await page.goto("#/compare?lang=fr");
  await page.locator(".report").waitFor();
  await drop(page, "=1+1", "a".repeat(1000));
  await pick(page, file("text", TEXT), file("empty", ""));
  const overview = page.locator(".overview[aria-busy=false]");
  await expect(overview.locator("tbody th")).toHaveText(["=1+1", "text", "empty"]);
  expect(await digitsOf(overview.locator("tfoot td").first())).toBe(2320);
  await overview.getByRole("button", { name: "=1+1" }).click();
  await expectTable(page, reportOf([], "a".repeat(1000)));
  const { text } = await saved(page, overview.getByRole("button", { name: "en CSV" }));
  expect(text).toContain("\r\n'=1+1;1000;ascii7;875;0,875;7;");
  expect(text).toContain("\r\nempty;0;original;0;");
});

test("a long comparison shows progress, and cancelling it lets the next go on", async ({
  page,
}) => {
  await page.goto("#/compare?input=files");
  await page.locator(".drop-zone").waitFor();
  await dropLarge(page, "large", 2000);
  const progress = () => page.getByRole("progressbar").evaluate(({ value }) => value);
  await expect.poll(progress).toBeGreaterThan(0);
  await pick(page, file("text", TEXT));
  await page.getByRole("button", { name: "Cancel: large" }).click();
  await expectTable(page, reportOf([], TEXT));
  await expect(page.locator(".overview")).toContainText("Cancelled.");
});

test("the Files page hands its file over", async ({ page }) => {
  await page.goto("#/files");
  await pick(page, file("text.hlab", hufflab(["compress"], TEXT)));
  await page.getByRole("button", { name: "Download: text.hlab" }).waitFor();
  await page.getByRole("button", { name: "Compare every method" }).click();
  await expectTable(page, reportOf([], TEXT));
  await expect(page.locator(".report h2")).toHaveText("text");
});

test("the page and the command agree on the corpus", async ({ page }) => {
  const paths = readdirSync(corpusFile("")).map(corpusFile);
  await page.goto("#/compare?input=files");
  await pick(page, ...paths);
  const overview = page.locator(".overview[aria-busy=false]");
  await overview.waitFor({ timeout: 100_000 });
  const reports = JSON.parse((await save(page, overview, "JSON")).text);
  const expected = JSON.parse(compare(["--json", "--no-speed", ...paths]));
  // The two logarithms may differ in their last digit.
  const rounded = (list) =>
    JSON.parse(JSON.stringify(list.map(repeatable)), (_, value) =>
      typeof value === "number" ? Number(value.toFixed(9)) : value,
    );
  expect(rounded(reports)).toEqual(rounded(expected));
});
