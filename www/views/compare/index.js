// The Compare page: every method on the same inputs, as tables and charts.

import "./compare.css";
import { html, nothing } from "lit-html";
import { faultBox } from "../../parts/controls.js";
import { filePage } from "../../shell/file-page.js";
import { readSettings, showSettings } from "../../shell/link-settings.js";
import { Bench, worker } from "./bench.js";
import { chartCard, EXPERIMENTS } from "./charts.js";
import { Inputs } from "./inputs.js";
import { overview } from "./overview.js";
import { reportCard } from "./report.js";

/** @import { ChartKind, CompareChoices, Fault } from "#full/hufflab.js" */

/** @type {Record<string, ChartKind>} The chart that each experiment opens on. */
const USUAL_KINDS = Object.fromEntries(
  Object.entries(EXPERIMENTS).map(([name, [kind]]) => [name, kind]),
);

class Desk {
  /** @type {Fault | undefined} What was wrong with the link. */
  #complaint;
  #kinds = { ...USUAL_KINDS };
  #inputs;
  #bench;

  /** @param {CompareChoices} choices */
  constructor(choices) {
    const inputs = new Inputs(choices, () => this.#changed());
    this.#inputs = inputs;
    this.take = inputs.take;
    this.#bench = new Bench(() => ({
      inputs: inputs.all,
      selected: inputs.selected,
      kinds: Object.values(this.#kinds),
    }));
  }

  /** @param {string} link */
  async open(link) {
    const { settings, fault } = await readSettings(link, { ...this.#inputs.rules, ...EXPERIMENTS });
    this.#complaint = fault;
    this.#inputs.open(settings);
    for (const [name, [usual, other]] of Object.entries(EXPERIMENTS))
      this.#kinds[name] = settings[name] === other ? other : usual;
    this.#bench.refresh();
  }

  render() {
    const { all, selected, select } = this.#inputs;
    const card = (/** @type {string} */ experiment) =>
      selected &&
      chartCard(selected, experiment, this.#kinds[experiment], (kind) => {
        this.#kinds[experiment] = kind;
        this.#changed();
      });
    return html`<div class="desk view-compare">
      ${faultBox(this.#complaint)} ${this.#inputs.render(this.#bench)}
      <div class="stack">
        ${all.length > 1 ? overview(all, selected, select) : nothing}
        ${reportCard(selected, this.#bench)}
      </div>
      <div class="charts">${selected?.fault ? nothing : Object.keys(EXPERIMENTS).map(card)}</div>
    </div>`;
  }

  #changed() {
    const { settings, defaults } = this.#inputs;
    this.#complaint = undefined;
    showSettings({ ...settings, ...this.#kinds }, { ...defaults, ...USUAL_KINDS });
    this.#bench.refresh();
  }
}

export default filePage(async () => new Desk(await worker.call("choices")));
