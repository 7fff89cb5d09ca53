// Entropy: the towers of information, then what blocks and contexts gain.

import "./entropy.css";
import { html, svg } from "lit-html";
import { pictureView } from "../../parts/picture.js";
import { tableView } from "../../parts/table.js";
import { number, t, termed } from "../../shell/words.js";
import { blockPlot, contextPlot } from "./plots.js";
import { skyline } from "./skyline.js";

/** @import { Context, Painter } from "../../workbench/types.js" */

/** @type {Painter} The plots share the foot of the picture, which is theirs from the first step. */
function picture({ snapshot, result }, { width, height }) {
  const extra = /** @type {import("#full/hufflab.js").EntropyExtra} */ (snapshot.extra);
  const summary = /** @type {import("#full/hufflab.js").EntropySummary} */ (result.summary);
  const plots = [
    ...(summary.bitsPerSymbol.length > 1 ? [blockPlot] : []),
    ...(summary.conditional ? [contextPlot] : []),
  ];
  const upper = plots.length > 0 ? Math.round(0.56 * height) : height;
  const room = { width: width / plots.length, height: height - upper };
  const drawn = plots.map(
    (plot, index) =>
      svg`<g transform="translate(${index * room.width} ${upper})">${plot(summary, extra, room)}</g>`,
  );
  const drawing = svg`${skyline(summary, extra, { width, height: upper })}${drawn}`;
  return { label: t("entropy-picture"), drawing };
}

/** @param {Context} context */
const entropy = ({ result, session }) =>
  html`<p class="headline" data-testid="headline"><b>${session.failure ? "–" : number(result.summary.entropy)}</b>
    ${termed(t("entropy-headline"))}</p>`;

/** @param {Context} context */
function measures({ result: { summary } }) {
  const row = (/** @type {string} */ name, /** @type {string} */ value) =>
    html`<dt>${termed(t(`entropy-${name}`))}</dt><dd>${value}</dd>`;
  const percent = t("entropy-percent", { percent: Math.round(1000 * summary.efficiency) / 10 });
  return html`<dl class="size-facts">
    ${row("huffman-mean", number(summary.meanLength))}${row("efficiency", percent)}
    ${row("redundancy", number(summary.redundancy))}${row("variance", number(summary.variance))}
  </dl>`;
}

/** @param {Context} context */
function series(context) {
  const tables = context.snapshot.tables.slice(1);
  if (tables.length === 0) return html`<p class="remark">${t("entropy-no-tables")}</p>`;
  return html`<div class="columns">${tables.map((table) => tableView(table, context))}</div>`;
}

/** @type {import("../../workbench/types.js").Drawings} */
export default {
  picture,
  stage: (context) => pictureView(picture, context),
  verdict: entropy,
  reasons: measures,
  panels: [{ id: "entropy-tables", render: series }],
};
