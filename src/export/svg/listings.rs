//! Tables and strips. SVG does not measure text, so widths are worked out from counts of letters.

use super::{ACCENT, ACCENT_TINT, Drawing, MONO, MUTED, STROKE, label, rectangle};
use crate::{
    export::{
        layout::{LETTER, columns},
        listing::Listing,
        written::{self, Grid, Role, Written},
    },
    message::Wording,
    trace::{Progress, Strip, Table},
};

const ROW: f64 = 24.0;
const PADDING: f64 = 8.0;

/// The rows that the table holds, under its title. An ellipsis stands for the others.
pub(in crate::export) fn table(table: &Table, wording: &Wording) -> Drawing {
    let grid = Grid { listing: &Listing::of(table), wording };
    let headings = grid.headings();
    let mut layout = grid.columns(|cell| columns(&cell.text) as usize);
    for (column, heading) in layout.iter_mut().zip(&headings) {
        column.width = column.width.max(heading.text.chars().count());
    }
    let widths: Vec<f64> =
        layout.iter().map(|it| it.width as f64 * LETTER + 2.0 * PADDING).collect();
    let width: f64 = widths.iter().sum();
    let line = |cells: &[Written], top: f64| {
        let (mut drawn, mut left) = (String::new(), 0.0);
        for ((cell, column), width) in cells.iter().zip(&layout).zip(&widths) {
            let (x, anchor) = match column.is_numeric {
                true => (left + width - PADDING, r#"text-anchor="end""#),
                false => (left + PADDING, r#"text-anchor="start""#),
            };
            let font = if matches!(cell.role, Role::Typed | Role::Bits) { MONO } else { "" };
            drawn += &label(x, top + 17.0, format!("{anchor} {font}").trim_end(), &cell.text);
            left += width;
        }
        drawn
    };
    let mut body = format!("<g fill=\"{MUTED}\">\n{}</g>\n", line(&headings, 0.0));
    body += &rectangle([0.0, ROW - 1.0], [width, 1.0], &format!(r#"fill="{STROKE}""#));
    let mut top = ROW;
    let ellipsis = |is_needed: bool| is_needed.then_some(None);
    let rows = table.rows.iter().zip(grid.rows()).map(Some);
    let has_more = table.first + table.rows.len() < table.total;
    for row in ellipsis(table.first > 0).into_iter().chain(rows).chain(ellipsis(has_more)) {
        match row {
            None => body += &label(width / 2.0, top + 14.0, "", "…"),
            Some((row, cells)) => {
                body.extend(row.mark.map(|_| highlight([0.0, top], [width, ROW])));
                body += &line(&cells, top);
            }
        }
        top += ROW;
    }
    Drawing { width, height: top, body }.titled(&wording.term(table.id))
}

/// Each piece of the text above what is sent for it, in one line.
pub(in crate::export) fn strip(strip: &Strip) -> Drawing {
    let (mut body, mut left) = (String::new(), 0.0);
    for (lines, progress) in written::columns(strip) {
        let width = columns(&lines[0]).max(columns(&lines[1])) * LETTER + PADDING;
        if progress == Progress::Current {
            body += &highlight([left, 0.0], [width, 2.0 * ROW]);
        }
        let ink =
            if progress == Progress::Waiting { format!(r#"fill="{STROKE}""#) } else { "".into() };
        for (line, y) in lines.iter().zip([17.0, ROW + 17.0]).filter(|it| !it.0.is_empty()) {
            body += &label(left + width / 2.0, y, &ink, line);
        }
        body += &rectangle([left + 2.0, ROW], [width - 4.0, 1.0], &format!(r#"fill="{STROKE}""#));
        left += width;
    }
    Drawing { width: left, height: 2.0 * ROW, body: format!("<g {MONO}>\n{body}</g>\n") }
}

fn highlight(corner: [f64; 2], size: [f64; 2]) -> String {
    rectangle(corner, size, &format!(r#"rx="4" fill="{ACCENT_TINT}" stroke="{ACCENT}""#))
}
