// One variant beside the form, and all of them on paper.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { faultBox, menu, segmented, typedIn } from "../../parts/controls.js";
import { redraw } from "../../shell/redraw.js";
import { language, say, t } from "../../shell/words.js";
import { named } from "../practice/recipe.js";
import { printPage, save } from "../practice/saving.js";
import { Derived, papers, placed, sourceOf } from "./calls.js";
import { Jobs } from "./jobs.js";
import { printedVariant, titleOf } from "./printed.js";

/**
 * @import { Layout, PaperDraft, PaperVariant, Side } from "#full/hufflab.js"
 * @import { Shown, View } from "./types.js"
 */

const jobs = new Jobs();
const notes = new Derived("notes");
/** @type {PaperVariant[] | undefined} Every variant, while the browser prints. */
let printing;

addEventListener("afterprint", () => {
  printing = undefined;
  redraw();
});

/**
 * @param {PaperDraft} draft
 * @param {View} view
 * @param {Shown} shown
 * @param {(change: Partial<Shown>) => void} show
 */
export function preview(draft, { outline, variant }, { side, layout }, show) {
  const source = sourceOf(draft);
  const latex = async () => {
    const written = await papers.call("latex", source, { side, layout, lang: language });
    save(`${titleOf(outline)} ${t(`papers-file-${side}`)}`, "latex", written);
  };
  const printAll = async () => {
    printing = await papers.call("everyVariant", source);
    redraw();
    await printPage();
  };
  // Finding the repeats draws every variant, so it does not follow the words or the marks.
  const { variants = "1", seed = "1", words = "en" } = draft.settings;
  const questions = draft.questions.map((it) =>
    it.topic ? { ...it, ask: undefined, marks: undefined } : { ask: "?" },
  );
  notes.follow(sourceOf({ settings: { variants, seed, words }, questions }));
  const choose = (/** @type {Event} */ event) =>
    show({ variant: Number.parseInt(typedIn(event), 10) || 1 });
  return html`<div class="sheet-controls">
      ${segmented(t("sheets-side"), /** @type {[Side, string][]} */ (named("sheets", ["sheet", "key"])), side, (side) => show({ side }))}
      ${
        outline.variants > 1
          ? html`<label class="field"><span>${t("papers-shown")}</span><input type="number" name="variant" min="1"
              max=${outline.variants} .value=${`${variant.number}`} @input=${choose} /></label>
            ${menu(t("sheets-layout"), /** @type {[Layout, string][]} */ (named("sheets", ["pages", "compact"])), layout, (layout) => show({ layout }), "layout")}`
          : nothing
      }
      <span class="row">${jobs.button("LaTeX", latex)}
        ${jobs.button(t("papers-print", { count: outline.variants }), printAll, { primary: true, saves: false })}</span>
    </div>
    <div class="stack paper-notes">${faultBox(placed(jobs.fault))}
      ${notes.fault ? nothing : notes.value?.map((note) => html`<p class="remark">${say(note)}</p>`)}</div>
    <div class="paper ${layout}" data-testid="paper">${guard(
      [variant, printing, side, language],
      () => (printing ?? [variant]).map((it) => printedVariant(outline, it, side)),
    )}</div>`;
}
