// How many ways some bits can be read, and those ways lined up under the bits.

import { html, nothing } from "lit-html";
import { iconButton } from "../../parts/controls.js";
import { hueOf, keyOf, nameOf } from "../../parts/symbols.js";
import { copyText } from "../../shell/notice.js";
import { number, t } from "../../shell/words.js";

/** @import { Alignment, CodeSummary, Word } from "#full/hufflab.js" */

/**
 * @param {CodeSummary} summary
 * @param {Alignment | null | undefined} first
 */
export function readings({ readingCount: digits, stuckAt }, first) {
  if (digits === undefined) return nothing;
  const count = Number(digits);
  const total = Number.isSafeInteger(count)
    ? html`<p class="headline" data-testid="reading-count"><b>${number(count)}</b> ${t("code-readings-unit", { count })}</p>`
    : html`<div class="title-row"><h2>${t("code-readings-digits", { digits: digits.length })}</h2>
          ${iconButton("copy", t("code-copy-count"), () => copyText(digits))}</div>
        <p class="sample" tabindex="0" data-testid="reading-count">${digits}</p>`;
  const listed = first?.rows.length ?? 0;
  return html`<section class="readings">${total}
    ${stuckAt === undefined ? nothing : html`<p class="remark">${t("code-stuck-at", { bit: stuckAt })}</p>`}
    ${first ? aligned(first, t(listed < count ? "code-listed-first" : "code-listed-all", { listed })) : nothing}
  </section>`;
}

/**
 * A table with one column per bit, so that each word spans its own bits.
 * @param {Alignment} alignment
 * @param {string} caption
 */
export function aligned({ skipped, bits, continues, rows }, caption) {
  const cell = (/** @type {Word} */ { glyph, bits: word }) =>
    html`<td colspan=${word.length} class=${hueOf(glyph)} data-symbol=${keyOf(glyph)}
      title="${nameOf(glyph)} = ${word}"><bdi>${glyph.text}</bdi></td>`;
  const extent = t("code-bits-shown", { first: skipped + 1, last: skipped + bits.length });
  const label = skipped > 0 || continues ? `${caption} (${extent})` : caption;
  return html`<p class="remark">${label}</p>
    <div class="aligned" tabindex="0" role="group" aria-label=${label}><table>
      <thead><tr>${[...bits].map((bit) => html`<th scope="col">${bit}</th>`)}</tr></thead>
      <tbody>${rows.map((words) => html`<tr>${words.map(cell)}</tr>`)}</tbody>
    </table></div>`;
}
