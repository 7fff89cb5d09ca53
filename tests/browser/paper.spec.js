import { execFileSync } from "node:child_process";
import AxeBuilder from "@axe-core/playwright";
import gift from "gift-pegjs";
import { startModule } from "../../scripts/site/modules.mjs";
import { openExports, saved } from "./export-support.js";
import { button, clipboard, expect, hufflab, PHONE, test } from "./support.js";

const core = await startModule("full");

const PAPER = `title = "Midterm"
variants = 3
[[question]]
topic = "huffman"
text = "aaaabcc"
marks = 4
[[question]]
topic = "lzw"
marks = 3
[[question]]
ask = "Why {not} = <b>#1</b>?"
answer = "Because of pigeons."
`;

const run = (...flags) => hufflab(["paper", "-", ...flags], PAPER).toString();
const file = (name, contents) => ({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
const question = (page, number) => page.getByTestId("question").nth(number - 1);
const pagesOf = (pdf) =>
  execFileSync("pdftotext", ["-", "-"], { input: pdf }).toString().split("\f").slice(0, -1);

/** What is on paper when a click has the page print. */
async function printed(page, target) {
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await target.click();
  await page.locator("body[data-printed]").waitFor();
  return pagesOf(await page.pdf({ preferCSSPageSize: true }));
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a paper is built, kept, printed, and saved as the file that the command reads", async ({
  page,
}) => {
  await page.goto("#/paper");
  await page.getByLabel("Title").fill("June");
  await page.getByLabel("Variants").fill("2");
  await question(page, 1).getByRole("button", { name: "Use my own input" }).click();
  await page.getByTestId("own-text").fill("abracadabra");
  await question(page, 2).getByLabel("Topic").selectOption("lz78");
  await button(page, "Free question").click();
  await expect(question(page, 3).getByTestId("error")).toContainText("needs a topic, or words");
  await page.getByLabel("Your question").fill("Why?");
  await page.getByLabel("Expected answer").fill("Pigeons");
  await button(page, "Move question 3 up").click();
  await button(page, "Remove “Question 1”").click();
  await button(page, "Undo the last change").click();
  const sheet = page.getByTestId("paper");
  await expect(sheet).toContainText(/abracadabra.*Question 2 \(2 marks\)\s*Why\?.*LZ78/s);

  await page.reload();
  await expect(sheet).toContainText("Total: 12 marks");
  await expectAccessible(page);
  const pages = await printed(page, button(page, "Print all 2"));
  expect(pages.map((text) => text.match(/Variant \d/g))).toEqual([["Variant 1"], ["Variant 2"]]);
  expect(pages.join("")).not.toMatch(/Pigeons|Difficulty|Hufflab|seed/);

  await button(page, "Answer key").click();
  await expect(sheet).toContainText("Pigeons");
  const toml = await saved(page, button(page, "Save"));
  expect(toml.name).toBe("June.toml");
  const flags = ["paper", "-", "--key", "--export", "latex", "--site", page.url()];
  expect((await saved(page, button(page, "LaTeX"))).text).toBe(
    hufflab(flags, toml.text).toString(),
  );
});

test("a faulty file is told by its line and replaces nothing, and Back undoes a sound one", async ({
  page,
}) => {
  await page.goto("#/paper");
  await page.getByLabel("Title").fill("Mine");
  const open = (text) => page.getByLabel("Open a file").setInputFiles(file("exam.toml", text));
  await open(PAPER.replace("marks = 3", "marks = 'three'"));
  await expect(page.getByTestId("error")).toContainText(
    "exam.toml, line 9, question 2: Marks must be",
  );
  await expect(page.getByLabel("Title")).toHaveValue("Mine");
  await open(PAPER);
  await expect(page.getByLabel("Title")).toHaveValue("Midterm");
  await page.goBack();
  await expect(page.getByLabel("Title")).toHaveValue("Mine");
  await page.goto(run("--link").trim().replace("v=1", "v=2"));
  await expect(page.getByTestId("error")).toContainText("version 2");
});

test("a student answers on a phone, and the teacher marks that file", async ({ page, browser }) => {
  await page.goto(run("--link", "--key").trim());
  await button(page, "2. Hand out").click();
  await expectAccessible(page);
  expect((await saved(page, button(page, "GIFT"))).text).toBe(
    run("--export", "gift", "--site", page.url()),
  );
  await button(page, "Copy the students’ link").click();
  await expect.poll(() => clipboard(page)).toContain("tab=answer");

  const student = await (await browser.newContext(PHONE)).newPage();
  await student.goto((await clipboard(page)).replace("lang=en", "lang=fr"));
  await student.getByLabel("Votre sujet").selectOption("2");
  const codes = JSON.parse(run("--json")).variants[1].questions[1].answer;
  await question(student, 1).getByTestId("answer").fill("a=0\nb=10\nc=11");
  await student.getByLabel("Taille").fill("12");
  await question(student, 2).getByTestId("answer").fill(codes);
  await question(student, 3).getByLabel("Votre réponse").fill("-1; because");
  await button(student, "Enregistrer mes réponses").click();
  await expect(student.getByTestId("error")).toContainText("votre nom");
  await student.getByLabel("Votre nom").fill("=Zoé");
  await student.reload();
  const handed = await saved(student, button(student, "Enregistrer mes réponses"));
  await expectAccessible(student);
  expect(student.url()).not.toMatch(/Zo[é%]|pigeons/);
  await student.close();

  await button(page, "3. Mark").click();
  const other = Buffer.from("\ufeffName\tVariant\tQ1\r\nAl\t1\ta=0 b=10 c=11, size: 9", "utf16le");
  await page
    .locator(".drop-zone input")
    .setInputFiles([file("a.csv", handed.bytes), file("a.csv", other)]);
  const row = page.getByRole("row", { name: /=Zoé/ });
  await expect(row.getByRole("cell")).toHaveText(["2", "2", "3", "set aside", "≥ 5"]);
  await expect(page.getByTestId("mistakes")).toContainText("2 students · Question 1 · Size");
  const waiting = page
    .getByTestId("set-aside")
    .getByRole("listitem")
    .filter({ hasText: "-1; because" });
  await waiting.getByLabel("Your mark").fill("0.5");
  const { text } = await saved(page, button(page, "Marks (CSV)"));
  expect(text).toContain("\r\n'=Zoé,2,5.5,5.5,0,2,2,0,");
  await page.reload();
  await expect(row.getByRole("cell").last()).toHaveText("5.5");
  await expectAccessible(page);
  expect(page.url()).not.toMatch(/Zo[é%]/);
});

test("GIFT parses for every task, and its expected answers pass the checker", () => {
  for (const { name: topic, tasks } of core.topics()) {
    for (const { name: task } of tasks) {
      const recipe = { topic, task, difficulty: "medium" };
      const [category, ...items] = gift.parse(
        core.worksheetQuiz(recipe, { variants: 3, format: "gift", lang: "fr" }),
      );
      expect([category.type, items.length]).toEqual(["Category", 3]);
      for (const [index, { scenario }] of core.worksheet(recipe, 3).exercises.entries()) {
        const { type, choices, globalFeedback } = items[index];
        const right = choices.find(({ isCorrect }) => isCorrect).text;
        const answer =
          type === "Numerical"
            ? `${right.number + (topic === "arithmetic" ? right.range : 0)}`
            : right.text;
        expect(core.check(scenario, answer).parts[0].outcome, `${topic} ${task}: ${answer}`).toBe(
          "right",
        );
        expect(globalFeedback.text).toContain("<p>");
      }
    }
  }
  const parsed = gift.parse(run("--export", "gift")).filter(({ type }) => type !== "Category");
  expect(parsed.map(({ type }) => type)).toEqual(["Numerical", "Short", "Short", "Short", "Essay"]);
  expect(parsed[0].globalFeedback.text).toContain('<img src="data:image/svg+xml;base64,');
  expect(parsed[4].stem.text).toContain("Why &#123;not&#125; = &lt;b&gt;#1&lt;/b&gt;?");
});

test("a worksheet of 120 variants is saved for Moodle as the command writes it", async ({
  page,
}) => {
  await page.goto("#/practice?topic=mtf&seed=4&tab=worksheet&variants=120");
  await expect(page.locator(".sheets-partial")).toContainText("first 100");
  const flags = "worksheet mtf --seed 4 --variants 120 --export moodle --site".split(" ");
  const { name, text } = await saved(page, button(page, "Moodle XML"));
  expect([name, text]).toEqual(["mtf.xml", hufflab([...flags, page.url()]).toString()]);
  expect(await printed(page, button(page, "Print"))).toHaveLength(120);
});

test("a range of steps is saved as Beamer frames, and printed a step to a page", async ({
  page,
}) => {
  await page.goto("#/huffman?text=abracadabra");
  await openExports(page);
  await page.getByLabel("From step").fill("12");
  await page.getByLabel("To step", { exact: true }).fill("14");
  const { text } = await saved(page, button(page, "Download the slides as Beamer"));
  expect(text).toBe(
    hufflab("huffman abracadabra --export beamer --from 12 --to 14".split(" ")).toString(),
  );
  const pages = await printed(page, button(page, "Print, a step to a page"));
  expect(pages.map((it) => it.match(/Step \d+/g))).toEqual([["Step 12"], ["Step 13"], ["Step 14"]]);
  expect(pages.join("")).not.toContain("Beamer");
});

test("Compare saves its table for a document", async ({ page }) => {
  await page.goto("#/compare?text=abracadabra");
  for (const format of ["LaTeX", "Markdown"]) {
    const target = page.getByRole("button", { name: new RegExp(format), disabled: false }).first();
    expect((await saved(page, target)).text).toContain("Adaptive Huffman (Vitter)");
  }
});
