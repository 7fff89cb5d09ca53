//! Tables with the rules of `booktabs`.

use super::escape::{UNBROKEN, monospaced, text};
use crate::{
    export::written::{Grid, Role, Written},
    message::Wording,
    trace::Table,
};

/// A longer table may not fit on a page.
const MAX_UNBROKEN_ROWS: usize = 36;
/// The share of a line that the columns of long cells divide between them.
const WRAPPED_WIDTH: f64 = 0.5;

/// A `tabular` that fits the line, or a `longtable` where it may need several pages.
pub fn table(table: &Table, wording: &Wording) -> String {
    let grid = Grid::new(table, wording);
    let is_long =
        |index: &usize| grid.column(*index).any(|cell| cell.text.chars().count() > UNBROKEN);
    let wrapped: Vec<usize> = (0..table.columns.len()).filter(is_long).collect();
    let column = |index| {
        if wrapped.contains(&index) {
            let width = WRAPPED_WIDTH / wrapped.len() as f64;
            format!(r">{{\raggedright\arraybackslash}}p{{{width:.2}\linewidth}}")
        } else {
            String::from(if grid.is_numeric(index) { "r" } else { "l" })
        }
    };
    let columns: String = (0..table.columns.len()).map(column).collect();
    let head = format!("\\toprule\n{}\\midrule\n", line(&grid.0[0]));
    let body: String = grid.0[1..].iter().map(|row| line(row)).collect();
    if table.rows.len() > MAX_UNBROKEN_ROWS || !wrapped.is_empty() {
        format!(
            "\\begin{{longtable}}[l]{{{columns}}}\n{head}\\endhead\n{body}\\bottomrule\n\\end{{longtable}}\n"
        )
    } else {
        let tabular =
            format!("\\begin{{tabular}}{{{columns}}}\n{head}{body}\\bottomrule\n\\end{{tabular}}");
        format!("\\begin{{adjustbox}}{{max width=\\linewidth}}\n{tabular}\n\\end{{adjustbox}}\n")
    }
}

fn line(row: &[Written]) -> String {
    let cell = |cell: &Written| match cell.role {
        Role::Typed | Role::Bits => monospaced(&cell.text),
        Role::Number if cell.text.len() > UNBROKEN => monospaced(&cell.text),
        Role::Prose | Role::Number => text(&cell.text),
    };
    let cells = row.iter().map(cell).collect::<Vec<_>>().join(" & ");
    // `booktabs` would take a parenthesis after its rule for an argument.
    format!("{}{cells} \\\\\n", if cells.starts_with('(') { "{}" } else { "" })
}
