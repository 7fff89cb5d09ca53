// What LZW and LZ78 both draw: the trace table beside the trie, and the dictionary in columns.

import "./lzw.css";
import { html, nothing } from "lit-html";
import { tableView } from "../../parts/table.js";
import { figures } from "../../workbench/index.js";

/** @import { Context } from "../../workbench/types.js" */

/** With more rows than this, phrases and bits are long enough to need a wider table. */
const FEW_ROWS = 50;

/** Of a dictionary entry, in pixels, as in lzw.css. */
const ENTRY_WIDTH = 104;

/**
 * @param {Context} context
 * @param {number} rows How many the table ends with.
 * @param {unknown} [below] Goes under the table.
 */
export const traceBesideTrie = (context, rows, below = nothing) =>
  html`<div class="lzw-stage">
    <div class="lzw-trace ${rows > FEW_ROWS ? "wide" : ""}">${tableView(context.snapshot.tables[0], context)}${below}</div>
    ${figures(context)}
  </div>`;

/** @param {Context} context */
export const dictionaryView = (context) =>
  html`<div class="dictionary">${tableView(context.snapshot.tables[1], context, ENTRY_WIDTH)}</div>`;
