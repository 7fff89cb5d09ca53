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
use self::arguments::Compare;
use crate::{
    failure::Failure,
    files::{about, source::Source},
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
    let wording = Wording::new(arguments.lang);
    let inputs = inputs(&arguments)?;
    match (arguments.chart, &inputs[..]) {
        (None, _) => print_reports(&arguments, &inputs, &clock, &wording),
        (Some(kind), [input]) => print_chart(&arguments, kind, input, &clock, &wording),
        (Some(_), _) => {
            Err(Failure::usage(format!("--chart is of one input, and {} were given", inputs.len())))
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
        return Err(Failure::usage("nothing to compare on: give a FILE, --text or --source"));
    }
    inputs.extend(inputs.is_empty().then_some(Input::File(Path::new("-"))));
    Ok(inputs)
}

impl Input<'_> {
    fn open(&self) -> Result<(String, Box<dyn Read + '_>), Failure> {
        Ok(match self {
            Self::File(path) => {
                let source = Source::open(path, true)?;
                (source.name.clone(), Box::new(source))
            }
            Self::Made { name, bytes } => (name.clone(), Box::new(&bytes[..])),
        })
    }

    fn compare(&self, clock: Option<Clock>) -> Result<Report, Failure> {
        let (name, mut reader) = self.open()?;
        let (mut comparison, mut piece) = (Comparison::new(), vec![0; SAMPLE_LENGTH]);
        loop {
            match reader.read(&mut piece).map_err(|error| about(&name, error))? {
                0 => return Ok(comparison.finish(&name, clock)),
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
            let (name, method) = (&report.name, result.method);
            complain(Failure::data(format!("{name}: {method} did not give the input back")));
        }
        if !arguments.json && !arguments.csv {
            print(if reports.is_empty() { "" } else { "\n" })?;
            table::print_report(&mut io::stdout(), &report, wording)?;
        }
        reports.push(report);
    }
    if arguments.json {
        print_json(&reports)?;
    } else if arguments.csv {
        print(&compare::reports_csv(&reports, wording))?;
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
        writeln!(io::stderr(), "{}", wording.say(&note))?;
    }
    if arguments.json {
        print_json(&chart)
    } else if arguments.csv {
        print(&compare::chart_csv(&chart, wording))
    } else {
        Ok(table::print_chart(&mut io::stdout(), &chart, wording)?)
    }
}

fn print_json(value: &impl serde::Serialize) -> Result<(), Failure> {
    print(&(serde_json::to_string_pretty(value).map_err(Failure::data)? + "\n"))
}

fn print(text: &str) -> Result<(), Failure> {
    Ok(io::stdout().write_all(text.as_bytes())?)
}
