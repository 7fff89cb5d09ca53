//! A view's parameters as command-line arguments.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, builder::PossibleValuesParser, value_parser};
use hufflab::{
    message::Message,
    trace::{Kind, Parameter, Scenario, View},
};

use crate::{failure::Failure, text_file::read_input};

const BARE: &str = "bare";
const FILE: &str = "file";

/// Adds the view's arguments. Each input can also come from a file: `--file`, `--weights-file`.
pub fn with_view(command: Command, view: &View) -> Command {
    let first = &view.parameters[0];
    let bare = Arg::new(BARE).value_name(first.name.to_uppercase()).help(first.help);
    // The shell cuts a code's words apart. In a text, that would hide how many spaces there were.
    let bare = if first.name == "text" { bare } else { bare.num_args(1..) };
    let file = path_flag(FILE.into()).help("Read the text from a file; - is standard input");
    let command = command.arg(bare.conflicts_with(first.name)).arg(file);
    let command = view.parameters.iter().fold(command, with_parameter);
    command.mut_arg(first.name, |flag| flag.hide(true))
}

fn with_parameter(command: Command, parameter: &Parameter) -> Command {
    let flag = Arg::new(parameter.name).long(parameter.name).help(parameter.help);
    match parameter.kind {
        Kind::Input => {
            let file = path_flag(file_flag(parameter)).hide(parameter.name == "text");
            command
                .arg(flag.value_name(value_name(parameter)).allow_hyphen_values(true))
                .arg(file.conflicts_with(parameter.name).help("The same, read from a file"))
        }
        Kind::Choice(names) => command.arg(choice_flag(flag, names())),
        Kind::Number => command.arg(flag.value_name("N")),
        Kind::Word => command.arg(flag.value_name("VALUE").allow_hyphen_values(true)),
    }
}

/// The scenario that the arguments of [`with_view`] spell.
pub fn scenario(view: &View, matches: &ArgMatches) -> Result<Scenario, Failure> {
    let mut scenario = Scenario::new(view.name, []).map_err(Failure::usage)?;
    let first = view.parameters[0].name;
    let flags = view.parameters.iter().map(|parameter| (parameter.name, parameter.name));
    for (argument, name) in flags.chain([(BARE, first)]) {
        if let Some(words) = matches.get_many::<String>(argument) {
            scenario
                .set(name, &Vec::from_iter(words.cloned()).join(" "))
                .map_err(Failure::usage)?;
        }
    }
    for input in inputs(view) {
        if let Some(path) = matches.get_one::<PathBuf>(&file_flag(input)) {
            fill(&mut scenario, &[input.name], path)?;
        }
    }
    if let Some(path) = matches.get_one::<PathBuf>(FILE) {
        // In `hufflab code 'A=0 B=1' --file F`, the code is given, so the file holds the text.
        fill(&mut scenario, &[first, "text"], path)?;
    }
    if !scenario.has_input() {
        let advice = Message::new("command-needs-input").with("view", view.name);
        return Err(Failure::misuse(advice.with("input", first.to_uppercase())));
    }
    Ok(scenario)
}

/// Gives a file's text to the first of `names` that has no value yet.
fn fill(scenario: &mut Scenario, names: &[&str], path: &Path) -> Result<(), Failure> {
    match names.iter().find(|name| scenario.get(name).is_none()) {
        Some(name) => scenario.set(name, &read_input(name, path)?).map_err(Failure::data),
        None => Err(Failure::misuse(Message::new("command-input-twice").with("input", names[0]))),
    }
}

fn choice_flag(flag: Arg, names: Vec<&'static str>) -> Arg {
    flag.value_name("VALUE").default_value(names[0]).value_parser(PossibleValuesParser::new(names))
}

fn path_flag(name: String) -> Arg {
    Arg::new(name.clone()).long(name).value_name("PATH").value_parser(value_parser!(PathBuf))
}

fn inputs(view: &View) -> impl Iterator<Item = &Parameter> {
    view.parameters.iter().filter(|parameter| matches!(parameter.kind, Kind::Input))
}

fn file_flag(input: &Parameter) -> String {
    format!("{}-file", input.name)
}

fn value_name(input: &Parameter) -> String {
    if input.name == "decode" { "CODED".into() } else { input.name.to_uppercase() }
}
