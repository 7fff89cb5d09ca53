//! Tables in aligned columns.

use std::io;

use hufflab::{
    message::{Language, Wording},
    trace::{Cell, Table},
};
use unicode_width::UnicodeWidthStr;

use crate::console::{Screen, harmless};

pub fn print_table(out: &mut Screen, table: &Table, wording: &Wording) -> io::Result<()> {
    let mut lines = vec![table.columns.iter().map(|&column| wording.term(column)).collect()];
    for row in &table.rows {
        lines.push(row.cells.iter().map(|cell| cell_text(cell, wording)).collect());
    }
    let is_numeric = |column: usize| {
        let mut cells = table.rows.iter().filter_map(|row| row.cells.get(column));
        cells.any(|cell| matches!(cell, Cell::Count(_) | Cell::Real(_) | Cell::Exact(_)))
    };
    print_columns(out, &lines, is_numeric)
}

/// Lines of cells, padded to line up. Numeric columns are aligned on the right.
pub fn print_columns(
    out: &mut Screen,
    lines: &[Vec<String>],
    is_numeric: impl Fn(usize) -> bool,
) -> io::Result<()> {
    let lines: Vec<Vec<_>> =
        lines.iter().map(|line| line.iter().map(|cell| harmless(cell)).collect()).collect();
    let count = lines.iter().map(Vec::len).max().unwrap_or(0);
    let widest =
        |column: usize| lines.iter().filter_map(|line| Some(line.get(column)?.width())).max();
    let columns: Vec<_> = (0..count).map(|at| (widest(at).unwrap_or(0), is_numeric(at))).collect();
    for line in &lines {
        let pad = |(text, &(width, numeric)): (&String, &(usize, bool))| {
            let padding = " ".repeat(width - text.width());
            if numeric { padding + text } else { text.clone() + &padding }
        };
        let cells: Vec<String> = line.iter().zip(&columns).map(pad).collect();
        out.line(cells.join("  ").trim_end())?;
    }
    Ok(())
}

/// Keeps its last zeros, so that the decimal signs line up.
pub fn decimal(value: f64, decimals: usize, wording: &Wording) -> String {
    let sign = if wording.language() == Language::French { "," } else { "." };
    format!("{value:.decimals$}").replace('.', sign)
}

/// A ratio as a percentage, with one decimal.
pub fn percent(ratio: f64, wording: &Wording) -> String {
    let sign = if wording.language() == Language::French { "\u{202f}%" } else { "%" };
    decimal(100.0 * ratio, 1, wording) + sign
}

fn cell_text(cell: &Cell, wording: &Wording) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Symbol(glyph) => glyph.text.clone(),
        Cell::Text(text) | Cell::Bits(text) | Cell::Exact(text) => text.clone(),
        Cell::Count(count) => wording.number(*count as f64),
        Cell::Real(real) => wording.number(*real),
        Cell::Phrase(phrase) => wording.say(phrase),
    }
}
