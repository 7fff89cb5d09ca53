//! `compare`.

mod arguments;
mod table;

use std::{
    io::{self, IsTerminal, Read, Write},
    path::Path,
    time::Instant,
};

use hufflab::{
    compare::{self, Chart, ChartKind, Clock, Comparison, Recipe, Report, SAMPLE_LENGTH},
    message::{Message, Wording},
};

pub use self::arguments::Command;
use self::arguments::{Compare, Export};
use crate::{
    console::{self, Screen},
    failure::Failure,
    files::{about, source::Source},
    language,
};

/// The name of a typed text shows this many of its characters.
const NAME_LENGTH: usize = 40;

enum Input<'a> {
    File(&'a Path),
    Made { name: String, bytes: Vec<u8> },
}

pub fn run(Command::Compare(arguments): Command) -> Result<(), Failure> {
    let start = Instant::now();
    let clock = || start.elapsed().as_secs_f64();
    let wording = language::wording();
    let inputs = inputs(&arguments)?;
    match (arguments.chart, &inputs[..]) {
        (None, _) => print_reports(&arguments, &inputs, &clock, &wording),
        (Some(kind), [input]) => print_chart(&arguments, kind, input, &clock, &wording),
        (Some(_), _) => {
            Err(Failure::misuse(Message::new("command-one-chart").with("count", inputs.len())))
        }
    }
}

fn inputs(arguments: &Compare) -> Result<Vec<Input<'_>>, Failure> {
    let &Compare { length, alphabet, seed, .. } = arguments;
    let mut inputs: Vec<_> = arguments.files.iter().map(|path| Input::File(path)).collect();
    for text in &arguments.text {
        let start: String = text.chars().take(NAME_LENGTH).collect();
        let name = format!("“{start}{}”", if start == *text { "" } else { "…" });
        inputs.push(Input::Made { name, bytes: text.clone().into_bytes() });
    }
    for &source in &arguments.source {
        let bytes = Recipe { source, length, alphabet, seed }.generate().map_err(Failure::usage)?;
        inputs.push(Input::Made { name: source.to_string(), bytes });
    }
    if inputs.is_empty() && io::stdin().is_terminal() {
        return Err(Failure::misuse(Message::new("command-nothing-to-compare")));
    }
    inputs.extend(inputs.is_empty().then_some(Input::File(Path::new("-"))));
    Ok(inputs)
}

impl Input<'_> {
    fn open(&self) -> Result<(String, Box<dyn Read + '_>), Failure> {
        Ok(match self {
            Self::File(path) => {
                let source = Source::open(path, true)?;
                (source.name.to_string(), Box::new(source))
            }
            Self::Made { name, bytes } => (name.clone(), Box::new(&bytes[..])),
        })
    }

    fn compare(&self, clock: Option<Clock>) -> Result<Report<String>, Failure> {
        let (name, mut reader) = self.open()?;
        let (mut comparison, mut piece) = (Comparison::new(), vec![0; SAMPLE_LENGTH]);
        loop {
            match reader.read(&mut piece).map_err(|error| about(&name, error))? {
                0 => return Ok(comparison.finish_all(&name, clock)),
                length => comparison.push(&piece[..length]),
            }
        }
    }
}

/// One input's failure does not stop the others.
fn print_reports(
    arguments: &Compare,
    inputs: &[Input],
    clock: Clock,
    wording: &Wording,
) -> Result<(), Failure> {
    let export = arguments.export.or(arguments.csv.then_some(Export::Csv));
    let (mut reports, mut outcome) = (Vec::new(), Ok(()));
    let mut complain = |failure: Failure| {
        failure.report();
        outcome = Err(Failure::Reported);
    };
    for input in inputs {
        let report = match input.compare((!arguments.no_speed).then_some(clock)) {
            Ok(report) => report,
            Err(failure) => {
                complain(failure);
                continue;
            }
        };
        for result in report.methods.iter().filter(|result| !result.verified) {
            let lost =
                Message::new("command-no-round-trip").with("method", result.method.to_string());
            complain(Failure::refusal(lost).about(&report.name));
        }
        if !arguments.json && export.is_none() {
            let mut out = Screen::stdout();
            if !reports.is_empty() {
                out.blank()?;
            }
            table::print_report(&mut out, &report, wording)?;
            out.flush()?;
        }
        reports.push(report);
    }
    if arguments.json {
        print_json(&reports)?;
    } else if let Some(export) = export {
        console::print_document(&match export {
            Export::Latex => Report::latex(&reports, wording),
            Export::Markdown => Report::markdown(&reports, wording),
            Export::Csv => compare::any_reports_csv(&reports, wording),
        })?;
    }
    outcome
}

fn print_chart(
    arguments: &Compare,
    kind: ChartKind,
    input: &Input,
    clock: Clock,
    wording: &Wording,
) -> Result<(), Failure> {
    let (name, reader) = input.open()?;
    // One byte more than a chart can use tells whether there was more.
    let (mut reader, mut start) = (reader.take(SAMPLE_LENGTH as u64 + 1), Vec::new());
    reader.read_to_end(&mut start).map_err(|error| about(&name, error))?;
    let chart = Chart::new(kind, &start, clock);
    if chart.bytes_used < start.len() {
        let note = Message::new("compare-chart-of-start").with("count", chart.bytes_used);
        console::tell(wording.say(&note));
    }
    if arguments.json {
        print_json(&chart)
    } else if arguments.csv {
        Ok(console::print_document(&compare::chart_csv(&chart, wording))?)
    } else {
        let mut out = Screen::stdout();
        table::print_chart(&mut out, &chart, wording)?;
        Ok(out.flush()?)
    }
}

fn print_json(value: &impl serde::Serialize) -> Result<(), Failure> {
    let mut out = console::json_stream();
    serde_json::to_writer_pretty(&mut out, value).map_err(io::Error::from)?;
    writeln!(out)?;
    Ok(out.flush()?)
}
