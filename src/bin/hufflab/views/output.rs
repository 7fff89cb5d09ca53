//! What a view's command prints: the result, a step or all steps, for people or as JSON.

use std::{
    io::{self, Write},
    rc::Rc,
};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use hufflab::{
    choice::Choice,
    export::{self, Format, Slides, SourceLanguage},
    message::{Message, Wording},
    trace::{Detail, Error, Link, Narration, Scenario, Trace, Windows},
};
use serde::Serialize;

use crate::{
    console::{self, Screen},
    failure::Failure,
    language,
    terminal::{self, LONGEST_LISTING},
};

const SVG: &str = "svg";
const BEAMER: &str = "beamer";
const PAGES: &str = "pages";

pub struct Output {
    /// The value of `--export`.
    format: Option<String>,
    /// The first and the last step of the slides.
    range: [Option<usize>; 2],
    json: bool,
    link: bool,
    steps: bool,
    step: Option<usize>,
    wording: Rc<Wording>,
}

#[derive(Serialize)]
struct WordedStep {
    step: usize,
    sentence: String,
    #[serde(flatten)]
    narration: Narration,
}

impl Output {
    pub fn add_flags(command: Command) -> Command {
        let switch = |name, help| Arg::new(name).long(name).help(help).action(ArgAction::SetTrue);
        let step =
            |name| Arg::new(name).long(name).value_name("K").value_parser(value_parser!(usize));
        let end = |name, help| step(name).help(help).requires("export").conflicts_with("step");
        let export = Arg::new("export").long("export").value_name("FORMAT");
        let export = export
            .value_parser(
                [Format::names(), SourceLanguage::names(), vec![SVG, BEAMER, PAGES]].concat(),
            )
            .conflicts_with_all(["json", "steps", "link"]);
        command.next_help_heading("Output").args([
            switch("json", "Print the summary as JSON"),
            switch("steps", "Tell every step, one per line").conflicts_with("step"),
            step("step").help("Show step K, counted from 0, in place of the result"),
            switch("link", "Print the link, from its #").conflicts_with_all(["json", "steps"]),
            export.help("Print the tree or the table in another format, or the steps as slides"),
            end("from", "The first step of the slides: beamer, or pages to print from a browser"),
            end("to", "The last step of the slides"),
            language::flag(),
        ])
    }

    /// `step` is the link's own, which `--step` overrides.
    pub fn new(matches: &ArgMatches, step: Option<usize>) -> Self {
        Self {
            format: matches.get_one("export").cloned(),
            range: ["from", "to"].map(|name| matches.get_one(name).copied()),
            json: matches.get_flag("json"),
            link: matches.get_flag("link"),
            steps: matches.get_flag("steps"),
            step: matches.get_one("step").copied().or(step),
            wording: language::wording(),
        }
    }

    pub fn print(&self, scenario: Scenario) -> Result<(), Failure> {
        let trace = scenario.run().map_err(|error| failure(&error))?;
        if let Some(step) = self.step {
            trace.narrate(step).map_err(Failure::data)?;
        }
        for note in trace.outline().notes {
            console::note(self.wording.say(&note));
        }
        let mut out = Screen::stdout();
        match self {
            Self { link: true, .. } => out.line(Link { scenario, step: self.step })?,
            Self { format: Some(format), .. } => {
                if self.range != [None; 2] && ![BEAMER, PAGES].contains(&format.as_str()) {
                    return Err(Failure::misuse(Message::new("command-range-needs-slides")));
                }
                let exported = self.export(format, &scenario, &trace);
                console::print_document(&exported.map_err(|error| failure(&error))?)?;
            }
            // A program would take a partial summary for the answer.
            Self { json: true, .. } if trace.fault().is_some() => {}
            Self { json: true, .. } => self.print_json(&mut console::json_stream(), &trace)?,
            Self { steps: true, .. } => self.print_steps(&mut out, &trace)?,
            _ => self.print_step(&mut out, &trace)?,
        }
        out.flush()?;
        trace.fault().map_or(Ok(()), |fault| Err(failure(fault)))
    }

    fn export(&self, format: &str, scenario: &Scenario, trace: &Trace) -> Result<String, Error> {
        let (last, wording) = (trace.step_count() - 1, &self.wording);
        let step = self.step.unwrap_or(last);
        if let Some(format) = Format::from_name(format) {
            return export::step(trace, step, format, None, wording);
        } else if let Some(language) = SourceLanguage::from_name(format) {
            return export::source(trace, language);
        } else if format == SVG {
            return export::picture(trace, step, wording);
        }
        let steps = match self.range {
            [None, None] => self.step.unwrap_or(0)..=step,
            [from, to] => from.unwrap_or(0)..=to.unwrap_or(last),
        };
        let slides = Slides::new(trace, scenario.view().title(), steps)?;
        Ok(if format == BEAMER { slides.beamer(wording)? } else { slides.html(wording) })
    }

    /// The summary, with one more key for `--steps` or `--step`.
    fn print_json(&self, out: &mut impl Write, trace: &Trace) -> Result<(), Failure> {
        let summary = trace.summary_json(Detail::Full);
        write!(out, "{}", summary.get().strip_suffix('}').unwrap_or_default())?;
        if self.steps {
            for step in 0..trace.step_count() {
                write!(out, "{}", if step == 0 { r#","steps":["# } else { "," })?;
                write_json(out, &self.worded(trace, step)?)?;
            }
            write!(out, "]")?;
        } else if let Some(step) = self.step {
            write!(out, r#","snapshot":"#)?;
            write_json(out, &trace.snapshot(step, &Windows::default()).map_err(Failure::data)?)?;
        }
        writeln!(out, "}}")?;
        Ok(out.flush()?)
    }

    fn print_steps(&self, out: &mut Screen, trace: &Trace) -> Result<(), Failure> {
        let width = (trace.step_count() - 1).to_string().len();
        for step in 0..trace.step_count() {
            out.line(format_args!("{step:>width$}  {}", self.worded(trace, step)?.sentence))?;
        }
        Ok(())
    }

    fn print_step(&self, out: &mut Screen, trace: &Trace) -> Result<(), Failure> {
        let last = trace.step_count() - 1;
        let step = self.step.unwrap_or(last);
        let scene =
            trace.plain_scene(step, &Windows::of_size(LONGEST_LISTING)).map_err(Failure::data)?;
        terminal::print_scene(out, &scene, &self.wording)?;
        if step == last {
            self.print_results(out, trace)?;
        } else {
            let counter = Message::new("step-of").with("step", step).with("last", last);
            out.line(self.wording.say(&counter))?;
        }
        out.line(self.worded(trace, step)?.sentence)?;
        for finding in trace.outline().findings.iter().filter(|_| step == last) {
            out.line(self.wording.say(finding))?;
        }
        Ok(())
    }

    /// The results in one piece each, ready to be copied.
    fn print_results(&self, out: &mut Screen, trace: &Trace) -> io::Result<()> {
        for (kind, value) in trace.results() {
            let value = match value.len() {
                0 => continue,
                length if length > 8 * LONGEST_LISTING => self.wording.term("command-left-out"),
                _ => value,
            };
            out.line(self.wording.say(&Message::new(kind).with("value", value)))?;
        }
        Ok(())
    }

    fn worded(&self, trace: &Trace, step: usize) -> Result<WordedStep, Failure> {
        let narration = trace.narrate(step).map_err(Failure::data)?;
        Ok(WordedStep { step, sentence: self.wording.say(&narration.message), narration })
    }
}

fn write_json(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    Ok(serde_json::to_writer(out, value)?)
}

pub fn failure(error: &Error) -> Failure {
    let failure = if error.is_usage() { Failure::Usage } else { Failure::Data };
    let cause = language::explain(error);
    failure(match language::picking(error, "--reading") {
        Some(advice) => format!("{cause}. {advice}"),
        None => cause,
    })
}
