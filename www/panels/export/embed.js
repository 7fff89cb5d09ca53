// The HTML that shows the tree and the player in another site's page.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { until } from "lit-html/directives/until.js";
import { release } from "../../offline/release.js";
import { icon } from "../../parts/controls.js";
import { withParameters } from "../../shell/address.js";
import { copyText } from "../../shell/notice.js";
import { language, t } from "../../shell/words.js";

/** @import { Context } from "../../workbench/types.js" */

/** @param {Context} context */
async function snippet({ session, scenario }) {
  const link = withParameters(await session.link(), { embed: 1, lang: language });
  // Nothing is loaded for an element of a document that has no window.
  const frame = document.implementation.createHTMLDocument().createElement("iframe");
  const [src, title] = [new URL(link, location.href).href, t(`${scenario.view}-title`)];
  Object.assign(frame, { src, title, width: "100%", height: "520", allow: "fullscreen" });
  return frame.outerHTML;
}

/** @param {Context} context */
export function embedding(context) {
  const code = guard([context.snapshot.step, context.scenario, language], () =>
    until(
      snippet(context).catch(() => ""),
      "",
    ),
  );
  const select = (/** @type {Event} */ event) =>
    /** @type {HTMLTextAreaElement} */ (event.target).select();
  return html`<textarea class="export-snippet" readonly rows="5" aria-label=${t("export-embed")}
      .value=${code} @focus=${select}></textarea>
    <p class="export-hint">${t("export-embed-hint")}</p>
    ${location.protocol === "file:" ? html`<p class="export-hint">${t("export-embed-local")}</p>` : nothing}
    <button type="button" class="button" @click=${() => copyText(snippet(context))}>
      ${icon("copy")}${t("export-embed-copy")}</button>
    ${release ? html`<a class="export-hint" href="hufflab.html" download>${t("export-single-file")}</a>` : nothing}`;
}
