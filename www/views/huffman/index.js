// Static Huffman coding.

import { steps } from "../../core/steps.js";
import { workbench } from "../../workbench/index.js";
import { sendingTheCode } from "./sending.js";

/**
 * @import { Context } from "../../workbench/types.js"
 * @typedef {[line: string, indent: number][]} Lines
 */

/** @type {Record<string, Lines>} The pseudocode of each phase. */
const LINES = {
  count: [["count", 0]],
  join: [
    ["queue", 0],
    ["while", 0],
    ["take", 1],
    ["join", 1],
  ],
  rebuild: [
    ["read", 0],
    ["read-inner", 1],
    ["read-leaf", 1],
  ],
  codes: [["codes", 0]],
  encode: [["encode", 0]],
  header: [
    ["write", 0],
    ["write-inner", 1],
    ["write-leaf", 1],
  ],
  decode: [
    ["decode", 0],
    ["down", 1],
    ["leaf", 1],
  ],
};

/**
 * @param {Context} context
 * @returns {Lines}
 */
function pseudocode({ result }) {
  const lines = result.outline.phases.flatMap(({ name }) => LINES[name] ?? []);
  return lines.map(([line, indent]) => [`huffman-line-${line}`, indent]);
}

export default workbench({
  name: "huffman",
  modes: [
    { input: "text", optional: ["decode"], sample: "abracadabra" },
    {
      input: "weights",
      optional: ["text", "decode"],
      sample: "a:20 b:15 c:7 d:14 e:44",
      grid: "weight",
    },
    {
      input: "tree",
      optional: ["text", "decode"],
      sample: "##*e*a##*z*k*h",
      start: ({ preorder }) => preorder,
    },
    {
      input: "table",
      optional: ["text", "decode"],
      sample: "a=0 b=10 c=11",
      start: ({ codes = {} }) => steps.call("formatPairs", Object.entries(codes)),
      grid: "code",
    },
  ],
  pseudocode,
  why: ["why-huffman-prefix", "why-huffman-greedy", "why-huffman-cost", "why-huffman-header"],
  panels: [{ id: "sending", render: sendingTheCode }],
});
