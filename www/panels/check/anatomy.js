// A student's compressed file as annotated bytes, and the assumptions that the user may set.

import "./anatomy.css";
import { html, nothing } from "lit-html";
import { menu, typedIn } from "../../parts/controls.js";
import { hasWording, number, say, t } from "../../shell/words.js";

/**
 * @import { Anatomy, Assumption, FileField } from "#full/hufflab.js"
 * @typedef {Record<string, string>} Layout The assumptions that the user has set.
 */

/** @type {Assumption[]} What can be set even when nothing was found. */
const UNKNOWN = [
  { name: "bit-order", value: "", values: ["high", "low"] },
  { name: "payload-at", value: "", values: [] },
  { name: "trailer", value: "", values: [] },
];

/** @param {Anatomy} anatomy */
export function annotatedBytes({ fields }) {
  const share = (/** @type {FileField} */ { role, length }) =>
    html`<span class=${role} .style=${`flex-grow: ${length}`}></span>`;
  const row = (/** @type {FileField} */ { role, start, hex, bits, message }) =>
    html`<tr class=${role}><td>${number(start)}</td><th scope="row">${say(message)}</th>
      <td><code>${hex}</code><code class="bits">${bits}</code></td></tr>`;
  return html`<div class="anatomy" data-testid="anatomy">
    <div class="shares" aria-hidden="true">${fields.map(share)}</div>
    <table aria-label=${t("layout-title")}>
      <thead><tr>${["at", "meaning", "bytes"].map((name) => html`<th scope="col">${t(`field-${name}`)}</th>`)}</tr></thead>
      <tbody>${fields.map(row)}</tbody>
    </table>
  </div>`;
}

/**
 * @param {Anatomy | undefined} anatomy
 * @param {Layout} layout
 * @param {(layout: Layout) => void} change
 */
export function assumptions(anatomy, layout, change) {
  const field = (/** @type {Assumption} */ { name, value, values }) => {
    const word = (/** @type {string} */ it) =>
      hasWording(`layout-${name}-${it}`) ? t(`layout-${name}-${it}`) : it;
    const isFound = value !== "" && layout[name] === undefined;
    const unset = isFound ? t("layout-found", { value: word(value) }) : t("layout-find");
    const set = (/** @type {string} */ chosen) => {
      const { [name]: _, ...others } = layout;
      change(chosen === "" ? others : { ...others, [name]: chosen });
    };
    if (values.length > 0) {
      const choices = values.map((it) => /** @type {[string, string]} */ ([it, word(it)]));
      return menu(t(`layout-${name}`), [["", unset], ...choices], layout[name] ?? "", set, name);
    }
    return html`<label class="field"><span>${t(`layout-${name}`)}</span>
      <input name=${name} inputmode="numeric" autocomplete="off" placeholder=${unset} .value=${layout[name] ?? ""}
        @input=${(/** @type {Event} */ event) => set(typedIn(event).trim())} /></label>`;
  };
  const isSet = Object.keys(layout).length > 0;
  return html`<fieldset class="assumptions"><legend>${t("layout-assumed")}</legend>
    <div class="fields">${(anatomy?.assumed ?? UNKNOWN).map(field)}</div>
    ${isSet ? html`<button class="link" @click=${() => change({})}>${t("layout-reset")}</button>` : nothing}
  </fieldset>`;
}
