// A window on one of the core's tables.

import { html, nothing } from "lit-html";
import { exact, number, say, t } from "../shell/words.js";
import { keepInView, moveFocus, pager } from "./listing.js";
import { inSightFirst } from "./sight.js";
import { chip, keyOf } from "./symbols.js";

/**
 * @import { Cell, Row, Table } from "#full/hufflab.js"
 * @import { Moves } from "./listing.js"
 */

const NUMERIC = ["count", "real", "exact"];

/**
 * @param {Table | undefined} table
 * @param {Moves} [moves]
 */
export function tableView(table, moves = {}) {
  if (!table) return nothing;
  const { id, columns, rows, first } = table;
  const focus = rows.findIndex((row) => row.mark === "focus");
  const alignment = columns.map((_, column) =>
    rows.some((row) => NUMERIC.includes(row.cells[column]?.type)) ? "numeric" : "",
  );
  const heading = (/** @type {string} */ column, /** @type {number} */ index) =>
    html`<th scope="col" class=${alignment[index]}>${t(column)}</th>`;
  const draw = (/** @type {number} */ index) =>
    rowView(rows[index], alignment, index === Math.max(focus, 0), moves);
  return html`<section class="listing" data-table=${id}>
    <div class="title-row"><h2>${t(id)}</h2>${pager(table, rows.length, moves)}</div>
    <div class="table-box" data-scrolls tabindex="0" role="group" aria-label=${t(id)} @keydown=${moveFocus}
      ${keepInView(`${first} ${focus}`)}>
      <table>
        <thead><tr>${columns.map(heading)}</tr></thead>
        <tbody>${inSightFirst({ length: rows.length, draw, current: focus, kind: `${columns}` })}</tbody>
      </table>
    </div>
  </section>`;
}

/**
 * @param {Row} row
 * @param {string[]} alignment
 * @param {boolean} isTabStop
 * @param {Moves} moves
 */
function rowView({ cells, mark, step }, alignment, isTabStop, { goTo }) {
  const jump = goTo && step !== undefined ? () => goTo(step) : undefined;
  const cell = (/** @type {Cell} */ value, /** @type {number} */ column) =>
    html`<td class=${alignment[column]}>${
      column === 0 && jump && value.type !== "empty"
        ? html`<button class="bare" tabindex=${isTabStop ? 0 : -1}>${cellView(value)}</button>`
        : cellView(value)
    }</td>`;
  const symbol = cells.find((value) => value.type === "symbol")?.value;
  return html`<tr class="${mark ?? ""} ${jump ? "jumps" : ""}" data-symbol=${keyOf(symbol)}
    aria-current=${mark === "focus" ? "step" : nothing} @click=${jump}>${cells.map(cell)}</tr>`;
}

/** @param {Cell} cell */
function cellView(cell) {
  switch (cell.type) {
    case "symbol":
      return chip(cell.value);
    case "text":
      return html`<bdo class="typed" dir="ltr">${cell.value}</bdo>`;
    case "bits":
      return html`<code>${cell.value}</code>`;
    case "count":
    case "real":
      return number(cell.value);
    case "exact":
      return exact(cell.value);
    case "phrase":
      return html`<span class="phrase">${say(cell.value)}</span>`;
    default:
      return nothing;
  }
}
