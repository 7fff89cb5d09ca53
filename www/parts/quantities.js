// Sizes, shares and speeds, as the page's language writes them.

import { language, t } from "../shell/words.js";

/** @type {Map<string, Intl.NumberFormat>} Making one takes far longer than using it. */
const formats = new Map();

/**
 * @param {number} value
 * @param {Intl.NumberFormatOptions} options
 * @returns {string}
 */
export function formatted(value, options) {
  const key = language + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(language, options);
  formats.set(key, format);
  return format.format(value);
}

/**
 * Keeps its last zeros, so that a column's decimal signs line up.
 * @param {number} value
 * @param {number} decimals
 */
export const fixed = (value, decimals) =>
  formatted(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** @param {number} share 1 is 100%. A tiny one gets more decimals rather than read as nothing. */
export const percent = (share) =>
  share > 0 && share < 0.0005
    ? formatted(share, { style: "percent", maximumSignificantDigits: 1 })
    : formatted(share, { style: "percent", minimumFractionDigits: 1 });

/** @param {number} count */
export const bytes = (count) => t("files-bytes", { count });
