//! A window on a table.

use std::ops::Range;

use serde::Serialize;

use super::{Cell, Mark, Row, Windows};

/// Some consecutive rows of a table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Table {
    /// The id of the message that titles it, and its key in [`Windows`].
    pub id: &'static str,
    /// The id of each column's heading.
    pub columns: Vec<&'static str>,
    /// The index of the first row given.
    pub first: usize,
    /// How many rows the whole table has.
    pub total: usize,
    /// The rows given.
    pub rows: Vec<Row>,
}

impl Table {
    /// A table that is short enough to need no window.
    pub(crate) fn whole(
        id: &'static str,
        columns: &[&'static str],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        let rows: Vec<Row> = rows.into_iter().map(Row::from).collect();
        Self { id, columns: columns.to_vec(), first: 0, total: rows.len(), rows }
    }

    /// Makes only the rows in the window, which by default holds the row `focus` and marks it.
    /// A search or a sort has to make every row.
    pub fn new(
        id: &'static str,
        columns: &[&'static str],
        total: usize,
        focus: Option<usize>,
        windows: &Windows,
        mut row: impl FnMut(usize) -> Row,
    ) -> Self {
        Self::of_rows(id, columns, total, focus, windows, &mut row)
    }

    /// Not generic, so that all tables share one copy in the page's download.
    fn of_rows(
        id: &'static str,
        columns: &[&'static str],
        total: usize,
        focus: Option<usize>,
        windows: &Windows,
        row: &mut dyn FnMut(usize) -> Row,
    ) -> Self {
        let listed = windows.query(id).map(|query| query.select(total, row));
        let (total, focus) = match &listed {
            Some(listed) => (listed.len(), listed.iter().position(|&index| Some(index) == focus)),
            None => (total, focus),
        };
        let mut row_at = |place: usize| {
            let row = row(listed.as_ref().map_or(place, |listed| listed[place]));
            Row { mark: row.mark.or((Some(place) == focus).then_some(Mark::Focus)), ..row }
        };
        let page = windows.rows(id, total, focus);
        let chosen = (windows.symbol_to_show(id))
            .and_then(|symbol| place_of(symbol, page, total, &mut row_at));
        let page = windows.rows(id, total, chosen.or(focus));
        let (first, rows) = (page.start, page.map(row_at).collect());
        Self { id, columns: columns.to_vec(), first, total, rows }
    }
}

/// A table with no symbol in so many first rows is one of phrases, and may be too long to go through.
const ROWS_BEFORE_A_SYMBOL: usize = 64;

/// A row that holds `symbol`: one on `page` if there is one, or else the first.
fn place_of(
    symbol: usize,
    page: Range<usize>,
    total: usize,
    row_at: &mut dyn FnMut(usize) -> Row,
) -> Option<usize> {
    let mut has_symbols = false;
    for place in page.clone().chain(0..total) {
        for cell in row_at(place).cells {
            match cell {
                Cell::Symbol(glyph) if glyph.id == symbol => return Some(place),
                Cell::Symbol(_) => has_symbols = true,
                _ => {}
            }
        }
        if !has_symbols && place >= ROWS_BEFORE_A_SYMBOL && !page.contains(&place) {
            break;
        }
    }
    None
}
