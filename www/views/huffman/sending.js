// "Sending the code": the three headers, the canonical code and a length limit.

import { html, nothing } from "lit-html";
import { typedIn } from "../../parts/controls.js";
import { tableView } from "../../parts/table.js";
import { say, t } from "../../shell/words.js";

/** @param {import("../../workbench/types.js").Context} context */
export function sendingTheCode(context) {
  const { session, scenario, snapshot, result, goTo } = context;
  const table = (/** @type {string} */ id) =>
    tableView(
      snapshot.tables.find((it) => it.id === id),
      context,
    );
  const { preorder, headers, limit } = result.summary;
  const writing = result.outline.phases.find(({ name }) => name === "header" || name === "rebuild");
  const watch = () => {
    goTo(writing?.start ?? 0);
    scrollTo({ top: 0 });
  };
  const setLimit = (/** @type {Event} */ event) =>
    session.setOptions({ "max-length": typedIn(event) || undefined });
  const cost = limit && result.outline.findings.at(-1);
  const isBuilt = scenario.tree === undefined && scenario.table === undefined;
  return html`<div class="columns">
    <div class="stack">
      ${table("huffman-headers")}
      <p>${t(headers.length > 0 ? "sending-headers" : "sending-no-header")}</p>
      ${
        preorder
          ? html`<h2>${t("huffman-preorder")}</h2>
            <bdo class="sample" dir="ltr" tabindex="0">${preorder}</bdo>
            <p><button class="button" @click=${watch}>${t(`sending-watch-${writing?.name ?? "header"}`)}</button></p>`
          : nothing
      }
    </div>
    <div class="stack">
      ${table("huffman-canonical")}
      <p>${t("sending-canonical")}</p>
      ${
        isBuilt
          ? html`<label class="field"><span>${t("option-max-length")}</span><input inputmode="numeric"
              placeholder=${t("option-max-length-hint")} .value=${scenario["max-length"] ?? ""} @input=${setLimit} /></label>`
          : nothing
      }
      <p role="status">${cost ? say(cost) : nothing}</p>
    </div>
  </div>`;
}
