// Papers: a teacher builds one, hands it out and marks it. At its other link, a student answers it.

import "./papers.css";
import { views } from "gallery:index";
import { html, nothing } from "lit-html";
import { pageFault, toFault } from "../../core/fault.js";
import { faultBox, filePicker, icon } from "../../parts/controls.js";
import { takeDrops } from "../../parts/file-inputs.js";
import { visit as currentVisit, goWith, withParameters } from "../../shell/address.js";
import { redraw } from "../../shell/redraw.js";
import { language, t } from "../../shell/words.js";
import { save } from "../practice/saving.js";
import { answering } from "./answering.js";
import { Derived, papers, placed, sourceOf } from "./calls.js";
import { newSeed, paperForm } from "./form.js";
import { handout } from "./handout.js";
import { Jobs } from "./jobs.js";
import { marking, takeAnswers } from "./marking.js";
import { preview } from "./preview.js";
import { titleOf } from "./printed.js";

/**
 * @import { Fault, PaperDraft } from "#full/hufflab.js"
 * @import { Visit } from "../../shell/address.js"
 * @import { Shown, View } from "./types.js"
 */

const TABS = ["build", "hand-out", "mark"];
const STUDENT = "answer";
const LARGEST_PAPER = 1_000_000;

const topics = new Derived("topics");
const jobs = new Jobs();
let view = new Derived("view");
let visit = currentVisit;
/** @type {PaperDraft | undefined} Nothing while the link is being read, or if it cannot be. */
let draft;
/** @type {PaperDraft | undefined} As it was before the last change, if that dropped something. */
let undone;
/** @type {Fault | undefined} */
let linkFault;
let shown = shownIn("");
let openedFile = "";
let stopDrops = () => {};

/** @param {Visit} arrival */
async function open(arrival) {
  if (arrival.place !== visit.place) view = new Derived("view");
  visit = arrival;
  [draft, undone, linkFault, jobs.fault] = [visit.kept("draft"), undefined, undefined, undefined];
  shown = visit.kept("shown") ?? shownIn(visit.link);
  stopDrops();
  stopDrops = takeDrops(take);
  try {
    const hasPaper = /[?&](v|sum|paper|paper-z)=/.test(visit.link);
    const read = draft ?? (hasPaper ? await papers.call("parseLink", visit.link) : firstDraft());
    if (arrival === visit) edit(read);
  } catch (thrown) {
    if (arrival === visit) linkFault = toFault(thrown);
    redraw();
  }
}

/**
 * @param {string} link
 * @returns {Shown}
 */
function shownIn(link) {
  const query = new URLSearchParams(link.split(/\?(.*)/s)[1]);
  return {
    tab: [...TABS, STUDENT].find((name) => name === query.get("tab")) ?? TABS[0],
    variant: Number.parseInt(query.get("variant") ?? "", 10) || 0,
    side: query.get("side") === "key" ? "key" : "sheet",
    layout: query.get("layout") === "compact" ? "compact" : "pages",
  };
}

/** @returns {PaperDraft} Its seed is its own, so that two teachers do not set the same paper. */
const firstDraft = () => ({
  settings: { title: t("papers-first-title"), variants: "24", seed: newSeed(), words: language },
  questions: views.slice(0, 2).map(({ name }) => ({ topic: name, marks: "5" })),
});

/**
 * @param {PaperDraft} changed
 * @param {boolean} [dropsWork]
 */
function edit(changed, dropsWork = false) {
  [draft, undone] = [changed, dropsWork ? draft : undefined];
  visit.keep("draft", changed);
  show({});
}

/** @param {Partial<Shown>} change */
function show(change) {
  shown = { ...shown, ...change };
  visit.keep("shown", shown);
  const { tab, variant, side, layout } = shown;
  const keys = {
    tab: tab === TABS[0] ? null : tab,
    variant: variant || null,
    side: side === "key" ? side : null,
    layout: layout === "compact" ? layout : null,
  };
  const source = draft && { draft, site: "" };
  if (source) {
    const link = () => papers.call("link", source).catch((fault) => Promise.reject(placed(fault)));
    visit.showLink(async () => withParameters(await link(), keys));
  }
  redraw();
}

/** @param {File[]} files A paper opens, and anything else is taken for answers. */
function take(files) {
  if (shown.tab === STUDENT) return;
  const paper = files.find(({ name }) => /\.toml$/i.test(name));
  if (paper) return openFile(paper);
  show({ tab: "mark" });
  return takeAnswers(files);
}

/** @param {File} file It opens as a new entry of the history, so Back returns to the paper that was there. */
const openFile = (file) =>
  jobs.run(async () => {
    openedFile = file.name;
    if (file.size > LARGEST_PAPER) throw pageFault("papers-file-too-long", { name: file.name });
    goWith("paper", "draft", await papers.call("parseToml", await papers.call("text", file)));
  });

/** @param {PaperDraft} draft */
function forTeacher(draft) {
  const tabButton = (/** @type {string} */ name) =>
    html`<button aria-expanded=${name === shown.tab} aria-controls="paper-panel" @click=${() => show({ tab: name })}>${t(`papers-tab-${name}`)}</button>`;
  const saveFile = async () =>
    save(
      draft.settings.title || t("paper-untitled"),
      "toml",
      await papers.call("formatToml", draft),
    );
  return html`<div class="paper-bar"><div class="tabs">${TABS.map(tabButton)}</div>
      <div class="row">${newButton()}${filePicker(html`${icon("file")}${t("papers-open")}`, ([file]) => openFile(file))}
        ${jobs.button(t("papers-save"), saveFile)}</div></div>
    ${faultBox(placed(jobs.fault, openedFile))}
    <div id="paper-panel" class="stack">${panel(draft, view.fault ? undefined : view.value)}</div>`;
}

/**
 * @param {PaperDraft} draft
 * @param {View | undefined} sound Nothing while the paper has a fault.
 */
function panel(draft, sound) {
  const waiting = html`<p class="remark">${t(view.fault ? "papers-mend" : "papers-loading")}</p>`;
  if (shown.tab !== TABS[0]) {
    if (!sound) return [faultBox(placed(view.fault)), waiting];
    return shown.tab === "mark" ? marking(draft, titleOf(sound.outline)) : handout(draft, sound);
  }
  const before = undone;
  const editing = {
    draft,
    topics: topics.value ?? [],
    variant: sound?.variant,
    fault: view.fault,
    edit,
    undo: before && (() => edit(before)),
  };
  return html`<div class="building">
    <div class="stack">${topics.value ? paperForm(editing) : faultBox(topics.fault)}</div>
    <section class="card preview" aria-label=${t("papers-preview")}>${sound ? preview(draft, sound, shown, show) : waiting}</section>
  </div>`;
}

const newButton = (label = t("papers-new")) =>
  html`<button class="button" @click=${() => goWith("paper", "draft", firstDraft())}>${icon("plus")}${label}</button>`;

function render() {
  const loading = html`<p class="remark">${t("papers-loading")}</p>`;
  if (!draft) {
    return html`<div class="page">${linkFault ? html`${faultBox(placed(linkFault))}<p>${newButton()}</p>` : loading}</div>`;
  }
  topics.follow();
  view.follow(sourceOf(draft), Math.max(1, shown.variant));
  if (shown.tab !== STUDENT) return html`<div class="papers stack">${forTeacher(draft)}</div>`;
  return html`<div class="papers answering stack">
    ${view.fault ? faultBox(placed(view.fault)) : view.value ? answering(draft, view.value, shown, show) : loading}
    ${view.value || view.fault ? html`<p>${newButton(t("papers-own"))}</p>` : nothing}
  </div>`;
}

/** @type {import("../../shell/pages.js").Page} */
export default { open, render, close: () => stopDrops() };
