// What a lesson asks of the core.

import { steps } from "../../core/steps.js";
import { pageOf } from "../../shell/pages.js";
import { worker as inspector } from "../inspect/session.js";

/**
 * @param {string} link
 * @returns {Promise<import("#full/hufflab.js").Scenario>}
 */
export async function scenarioOf(link) {
  const { scenario, fault } = await steps.call("open", link, pageOf(link).name);
  if (fault || !scenario) throw fault;
  return scenario;
}

/**
 * @param {string} link
 * @returns {Promise<Record<string, any>>} What the command prints for it with `--json`, or the
 *   `size` of the file that the inspector makes of a text.
 */
export async function summaryOf(link) {
  if (pageOf(link).name !== "inspect") return steps.call("fullSummary", await scenarioOf(link));
  const { text = "" } = (await steps.call("parseRoute", link)).parameters;
  return { size: (await inspector.call("bytesOf", { text })).length };
}
