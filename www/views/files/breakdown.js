// Where the bytes of a compressed file went.

import { html, nothing, svg } from "lit-html";
import { bytes } from "../../parts/quantities.js";
import { t } from "../../shell/words.js";

/** @param {import("#full/hufflab.js").FileReport} report */
export function breakdownView({ breakdown, options: { format, method } }) {
  const { original, container, codeHeader, payload, blocks, storedBlocks } = breakdown;
  const longest = Math.max(original, container + codeHeader + payload);
  // A part that is not empty always shows, however small.
  const width = (/** @type {number} */ size) => size && Math.max((100 * size) / longest, 0.2);
  const bar = (/** @type {string} */ part, /** @type {number} */ x, /** @type {number} */ size) =>
    svg`<rect class=${part} x="${x}%" width="${width(size)}%" y=${part === "baseline" ? 0 : 11}
      height=${part === "baseline" ? 7 : 17} rx="2" />`;
  const fact = (
    /** @type {string} */ part,
    /** @type {number} */ size,
    /** @type {string} */ about,
  ) => html`<div data-part=${part}>
    <dt><i class="key ${part}"></i>${t(`files-part-${part}`)}</dt>
    <dd><b>${bytes(size)}</b><span class="remark">${about}</span></dd>
  </div>`;
  const isHeaderUncounted = format === "gz" && blocks === 0 && original > 0;
  const header = isHeaderUncounted
    ? t("files-header-uncounted")
    : t("files-header-about", { method });
  const stored = storedBlocks > 0 ? t("files-stored", { count: storedBlocks, blocks }) : "";
  return html`<section class="breakdown">
    <div class="title-row"><h3>${t("files-breakdown")}</h3>
      ${stored ? html`<p class="remark">${stored}</p>` : nothing}</div>
    <svg class="size-bars" aria-hidden="true">
      ${bar("baseline", 0, original)}${bar("container", 0, container)}
      ${bar("header", width(container), codeHeader)}
      ${bar("payload", width(container) + width(codeHeader), payload)}
    </svg>
    <dl>
      ${fact("baseline", original, t("files-original-about"))}
      ${fact("container", container, t("files-container-about", { format }))}
      ${fact("header", codeHeader, header)}
      ${fact("payload", payload, original > 0 ? t("files-payload-about", { bits: (8 * payload) / original }) : "")}
    </dl>
  </section>`;
}
