// Puts the core's messages, and the page's own, into English or French.

import catalogues from "catalogue:index";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { html } from "lit-html";
import { readSetting } from "./settings.js";

/**
 * @import { Fact, Fault, Message } from "#full/hufflab.js"
 * @typedef {"en" | "fr"} Language
 * @typedef {Record<string, Fact>} Facts
 */

/** Ends the catalogue's own words, so that "left" is never taken for a fact that reads the same. */
const OWN_WORDS = "\u2060";

/** That mark, and those that Fluent puts around whatever fills a blank. */
const MARKS = /[\u2068\u2069\u2060]/g;
const INNERMOST_BLANK = /\u2068([^\u2068\u2069]*)\u2069/;

/** @type {Language} */
export let language = "en";
let bundle = new FluentBundle(language);
let numbers = new Intl.NumberFormat(language);
/** @type {Map<string, string>} Most of the page's words have no blanks, and are asked for at each redraw. */
const plainSentences = new Map();
/** @type {{ ids: Map<string, string>, pattern: RegExp }} */
let terms = { ids: new Map(), pattern: /$^/ };
/** The parts of the catalogues that are in use. A change of language loads the same ones. */
let parts = ["first"];
/** @type {Language} What `language` will be once its catalogues have arrived. */
let awaited = language;

/**
 * The link's language, or the one chosen before, or the browser's.
 * @param {string | null} asked
 * @returns {Language}
 */
export function preferredLanguage(asked) {
  const wishes = [asked, readSetting("language"), ...navigator.languages];
  return wishes.map((tag) => tag?.slice(0, 2)).find((tag) => tag === "en" || tag === "fr") ?? "en";
}

/** @param {Language} wanted */
export async function setLanguage(wanted) {
  awaited = wanted;
  const asked = parts;
  const sources = await Promise.all(asked.map((part) => catalogues[wanted][part]()));
  if (awaited !== wanted || asked !== parts) return setLanguage(awaited);
  language = wanted;
  plainSentences.clear();
  bundle = new FluentBundle(language, { transform: (words) => words + OWN_WORDS });
  for (const source of sources) bundle.addResource(new FluentResource(source.default));
  numbers = new Intl.NumberFormat(language);
  terms = readTerms();
  document.documentElement.lang = language;
}

/** @param {string} [view] Adds that view's words to the first one's, or else all the others. */
export async function loadWords(view) {
  const part = view ?? "rest";
  if (!parts.includes(part) && !parts.includes("rest")) parts = [...parts, part];
  await setLanguage(awaited).catch((cause) => {
    parts = parts.filter((other) => other !== part);
    throw cause;
  });
}

/**
 * @param {string} kind
 * @returns {boolean}
 */
export const hasWording = (kind) => bundle.hasMessage(kind);

/**
 * @param {string} view
 * @param {string} id
 * @returns {string} The id of the view's own wording, if it has one.
 */
export const ownOrShared = (view, id) => (hasWording(`${view}-${id}`) ? `${view}-${id}` : id);

/**
 * The sentence `kind`, with its blanks filled.
 * @param {string} kind
 * @param {Facts} [facts]
 * @returns {string}
 */
export function t(kind, facts) {
  const known = facts ? undefined : plainSentences.get(kind);
  if (known !== undefined) return known;
  const sentence = format({ kind, facts: facts ?? {} }).replace(MARKS, "");
  if (!facts) plainSentences.set(kind, sentence);
  return sentence;
}

/**
 * @param {Message} message
 * @returns {string}
 */
export const say = ({ kind, facts }) => t(kind, facts);

/**
 * A sentence whose symbols and bits stand out from its words.
 * @param {Message} message
 */
export function rich(message) {
  const [quoted, defined] = [new Set(textsIn(message)), new Set()];
  return format(message)
    .split(INNERMOST_BLANK)
    .map((piece, index) =>
      index % 2 === 1 && quoted.has(piece)
        ? html`<bdi class="quoted">${piece}</bdi>`
        : termed(piece.replace(MARKS, ""), defined),
    );
}

/**
 * A text whose terms of art give their definitions when they are tapped.
 * @param {string} text
 * @param {Set<string>} [defined] The terms that have been offered already, and are left plain.
 */
export const termed = (text, defined = new Set()) =>
  text.split(terms.pattern).map((words, index) => {
    const id = index % 2 === 1 && terms.ids.get(words.toLowerCase());
    if (!id || defined.has(id)) return words;
    defined.add(id);
    return html`<span role="button" tabindex="0" data-term=${id}>${words}</span>`;
  });

/** The message `terms` has a line for each: its id, then the ways to write it, with commas between. */
function readTerms() {
  const lines = t("terms")
    .split("\n")
    .map((line) => line.split(", "));
  const ids = new Map(lines.flatMap(([id, ...forms]) => forms.map((form) => [form, id])));
  const longestFirst = [...ids.keys()].sort((one, other) => other.length - one.length);
  return {
    ids,
    pattern: new RegExp(`(?<![\\p{L}-])(${longestFirst.join("|")})(?![\\p{L}-])`, "iu"),
  };
}

/**
 * @param {Fault} fault
 * @returns {string}
 */
export function sayFault({ kind, message, ...facts }) {
  const id = `error-${kind}`;
  const sentence = hasWording(id) ? t(id, /** @type {Facts} */ (facts)) : message;
  // The core's errors are written to follow "hufflab: ". An option's name keeps its case.
  const isOptionFirst = typeof facts.option === "string" && sentence.startsWith(facts.option);
  const first = isOptionFirst ? sentence[0] : sentence.charAt(0).toUpperCase();
  return (first + sentence.slice(1)).replace(/\.?$/, ".");
}

/**
 * @param {number} value
 * @returns {string} With the language's separators, and three decimals or else one significant digit.
 */
export const number = (value) =>
  Math.abs(value) < 0.001 && Math.abs(value) >= 1e-9
    ? value.toLocaleString(language, { maximumSignificantDigits: 1 })
    : numbers.format(value);

/**
 * @param {string} digits An exact number from the core, such as `0.35`.
 * @returns {string}
 */
export const exact = (digits) =>
  language === "fr" ? digits.replace(/(\d)\.(?=\d)/, "$1,") : digits;

/**
 * @param {Message} message
 * @returns {string}
 */
function format({ kind, facts }) {
  const pattern = bundle.getMessage(kind)?.value;
  /** @type {Error[]} */
  const errors = pattern ? [] : [new Error("no wording")];
  const blanks = Object.entries(facts).map(([name, fact]) => [name, blank(fact)]);
  const sentence = pattern
    ? bundle.formatPattern(pattern, Object.fromEntries(blanks), errors)
    : kind;
  for (const error of errors) console.error(`${kind}: ${error.message}`);
  return sentence;
}

/**
 * @param {Fact} fact
 * @returns {string | number}
 */
function blank(fact) {
  if (typeof fact === "string" || typeof fact === "number") return fact;
  return fact?.facts ? format(fact) : String(fact);
}

/**
 * @param {Message} message
 * @returns {string[]}
 */
function textsIn({ kind, facts }) {
  if (kind === "decimal" || kind === "value") return [];
  return Object.values(facts).flatMap((fact) => {
    if (typeof fact === "number") return [];
    return typeof fact === "string" ? [fact] : textsIn(fact);
  });
}
