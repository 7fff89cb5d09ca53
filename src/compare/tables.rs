//! Reports and charts as tables for a spreadsheet.

use super::{Chart, ChartKind, Report, Series, Size};
use crate::{
    choice::Choice,
    export::csv,
    message::{Message, Wording},
    trace::Cell,
};

const REPORT_HEADINGS: [&str; 11] = [
    "compare-input",
    "compare-input-bytes",
    "compare-method",
    "compare-bytes",
    "compare-ratio",
    "compare-bits-per-symbol",
    "compare-bits-per-character",
    "compare-payload-bytes",
    "compare-compress-speed",
    "compare-decompress-speed",
    "compare-round-trip",
];

/// [`any_reports_csv`], for reports on the contenders.
pub fn reports_csv(reports: &[Report], wording: &Wording) -> String {
    any_reports_csv(reports, wording)
}

/// One line for each reference and each method of each report.
pub fn any_reports_csv(reports: &[Report<impl ToString>], wording: &Wording) -> String {
    let mut rows = vec![REPORT_HEADINGS.map(phrase).to_vec()];
    for report in reports {
        let row = |name: &str, size: Size| {
            let input = [Cell::Text(report.name.clone()), Cell::Count(report.bytes.count)];
            let method = [Cell::Text(name.to_owned()), Cell::Count(size.bytes)];
            let quotients = [size.ratio, size.bits_per_symbol, size.bits_per_character].map(real);
            [&input[..], &method, &quotients].concat()
        };
        for reference in &report.references {
            let mut row = row(reference.reference.name(), reference.size);
            row.resize(REPORT_HEADINGS.len(), Cell::Empty);
            rows.push(row);
        }
        for result in &report.methods {
            let mut row = row(&result.method.to_string(), result.size);
            row.extend([
                Cell::Count(result.payload),
                real(result.speed.map(|speed| speed.compress / 1e6)),
                real(result.speed.map(|speed| speed.decompress / 1e6)),
                phrase(if result.verified { "compare-verified" } else { "compare-failed" }),
            ]);
            rows.push(row);
        }
    }
    to_csv(&rows, wording)
}

/// One line for each value of the horizontal axis, and one column for each series.
pub fn chart_csv(chart: &Chart, wording: &Wording) -> String {
    to_csv(&chart.rows(), wording)
}

impl Chart {
    /// The data as a table, headings first.
    pub fn rows(&self) -> Vec<Vec<Cell>> {
        let kind = self.kind.name();
        let about = |id, series: &Series| {
            let name = Message::new("compare-name").with("name", series.name.as_str());
            Cell::Phrase(Message::new(id).with("series", name).with("kind", kind))
        };
        let axis = Message::new("compare-x-axis").with("kind", kind);
        let mut columns = vec![column(
            Cell::Phrase(axis.with("symbols", self.symbols.name())),
            self.x.iter().map(|&x| Cell::Count(x as u64)),
        )];
        for series in &self.series {
            let values = series.values.iter().copied().map(real);
            columns.push(column(about("compare-series", series), values));
        }
        for series in &self.series {
            if let Some(updates) = &series.updates {
                let counts = updates.iter().copied().map(Cell::Count);
                columns.push(column(about("compare-updates", series), counts));
            }
        }
        if matches!(self.kind, ChartKind::Size | ChartKind::Ratio) {
            let names = self.x.iter().map(|&length| {
                let even = self.series.iter().filter(|series| series.break_even == Some(length));
                Cell::Text(even.map(|series| series.name.as_str()).collect::<Vec<_>>().join(" "))
            });
            columns.push(column(phrase("compare-break-even"), names));
        }
        let cell = |column: &Vec<Cell>, row| column.get(row).cloned().unwrap_or(Cell::Empty);
        let row = |row: usize| columns.iter().map(|column| cell(column, row)).collect();
        (0..=self.x.len()).map(row).collect()
    }
}

fn column(heading: Cell, cells: impl Iterator<Item = Cell>) -> Vec<Cell> {
    [heading].into_iter().chain(cells).collect()
}

fn to_csv(rows: &[Vec<Cell>], wording: &Wording) -> String {
    rows.iter().map(|row| csv::line(row, wording)).collect()
}

fn phrase(kind: &'static str) -> Cell {
    Cell::Phrase(Message::new(kind))
}

fn real(value: Option<f64>) -> Cell {
    value.map_or(Cell::Empty, Cell::Real)
}
