// Links to the pages that hold settings rather than a scenario.

import { pageFault, toFault } from "../core/fault.js";
import { isLong, steps } from "../core/steps.js";
import { presentation, visit } from "./address.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @import { Visit } from "./address.js"
 * @typedef {readonly string[] | { most: number } | "text"} Rule The values that a setting takes.
 * @typedef {Record<string, string | number | undefined>} Settings
 */

/**
 * The sound settings of the visit or else of its link, and what is wrong with the first that is not.
 * @param {string} link
 * @param {Record<string, Rule>} rules
 * @returns {Promise<{ settings: Partial<Record<string, string>>, fault?: Fault }>}
 */
export async function readSettings(link, rules) {
  const mine = visit;
  try {
    /** @type {Record<string, string> | undefined} */
    const resumed = mine.kept("settings");
    const parameters = resumed ?? (await steps.call("parseRoute", link)).parameters;
    const given = Object.entries(parameters).filter(([name]) => !Object.hasOwn(presentation, name));
    mine.keep("settings", Object.fromEntries(given));
    if (resumed) linkTo(mine, resumed);
    const faults = given.map(([name, value]) => settingFault(name, value, rules));
    const sound = given.filter((_, index) => !faults[index]);
    return { settings: Object.fromEntries(sound), fault: faults.find(Boolean) };
  } catch (thrown) {
    return { settings: {}, fault: toFault(thrown) };
  }
}

/**
 * @param {string} name
 * @param {string} found
 * @param {Record<string, Rule>} rules
 * @returns {Fault | undefined}
 */
function settingFault(name, found, rules) {
  if (!Object.hasOwn(rules, name))
    return pageFault("setting-unknown", { name, known: Object.keys(rules).join(", ") });
  const rule = rules[name];
  if (rule === "text") return undefined;
  if ("most" in rule) return numberFault(name, found, rule.most);
  if (rule.includes(found)) return undefined;
  return pageFault("setting-value", { name, found, known: rule.join(", ") });
}

/**
 * @param {string} name
 * @param {string} found
 * @param {number} most
 * @returns {Fault | undefined} Unless `found` is a whole number up to `most`.
 */
export function numberFault(name, found, most) {
  if (!/^\d+$/.test(found)) return pageFault("setting-not-a-number", { name, found });
  return Number(found) > most ? pageFault("setting-too-large", { name, found }) : undefined;
}

/**
 * Keeps the settings and links to them, leaving out those that have their default value.
 * @param {Settings} settings
 * @param {Settings} defaults
 */
export function showSettings(settings, defaults) {
  const changed = Object.entries(settings)
    .filter(([name, value]) => value !== undefined && value !== defaults[name])
    .map(([name, value]) => [name, `${value}`]);
  visit.keep("settings", Object.fromEntries(changed));
  linkTo(visit, Object.fromEntries(changed));
}

/**
 * @param {Visit} place
 * @param {Record<string, string>} parameters
 */
const linkTo = (place, parameters) =>
  place.showLink(() => steps.call("formatRoute", place.page, parameters), isLong(parameters));
