//! Pins what links and scripts rely on. `surface.txt` may gain lines, and must never lose one.

use std::collections::BTreeSet;

use hufflab::trace::{Kind, Link, Scenario, View};
use serde_json::Value;

use crate::{command::printed, example_names};

fn options() -> Vec<String> {
    let mut lines = Vec::new();
    for view in View::all() {
        for parameter in view.parameters {
            let line = format!("option {} {}", view.name, parameter.name);
            match parameter.kind {
                Kind::Choice(names) => {
                    lines.push(format!("{line} default {}", names()[0]));
                    lines.extend(names().iter().map(|name| format!("{line} {name}")));
                }
                _ => lines.push(line),
            }
        }
    }
    lines
}

/// A link with `step=` must keep showing the same moment, so the phases' lengths are pinned too.
fn examples() -> Vec<String> {
    let mut lines = Vec::new();
    for name in example_names() {
        let scenario = Scenario::example(name).unwrap();
        let trace = scenario.run().unwrap();
        keys(&format!("key {}", scenario.view().name), &trace.summary(), &mut lines);
        let phases = trace.outline().phases;
        let phases = phases.iter().map(|phase| format!(" {}:{}", phase.name, phase.count));
        let link = Link { scenario, step: None };
        lines.push(format!("example {name} {link}{}", phases.collect::<String>()));
    }
    lines
}

/// Objects are followed, except those whose keys are the user's symbols or a sentence's facts.
fn keys(path: &str, value: &Value, lines: &mut Vec<String>) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| keys(path, item, lines)),
        Value::Object(fields) => {
            for (key, field) in fields {
                let path = format!("{path} {key}");
                if !["codes", "canonical", "facts"].contains(&key.as_str()) {
                    keys(&path, field, lines);
                }
                lines.push(path);
            }
        }
        _ => {}
    }
}

fn other_json() -> Vec<String> {
    let mut lines = Vec::new();
    for arguments in [
        &["compare", "--text", "été"][..],
        &["check", "huffman", "aab", "--answer", "a=0 b=1"],
        &["exercise", "lzw"],
        &["worksheet", "rle"],
    ] {
        let json = serde_json::from_str(&printed(&[arguments, &["--json"]].concat())).unwrap();
        keys(&format!("key {}", arguments[0]), &json, &mut lines);
    }
    lines
}

/// The flags of a command and of those under it, as their help lists them.
fn flags(command: &[&str]) -> Vec<String> {
    let help = printed(&[command, &["-h"]].concat());
    let section = |title| help.lines().skip_while(move |line| *line != title).skip(1);
    let mut lines = Vec::new();
    for line in help.lines().filter(|line| line.starts_with("  -") || line.starts_with("      --"))
    {
        let names = line.split([' ', ',']).filter(|word| !word.is_empty());
        let names = names.take_while(|word| word.starts_with('-'));
        let names = names.filter(|name| !["-h", "--help"].contains(name));
        lines.extend(names.map(|name| [&["flag"], command, &[name]].concat().join(" ")));
    }
    for line in section("Commands:").take_while(|line| !line.is_empty()) {
        let name = line[2..].split(' ').next().unwrap();
        if !["help", ""].contains(&name) {
            lines.extend(flags(&[command, &[name]].concat()));
        }
    }
    lines
}

#[test]
fn nothing_that_was_released_is_lost() {
    let today = [options(), examples(), other_json(), flags(&[])].concat();
    let today: BTreeSet<&str> = today.iter().map(String::as_str).collect();
    let pinned: BTreeSet<&str> = include_str!("surface.txt").lines().collect();
    let list = |lines: BTreeSet<&str>| Vec::from_iter(lines).join("\n");
    let (lost, new) = (list(&pinned - &today), list(&today - &pinned));
    assert!(lost.is_empty(), "these must keep working:\n{lost}\n");
    assert!(new.is_empty(), "add these lines to surface.txt:\n{new}\n");
}
