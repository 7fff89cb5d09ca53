// What a topic may draw of its own, and what it is given to draw with.

/**
 * @import { Scenario, Snapshot, ViewInfo } from "#full/hufflab.js"
 * @import { Result } from "../core/results.js"
 * @import { Session } from "./session.js"
 *
 * @typedef {object} Context
 * @property {StepView} view
 * @property {Session} session To change the scenario, or get its link or full summary.
 * @property {Scenario} scenario What was run, which may lag behind what is being typed.
 * @property {Result} result
 * @property {Snapshot} snapshot
 * @property {(step: number) => void} goTo
 * @property {import("./lists.js").Lists} lists
 *
 * A tab above the input box. The message `input-NAME` names each input, unless the view has its
 * own `VIEW-input-NAME`; the same with `-hint` is its placeholder.
 * @typedef {ViewInfo["tabs"][number]} Mode
 *
 * A tab under the workbench. The message `panel-ID` names it.
 * @typedef {object} Panel
 * @property {string} id
 * @property {(context: Context) => unknown} render
 *
 * What a strip's copy button takes from the full summary, and the message that names the button.
 * @typedef {{ label: string, of: (summary: Record<string, any>) => string | undefined }} Copy
 *
 * Draws a picture in SVG to fit some room. The label describes it to a screen reader.
 * @typedef {{ width: number, height: number }} Room
 * @typedef {(context: Context, room: Room) => { label: string, drawing: unknown }} Painter
 *
 * @typedef {object} Drawings The default export of `www/views/NAME/index.js`, if there is one.
 * @property {(context: Context) => unknown} [stage] By default, the figures side by side.
 * @property {Painter} [picture] What the stage draws, for the Export panel to save.
 * @property {(context: Context) => unknown} [verdict] Said before the bit count.
 * @property {(context: Context) => unknown} [reasons] Said after the sizes.
 * @property {(context: Context) => unknown} [side] By default, the first table.
 * @property {(context: Context) => unknown} [strips] By default, every strip.
 * @property {(context: Context) => unknown} [stripActions] Beside the title of the first strip.
 * @property {(summary: Record<string, any>) => string | undefined} [decoded] By default, its `text`.
 * @property {Record<string, Copy>} [copies] By the id of each strip that is the view's own.
 * @property {string[]} [asides] The added inputs that the main box's result does not depend on.
 * @property {Panel[]} [panels]
 *
 * @typedef {ViewInfo & Drawings} StepView
 */

export {};
