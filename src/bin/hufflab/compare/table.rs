//! Reports and charts as aligned columns.

use std::io;

use hufflab::{
    choice::Choice,
    compare::{Chart, Report, Size, Statistics},
    message::{Message, Wording},
    trace::Cell,
};

use crate::{
    console::Screen,
    terminal::{decimal, percent, print_columns},
};

const HEADINGS: [&str; 8] = [
    "compare-method",
    "compare-bytes",
    "compare-ratio",
    "compare-bits-per-symbol",
    "compare-bits-per-character",
    "compare-compress-speed",
    "compare-decompress-speed",
    "compare-round-trip",
];

pub fn print_report(
    out: &mut Screen,
    report: &Report<String>,
    wording: &Wording,
) -> io::Result<()> {
    let fixed = |value: Option<f64>, decimals| {
        value.map_or(String::new(), |value| decimal(value, decimals, wording))
    };
    let row = |name: &str, size: Size| {
        vec![
            wording.say(&Message::new("compare-name").with("name", name)),
            wording.number(size.bytes as f64),
            size.ratio.map_or(String::new(), |ratio| percent(ratio, wording)),
            fixed(size.bits_per_symbol, 3),
            fixed(size.bits_per_character, 3),
        ]
    };
    let mut rows = vec![HEADINGS.map(|heading| wording.term(heading)).to_vec()];
    rows.extend(report.references.iter().map(|line| row(line.reference.name(), line.size)));
    for result in &report.methods {
        let mut row = row(&result.method, result.size);
        row.extend([
            fixed(result.speed.map(|speed| speed.compress / 1e6), 1),
            fixed(result.speed.map(|speed| speed.decompress / 1e6), 1),
            wording.term(if result.verified { "compare-verified" } else { "compare-failed" }),
        ]);
        rows.push(row);
    }

    let about = |kind, Statistics { count, distinct, .. }| {
        wording.say(&Message::new(kind).with("count", count).with("distinct", distinct))
    };
    let mut counts = about("compare-about", report.bytes);
    if let Some(characters) = report.characters {
        counts += &format!("; {}", about("compare-about-characters", characters));
    }
    out.line(format_args!("{} ({counts})", report.name))?;
    print_rows(out, rows)?;
    if (1..report.bytes.count).contains(&(report.timed_bytes as u64)) {
        let note = Message::new("compare-timed-on").with("count", report.timed_bytes);
        out.line(wording.say(&note))?;
    }
    Ok(())
}

pub fn print_chart(out: &mut Screen, chart: &Chart, wording: &Wording) -> io::Result<()> {
    let is_whole = |value: &f64| value.fract() == 0.0;
    let all_whole = chart.series.iter().all(|series| series.values.iter().flatten().all(is_whole));
    let written = |cell: &Cell| match cell {
        Cell::Count(count) => wording.number(*count as f64),
        Cell::Real(real) if all_whole => wording.number(*real),
        Cell::Real(real) => decimal(*real, 4, wording),
        Cell::Text(text) => text.clone(),
        Cell::Phrase(phrase) => wording.say(phrase),
        _ => String::new(),
    };
    print_rows(out, chart.rows().iter().map(|row| row.iter().map(written).collect()).collect())
}

/// The first column to the left, the others to the right; one with only a heading is left out.
fn print_rows(out: &mut Screen, mut rows: Vec<Vec<String>>) -> io::Result<()> {
    for column in (1..rows[0].len()).rev() {
        if rows[1..].iter().all(|row| row.get(column).is_none_or(String::is_empty)) {
            rows.iter_mut()
                .filter(|row| column < row.len())
                .for_each(|row| drop(row.remove(column)));
        }
    }
    print_columns(out, &rows, |column| column > 0)
}
