// Cuts each language's catalogues into the parts that the page loads.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./modules.mjs";

/** Every view needs these. */
const SHARED = ["page", "common", "input"];

/** The errors of the coders that the first module does not hold. */
const LATER_ERRORS = "coders";

/** In a topic's catalogue, what follows this line is for checking, games and exercises. */
const PRACTICE = /^## Practice\b/m;

/**
 * The source of `catalogue:index`, and of `catalogue:LANGUAGE-PART` for each part: `first`, with the
 * first view's words; one for each other view; and `rest`, with all but `first`.
 * @param {string[]} views
 * @returns {[string, string][]}
 */
export function catalogueModules([firstView, ...views]) {
  const languages = readdirSync(join(root, "locales"));
  const names = ["first", ...views, "rest"];
  const loaders = languages.map((language) => {
    const parts = names.map((part) => `"${part}": () => import("catalogue:${language}-${part}")`);
    return `${language}: { ${parts} }`;
  });
  /** @type {[string, string][]} */
  const modules = [["catalogue:index", `export default { ${loaders} }`]];

  for (const language of languages) {
    const pieces = piecesOf(language);
    /** @type {(owners: string[]) => string[]} */
    const stepWords = (owners) =>
      pieces.filter((it) => owners.includes(it.owner) && !it.isPractice).map(({ text }) => text);
    const first = stepWords([...SHARED, firstView]);
    const rest = pieces.map(({ text }) => text).filter((text) => !first.includes(text));
    // The menu names every view.
    const titles = views.flatMap(
      (view) => rest.join("\n").match(new RegExp(`^(${view}-title|nav-${view}) = .*`, "gm")) ?? [],
    );
    const parts = [
      [...first, ...titles],
      ...views.map((it) => stepWords([it, LATER_ERRORS])),
      rest,
    ];
    for (const [index, texts] of parts.entries()) {
      const source = texts.join("\n").replace(/^(#.*)?\n/gm, "");
      modules.push([
        `catalogue:${language}-${names[index]}`,
        `export default ${JSON.stringify(source)}`,
      ]);
    }
  }
  return modules;
}

/** @param {string} language */
function piecesOf(language) {
  const folder = join(root, "locales", language);
  return readdirSync(folder)
    .filter((file) => file !== "command.ftl")
    .flatMap((file) => {
      const text = readFileSync(join(folder, file), "utf8");
      const cut = text.match(PRACTICE)?.index ?? text.length;
      const owner = file.replace(/(-page)?\.ftl$/, "");
      return [
        { owner, isPractice: false, text: text.slice(0, cut) },
        { owner, isPractice: true, text: text.slice(cut) },
      ];
    });
}
