//! Runs the examples that `--help` prints.

use crate::bash;

const FILES: &str = r"mkdir notes; seq 500 | tee book.txt >photo.bmp
    printf ab >poem.txt; echo 97 98 >output.txt; printf '\2' >poem.huff";

/// Makes what a subcommand's examples name, besides `FILES`.
fn set_up(subcommand: &str) -> &'static str {
    match subcommand {
        "decompress" => {
            "hufflab compress book.txt; gzip -k book.txt; compress <book.txt >unknown.Z
            mv book.txt other.txt"
        }
        "test" => concat!(
            r#"ln -s "$(command -v gzip)" coder
            echo 'import sys; sys.argv.append("huffman")' >coder.py
            cat >>coder.py ""#,
            env!("CARGO_MANIFEST_DIR"),
            r#"/tests/trial/programs/coders.py""#
        ),
        "paper" | "mark" => {
            r"hufflab paper --example >exam.toml; printf 'Name,Variant,Q1\nA,1,a=0\n' >answers.csv"
        }
        _ => "",
    }
}

/// What a script prints in an empty folder. No line of it may fail.
fn run(script: &str) -> String {
    let output = bash(&format!("set -e\n{script}"), tempfile::tempdir().unwrap().path());
    assert!(output.status.success(), "{script}\n{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// The first column of a list in a page of help. Two spaces or more end a column.
fn listed<'a>(help: &'a str, heading: &str) -> Vec<&'a str> {
    let lines = help.lines().skip_while(|line| !line.starts_with(heading)).skip(1);
    let entries = lines.take_while(|line| !line.is_empty());
    let cells = entries.filter_map(|line| line.strip_prefix("  ")?.split("  ").next());
    cells.filter(|cell| !cell.is_empty()).collect()
}

#[test]
fn every_subcommand_has_examples_and_they_run() {
    let overview = run("hufflab --help");
    let names = listed(&overview, "Commands:");
    assert!(names.contains(&"huffman") && names.contains(&"compress"));
    for name in names.into_iter().filter(|&name| name != "help").chain([""]) {
        let help = run(&format!("hufflab {name} --help"));
        let examples = listed(&help, "Example");
        assert!(!examples.is_empty(), "{name}");
        // An example may show a wrong answer, whose exit status is 1, but never an error.
        let verdict = if name == "check" { " 2>error || ! grep . error" } else { "" };
        for example in examples {
            run(&format!("{FILES}\n{}\n{example}{verdict}", set_up(name)));
        }
    }
}
