// A lesson, as scripts/site/lessons.mjs makes it from its file. docs/lessons.md has the format.

/**
 * @typedef {string | { tag: string, href?: string, children: Prose[] }} Prose
 * @typedef {{ isRight: boolean, label: Prose[], feedback: Prose[] }} Option
 * @typedef {Record<string, string>} Settings
 *
 * @typedef {object} Block
 * @property {string} kind `prose`, `choose`, or the name of a fenced block.
 * @property {Settings} settings
 * @property {Prose[]} [prose]
 * @property {Option[]} [options]
 *
 * @typedef {object} Lesson
 * @property {string} name
 * @property {string} language
 * @property {string} title
 * @property {Prose[]} summary
 * @property {Settings} variables Each is a starting text, or the link of a run.
 * @property {{ title: string, blocks: Block[] }[]} screens
 *
 * What a block becomes on screen.
 * @typedef {object} Activity
 * @property {() => unknown} render
 * @property {() => boolean} [isSolved] Only a task has it. What follows a task waits until it holds.
 * @property {() => unknown} [giveAway] Shows how the task is done.
 *
 * What an activity is given. `key` names the block, for what it keeps.
 * @typedef {{ block: Block, reader: import("./reader.js").Reader, key: string }} Place
 */

export {};
