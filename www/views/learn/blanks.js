// The `{blanks}` of a lesson, and its conditions. The build uses this too, to try them all.

/**
 * @typedef {string | number | undefined} Value Nothing while it is being computed.
 * @typedef {(name: string) => unknown} Lookup A variable: a text, or the summary of a run.
 */

const BLANK = /\{([^{}]+)\}/g;

/**
 * @param {string} template
 * @param {Lookup} lookup
 * @param {(value: Value) => string} write
 */
export const fill = (template, lookup, write) =>
  template.replace(BLANK, (_, expression) => write(evaluate(expression, lookup)));

/**
 * @param {string} template
 * @param {Lookup} lookup
 */
export const fillLink = (template, lookup) =>
  fill(template, lookup, (value) => encodeURIComponent(`${value ?? ""}`.toWellFormed()));

/**
 * Terms with ` + `, ` - ` or ` * ` between them, taken from left to right.
 * @param {string} expression
 * @param {Lookup} lookup
 * @returns {Value}
 */
export function evaluate(expression, lookup) {
  const [first, ...rest] = expression.trim().split(/ ([-+*]) /);
  let value = termValue(first, lookup);
  for (let at = 0; at < rest.length; at += 2) {
    const [left, right] = [Number(value), Number(termValue(rest[at + 1], lookup))];
    value = { "+": left + right, "-": left - right, "*": left * right }[rest[at]];
  }
  return Number.isNaN(value) ? undefined : value;
}

/**
 * @param {string} condition Two expressions, with ` < `, ` > ` or ` = ` between them.
 * @param {Lookup} lookup
 * @returns {boolean}
 */
export function holds(condition, lookup) {
  const [before, sign, after = ""] = condition.split(/ ([<>=]) /);
  const [left, right] = [evaluate(before, lookup), evaluate(after, lookup)];
  if (left === undefined || right === undefined) return false;
  return sign === "=" ? `${left}` === `${right}` : sign === "<" ? +left < +right : +left > +right;
}

/**
 * @param {string} term A number, a "text", or a variable and the keys to follow in it.
 * @param {Lookup} lookup
 * @returns {Value}
 */
function termValue(term, lookup) {
  if (/^\d/.test(term)) return Number(term);
  if (/^".*"$/.test(term)) return term.slice(1, -1);
  const [name, ...keys] = term.split(".");
  const value = keys.reduce((whole, key) => partsOf(whole)?.[key], lookup(name));
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

/**
 * @param {unknown} value A text has its sizes for parts.
 * @returns {any}
 */
function partsOf(value) {
  if (typeof value !== "string") return value;
  const bytes = new TextEncoder().encode(value).length;
  return { length: [...value].length, bytes, bits: 8 * bytes };
}
