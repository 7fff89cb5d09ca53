// Takes the text to another topic. It opens there as a link would, so Back returns to this one.

import { views } from "gallery:index";
import { html } from "lit-html";
import { goWith } from "../shell/address.js";
import { t } from "../shell/words.js";

/** @param {import("./session.js").Session} session */
export function carryView(session) {
  const button = (/** @type {(typeof views)[number]} */ { name: view }) => {
    const go = (/** @type {Event} */ { target }) => {
      /** @type {Element} */ (target).closest("details")?.removeAttribute("open");
      goWith(view, "work", { scenario: { view, text: session.scenario.text } });
    };
    return html`<button class="button" @click=${go}>${t(`nav-${view}`)}</button>`;
  };
  const others = views.filter(
    ({ name, parameters }) =>
      name !== session.scenario.view && parameters.some((it) => it.name === "text"),
  );
  return html`<details class="carry"><summary>${t("carry")}</summary><div class="row">${others.map(button)}</div></details>`;
}
