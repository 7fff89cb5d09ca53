// The one entry on which the encoder is ahead of the decoder.

import { html, nothing } from "lit-html";
import { t } from "../../shell/words.js";

/** @param {import("#full/hufflab.js").LzwExtra | undefined} entry */
export function lag(entry) {
  if (!entry) return nothing;
  const { encoder, decoder, notYetDefined } = entry;
  const code = `${entry.code}`;
  const phrase = (/** @type {string} */ text) => html`<bdo class="typed" dir="ltr">${text}</bdo>`;
  const lastSymbol = notYetDefined ? phrase(entry.last) : "?";
  return html`<section class="lag ${notYetDefined ? "not-yet-defined" : ""}" data-testid="lag">
    <h2>${t(notYetDefined ? "lzw-lag-unknown" : "lzw-lag", { code })}</h2>
    <dl>
      <dt>${t("lzw-encoder-table")}</dt><dd>${code} = ${phrase(encoder)}</dd>
      <dt>${t("lzw-decoder-table")}</dt><dd>${code} = ${phrase(decoder)}<b class="awaited">${lastSymbol}</b></dd>
    </dl>
  </section>`;
}
