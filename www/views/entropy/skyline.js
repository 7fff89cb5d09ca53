// A tower for each symbol. Levelled out, they would all stand as high as the entropy.

import { nothing, svg } from "lit-html";
import { caption } from "../../parts/picture.js";
import { hueOf, keyOf } from "../../parts/symbols.js";
import { number, t } from "../../shell/words.js";

/** @import { EntropyExtra, EntropySummary } from "#full/hufflab.js" */

const MARGIN = { left: 34, right: 16, top: 46, bottom: 26 };

/**
 * @param {EntropySummary} summary
 * @param {EntropyExtra} extra
 * @param {import("../../workbench/types.js").Room} room
 */
export function skyline({ entropy }, extra, { width, height }) {
  const { towers, measured, current, hasEntropy, hasLengths } = extra;
  if (towers.length === 0) return nothing;
  const most = Math.ceil(Math.max(...towers.flatMap((it) => [it.information, it.length])));
  const x = (/** @type {number} */ share) =>
    Math.round(MARGIN.left + share * (width - MARGIN.left - MARGIN.right));
  const y = (/** @type {number} */ bits) =>
    Math.round(height - MARGIN.bottom - (bits / most) * (height - MARGIN.bottom - MARGIN.top));

  let [before, steps] = [0, ""];
  const drawn = towers.map(({ glyph: named, probability, information, length }, index) => {
    const glyph = named ?? undefined;
    const [left, right] = [x(before), x(before + probability)];
    before += probability;
    steps += index === 0 ? `M${left} ${y(length)}H${right}` : `V${y(length)}H${right}`;
    const top = Math.min(y(index < measured ? information : 0), y(0) - 3);
    const name = glyph?.text ?? t("entropy-others");
    return svg`<path class="tower ${hueOf(glyph)} ${index === current ? "strong" : ""}" data-symbol=${keyOf(glyph)}
        d="M${left} ${y(0)}V${top}H${right}V${y(0)}z" />
      <text class="tower-name ${hueOf(glyph)}" x=${(left + right) / 2} y=${y(0) + 16}>${right - left > 8 * name.length ? name : ""}</text>`;
  });
  const every = Math.ceil(most / 6);
  const levels = Array.from({ length: Math.floor(most / every) + 1 }, (_, index) => index * every);
  const level = svg`<path class="rule accent dashed" d="M${x(0)} ${y(entropy)}H${x(1)}M${x(0)} 32h18" />
    ${caption(`H = ${number(entropy)}`, x(0) + 24, 32, "start accent")}`;
  const lengths = svg`<path class="rule lengths" d="${steps}M${x(0) + 112} 32h18" />
    ${caption(t("entropy-key-huffman"), x(0) + 136, 32, "start")}`;
  return svg`${caption(t("entropy-towers"), 12, 15, "start ink")}
    <path class="rule faint" d=${levels.map((bits) => `M${x(0) - 4} ${y(bits)}H${x(1)}`).join("")} />
    ${levels.map((bits) => caption(bits, x(0) - 8, y(bits), "end"))}
    ${drawn}${hasLengths ? lengths : nothing}${hasEntropy ? level : nothing}`;
}
