// Links to the pages that hold settings rather than a scenario.

import { pageFault, toFault } from "../core/fault.js";
import { steps } from "../core/steps.js";
import { presentation, showLink } from "./address.js";

/**
 * @import { Fault } from "#full/hufflab.js"
 * @typedef {readonly string[] | { most: number } | "text"} Rule The values that a setting takes.
 * @typedef {Record<string, string | number | undefined>} Settings
 */

/**
 * A link's sound settings, and what is wrong with the first that is not.
 * @param {string} link
 * @param {Record<string, Rule>} rules
 * @returns {Promise<{ settings: Partial<Record<string, string>>, fault?: Fault }>}
 */
export async function readSettings(link, rules) {
  try {
    const { parameters } = await steps.call("parseRoute", link);
    const given = Object.entries(parameters).filter(([name]) => !Object.hasOwn(presentation, name));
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
 * Puts the settings in the address bar, leaving out those that have their default value.
 * @param {string} path
 * @param {Settings} settings
 * @param {Settings} defaults
 */
export function showSettings(path, settings, defaults) {
  const changed = Object.entries(settings).filter(([name, value]) => value !== defaults[name]);
  showLink(() => steps.call("formatRoute", path, Object.fromEntries(changed)));
}
