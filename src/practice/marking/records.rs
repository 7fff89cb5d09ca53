//! The rows of a CSV file. A lenient reader would let one stray quote swallow the rest of the class.

use crate::export::csv::FORMULA_SIGNS;

/// In the order that breaks a tie.
pub(super) const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

/// The cells of the row that `text` starts with, and what follows it. Nothing if a quote that opens
/// a cell does not close it.
pub(super) fn record(mut text: &str, delimiter: char) -> Option<(Vec<String>, &str)> {
    let mut cells = Vec::new();
    loop {
        let (cell, rest) = cell(text, delimiter)?;
        cells.push(cell);
        match rest.strip_prefix(delimiter) {
            Some(rest) => text = rest,
            None => return Some((cells, rest.strip_prefix('\n').unwrap_or(rest))),
        }
    }
}

fn cell(text: &str, delimiter: char) -> Option<(String, &str)> {
    let ends = [delimiter, '\n'];
    let (bare, after_bare) = text.split_at(text.find(ends).unwrap_or(text.len()));
    let Some(inside) = text.trim_start_matches(' ').strip_prefix('"') else {
        return Some((bare.into(), after_bare));
    };
    let mut end = inside.find('"')?;
    while inside[end + 1..].starts_with('"') {
        end += 2 + inside[end + 2..].find('"')?;
    }
    let rest = inside[end + 1..].trim_start_matches(' ');
    if rest.is_empty() || rest.starts_with(ends) {
        return Some((inside[..end].replace("\"\"", "\""), rest));
    }
    // As in `" ":00 a:1`, typed by hand: the quotes are the cell's own.
    (!inside[..end].contains('\n')).then(|| (bare.into(), after_bare))
}

/// A cell without what kept a spreadsheet from computing it: `="…"`, or an apostrophe. Our own files
/// have one wherever a spreadsheet of either language could start a cell.
pub(super) fn unguarded(cell: &str) -> String {
    if let Some(text) = cell.strip_prefix("=\"").and_then(|it| it.strip_suffix('"')) {
        return text.into();
    }
    let is_formula = |rest: &&str| {
        let start = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        // `'-'` is a symbol in quotes.
        start.strip_prefix(FORMULA_SIGNS).is_some_and(|after| !after.starts_with('\''))
    };
    let is_number =
        |rest: &str| !rest.contains('\'') && rest.contains(|c: char| c.is_ascii_digit());
    let first =
        cell.strip_prefix('\'').filter(|rest| rest.starts_with(['\'', '\n']) || is_number(rest));
    let pieces = first.unwrap_or(cell).split_inclusive([',', ';', '\t', '\n']);
    pieces.map(|piece| piece.strip_prefix('\'').filter(is_formula).unwrap_or(piece)).collect()
}
