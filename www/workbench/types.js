// What a step-by-step view tells the workbench, and what it is given to draw with.

/**
 * @import { Scenario, Snapshot } from "#full/hufflab.js"
 * @import { Result } from "../core/results.js"
 * @import { Session } from "./session.js"
 *
 * @typedef {object} Context
 * @property {Session} session To change the scenario, or get its link or full summary.
 * @property {Scenario} scenario
 * @property {Result} result
 * @property {Snapshot} snapshot
 * @property {(step: number) => void} goTo
 * @property {(id: string, index: number) => void} turnTo
 *
 * The text of the main box, or the values of several parameters.
 * @typedef {string | Record<string, string | undefined> | undefined} Start
 *
 * A tab above the input box. The message `input-NAME` names each input, unless the view has its
 * own `VIEW-input-NAME`; the same with `-hint` is its placeholder.
 * @typedef {object} Mode
 * @property {string} input The parameter in the main box.
 * @property {string[]} [optional] Inputs that the user can add under it.
 * @property {(summary: Record<string, any>) => Start | Promise<Start>} [start]
 *   What it starts with, from the full summary of the mode that is being left.
 * @property {string} sample What it starts with otherwise.
 * @property {"weight" | "code"} [grid] Shows `summary.entries`, `[label, value][]`, in an editable grid.
 *
 * A tab under the workbench. The message `panel-ID` names it.
 * @typedef {object} Panel
 * @property {string} id
 * @property {(context: Context) => unknown} render
 *
 * @typedef {object} StepView
 * @property {string} name
 * @property {Mode[]} modes The last one whose input is given is on.
 * @property {string[]} [unfolded] Options shown above the stage rather than under "Options".
 *   Messages: `option-NAME` and `option-NAME-VALUE`, or the view's own `VIEW-option-…`.
 * @property {(context: Context) => [line: string, indent: number][]} pseudocode
 * @property {string[]} why Each id is a title in "Why it works", and `ID-text` its paragraphs.
 * @property {(context: Context) => unknown} [stage] By default, the figures side by side.
 * @property {(context: Context) => unknown} [headline] By default, the bit count and the sizes.
 * @property {(context: Context) => unknown} [side] By default, the first table.
 * @property {(context: Context) => unknown} [strips] By default, every strip.
 * @property {(context: Context) => unknown} [stripActions] Beside the title of the first strip.
 * @property {Panel[]} [panels]
 */

export {};
