//! `test TOPIC`: gives a program text after text, and checks what it prints.

mod cases;
mod convention;
mod judge;
mod program;
mod question;
mod report;
mod shrink;

use std::ffi::OsString;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use hufflab::trace::{Kind, Parameter, Scenario, View};

use self::{
    cases::Draw,
    convention::Evidence,
    judge::{Judged, judge},
    program::Program,
    question::Question,
    report::Report,
};
use super::limits;
use crate::{console, failure::Failure, language, views};

/// Longer texts tell no more about a convention, and each costs many checks.
const LONGEST_EVIDENCE: usize = 100;

pub fn commands() -> impl Iterator<Item = Command> {
    View::all().filter(|view| !view.trials().is_empty()).map(command)
}

fn command(view: &'static View) -> Command {
    let flag = |name: &'static str, help: &'static str| Arg::new(name).long(name).help(help);
    let program = Arg::new("program").value_name("PROGRAM").help("The program, and its arguments");
    let option = |parameter: &Parameter| {
        let flag = flag(parameter.name, parameter.help).value_name("VALUE");
        match parameter.kind {
            Kind::Choice(names) => flag.value_parser(names()),
            _ => flag.allow_hyphen_values(true),
        }
    };
    Command::new(view.name)
        .about(view.trials()[0].about)
        .after_help(format!("Example:\n  hufflab test {} -- python3 coder.py", view.name))
        .arg(
            program
                .num_args(1..)
                .required(true)
                .trailing_var_arg(true)
                .value_parser(value_parser!(OsString)),
        )
        .args([
            flag("seed", "Another seed gives other random texts")
                .value_name("N")
                .default_value("1")
                .value_parser(value_parser!(u64)),
            flag("random", "How many random texts")
                .value_name("N")
                .default_value("20")
                .value_parser(value_parser!(u16).range(..=10_000)),
        ])
        .args(limits::flags("5"))
        .next_help_heading("Conventions to insist on; the others are found out")
        .args(flags(view).map(option))
        .next_help_heading("Output")
        .args([
            flag("json", "Print the results as JSON").action(ArgAction::SetTrue),
            language::flag(),
        ])
}

/// The conventions, and the inputs that the user may give in order to try the next one.
fn flags(view: &'static View) -> impl Iterator<Item = &'static Parameter> {
    let inputs = view.trials().iter().rev().skip(1).filter_map(|it| view.parameter(it.input).ok());
    inputs.chain(view.conventions())
}

pub fn run(name: &str, matches: &ArgMatches) -> Result<(), Failure> {
    let view = View::named(name).map_err(Failure::usage)?;
    let given =
        flags(view).filter_map(|it| Some((it.name, matches.get_one::<String>(it.name)?.as_str())));
    let (fixed, values): (Vec<_>, Vec<_>) = given.unzip();
    let options = Scenario::new(name, fixed.iter().copied().zip(values)).map_err(Failure::usage)?;
    let trials = view.trials().iter().find(|trials| !fixed.contains(&trials.input));
    let question = Question { options, trials: trials.expect("the last input has no flag") };
    let draw = Draw {
        seed: *matches.get_one("seed").expect("the flag has a default"),
        count: usize::from(*matches.get_one::<u16>("random").expect("the flag has a default")),
    };
    let words = matches.get_many::<OsString>("program").into_iter().flatten().cloned();

    let report = examine(&mut Program::new(words.collect(), matches)?, &question, &fixed, draw)?;
    let printed = match matches.get_flag("json") {
        true => console::print_json(&report.json()),
        false => report.print(),
    };
    super::conclude(printed, report.shortest.is_none())
}

fn examine(
    program: &mut Program,
    asked: &Question,
    fixed: &[&str],
    draw: Draw,
) -> Result<Report, Failure> {
    let first_cases = cases::of(asked, draw);
    if first_cases.is_empty() {
        // The options rule out every text, and the reason is the same for any.
        asked.scenario("a").map_err(|error| views::failure(&error))?;
    }
    let mut evidence = Evidence(Vec::new());
    for case in first_cases.iter().filter(|case| case.text.len() <= LONGEST_EVIDENCE) {
        let answered = program.attempt_if_lively(&case.text)?.filter(|it| it.run.mishap.is_none());
        evidence.0.extend(answered.map(|attempt| (case.text.as_str(), attempt)));
    }
    let convention = evidence.convention(asked, fixed);
    let instead = (!convention.is_complete && !fixed.is_empty())
        .then(|| evidence.convention(asked, &[asked.trials.input]))
        .filter(|other| other.is_complete);

    // A convention can rule out some symbols, so the cases are made again.
    let question = &convention.question;
    let mut cases = Vec::new();
    for case in cases::of(question, draw) {
        let attempt = program.attempt_if_lively(&case.text)?;
        let judged = attempt.and_then(|attempt| judge(question, &case.text, attempt));
        cases.push((case, judged));
    }
    let failures = cases.iter().flat_map(|(_, judged)| judged).filter(|it| it.outcome.is_failure());
    let shortest = failures.min_by_key(|judged| judged.text.chars().count());
    let shortest =
        shortest.map(|failure| shortest_failure(program, question, &failure.text)).transpose()?;
    Ok(Report { shortest: shortest.flatten(), cases, convention, instead })
}

fn shortest_failure(
    program: &mut Program,
    question: &Question,
    text: &str,
) -> Result<Option<Judged>, Failure> {
    let mut failure = |text: &str| -> Result<_, Failure> {
        if question.scenario(text).is_err() {
            return Ok(None);
        }
        Ok(judge(question, text, program.attempt(text)?).filter(|it| it.outcome.is_failure()))
    };
    let shortest = shrink::shrink(text, |text| failure(text).map(|failed| failed.is_some()))?;
    failure(&shortest)
}
