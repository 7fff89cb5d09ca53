//! Reports and charts as tables: for a spreadsheet, for notes and for LaTeX.

use super::{Chart, ChartKind, Report, Series, Size, Speed};
use crate::{
    choice::Choice,
    export::{csv, latex, markdown},
    message::{Message, Wording},
    trace::{Cell, Table},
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

impl<M: ToString> Report<M> {
    /// A table for each report, under its input's name, in GitHub's Markdown.
    pub fn markdown(reports: &[Self], wording: &Wording) -> String {
        let section = |report: &Self| {
            let table = markdown::tables(&[for_reading(report)], wording);
            format!(
                "**{}** ({})\n\n{table}",
                markdown::typed(report.name.trim()),
                about(report, wording)
            )
        };
        reports.iter().map(section).collect::<Vec<_>>().join("\n")
    }

    /// The same tables, as a LaTeX document.
    pub fn latex(reports: &[Self], wording: &Wording) -> String {
        let section = |report: &Self| {
            format!(
                "\\subsection*{{{} \\textmd{{({})}}}}\n\\adjustbox{{max width=\\linewidth}}{{%\n{}}}\n",
                latex::text(&report.name),
                latex::text(&about(report, wording)),
                latex::unbroken(&for_reading(report), wording)
            )
        };
        latex::document(&reports.iter().map(section).collect::<Vec<_>>().join("\n"))
    }
}

fn about<M>(report: &Report<M>, wording: &Wording) -> String {
    let about = Message::new("compare-about").with("count", report.bytes.count);
    wording.say(&about.with("distinct", report.bytes.distinct))
}

/// The methods by their full names, without the columns that have nothing in them.
fn for_reading(report: &Report<impl ToString>) -> Table {
    const COLUMNS: [&str; 7] = [
        "compare-method",
        "compare-bytes",
        "compare-ratio",
        "compare-bits-per-symbol",
        "compare-bits-per-character",
        "compare-compress-speed",
        "compare-decompress-speed",
    ];
    let row = |name: &str, size: Size, speed: Option<Speed>, is_sound: bool| {
        let name = Message::new("compare-full-name").with("name", name);
        let failed = || Message::new("compare-not-restored").with("method", name.clone());
        let megabytes = |rate: f64| Cell::Exact(format!("{:.1}", rate / 1e6));
        let speeds = speed.map(|it| [it.compress, it.decompress].map(megabytes));
        [
            &[
                Cell::Phrase(if is_sound { name.clone() } else { failed() }),
                Cell::Count(size.bytes),
            ][..],
            &[size.ratio, size.bits_per_symbol, size.bits_per_character].map(real),
            &speeds.unwrap_or([Cell::Empty, Cell::Empty]),
        ]
        .concat()
    };
    let references =
        report.references.iter().map(|it| row(it.reference.name(), it.size, None, true));
    let methods =
        report.methods.iter().map(|it| row(&it.method.to_string(), it.size, it.speed, it.verified));
    let rows: Vec<Vec<Cell>> = references.chain(methods).collect();
    let used: Vec<usize> =
        (0..COLUMNS.len()).filter(|&at| rows.iter().any(|row| row[at] != Cell::Empty)).collect();
    let columns: Vec<_> = used.iter().map(|&at| COLUMNS[at]).collect();
    let cells = |row: &Vec<Cell>| used.iter().map(|&at| row[at].clone()).collect();
    Table::whole("compare-method", &columns, rows.iter().map(cells))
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
