//! The results of round trips, for people, for a lab report and as JSON.

use std::{io, time::Duration};

use hufflab::{
    choice::Choice,
    compare::Contender,
    export::{csv, latex, markdown},
    message::Message,
    symbol::visible,
    trace::{Cell, Row, Table, Windows},
};
use serde_json::{Value, json};

use super::round_trip::Trip;
use crate::{
    console::{self, Screen},
    failure,
    language::{say, wording},
    terminal::print_table,
    trial::quote,
};

const COLUMNS: [&str; 8] = [
    "trial-column-file",
    "trial-column-program",
    "trial-column-original",
    "trial-column-compressed",
    "trial-column-ratio",
    "trial-column-compress",
    "trial-column-decompress",
    "compare-round-trip",
];

/// One file. The student's entry is the first.
pub struct Tested {
    pub name: String,
    pub bytes: u64,
    pub entries: Vec<Entry>,
}

pub struct Entry {
    /// None for the student's program.
    pub rival: Option<Contender>,
    pub trip: Trip,
}

impl Tested {
    pub fn has_passed(&self) -> bool {
        self.entries[0].trip.fault.is_none()
    }

    fn ratio(&self, trip: &Trip) -> Option<f64> {
        Some(trip.compressed.filter(|_| self.bytes > 0)? as f64 / self.bytes as f64)
    }

    fn row(&self, entry: &Entry) -> Row {
        let trip = &entry.trip;
        let tenths =
            |value: Option<f64>| value.map_or(Cell::Empty, |it| Cell::Exact(format!("{it:.1}")));
        let milliseconds = |time: Option<Duration>| tenths(time.map(|it| 1e3 * it.as_secs_f64()));
        let verdict = if trip.fault.is_none() { "compare-verified" } else { "compare-failed" };
        Row::from(vec![
            Cell::Text(self.name.split(' ').map(visible).collect::<Vec<_>>().join(" ")),
            Cell::Phrase(entry.title()),
            Cell::Count(self.bytes),
            trip.compressed.map_or(Cell::Empty, Cell::Count),
            tenths(self.ratio(trip).map(|ratio| 100.0 * ratio)),
            milliseconds(trip.compress_time),
            milliseconds(trip.decompress_time),
            Cell::Phrase(Message::new(verdict)),
        ])
    }

    /// Each failure as a sentence, with the program's own last words.
    fn faults(&self) -> impl Iterator<Item = (String, &[String])> {
        self.entries.iter().filter_map(|entry| {
            let fault = entry.trip.fault.as_ref()?;
            let subject = format!("{}, {}", self.name, say(&entry.title()));
            Some((failure::about(subject, say(&fault.message)), &fault.complaint[..]))
        })
    }
}

impl Entry {
    fn title(&self) -> Message {
        match self.rival {
            Some(rival) => Message::new("compare-name").with("name", rival.name()),
            None => Message::new("trial-your-program"),
        }
    }
}

fn table(tested: &[Tested]) -> Table {
    let rows: Vec<Row> =
        tested.iter().flat_map(|file| file.entries.iter().map(|entry| file.row(entry))).collect();
    Table::new("trial-table", &COLUMNS, rows.len(), None, &Windows::whole(), |at| rows[at].clone())
}

fn passed(tested: &[Tested]) -> usize {
    tested.iter().filter(|file| file.has_passed()).count()
}

pub fn print(tested: &[Tested]) -> io::Result<()> {
    if tested.is_empty() {
        return Ok(());
    }
    let mut out = Screen::stdout();
    print_table(&mut out, &table(tested), &wording())?;
    out.blank()?;
    for (sentence, complaint) in tested.iter().flat_map(Tested::faults) {
        out.line(sentence)?;
        quote(&mut out, complaint)?;
    }
    let total = Message::new("trial-files-total").with("passed", passed(tested));
    out.line(say(&total.with("count", tested.len())))?;
    out.flush()
}

/// The table goes to standard output, and the failures to standard error.
pub fn export(tested: &[Tested], format: &str) -> io::Result<()> {
    tested.iter().flat_map(Tested::faults).for_each(|(sentence, _)| console::note(sentence));
    let (table, wording) = (table(tested), wording());
    console::print_document(&match format {
        "csv" => csv::table(&table, &wording),
        "markdown" => markdown::tables(&[table], &wording),
        _ => latex::document(&latex::table(&table, &wording)),
    })
}

pub fn json(tested: &[Tested]) -> Value {
    let result = |file: &Tested, Entry { rival, trip }: &Entry| {
        json!({
            "method": rival.map(Choice::name),
            "outcome": trip.fault.as_ref().map_or("right", |fault| fault.name),
            "bytes": trip.compressed,
            "ratio": file.ratio(trip),
            "compressSeconds": trip.compress_time.map(|time| time.as_secs_f64()),
            "decompressSeconds": trip.decompress_time.map(|time| time.as_secs_f64()),
            "sentence": trip.fault.as_ref().map(|fault| say(&fault.message)),
            "stderr": trip.fault.as_ref().map(|fault| &fault.complaint),
        })
    };
    let file = |file: &Tested| {
        let mut results = file.entries.iter().map(|entry| result(file, entry));
        let (program, methods) = (results.next(), results.collect::<Vec<_>>());
        json!({ "name": file.name, "bytes": file.bytes, "program": program, "methods": methods })
    };
    let failures = tested.iter().filter(|file| !file.has_passed());
    json!({
        "passed": passed(tested),
        "failed": tested.len() - passed(tested),
        "shortest": failures.min_by_key(|file| file.bytes).map(|file| &file.name),
        "files": tested.iter().map(file).collect::<Vec<_>>(),
    })
}
