//! Tables for spreadsheets, in which no cell can become a formula.
//!
//! English files use commas and decimal points; French ones use semicolons and decimal commas, as
//! French spreadsheets expect. A cell that a spreadsheet would compute or alter (`=1+1`, the code
//! `0010`, the fraction `7/12`) starts with an apostrophe.

use super::{
    listing::Listing,
    written::{self, Role, Written},
};
use crate::{
    message::{Language, Wording},
    trace::{Cell, Table},
};

/// What starts a formula, with the full-width forms that East Asian spreadsheets accept.
pub(crate) const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// A spreadsheet rounds a longer number.
const MAX_DIGITS: usize = 15;

/// A table with its headings.
pub fn table(table: &Table, wording: &Wording) -> String {
    listing(&Listing::of(table), wording)
}

pub(super) fn listing(listing: &Listing, wording: &Wording) -> String {
    let rows = listing.rows().map(|row| line(&row.cells, wording));
    [line(&written::headings(&listing.head), wording)].into_iter().chain(rows).collect()
}

/// One line of a file, with its line break.
///
/// ```
/// use hufflab::{export::csv, message::{Language, Wording}, trace::Cell};
///
/// let cells = [Cell::Text("=A1".into()), Cell::Real(0.25), Cell::Bits("01".into())];
/// assert_eq!(csv::line(&cells, &Wording::new(Language::English)), "'=A1,0.25,'01\r\n");
/// assert_eq!(csv::line(&cells, &Wording::new(Language::French)), "'=A1;0,25;'01\r\n");
/// ```
pub fn line(cells: &[Cell], wording: &Wording) -> String {
    let (separator, foreign) = match wording.language() {
        Language::English => (",", ';'),
        Language::French => (";", ','),
    };
    let field = |cell| match number(cell) {
        Some(number) => written::exact(&number, wording),
        None => quoted(as_text(&Written::new(cell, wording), foreign)),
    };
    cells.iter().map(field).collect::<Vec<_>>().join(separator) + "\r\n"
}

/// The cell's digits, if a spreadsheet can hold it as a number.
fn number(cell: &Cell) -> Option<String> {
    let fits = |number: &String| {
        number.len() <= MAX_DIGITS && number.chars().all(|c| c.is_ascii_digit() || c == '.')
    };
    match cell {
        Cell::Count(count) => Some(count.to_string()).filter(fits),
        Cell::Exact(number) => Some(number.clone()).filter(fits),
        Cell::Real(real) => Some(((real * 1e6).round() / 1e6 + 0.0).to_string()),
        _ => None,
    }
}

/// A spreadsheet of the other language ignores our quotes and starts a new cell at the `foreign`
/// separator or at a line break, so a formula is disarmed there too.
fn as_text(Written { role, text }: &Written, foreign: char) -> String {
    let looks_numeric = text.chars().any(|c| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || " .,:/%()-+eE$€".contains(c));
    let is_altered = *role == Role::Bits || (looks_numeric && text.len() > 1);
    let mut safe = String::new();
    for piece in text.split_inclusive([foreign, '\t', '\r', '\n']) {
        let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let is_first = safe.is_empty();
        if start.starts_with(FORMULA_SIGNS)
            || (is_first && (is_altered || piece.starts_with(['\'', '\t', '\r', '\n'])))
        {
            safe.push('\'');
        }
        safe.push_str(piece);
    }
    safe
}

fn quoted(text: String) -> String {
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}
