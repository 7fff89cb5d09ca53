// Reads lessons/, whose format docs/lessons.md describes. A faulty lesson stops the build, with its line.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Lexer } from "marked";
import { tryLesson } from "./lesson-trial.mjs";

/**
 * @import { Token, Tokens } from "marked"
 * @import { Block, Lesson, Option, Prose, Settings } from "../../www/views/learn/types.js"
 */

/** The settings of each fenced block. Those with `?` may be left out, and `*` allows any others. */
const KINDS = {
  let: "*",
  type: "into label longest? until? solution?",
  slide: "into label from to step? until? solution?",
  invent: "text into goal",
  view: "link phases? show?",
  check: "link statement?",
  game: "link statement?",
  inspect: "text",
  bits: "text",
  bars: "unit *",
};

/** @type {Record<string, string>} */
const TAGS = { paragraph: "p", strong: "strong", em: "em", list_item: "li", blockquote: "aside" };

/**
 * @param {string} folder
 * @param {typeof import("#full/hufflab.js")} core
 * @returns {Lesson[][]} In the order of their files' names, each in every language that it has.
 */
export function readLessons(folder, core) {
  /** @type {Map<string, Lesson[]>} */
  const byFile = new Map();
  for (const language of readdirSync(folder)) {
    for (const file of readdirSync(join(folder, language)).filter((it) => it.endsWith(".md"))) {
      try {
        const name = file.replace(/^\d+-|\.md$/g, "");
        if (!/^[\w-]+$/.test(name)) throw new Error("name it with ASCII letters, digits and -");
        const source = readFileSync(join(folder, language, file), "utf8");
        const lesson = parseLesson(name, language, source);
        tryLesson(lesson, core);
        byFile.set(file, [...(byFile.get(file) ?? []), lesson]);
      } catch (cause) {
        throw new Error(`lessons/${language}/${file}: ${/** @type {Error} */ (cause).message}`);
      }
    }
  }
  const order = new Intl.Collator("en", { numeric: true }).compare;
  return [...byFile].sort(([one], [other]) => order(one, other)).map(([, all]) => all);
}

/**
 * @param {string} name
 * @param {string} language
 * @param {string} source
 * @returns {Lesson}
 */
function parseLesson(name, language, source) {
  /** @type {Lesson} */
  const lesson = { name, language, title: "", summary: [], variables: {}, screens: [] };
  let line = 1;
  for (const token of new Lexer().lex(source.replace(/^\ufeff/, ""))) {
    try {
      if (token.type !== "space") take(lesson, token, (text) => typeset(text, language));
    } catch (cause) {
      throw new Error(`line ${line}: ${/** @type {Error} */ (cause).message}`);
    }
    line += token.raw.split("\n").length - 1;
  }
  if (!lesson.title || lesson.screens.length === 0)
    throw new Error("a lesson needs a `# title`, and at least one `## screen`");
  return lesson;
}

/**
 * @param {Lesson} lesson
 * @param {Token} token
 * @param {(text: string) => string} set
 */
function take(lesson, token, set) {
  const blocks = lesson.screens.at(-1)?.blocks;
  if (token.type === "heading" && token.depth === 1) lesson.title = set(token.text);
  else if (token.type === "heading") lesson.screens.push({ title: set(token.text), blocks: [] });
  else if (token.type === "code" && token.lang === "let")
    Object.assign(lesson.variables, settingsOf("let", token.text));
  else if (!blocks) lesson.summary.push(...proseOf([token], set));
  else if (token.type === "code") blocks.push(fenced(token.lang ?? "", token.text, set));
  else if (token.type === "list" && token.items[0].task) blocks.push(question(token.items, set));
  else if (blocks.at(-1)?.prose) blocks.at(-1)?.prose?.push(...proseOf([token], set));
  else blocks.push({ kind: "prose", settings: {}, prose: proseOf([token], set) });
}

/**
 * @param {string} kind
 * @param {string} text
 * @param {(text: string) => string} set
 * @returns {Block}
 */
function fenced(kind, text, set) {
  const entries = Object.entries(settingsOf(kind, text)).map(([key, value]) => [
    set(key),
    key === "label" ? set(value) : value,
  ]);
  return { kind, settings: Object.fromEntries(entries) };
}

/**
 * @param {string} kind
 * @param {string} text Lines of `key: value`.
 * @returns {Settings}
 */
function settingsOf(kind, text) {
  const known = Object.entries(KINDS)
    .find(([name]) => name === kind)?.[1]
    .split(" ");
  if (!known) throw new Error(`a block is one of ${Object.keys(KINDS).join(", ")}, not “${kind}”`);
  /** @type {Settings} */
  const settings = {};
  for (const line of text.split("\n").filter((line) => line.trim())) {
    const [, key, value] = line.match(/^\s*(.+?)\s*:\s*(.*?)\s*$/) ?? [];
    if (!key) throw new Error(`“${line}” should be “key: value”`);
    if (![key, `${key}?`, "*"].some((it) => known.includes(it)))
      throw new Error(`${kind} has no setting “${key}”; it takes ${known.join(" ")}`);
    settings[key] = value;
  }
  const missing = known.find((key) => /\w$/.test(key) && !(key in settings));
  if (missing) throw new Error(`${kind} needs the setting “${missing}”`);
  return settings;
}

/**
 * @param {Tokens.ListItem[]} items The first line of each is an answer, and the rest says why.
 * @param {(text: string) => string} set
 * @returns {Block}
 */
function question(items, set) {
  /** @type {Option[]} */
  const options = items.map(({ checked, text }) => {
    const [label, feedback = ""] = text.split(/\n(.*)/s);
    const inline = (/** @type {string} */ source) => proseOf(Lexer.lexInline(source), set);
    return { isRight: checked === true, label: inline(label), feedback: inline(feedback) };
  });
  if (!options.some(({ isRight }) => isRight)) throw new Error("mark the right answer with [x]");
  return { kind: "choose", settings: {}, options };
}

/**
 * @param {Token[]} tokens
 * @param {(text: string) => string} set
 * @returns {Prose[]}
 */
function proseOf(tokens, set) {
  return tokens.flatMap((/** @type {Tokens.Generic} */ token) => {
    const { type, text, href } = token;
    const children = proseOf(token.tokens ?? token.items ?? [], set);
    if (type === "space") return [];
    if (type === "text" || type === "escape") return token.tokens ? children : set(text);
    if (type === "codespan") return { tag: "code", children: [text] };
    if (type === "list") return { tag: token.ordered ? "ol" : "ul", children };
    if (type === "link" && /^(#\/|https?:)/.test(href)) return { tag: "a", href, children };
    if (Object.hasOwn(TAGS, type)) return { tag: TAGS[type], children };
    throw new Error(`a lesson cannot hold this ${type}: ${token.raw.trim().split("\n")[0]}`);
  });
}

/**
 * Curls apostrophes, and keeps French punctuation on its word's line.
 * @param {string} text
 * @param {string} language
 */
function typeset(text, language) {
  const curled = text.replace(/\s*\n\s*/g, " ").replaceAll("'", "’");
  return language === "fr" ? curled.replace(/ (?=[:;?!%»])|(?<=«) /g, "\u00a0") : curled;
}
