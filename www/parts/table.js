// A window on one of the core's tables.

import { html, nothing } from "lit-html";
import { exact, number, say, t } from "../shell/words.js";
import { typedIn } from "./controls.js";
import { keepInView, measured, moveFocus, pager } from "./listing.js";
import { chip, keyOf } from "./symbols.js";

/**
 * @import { Cell, Row, Table } from "#full/hufflab.js"
 * @import { Lists, Moves, Report } from "./listing.js"
 */

const NUMERIC = ["count", "real", "exact"];

/** Past this many rows, a table can be searched and sorted. */
const FEW_ROWS = 12;

/** A longer code, phrase or exact number takes a second line, rather than push a column out of sight. */
const LONGEST_UNBROKEN = 6;

/** In pixels, as in listings.css. */
const ROW_HEIGHT = 29;

/**
 * @param {Table | undefined} table
 * @param {Moves} [moves]
 * @param {number} [rowWidth] In pixels, where several rows share a line.
 */
export function tableView(table, moves = {}, rowWidth = Infinity) {
  if (!table) return nothing;
  const { id, columns, rows, first, total } = table;
  const { search = "", sort, descending } = moves.lists?.arrangementOf(id) ?? {};
  const lists = total > FEW_ROWS || search || sort !== undefined ? moves.lists : undefined;
  const focus = rows.findIndex((row) => row.mark === "focus");
  const symbol = moves.lists?.chosen?.id;
  const chosen = symbol === undefined ? -1 : rows.findIndex((row) => symbolOf(row)?.id === symbol);
  const alignment = columns.map((_, column) =>
    rows.some((row) => NUMERIC.includes(row.cells[column]?.type)) ? "numeric" : "",
  );
  const heading = (/** @type {string} */ column, /** @type {number} */ index) => {
    const order = sort !== index ? nothing : descending ? "descending" : "ascending";
    // A third click gives the table its own order back.
    const next = {
      sort: sort === index && descending ? undefined : index,
      descending: sort === index && !descending,
    };
    return html`<th scope="col" class=${alignment[index]} aria-sort=${order}>${
      lists
        ? html`<button class="sort" title=${t("table-sort")} @click=${() => lists.arrange(id, next)}>${t(column)}</button>`
        : t(column)
    }</th>`;
  };
  /** @type {Report} */
  const resize = ({ width, height }) => {
    const lines = Math.max(3, Math.floor(height / ROW_HEIGHT) - 1);
    lists?.resize(id, lines * Math.max(1, Math.floor(width / rowWidth)));
  };
  const drawn = rows.map((row, index) =>
    rowView(row, alignment, index === Math.max(focus, 0), index === chosen, moves),
  );
  return html`<section class="listing ${lists ? "long" : ""}" data-table=${id}>
    <div class="title-row"><h2>${t(id)}</h2>${lists ? searchBox(id, search, lists) : nothing}${pager(table, rows.length, lists?.turnTo)}</div>
    <div class="table-box" tabindex="0" role="group" aria-label=${t(id)} @keydown=${moveFocus}
      ${measured(lists && resize)} ${keepInView(`${first} ${focus} ${chosen}`)}>
      <table><thead><tr>${columns.map(heading)}</tr></thead><tbody>${drawn}</tbody></table>
      ${search && total === 0 ? html`<p class="remark" role="status">${t("table-no-match")}</p>` : nothing}
    </div>
  </section>`;
}

/**
 * @param {string} id
 * @param {string} search
 * @param {Lists} lists
 */
const searchBox = (id, search, lists) =>
  html`<input type="search" .value=${search} placeholder=${t("table-search")}
    aria-label=${t("table-search-in", { table: t(id) })} autocapitalize="off" autocomplete="off" spellcheck="false"
    @input=${(/** @type {Event} */ event) => lists.arrange(id, { search: typedIn(event) })} />`;

/** @param {Row} row */
export const symbolOf = ({ cells }) => cells.find((value) => value.type === "symbol")?.value;

/**
 * @param {Row} row
 * @param {string[]} alignment
 * @param {boolean} isTabStop
 * @param {boolean} isChosen
 * @param {Moves} moves
 */
function rowView(row, alignment, isTabStop, isChosen, { goTo, lists }) {
  const { cells, mark, step } = row;
  const symbol = symbolOf(row);
  const jump = goTo && step !== undefined ? () => goTo(step) : undefined;
  // The workbench takes a click on any symbol as a choice of it.
  const isActive = jump || (lists && symbol);
  const cell = (/** @type {Cell} */ value, /** @type {number} */ column) =>
    html`<td class=${alignment[column]}>${
      column === 0 && isActive && value.type !== "empty"
        ? html`<button class="bare" tabindex=${isTabStop ? 0 : -1}>${cellView(value)}</button>`
        : cellView(value)
    }</td>`;
  return html`<tr class="${mark ?? ""} ${isActive ? "jumps" : ""} ${isChosen ? "chosen" : ""}" data-symbol=${keyOf(symbol)}
    aria-current=${mark === "focus" ? "step" : nothing} @click=${jump}>${cells.map(cell)}</tr>`;
}

/** @param {string} value */
const wrapping = (value) => (value.length > LONGEST_UNBROKEN ? "wraps" : "");

/** @param {Cell} cell */
function cellView(cell) {
  switch (cell.type) {
    case "symbol":
      return chip(cell.value);
    case "text":
      return html`<bdo class="typed ${wrapping(cell.value)}" dir="ltr">${cell.value}</bdo>`;
    case "bits":
      return html`<code class=${wrapping(cell.value)}>${cell.value}</code>`;
    case "count":
    case "real":
      return number(cell.value);
    case "exact":
      return html`<span class=${wrapping(cell.value)}>${exact(cell.value)}</span>`;
    case "phrase":
      return html`<span class="phrase">${say(cell.value)}</span>`;
    default:
      return nothing;
  }
}
