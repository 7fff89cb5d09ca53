//! The language that `--lang` asks for. Results, notes and errors are all worded in it.

use std::{rc::Rc, sync::OnceLock};

use clap::{Arg, ArgMatches};
use hufflab::{
    choice::Choice,
    message::{Fact, Language, Message, Wording},
    trace::Error,
};
use serde_json::{Map, Value};

static CHOSEN: OnceLock<Language> = OnceLock::new();

/// `--lang en|fr`.
pub fn flag() -> Arg {
    let flag = Arg::new("lang").long("lang").help("The language of the output and of errors");
    flag.value_name("VALUE").default_value("en").value_parser(Language::names())
}

/// Takes the language from the innermost subcommand, which is the one that has the [`flag`].
pub fn choose(matches: &ArgMatches) {
    match matches.subcommand() {
        Some((_, inner)) => choose(inner),
        None => {
            choose_named(matches.try_get_one::<String>("lang").ok().flatten().map_or("", |it| it))
        }
    }
}

/// Looks for the flag among arguments that could not be parsed.
pub fn choose_among(arguments: &[String]) {
    let flags = arguments.split(|argument| argument == "--").next().unwrap_or_default();
    let named = flags.iter().enumerate().rev().find_map(|(at, flag)| match flag.as_str() {
        "--lang" => flags.get(at + 1).map(String::as_str),
        _ => flag.strip_prefix("--lang="),
    });
    choose_named(named.unwrap_or_default());
}

fn choose_named(name: &str) {
    CHOSEN.get_or_init(|| Language::from_name(name).unwrap_or_default());
}

pub fn chosen() -> Language {
    CHOSEN.get().copied().unwrap_or_default()
}

/// The library's catalogues and the command's own, loaded when they are first needed.
pub fn wording() -> Rc<Wording> {
    thread_local! {
        static WORDING: Rc<Wording> = Rc::new(Wording::new(chosen()).with_catalogue(catalogue()));
    }
    WORDING.with(Rc::clone)
}

fn catalogue() -> &'static str {
    match chosen() {
        Language::English => include_str!("../../../locales/en/command.ftl"),
        Language::French => include_str!("../../../locales/fr/command.ftl"),
    }
}

pub fn say(message: &Message) -> String {
    wording().say(message)
}

/// The sentence for one of the library's errors. Its English is in its type.
pub fn explain(error: &Error) -> String {
    if chosen() == Language::English {
        return error.to_string();
    }
    // A message's names are static, and a run words few errors, so these are leaked.
    let mut message = Message::new(format!("error-{}", error.kind()).leak());
    let facts: Map<String, Value> = serde_json::from_str(error.facts().get()).unwrap_or_default();
    for (name, value) in facts {
        let fact = match (value.as_u64(), value) {
            (Some(count), _) => Fact::Count(count),
            (_, Value::String(text)) => Fact::Text(text),
            (_, other) => Fact::Text(other.to_string()),
        };
        message = message.with(name.leak(), fact);
    }
    wording().try_say(&message).unwrap_or_else(|_| error.to_string())
}

/// How to pick one of the readings that `error` names, if it names any.
pub fn picking(error: &Error, flag: &str) -> Option<String> {
    let facts: Value = serde_json::from_str(error.facts().get()).ok()?;
    let name = facts["readings"][0].as_str()?;
    let example = if name.contains(' ') { format!("\"{name}\"") } else { name.to_owned() };
    Some(say(&Message::new("command-pick").with("flag", flag).with("example", example)))
}
