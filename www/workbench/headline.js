// The result: its verdict and one figure, then its sizes and any decoded text.

import { html, nothing } from "lit-html";
import { sizesView } from "../parts/sizes.js";
import { chip } from "../parts/symbols.js";
import { symbolOf } from "../parts/table.js";
import { redrawContent } from "../shell/redraw.js";
import { exact, number, say, t, termed } from "../shell/words.js";
import { copyButton, decodedOf } from "./copies.js";

/** @import { Context } from "./types.js" */

/** About as many as a phone's line holds. */
const FIRST_CODES = 6;

let baseline = "";

/** @param {Context} context */
export function headline(context) {
  const { verdict } = context.view;
  const { bitCount, exactCost, sizes } = context.result.summary;
  const figure = () => {
    if (context.session.failure || (bitCount ?? exactCost ?? null) === null) return html`<b>–</b>`;
    if (typeof bitCount === "number")
      return html`<b>${number(bitCount)}</b> ${t("bits-unit", { count: bitCount })}`;
    return html`${t("headline-cost")} <b>${exact(exactCost)}</b>`;
  };
  return html`${verdict?.(context)}
    ${verdict && !sizes ? nothing : html`<p class="headline" data-testid="bit-count">${figure()}</p>`}`;
}

/**
 * What a phone shows under the box, since its keyboard hides the rest.
 * @param {Context} context
 */
export function glance(context) {
  const { baselines = [] } = context.result.summary.sizes ?? {};
  const saving = baselines.find((/** @type {any} */ { name }) => name === baseline) ?? baselines[0];
  return html`<div class="glance" data-testid="glance">${headline(context)}
    ${saving ? html`<p class="saving">${say(saving.payload)}</p>` : nothing}
    <p class="first-codes">${firstCodes(context)}</p>
  </div>`;
}

/** @param {Context} context The start of the code table or, in a view with none, of the strip. */
function firstCodes({ snapshot: { tables, strips } }) {
  const coded = (tables[0]?.rows ?? []).flatMap((row) => {
    const [symbol, bits] = [symbolOf(row), row.cells.find((cell) => cell.type === "bits")];
    return symbol && bits && tables[0].id === "table-codes"
      ? { glyphs: [symbol], code: bits.value }
      : [];
  });
  const sent = (strips[0]?.items ?? []).map(({ glyphs, parts }) => {
    return { glyphs, code: parts.map(({ text }) => text).join(" ") };
  });
  return (coded.length > 0 ? coded : sent)
    .slice(0, FIRST_CODES)
    .map(({ glyphs, code }) => html`<span>${glyphs.map(chip)}<code>${code}</code></span>`);
}

/** @param {Context} context */
export function details(context) {
  const { view } = context;
  const { summary, outline } = context.result;
  const choose = (/** @type {string} */ name) => {
    baseline = name;
    redrawContent();
  };
  const findings = () =>
    outline.findings.map((it) => html`<p class="remark">${termed(say(it))}</p>`);
  return html`${summary.sizes ? sizesView(summary.sizes, baseline, choose) : view.verdict ? nothing : findings()}
    ${view.reasons?.(context)}`;
}

/**
 * The whole of what was decoded, since a sentence quotes only its start.
 * @param {Context} context
 */
export function decodedText(context) {
  const { summary, fault, outline } = context.result;
  const copy = decodedOf(context.view);
  const text = outline.decodes && !fault && !context.session.failure ? copy.of(summary) : undefined;
  if (!text) return nothing;
  return html`<div class="optional-input decoded">
    <div class="title-row"><h2>${t("decoded-text")}</h2>${copyButton(context, copy)}</div>
    <text-box .label=${t("decoded-text")} .testId=${"decoded"} .readOnly=${true} .value=${text}></text-box>
  </div>`;
}
