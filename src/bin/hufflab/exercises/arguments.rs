//! A recipe as command-line arguments: one subcommand for each topic, and one for a link.

use clap::{Arg, ArgAction, ArgMatches, Command, parser::ValueSource};
use hufflab::{
    choice::Choice,
    message::{Language, Wording},
    practice::{Difficulty, Layout, QuizFormat, Recipe, Side},
    trace::{Kind, Parameter, Route, TraceError, View},
};

use crate::{failure::Failure, language};

const EXERCISE_EXAMPLES: &str = "\
Examples:
  hufflab exercise huffman --seed 7 --require no-ties
  hufflab exercise lzw --task decode --require undefined-code --key
  hufflab exercise adaptive --text abracadabra --variant fgk --key --lang fr";

const WORKSHEET_EXAMPLES: &str = "\
Examples:
  hufflab worksheet adaptive --variants 24 --require swap --export latex > sheet.tex
  hufflab worksheet adaptive --variants 24 --require swap --export latex --key --site URL > key.tex
  hufflab worksheet lzw --variants 200 --export moodle > bank.xml
  hufflab worksheet code --difficulty hard --json";

const DEFAULT_VARIANTS: &str = "10";

pub fn commands() -> [Command; 2] {
    let exercise = Command::new("exercise").about("Make an exercise from a seed, or solve it");
    let worksheet = Command::new("worksheet")
        .about("Make different variants of an exercise, or their answer key");
    [
        exercise.after_help(EXERCISE_EXAMPLES).defer(|it| with_topics(it, &[])),
        worksheet.after_help(WORKSHEET_EXAMPLES).defer(|it| with_topics(it, &sheet_flags())),
    ]
}

fn sheet_flags() -> [Arg; 2] {
    [
        flag("variants", "How many variants").value_name("N").default_value(DEFAULT_VARIANTS),
        choice("layout", "Whether each variant starts a page, in LaTeX", Layout::names()),
    ]
}

fn with_topics(command: Command, more: &[Arg]) -> Command {
    let address = Arg::new("address").value_name("LINK").required(true);
    let of_link = Command::new("link").about("What a link to #/practice opens");
    let of_link = of_link.arg(address.help("A whole address, or its part from the #"));
    let english = Wording::new(Language::English);
    let topics = View::all().filter(|view| view.capabilities().exercises);
    let topics = topics.map(|topic| of_topic(topic, &english)).chain([of_link]);
    let topics =
        topics.map(|topic| topic.next_help_heading("Output").args(more).args(output_flags()));
    command.subcommand_required(true).arg_required_else_help(true).subcommands(topics)
}

fn of_topic(topic: &View, english: &Wording) -> Command {
    let tasks = topic.tasks().iter().map(|task| task.name).collect();
    let requirement = topic.tasks()[0].requirement.map(|requirement| {
        flag("require", "What the exercise must have")
            .value_name("VALUE")
            .value_parser([requirement])
    });
    let words = flag("words", "The language of the words to code [default: that of --lang]");
    let (inputs, options): (Vec<_>, Vec<_>) =
        topic.exercise_parameters().partition(|it| matches!(it.kind, Kind::Input));
    Command::new(topic.name)
        .about(english.say(&topic.title()))
        .arg(
            flag("seed", "The same seed always gives the same exercise")
                .value_name("N")
                .default_value("1"),
        )
        .arg(choice("task", "What the student has to do", tasks))
        .arg(choice("difficulty", "How long the exercise is", Difficulty::names()))
        .args(requirement)
        .arg(words.value_name("VALUE").value_parser(Language::names()))
        .next_help_heading("Conventions")
        .args(options.into_iter().map(passed_on))
        .next_help_heading("Your own input, in place of a drawn one")
        .args(inputs.into_iter().map(passed_on))
}

/// These have no default here, since the recipe has its own.
fn passed_on(parameter: &Parameter) -> Arg {
    let flag = flag(parameter.name, parameter.help).value_name("VALUE");
    match parameter.kind {
        Kind::Choice(names) => flag.value_parser(names()),
        _ => flag.allow_hyphen_values(true),
    }
}

fn output_flags() -> [Arg; 6] {
    [
        switch("key", "Add the worked answer"),
        switch("json", "Print the statement, the link and the answer as JSON"),
        switch("link", "Print the link, from its #").conflicts_with_all(["json", "key"]),
        flag("export", "Print a whole document, or a question bank for Moodle")
            .value_name("FORMAT")
            .value_parser([vec!["latex"], QuizFormat::names()].concat())
            .conflicts_with_all(["json", "link"]),
        flag("site", "The address of the page, for a key's links [default: that of the link]")
            .value_name("URL"),
        language::flag(),
    ]
}

pub fn switch(name: &'static str, help: &'static str) -> Arg {
    flag(name, help).action(ArgAction::SetTrue)
}

pub fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help)
}

pub fn choice(name: &'static str, help: &'static str, values: Vec<&'static str>) -> Arg {
    flag(name, help).value_name("VALUE").default_value(values[0]).value_parser(values)
}

/// The recipe that the arguments of the subcommand `name` spell.
pub fn recipe(name: &str, matches: &ArgMatches) -> Result<Recipe, Failure> {
    let given = |name: &str| matches.try_get_one::<String>(name).ok().flatten().map(String::as_str);
    let Ok(topic) = View::named(name) else {
        return Recipe::from_link(given("address").unwrap_or_default()).map_err(Failure::data);
    };
    let names = ["seed", "task", "difficulty", "require", "words"];
    let names =
        names.into_iter().chain(topic.exercise_parameters().map(|parameter| parameter.name));
    let defaults = [("topic", name), ("words", given("lang").unwrap_or("en"))];
    let flags = names.filter_map(|name| Some((name, given(name)?)));
    Recipe::new(defaults.into_iter().chain(flags)).map_err(super::failure)
}

/// The link that was given, if one was and it can be read.
pub fn route(matches: &ArgMatches) -> Option<Route> {
    Route::parse(matches.try_get_one::<String>("address").ok()??).ok()
}

/// The address of the page, if `--site` or the link gives one.
pub fn site(matches: &ArgMatches) -> Option<String> {
    let given = |name| matches.try_get_one::<String>(name).ok().flatten();
    let is_whole = |link: &&String| link.split('#').next().is_some_and(|site| site.contains("://"));
    given("site").or(given("address").filter(is_whole)).cloned()
}

/// Which document is wanted. A flag overrides what a link says.
pub struct Printing {
    /// `None` for a lone exercise.
    pub variants: Option<usize>,
    pub side: Side,
    pub layout: Layout,
}

impl Printing {
    pub fn read(command: &str, matches: &ArgMatches) -> Result<Self, Failure> {
        let route = route(matches).unwrap_or_default();
        let setting = |name: &str| {
            let flag = matches.try_get_one::<String>(name).ok().flatten();
            let typed =
                flag.filter(|_| matches.value_source(name) == Some(ValueSource::CommandLine));
            typed.map(String::as_str).or(route.get(name))
        };
        let tab = route.get("tab");
        let is_worksheet = command == "worksheet" || command == "open" && tab == Some("worksheet");
        let count = |typed: &str| {
            let count = TraceError::read_number("variants", typed);
            count.map(|count| count as usize).map_err(Failure::usage)
        };
        let is_key = matches!(matches.try_get_one("key"), Ok(Some(true)))
            || [tab, route.get("side")].contains(&Some("key"));
        Ok(Self {
            variants: is_worksheet
                .then(|| count(setting("variants").unwrap_or(DEFAULT_VARIANTS)))
                .transpose()?,
            side: if is_key { Side::Key } else { Side::Sheet },
            layout: setting("layout").and_then(Layout::from_name).unwrap_or_default(),
        })
    }
}
