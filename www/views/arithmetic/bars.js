// One bar for each symbol. A funnel widens the chosen part into the next bar, and a binary ruler
// under the last shows which words fit inside it.

import { nothing, svg } from "lit-html";
import { caption, clamp } from "../../parts/picture.js";
import { hueOf, keyOf } from "../../parts/symbols.js";
import { exact, t } from "../../shell/words.js";

/** @import { ArithmeticExtra, Bar, BarPart } from "#full/hufflab.js" */

const LETTER_WIDTH = 6.7;
const RULER = 46;
const TALLEST_LINE = 76;

/** Below this width, a bar's ends are written under it rather than beside it. */
const NARROW = 520;

/** With more symbols than this, only the chosen ones are named. */
const MOST_NAMED = 12;

/** @type {import("../../workbench/types.js").Painter} */
export function bars({ snapshot, result, goTo }, { width, height }) {
  const extra = /** @type {ArithmeticExtra} */ (snapshot.extra);
  const { ruler, sent, skipped } = extra;
  const isNarrow = width < NARROW;
  const notes = 18 * skipped.filter((count) => count > 0).length;
  // Bars keep their places from step to step.
  const places = Math.min(result.summary.length, 10);
  const line = Math.min(TALLEST_LINE, (height - RULER - notes - 20) / (places + 0.6));
  const thickness = clamp(13, (isNarrow ? 0.44 : 0.5) * line, 30);
  const longest = Math.max(6, ...extra.bars.flatMap(({ ends }) => ends.map((end) => end.length)));
  const margin = isNarrow ? 12 : 18 + LETTER_WIDTH * longest;
  const x = (/** @type {number} */ along) => margin + clamp(0, along, 1) * (width - 2 * margin);
  const top = (height - RULER - notes - places * line - thickness) / 2 + (skipped[0] > 0 ? 18 : 0);
  const y = (/** @type {number} */ index) => top + index * line;

  /** @type {Map<number, { part: BarPart, path: string }>} One path for each symbol, over all bars. */
  const others = new Map();
  const box = (/** @type {number[]} */ [start, end], /** @type {number} */ index) =>
    `M${x(start)} ${y(index)}H${Math.max(x(end), x(start) + 3)}v${thickness}H${x(start)}z`;
  for (const [index, { parts, chosen }] of extra.bars.entries()) {
    for (const part of parts.filter((_, place) => place !== chosen?.[0])) {
      const path = (others.get(part.glyph.id)?.path ?? "") + box(part.span, index);
      others.set(part.glyph.id, { part, path });
    }
  }
  /** @type {(part: BarPart, index: number, look: string) => unknown} */
  const name = ({ glyph, span: [start, end] }, index, look) => {
    const type = Math.min(15, 0.8 * thickness);
    const fits = x(end) - x(start) > 0.62 * type * glyph.text.length + 1;
    if (!fits && !look) return nothing;
    const centre = fits ? x((start + end) / 2) : x(start) + (start > 0.5 ? -1 : 1.4) * type * 0.7;
    return svg`<text class="share-name ${hueOf(glyph)} ${fits ? look : ""}" data-symbol=${fits ? keyOf(glyph) : nothing}
      x=${centre} y=${y(index) + thickness / 2 + 0.35 * type} font-size=${type}>${glyph.text}</text>`;
  };
  const drawBar = (
    /** @type {Bar} */ { ends, parts, chosen, number },
    /** @type {number} */ index,
  ) => {
    const [above, below] = [y(index), y(index) + thickness];
    const isLast = index === extra.bars.length - 1;
    const look = `mono end-label ${isLast ? "ink" : ""}`;
    const labels = isNarrow
      ? [
          caption(exact(ends[0]), x(0), above - 7, `${look} start`),
          caption(exact(ends[1]), x(1), above - 7, `${look} end`),
        ]
      : [
          caption(exact(ends[0]), x(0) - 7, (above + below) / 2, `${look} end`),
          caption(exact(ends[1]), x(1) + 7, (above + below) / 2, `${look} start`),
        ];
    const part = chosen && parts[chosen[0]];
    const named = result.summary.symbolCount > MOST_NAMED ? [] : parts.filter((it) => it !== part);
    const [from, to] = part?.span.map(x) ?? [];
    const [middle, next] = [(below + y(index + 1)) / 2, y(index + 1)];
    const enlargement =
      part &&
      svg`<path class="funnel ${hueOf(part.glyph)}" d="M${from} ${below}C${from} ${middle} ${x(0)} ${middle} ${x(0)} ${next}H${x(1)}C${x(1)} ${middle} ${to} ${middle} ${to} ${below}z" />
        <path class="share chosen jumps ${hueOf(part.glyph)}" data-symbol=${keyOf(part.glyph)} d=${box(part.span, index)}
          @click=${() => goTo(chosen[1])} />${name(part, index, "chosen")}`;
    const needle = svg`<path class="needle" d="M${x(number ?? 0)} ${above + 5}l-5-9h10z" />`;
    return svg`${enlargement}${named.map((it) => name(it, index, ""))}${labels}${number === null ? nothing : needle}`;
  };

  const last = extra.bars.length - 1;
  const base = y(last) + thickness + 5;
  const ticks = ruler.map(({ span: [start] }) => (start >= 0 ? `M${x(start)} ${base}v12` : ""));
  const words = ruler
    .filter(({ bits, span: [start, end] }) => x(end) - x(start) > LETTER_WIDTH * bits.length)
    .map(({ bits, span: [start, end] }) => {
      const look = start >= 0 && end <= 1 ? "mono end-label ink" : "mono end-label";
      return caption(bits, (x(start) + x(end)) / 2, base + 11, look);
    });
  const sentWord =
    sent &&
    svg`<path class="dot" d="M${x(sent[0])} ${base}H${x(sent[1])}v3H${x(sent[0])}zm0-5 4 8h-8z" />`;
  const drawing = svg`<path class="wash" d=${extra.bars.map((_, index) => box([0, 1], index)).join("")} />
    ${extra.bars[last].parts.length === 0 ? svg`<path class="wash accent" d=${box([0, 1], last)} />` : nothing}
    ${[...others.values()].map(({ part: { glyph }, path }) => svg`<path class="share ${hueOf(glyph)}" data-symbol=${keyOf(glyph)} d=${path} />`)}
    ${extra.bars.map(drawBar)}
    <path class="rule" d="M${x(0)} ${base}H${x(1)}${ticks.join("")}" />${words}${sentWord}
    ${isNarrow ? nothing : caption(t("arithmetic-binary"), x(0) - 7, base + 11, "end")}
    ${skipped[0] > 0 ? caption(t("arithmetic-earlier", { count: skipped[0] }), width / 2, top - 14) : nothing}
    ${skipped[1] > 0 ? caption(t("arithmetic-later", { count: skipped[1] }), width / 2, base + 34) : nothing}`;
  const [low, high] = extra.bars[last].ends.map(exact);
  return { label: t("arithmetic-picture", { low, high }), drawing };
}
