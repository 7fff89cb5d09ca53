//! The examples in a view's `--help`: entries of the gallery, spelt as commands.

use hufflab::trace::{Example, View};

/// The help's usual width. A longer example is wrapped, and then cannot be pasted into a shell.
const WIDTH: usize = 100;

pub fn of(view: &View) -> String {
    let mut shown: Vec<&Example> = Vec::new();
    let names =
        |example: &Example| example.parameters.iter().map(|&(name, _)| name).collect::<Vec<_>>();
    let fits = |example: &&Example| {
        let line = command_line(view, example);
        line.chars().count() <= WIDTH && !line.contains('\n')
    };
    for example in view.examples.iter().filter(fits) {
        // One example for each set of flags is enough.
        if shown.iter().all(|other| names(other) != names(example)) {
            shown.push(example);
        }
    }
    let lines: Vec<String> = shown.iter().map(|example| command_line(view, example)).collect();
    format!("Examples:\n{}", lines.join("\n"))
}

fn command_line(view: &View, example: &Example) -> String {
    let argument = |&(name, value): &(&str, &str)| match name == view.parameters[0].name {
        true => format!(" {}", quoted(value)),
        false => format!(" --{name} {}", quoted(value)),
    };
    format!(
        "  hufflab {}{}",
        view.name,
        example.parameters.iter().map(argument).collect::<String>()
    )
}

fn quoted(value: &str) -> String {
    if !value.is_empty() && value.chars().all(char::is_alphanumeric) {
        return value.to_owned();
    }
    format!("'{}'", value.replace('\'', r"'\''"))
}
