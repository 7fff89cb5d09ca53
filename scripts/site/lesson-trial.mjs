// Runs every link, blank and condition of a lesson through the core, so that no reader meets a faulty one.

import { evaluate, fill, fillLink, holds } from "../../www/views/learn/blanks.js";

/**
 * @import { Lookup } from "../../www/views/learn/blanks.js"
 * @import { Block, Lesson, Prose, Settings } from "../../www/views/learn/types.js"
 * @typedef {typeof import("#full/hufflab.js")} Core
 */

const GOALS = ["shorter", "prefix", "best"];

/**
 * @param {Lesson} lesson
 * @param {Core} core
 */
export function tryLesson({ screens, variables }, core) {
  for (const { title, blocks } of screens) {
    try {
      for (const block of blocks) tryBlock(block, variables, core);
    } catch (cause) {
      throw new Error(`screen “${title}”: ${/** @type {Error} */ (cause).message}`);
    }
  }
}

/**
 * @param {Block} block
 * @param {Settings} variables
 * @param {Core} core
 */
function tryBlock({ kind, settings, prose = [], options = [] }, variables, core) {
  const lookup = lookupIn(variables, core);
  const { link, phases, into, until, solution, goal, unit, label = "", text = "" } = settings;
  const figures = kind === "bars" ? Object.values(settings).filter((it) => it !== unit) : [];
  const answers = options.flatMap(({ label, feedback }) => [...label, ...feedback]);
  const templates = [...prose, ...answers, label, text, ...figures.map((it) => `{${it}}`)];
  for (const template of templates.flatMap(textsIn)) {
    fill(template, lookup, (value) => {
      if (value === undefined) throw new Error(`a blank has no value in “${template}”`);
      return "";
    });
  }
  if (kind === "check" || kind === "game") core.exercise(core.parseRecipe(fillLink(link, lookup)));
  if (kind === "invent" && !GOALS.includes(goal)) throw new Error(`a goal is one of ${GOALS}`);
  if (kind === "type" || kind === "slide") evaluate(into, lookup);
  if (kind === "view") {
    const outline = run(fillLink(link, lookup), core, (trace) => trace.outline());
    const known = outline.phases.map(({ name }) => name);
    const unknown = phases?.split(" ").find((name) => !known.includes(name));
    if (unknown) throw new Error(`there is no phase “${unknown}”; there are ${known.join(" ")}`);
  }
  if (until && holds(until, lookup)) throw new Error(`“${until}” holds from the start`);
  if (until && !holds(until, lookupIn({ ...variables, [into]: solution ?? "" }, core)))
    throw new Error(`give a \`solution\` for which “${until}” holds`);
}

/**
 * @param {Prose} node
 * @returns {string[]}
 */
const textsIn = (node) =>
  typeof node === "string" ? [node] : [node.href ?? "", ...node.children.flatMap(textsIn)];

/**
 * @param {Settings} variables
 * @param {Core} core
 * @returns {Lookup}
 */
function lookupIn(variables, core) {
  return function lookup(name) {
    if (!Object.hasOwn(variables, name)) throw new Error(`no \`let\` block defines “${name}”`);
    if (!variables[name].startsWith("#/")) return variables[name];
    const link = fillLink(variables[name], lookup);
    if (!link.startsWith("#/inspect")) return run(link, core, (trace) => trace.summary());
    return { size: core.Inspection.gzip(core.parseRoute(link).parameters.text).length };
  };
}

/**
 * @template Found
 * @param {string} link
 * @param {Core} core
 * @param {(trace: InstanceType<Core["Trace"]>) => Found} read
 * @returns {Found}
 */
function run(link, core, read) {
  const trace = new core.Trace(core.parseLink(link).scenario);
  try {
    return read(trace);
  } finally {
    trace.free();
  }
}
