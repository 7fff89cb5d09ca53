import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { saved } from "./export-support.js";
import { digitsOf, drop, dropLarge, file, fileAt, pick } from "./files-support.js";
import { button, corpusFile, expect, expectBitCount, hufflab, test } from "./support.js";

/** Each tile, with the link's parameters that are also the command's flags. */
const METHODS = {
  huffman: {},
  "huffman-chars": { symbols: "chars" },
  fgk: { algorithm: "fgk" },
  vitter: { algorithm: "vitter" },
  lzw: { algorithm: "lzw" },
  rle: { algorithm: "rle" },
  Z: { format: "Z" },
  gz: { format: "gz" },
  deflate: { format: "gz", algorithm: "deflate" },
  bwt: { format: "bz2" },
};

const TEXT = "Un été à 東京, abracadabra. ".repeat(200);

const flagsOf = (settings) => Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
const compressed = (bytes, ...flags) => hufflab(["compress", ...flags], bytes);
const tile = (page, name) => page.locator(`input[name=method][value="${name}"]`);
const download = (page, name) => saved(page, button(page, `Download: ${name}`));

/** The page must write the command's very bytes, and read them back. */
async function expectRoundTrips(page, originals, settings) {
  await page.goto(`#/files?${new URLSearchParams(settings)}`);
  const theirs = originals.map(({ name, buffer }) =>
    file(`${name}.theirs`, compressed(buffer, ...flagsOf(settings))),
  );
  await pick(page, ...originals, ...theirs);
  for (const [index, { name, buffer }] of originals.entries()) {
    const ours = await download(page, name);
    expect(ours.name).toBe(`${name}.${settings.format ?? "hlab"}`);
    expect(ours.bytes.equals(theirs[index].buffer), name).toBe(true);
    expect(hufflab(["decompress"], ours.bytes).equals(buffer), name).toBe(true);
    expect((await download(page, `${name}.theirs`)).bytes.equals(buffer), name).toBe(true);
    // Chromium drops downloads beyond ten a second.
    await page.waitForTimeout(200);
  }
}

for (const [name, settings] of Object.entries(METHODS)) {
  test(`${name}: edge cases go between the command and the page`, async ({ page }) => {
    const everyValue = Array.from({ length: 256 }, (_, byte) => byte);
    const originals = { empty: "", one: "a", two: "abbab".repeat(99), all: everyValue, text: TEXT };
    const files = Object.entries(originals).map(([name, bytes]) => file(name, bytes));
    await expectRoundTrips(page, files, settings);
    await expect(tile(page, name)).toBeChecked();
  });

  // The Compare page's test takes every method through the whole corpus.
  test(`${name}: real files go between the command and the page`, async ({ page }) => {
    const files = ["hongloumeng.txt", "kennedy.xls"].map((name) => fileAt(corpusFile(name)));
    await expectRoundTrips(page, files, settings);
  });
}

test("other tools' .Z files are restored", async ({ page }) => {
  const expected = {
    "alice29.b9.Z": "alice29.txt",
    "alice29.noblock.Z": "alice29.txt",
    "test_expand.Z": "../formats/test_expand.expected",
  };
  await page.goto("#/files");
  for (const [name, original] of Object.entries(expected)) {
    await pick(page, corpusFile(`../formats/${name}`));
    const { bytes } = await download(page, name);
    expect(bytes.equals(readFileSync(corpusFile(original))), name).toBe(true);
    await expect(page.locator(".job")).toContainText("no checksum");
  }
});

test("a dropped file replaces the example, and its download gives it back", async ({ page }) => {
  await page.goto("#/files");
  await expect(page.locator(".job[data-state=done] h2")).toHaveText("example.txt Example");
  const name = "<b>été 1.txt";
  await drop(page, name, TEXT);
  await expect(page.locator(".job[data-state=done] h2")).toHaveText(name);
  await expect(page.locator(".file-list li")).toHaveCount(1);
  const { bytes } = await saved(page, button(page, "Download"));
  expect(await digitsOf(page.getByTestId("output-size"))).toBe(bytes.length);

  await pick(page, file("été.txt.hlab", bytes), file("a.TGZ", gzipSync("tar")), file("b", bytes));
  expect(await download(page, "été.txt.hlab")).toMatchObject({ name: "été.txt", text: TEXT });
  expect(await download(page, "a.TGZ")).toMatchObject({ name: "a.tar", text: "tar" });
  expect(await download(page, "b")).toMatchObject({ name: "b.out", text: TEXT });
});

test("the example follows the language, and comes back when the list is emptied", async ({
  page,
}) => {
  await page.goto("#/files");
  await pick(page, file("text", TEXT));
  await button(page, "Remove “text”").click();
  await expect(page.locator("input[type=file]")).toBeFocused();
  await expect(page.locator(".job[data-state=done]")).toContainText("example.txt.hlab");
  await page.getByTestId("language").click();
  await expect(page.locator(".job[data-state=done]")).toContainText("exemple.txt.hlab");
});

test("it shows where the bytes went, and the histogram", async ({ page }) => {
  await page.goto("#/files");
  const text = "aaaabbcd".repeat(1000);
  await pick(page, file("skewed", text));
  const part = (name) => digitsOf(page.locator(`[data-part=${name}] b`));
  await expect.poll(() => part("baseline")).toBe(8000);
  // 1.75 bits for each byte, and at most a byte of padding for each of a few streams.
  expect((await part("payload")) - 1750).toBeGreaterThanOrEqual(0);
  expect((await part("payload")) - 1750).toBeLessThan(16);
  const total = (await part("container")) + (await part("header")) + (await part("payload"));
  expect(total).toBe(compressed(text).length);
  await expect(page.locator(".histogram")).toContainText("entropy in bits per byte: 1.75");
  await expect(page.locator(".histogram svg title")).toHaveText([
    "Byte 97 (a): 4,000, or 50.0%",
    "Byte 98 (b): 2,000, or 25.0%",
    "Byte 99 (c): 1,000, or 12.5%",
    "Byte 100 (d): 1,000, or 12.5%",
  ]);
});

test("the start of the original opens in the step views, whatever its encoding", async ({
  page,
}) => {
  await page.goto("#/files");
  const long = `a${"é".repeat(9000)}`;
  const starts = [
    [Buffer.from("\ufeffété"), "été", "UTF-8"],
    [Buffer.from([...Buffer.from(long), 0xff]), long.slice(0, 120), "UTF-8"],
    [Buffer.from("\x1b[1mété\0"), "\x1b[1mété\0", "UTF-8"],
    [Buffer.from("\ufeffété 東京", "utf16le"), "été 東京", "UTF-16LE"],
    [Buffer.from([0x63, 0x9c, 0x75, 0x72]), "cœur", "Windows-1252"],
    [Buffer.from([0, 1, 0x80, 0xff, 0x31]), "\0\x01\x80\xff1", "Latin-1"],
    [compressed("abracadabra", "--format=gz"), "abracadabra", "UTF-8"],
  ];
  const link = (name) => page.locator(".file-start").getByRole("link", { name });
  for (const [index, [bytes, text, encoding]] of starts.entries()) {
    await pick(page, file(`start${index}`, bytes));
    await expect(page.locator(".job[data-state=done] h2")).toHaveText(`start${index}`);
    await expect(page.locator(".file-start")).toContainText(encoding);
    const opened = async (name) =>
      JSON.parse(hufflab(["open", await link(name).getAttribute("href"), "--json"]));
    const { runs } = await opened("RLE");
    if (encoding !== "Latin-1") expect(runs.map(([it, n]) => it.repeat(n)).join("")).toBe(text);
    expect(Object.keys((await opened("Huffman")).codes)).toHaveLength(new Set(text).size);
  }
  await link("Huffman").click();
  await expectBitCount(page, 23);
  await page.goBack();
  await expect(page.locator(".file-list li")).toHaveCount(starts.length);
});

test("a level is in the link, its .bz2 comes back, and a .gz leads to the inspector", async ({
  page,
}) => {
  await page.goto("#/files?algorithm=bwt");
  await page.locator("select[name=level]").selectOption("1");
  await expect(page).toHaveURL(/level=1/);
  await page.reload();
  await pick(page, "LICENSE-MIT");
  const { bytes } = await download(page, "LICENSE-MIT");
  expect(bytes).toEqual(hufflab(["compress", "-a", "bwt", "-1c", "LICENSE-MIT"]));
  await pick(page, file("back", bytes));
  await expect(page.locator(".job")).toContainText("restored from .bz2");

  await tile(page, "deflate").check();
  await page.getByRole("button", { name: /^LICENSE-MIT/ }).click();
  await page.getByRole("button", { name: "See inside LICENSE-MIT.gz" }).click();
  await expect(page.locator(".inspect-name")).toHaveText("LICENSE-MIT.gz");
  await expect(page.locator("[data-part=matches]")).toBeVisible();
});

test("another method redoes the work, and the link restores it", async ({ page }) => {
  await page.goto("#/files");
  await pick(page, file("text", TEXT));
  for (const [name, settings] of Object.entries(METHODS).reverse()) {
    await tile(page, name).check();
    const query = `${new URLSearchParams(settings)}`;
    await expect.poll(() => new URL(page.url()).hash).toBe(`#/files${query && "?"}${query}`);
    const { bytes } = await download(page, "text");
    expect(bytes).toEqual(compressed(TEXT, ...flagsOf(settings)));
    if (name === "gz") expect(gunzipSync(bytes).toString()).toBe(TEXT);
  }
  await tile(page, "Z").check();
  await page.getByLabel("Widest code").selectOption("12");
  await expect(page).toHaveURL(/#\/files\?format=Z&max-width=12$/);
  await page.reload();
  await pick(page, file("text", TEXT));
  expect((await download(page, "text")).bytes).toEqual(compressed(TEXT, "--format=Z", "-b12"));
});

test("a faulty link says why, and keeps what is sound", async ({ page }) => {
  for (const [query, complaint, method] of [
    ["algorithm=rle&symbols=words", "“words” is not a value of symbols", "rle"],
    ["format=Z&colour=red", "no setting called “colour”", "Z"],
    ["algorithm=fgk&limit=1e9", "limit must be a whole number", "fgk"],
    ["algorithm=rle&format=gz", "do not go together", "huffman"],
    ["algorithm=lzw&format", "cut short", "huffman"],
  ]) {
    await page.goto(`#/files?${query}`);
    await expect(page.getByTestId("error")).toContainText(complaint);
    await expect(tile(page, method)).toBeChecked();
  }
});

test("damaged and foreign files get an error that names the cause", async ({ page }) => {
  const whole = compressed(TEXT);
  const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes.at(at) ^ 1, at, at + 1);
  const gz = gzipSync(TEXT);
  await page.goto("#/files");
  for (const [name, bytes, cause] of [
    ["cut.hlab", whole.subarray(0, 100), "truncated: it stops at byte 100"],
    ["flipped.hlab", flipped(whole, whole.length - 5), "fails its checksum"],
    ["flipped.gz", flipped(gz, gz.length - 6), "fails the checksum"],
    ["wild.Z", [0x1f, 0x9d, 0x90, 0xff, 0xff, 0xff], "is impossible"],
    ["empty.hlab", "", "empty"],
    ["plain.gz", "Not found", "not a .hlab, .Z, .gz or .bz2 file"],
    ["archive.hlab", "PK\x03\x04 and more", "zip format"],
  ]) {
    await pick(page, file(name, bytes));
    await expect(page.getByTestId("error")).toContainText(cause);
    await expect(page.getByRole("button", { name: /^Download/ })).toHaveCount(0);
  }
  await page.getByTestId("language").click();
  await expect(page.getByTestId("error")).toContainText("Ce fichier est au format zip");
});

test("a foreign archive is named and compressed, and the direction can be turned", async ({
  page,
}) => {
  await page.goto("#/files");
  await pick(page, file("a.xz", Buffer.from("\xfd7zXZ\0 and more", "latin1")));
  await expect(page.locator(".job[data-state=done]")).toContainText("in xz format");
  await button(page, "Decompress").click();
  await expect(page.getByTestId("error")).toContainText("in xz format");

  await pick(page, file("notes.txt", "HLAB is a format"));
  await expect(page.getByTestId("error")).toContainText("version");
  await button(page, "Compress").click();
  expect((await download(page, "notes.txt")).bytes).toEqual(compressed("HLAB is a format"));
});

test("trailing garbage is reported, and the original is still offered", async ({ page }) => {
  await page.goto("#/files");
  for (const [name, whole] of Object.entries({ hlab: compressed(TEXT), gz: gzipSync(TEXT) })) {
    await pick(page, file(name, Buffer.concat([whole, Buffer.from("garbage")])));
    await expect(page.getByTestId("error")).toContainText(`from byte ${whole.length + 1} on`);
    expect((await download(page, name)).text).toBe(TEXT);
  }
});

test("zeros after a gzip member are padding", async ({ page }) => {
  await page.goto("#/files");
  await pick(page, file("padded", Buffer.concat([gzipSync(TEXT), Buffer.alloc(512)])));
  expect((await download(page, "padded")).text).toBe(TEXT);
  await expect(page.getByTestId("error")).toBeHidden();
});

test("the output limit is stated, enforced, and can be raised", async ({ page }) => {
  await page.goto("#/files");
  await expect(page.getByText("Decompression stops past 1 GiB")).toBeVisible();
  await page.getByLabel("Output limit").selectOption({ label: "1 MiB" });
  await expect(page).toHaveURL(/limit=1048576$/);
  const zeros = (length) => gzipSync(Buffer.alloc(length));
  await pick(page, file("over", zeros(2 ** 20 + 1)), file("at", zeros(2 ** 20)));
  await expect(page.getByTestId("error")).toContainText("output limit of 1,048,576 bytes");
  expect((await download(page, "at")).bytes.length).toBe(2 ** 20);
  await page.getByLabel("Output limit").selectOption({ label: "100 MiB" });
  expect((await download(page, "over")).bytes.length).toBe(2 ** 20 + 1);
});

test("long work shows progress, and cancelling it spares the other files", async ({ page }) => {
  await page.goto("#/files?algorithm=vitter");
  await pick(page, file("before", TEXT));
  await button(page, "Download: before").waitFor();
  await dropLarge(page, "large", 2000);
  const progress = () => page.getByRole("progressbar").evaluate(({ value }) => value);
  await expect.poll(progress).toBeGreaterThan(0);
  const earlier = await progress();
  await expect.poll(progress).toBeGreaterThan(earlier);
  await pick(page, file("after", TEXT));
  await button(page, "Cancel: large").click();
  await expect(page.locator(".file-list")).toContainText("Cancelled.");
  for (const name of ["before", "after"])
    expect((await download(page, name)).bytes).toEqual(compressed(TEXT, "-a", "vitter"));
});

test("a file that has gone since it was chosen says so", async ({ page }, testInfo) => {
  const path = testInfo.outputPath("gone.txt");
  mkdirSync(testInfo.outputDir, { recursive: true });
  writeFileSync(path, TEXT);
  await page.goto("#/files");
  await pick(page, path);
  await button(page, "Download: gone.txt").waitFor();
  rmSync(path);
  await tile(page, "lzw").check();
  await expect(page.getByTestId("error")).toContainText("cannot be read");
});
