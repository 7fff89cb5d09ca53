// Run-length encoding, as pairs or as PackBits.

import "./rle.css";
import { html, nothing } from "lit-html";
import { iconButton } from "../../parts/controls.js";
import { stripView } from "../../parts/strip.js";
import { copyText } from "../../shell/notice.js";
import { say, t } from "../../shell/words.js";
import { headline } from "../../workbench/headline.js";
import { workbench } from "../../workbench/index.js";
import { ribbon } from "./ribbon.js";

/**
 * @import { RleExtra } from "#full/hufflab.js"
 * @import { Context } from "../../workbench/types.js"
 */

/** A loop and its body, by format. */
const LOOPS = {
  pairs: { encode: ["each-run", "pair"], decode: ["each-pair", "expand"] },
  packbits: {
    encode: ["while", "pack-repeat", "pack-literal"],
    decode: ["each-header", "unpack-literal", "unpack-repeat", "unpack-skip"],
  },
};

/** Up to this many runs within this many bytes, or this many longer ones, are drawn large. */
const FEW = { runs: 16, bytes: 64, longRuns: 4 };

/**
 * @param {Context} context
 * @returns {[line: string, indent: number][]}
 */
function pseudocode({ scenario }) {
  const { encode, decode } = scenario.format === "packbits" ? LOOPS.packbits : LOOPS.pairs;
  return (scenario.decode === undefined ? [encode, decode] : [decode]).flatMap((loop) =>
    loop.map((line, index) => [`rle-line-${line}`, Math.min(index, 1)]),
  );
}

/** @param {Context} context */
function stage(context) {
  const { session, scenario, result, snapshot } = context;
  const [strip] = snapshot.strips;
  const isDecoding = scenario.decode !== undefined;
  const most = result.summary.bytes.plain <= FEW.bytes ? FEW.runs : FEW.longRuns;
  const copy = async () => {
    const { encoded, hex, text } = await session.fullSummary();
    copyText((isDecoding ? (hex ?? text) : encoded) ?? "");
  };
  const actions = html`${strip.id === "rle-strip-packets" ? legend() : nothing}
    ${iconButton("copy", t("rle-copy"), copy)}`;
  return html`<div class="runs ${strip.total <= most ? "few" : ""}">
      ${stripView(strip, context, actions)}
    </div>
    ${ribbon(strip, /** @type {RleExtra} */ (snapshot.extra), isDecoding)}`;
}

const legend = () =>
  html`<span class="legend"><span class="part escape">${t("rle-legend-header")}</span><span
    class="part literal">${t("rle-legend-data")}</span></span>`;

/** @param {Context} context */
function sizes(context) {
  const verdicts = context.result.outline.findings.filter(({ kind }) => /^rle-verdict/.test(kind));
  return html`${headline(context)}
    <div class="rle-verdicts">${verdicts.map((verdict) => html`<p>${say(verdict)}</p>`)}</div>`;
}

export default workbench({
  name: "rle",
  modes: [
    { input: "text", sample: "aaaabccbbb", start: ({ text, hex }) => (hex ? undefined : text) },
    { input: "hex", sample: "AA×3 80 00 2A AA×4", start: ({ hex }) => hex },
    { input: "decode", sample: "", start: ({ encoded }) => encoded },
  ],
  unfolded: ["format"],
  pseudocode,
  stage,
  strips: () => nothing,
  headline: sizes,
  why: ["why-rle-pairs", "why-rle-loses", "why-rle-packbits", "why-rle-everything"],
});
