import { readFileSync } from "node:fs";
import { exported, openExports } from "./export-support.js";
import { expect, expectBitCount, test } from "./support.js";
import { useEveryView } from "./tour.js";

const POLICY = readFileSync("docs/hosting.md", "utf8").match(/^Content-Security-Policy: (.*)/m)[1];

test("under the manual's policy, no view asks anything of another origin", async ({
  page,
  context,
  baseURL,
}) => {
  const requests = [];
  // As a header, the policy binds the workers too. A breach is a console error, which fails a test.
  await context.route("**", async (route) => {
    const request = route.request();
    requests.push(`${request.method()} ${request.url()}`);
    if (!request.url().startsWith(baseURL)) return route.abort();
    const response = await route.fetch();
    const headers = { ...response.headers(), "content-security-policy": POLICY };
    await route.fulfill({ response, headers });
  });
  await page.goto("");
  await page.getByTestId("input").fill("mississippi");
  await expectBitCount(page, 21);
  await openExports(page);
  for (const what of ["the tree as PNG", "the table as CSV"]) await exported(page, what);
  await useEveryView(page);
  await context.unrouteAll({ behavior: "wait" });

  expect(requests, "the workers are watched too").toContainEqual(expect.stringMatching(/\.wasm$/));
  // Each is a plain request for one of the site's files, so nothing that was typed has left.
  const paths = requests.map((request) => request.replace(`GET ${baseURL}`, ""));
  expect(paths.filter((path) => !/^(assets\/[\w.-]+|service-worker\.js)?$/.test(path))).toEqual([]);
});

test("the page carries that policy, and it is enforced", async ({ context }) => {
  const page = await context.newPage();
  await page.goto("");
  const meta = page.locator("meta[http-equiv=Content-Security-Policy]");
  await expect(meta).toHaveAttribute("content", POLICY);
  const refused = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "ran = true" }));
    return new Promise((told) => addEventListener("securitypolicyviolation", told)).then(
      ({ blockedURI }) => [blockedURI, "ran" in window],
    );
  });
  expect(refused).toEqual(["inline", false]);
});

test("the site gives the notices of what it bundles, and of nothing else", async ({ request }) => {
  const notices = await (await request.get("licenses.txt")).text();
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of [...Object.keys(dependencies), "crc32fast", "serde", "wasm-bindgen"])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  expect(notices).toMatch(/Copyright.*Jake Archibald/);
  expect(notices).not.toMatch(/^(clap|esbuild|proptest) \d/m);
});
