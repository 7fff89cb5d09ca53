//! Reports arguments that clap refuses, through the console and in the chosen language.

use std::{env, process::ExitCode};

use clap::error::{ContextKind, ContextValue, Error, ErrorKind};
use hufflab::message::{Language, Message};

use crate::{console, failure::Failure, language};

pub fn report(mut error: Error) -> ExitCode {
    let arguments = env::args_os().map(|argument| argument.to_string_lossy().into_owned());
    language::choose_among(&arguments.collect::<Vec<_>>());
    if !error.use_stderr() {
        // This is the help or the version, which hold nothing of the user's.
        return error.print().map_or_else(|it| Failure::from(it).report(), |()| ExitCode::SUCCESS);
    }
    if let Some(message) = sentence(&error).filter(|_| language::chosen() != Language::English) {
        return Failure::misuse(message).report();
    }
    // Rendering drops escape sequences, which would hide what is wrong with an argument.
    let quoted = error.context().filter_map(|(kind, value)| match value {
        ContextValue::String(text) => {
            Some(console::harmless(text)).filter(|shown| shown != text).map(|shown| (kind, shown))
        }
        _ => None,
    });
    for (kind, text) in quoted.collect::<Vec<_>>() {
        error.insert(kind, ContextValue::String(text));
        error.remove(ContextKind::Suggested);
    }
    error.render().to_string().lines().for_each(console::tell);
    ExitCode::from(2)
}

/// The error as a message, since clap itself has only English.
fn sentence(error: &Error) -> Option<Message> {
    let fact = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (flag, found) = (fact(ContextKind::InvalidArg), fact(ContextKind::InvalidValue));
    let other = fact(ContextKind::PriorArg);
    let kind = match error.kind() {
        ErrorKind::InvalidValue if found.is_empty() => "usage-needs-value",
        ErrorKind::InvalidValue => "usage-unknown-value",
        ErrorKind::ValueValidation | ErrorKind::TooManyValues => "usage-bad-value",
        ErrorKind::UnknownArgument => "usage-unknown-argument",
        ErrorKind::InvalidSubcommand => "usage-unknown-command",
        ErrorKind::MissingRequiredArgument => "usage-missing",
        ErrorKind::ArgumentConflict if flag == other => "usage-repeated",
        ErrorKind::ArgumentConflict => "usage-clash",
        ErrorKind::InvalidUtf8 => "usage-not-utf8",
        _ => return None,
    };
    let message = Message::new(kind).with("flag", flag).with("found", found).with("other", other);
    let message = message.with("command", fact(ContextKind::InvalidSubcommand));
    Some(message.with("known", fact(ContextKind::ValidValue)))
}
