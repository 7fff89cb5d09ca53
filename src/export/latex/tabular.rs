//! Tables with the rules of `booktabs`.

use super::escape::{UNBROKEN, monospaced, text};
use crate::{
    export::{
        listing::Listing,
        written::{Column, Grid, Role, Written},
    },
    message::Wording,
    trace::{Row, Table},
};

/// A longer table may not fit on a page.
const MAX_UNBROKEN_ROWS: usize = 36;
/// The share of a line that the columns of long cells divide between them.
const WRAPPED_WIDTH: f64 = 0.5;

/// A `tabular` that fits the line, or a `longtable` where it may need several pages.
pub fn table(table: &Table, wording: &Wording) -> String {
    listing(&Listing::of(table), wording)
}

pub(super) fn listing(listing: &Listing, wording: &Wording) -> String {
    let grid = Grid { listing, wording };
    let columns = grid.columns(|cell| cell.text.chars().count());
    let wrapped = columns.iter().filter(|column| column.width > UNBROKEN).count();
    let column = |column: &Column| {
        if column.width > UNBROKEN {
            let width = WRAPPED_WIDTH / wrapped as f64;
            format!(r">{{\raggedright\arraybackslash}}p{{{width:.2}\linewidth}}")
        } else {
            String::from(if column.is_numeric { "r" } else { "l" })
        }
    };
    let columns: String = columns.iter().map(column).collect();
    let head = format!("\\toprule\n{}\\midrule\n", line(&grid.headings()));
    let mut rows = 0;
    let body: String = grid.rows().inspect(|_| rows += 1).map(|row| line(&row)).collect();
    if rows > MAX_UNBROKEN_ROWS || wrapped > 0 {
        format!(
            "\\begin{{longtable}}[l]{{{columns}}}\n{head}\\endhead\n{body}\\bottomrule\n\\end{{longtable}}\n"
        )
    } else {
        let tabular =
            format!("\\begin{{tabular}}{{{columns}}}\n{head}{body}\\bottomrule\n\\end{{tabular}}");
        format!("\\begin{{adjustbox}}{{max width=\\linewidth}}\n{tabular}\n\\end{{adjustbox}}\n")
    }
}

/// A bare `tabular` of the rows that the table holds, the marked ones shaded (with `colortbl`). An
/// ellipsis stands for the others.
pub(crate) fn unbroken(table: &Table, wording: &Wording) -> String {
    let grid = Grid { listing: &Listing::of(table), wording };
    let columns = grid.columns(|_| 0).into_iter().map(|it| if it.is_numeric { 'r' } else { 'l' });
    let shaded = |(row, cells): (&Row, Vec<Written>)| {
        row.mark.map_or("", |_| r"\rowcolor{blue!12}").to_owned() + &line(&cells)
    };
    let ellipsis = |is_needed: bool| if is_needed { "\\dots \\\\\n" } else { "" };
    format!(
        "\\begin{{tabular}}{{{}}}\n\\toprule\n{}\\midrule\n{}{}{}\\bottomrule\n\\end{{tabular}}",
        columns.collect::<String>(),
        line(&grid.headings()),
        ellipsis(table.first > 0),
        table.rows.iter().zip(grid.rows()).map(shaded).collect::<String>(),
        ellipsis(table.first + table.rows.len() < table.total),
    )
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
