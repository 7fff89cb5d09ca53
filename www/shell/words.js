// Puts the core's messages, and the page's own, into English or French.

import { FluentBundle, FluentResource } from "@fluent/bundle";
import { html } from "lit-html";
import { readSetting } from "./settings.js";

/**
 * @import { Fact, Fault, Message } from "#full/hufflab.js"
 * @typedef {"en" | "fr"} Language
 * @typedef {Record<string, Fact>} Facts
 */

const CATALOGUES = {
  en: [() => import("catalogue:en"), () => import("catalogue:en-more")],
  fr: [() => import("catalogue:fr"), () => import("catalogue:fr-more")],
};

/** Fluent puts these around whatever fills a blank. */
const ISOLATES = /[\u2068\u2069]/g;
const INNERMOST_BLANK = /\u2068([^\u2068\u2069]*)\u2069/;

/** @type {Language} */
export let language = "en";
let bundle = new FluentBundle(language);
let numbers = new Intl.NumberFormat(language);
/** @type {Map<string, string>} Most of the page's words have no blanks, and are asked for at each redraw. */
const plainSentences = new Map();
let needsAllWords = false;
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
  const parts = CATALOGUES[wanted].slice(0, needsAllWords ? undefined : 1);
  const sources = await Promise.all(parts.map((load) => load()));
  if (awaited !== wanted || (needsAllWords && parts.length === 1)) return setLanguage(awaited);
  language = wanted;
  plainSentences.clear();
  bundle = new FluentBundle(language);
  for (const source of sources) bundle.addResource(new FluentResource(source.default));
  numbers = new Intl.NumberFormat(language);
  document.documentElement.lang = language;
}

/** Until this is called, only the words of the two Huffman views are loaded. */
export async function loadAllWords() {
  needsAllWords = true;
  await setLanguage(awaited).catch((cause) => {
    needsAllWords = false;
    throw cause;
  });
}

/**
 * @template Module
 * @param {Promise<Module>} loading A part of the site beyond the two Huffman views.
 * @returns {Promise<Module>} The same, once its words have arrived too.
 */
export const withWords = async (loading) => (await Promise.all([loading, loadAllWords()]))[0];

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
  const sentence = format({ kind, facts: facts ?? {} }).replace(ISOLATES, "");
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
  const quoted = new Set(textsIn(message));
  return format(message)
    .split(INNERMOST_BLANK)
    .map((piece, index) =>
      index % 2 === 1 && quoted.has(piece)
        ? html`<bdi class="quoted">${piece}</bdi>`
        : piece.replace(ISOLATES, ""),
    );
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
