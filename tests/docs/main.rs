//! Runs the `console` blocks of the README and the docs, and follows their links.
//!
//! A block holds `$ command` lines, each followed by its output. A line `...` stands for any
//! lines. Each page runs in bash, in an empty folder of its own.
#![cfg(unix)]

mod help;

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use hufflab::trace::{Link, Route, View};

fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let read = |path| (PathBuf::clone(&path), fs::read_to_string(path).unwrap());
    pages.chain([root.join("README.md")]).map(read).collect()
}

/// Runs a script in a folder, with the command on its `PATH`.
fn bash(script: &str, folder: &Path) -> Output {
    let binaries = Path::new(env!("CARGO_BIN_EXE_hufflab")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), env::var("PATH").unwrap());
    let mut bash = Command::new("bash");
    bash.args(["-c", script]).current_dir(folder).env("PATH", path).output().unwrap()
}

/// Each command of a page, with the lines that it should print.
fn transcript(page: &str) -> Vec<(String, Vec<&str>)> {
    let mut commands: Vec<(String, Vec<&str>)> = Vec::new();
    for block in page.split("```console\n").skip(1) {
        for line in block.lines().take_while(|line| *line != "```") {
            match (line.strip_prefix("$ "), commands.last_mut()) {
                (Some(command), _) => commands.push((command.to_owned(), Vec::new())),
                (None, Some((command, _))) if command.ends_with('\\') => {
                    *command += &format!("\n{line}");
                }
                (None, last) => last.expect("a block starts with a command").1.push(line),
            }
        }
    }
    commands
}

fn fits(expected: &[&str], printed: &[&str]) -> bool {
    match expected {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..])),
        [line, rest @ ..] => {
            printed.first().is_some_and(|first| first.trim_end() == *line)
                && fits(rest, &printed[1..])
        }
    }
}

#[test]
fn commands_print_what_the_docs_say() {
    let (mut checked, mut faults) = (0, String::new());
    for (name, page) in pages() {
        let folder = tempfile::tempdir().unwrap();
        let mut status = 0;
        for (command, expected) in transcript(&page) {
            // The subshell sets `$?`, for a command that shows the status of the one before.
            let script = format!("exec 2>&1; (exit {status}); {command}");
            let output = bash(&script, folder.path());
            let printed = String::from_utf8_lossy(&output.stdout);
            if !fits(&expected, &printed.lines().collect::<Vec<_>>()) {
                faults += &format!("{}\n$ {command}\n{printed}\n", name.display());
            }
            status = output.status.code().unwrap();
            checked += 1;
        }
    }
    assert!(checked > 0 && faults.is_empty(), "the output is now:\n{faults}");
}

#[test]
fn links_to_views_open() {
    let mut checked = 0;
    for (name, page) in pages() {
        let spans = page.split('`').filter(|span| span.starts_with("#/"));
        // Capitals in a path, or an ellipsis, mark a pattern and not a link.
        for link in spans.filter(|link| !link.contains('…')) {
            let path = Route::parse(link).unwrap().path;
            let is_example = path.starts_with("example/") && !path.contains(char::is_uppercase);
            if is_example || View::named(&path).is_ok() {
                let run = Link::parse(link).map_err(Into::into).and_then(|it| it.scenario.run());
                assert!(run.is_ok(), "{}: {link}", name.display());
                checked += 1;
            }
        }
    }
    assert!(checked > 0);
}

#[test]
fn links_to_files_lead_somewhere() {
    for (name, page) in pages() {
        for target in page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            let exists = target.contains("://") || name.with_file_name(target).exists();
            assert!(exists, "{}: {target}", name.display());
        }
    }
}
