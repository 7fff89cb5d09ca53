use std::fs;

use assert_cmd::Command;
use hufflab::{choice::Choice, compare::ChartKind};
use serde_json::Value;

struct Run {
    status: i32,
    out: String,
    errors: String,
}

/// Runs in a folder that holds `=1+1.txt`, with `abracadabra` on standard input.
fn compare(arguments: &[&str]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("=1+1.txt"), "été ".repeat(100)).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_hufflab"));
    command.current_dir(&folder).arg("compare").args(arguments).write_stdin("abracadabra");
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        errors: text(output.stderr),
    }
}

fn json(run: &Run) -> Value {
    serde_json::from_str(&run.out).unwrap()
}

#[test]
fn json_has_one_report_for_each_input() {
    let run = compare(&["--json", "=1+1.txt", "-", "--text", "-ab", "--source", "runs,uniform"]);
    assert_eq!((run.status, run.errors.as_str()), (0, ""));
    let reports = json(&run);
    let reports = reports.as_array().unwrap();
    let lengths: Vec<_> = reports.iter().map(|report| report["bytes"]["count"].clone()).collect();
    assert_eq!(lengths, [600, 11, 3, 20_000, 20_000]);
    for result in reports.iter().flat_map(|report| report["methods"].as_array().unwrap()) {
        assert_eq!(result["verified"], true);
        assert!(result["speed"]["compress"].is_f64() && result["speed"]["decompress"].is_f64());
    }
}

#[test]
fn with_no_input_it_reads_the_pipe() {
    assert!(compare(&["--no-speed"]).out.starts_with("standard input (11 bytes, 5 different)\n"));
}

#[test]
fn csv_keeps_a_file_name_from_becoming_a_formula() {
    let run = compare(&["--csv", "--no-speed", "=1+1.txt"]);
    let lines: Vec<_> = run.out.lines().collect();
    assert_eq!(lines[1], "'=1+1.txt,600,original,600,1,8,12,,,,");
    assert!(lines.len() == 5 + hufflab::file::Options::all().len());
    assert!(lines.iter().all(|line| line.split(',').count() == 11));

    let french = compare(&["--csv", "--no-speed", "--lang", "fr", "--text", "abcd"]).out;
    assert!(french.starts_with("Entrée;") && french.contains(";ascii7;4;0,875;7;"), "{french}");
}

#[test]
fn a_missing_file_does_not_stop_the_others() {
    let run = compare(&["--json", "--no-speed", "missing.txt", ".", "=1+1.txt"]);
    assert_eq!(run.status, 1);
    assert!(run.errors.contains("missing.txt: No such file") && run.errors.contains("is a folder"));
    assert_eq!(json(&run)[0]["name"], "=1+1.txt");
}

#[test]
fn control_characters_in_a_name_are_shown_and_not_obeyed() {
    assert!(compare(&["--no-speed", "--text", "a\x1b[2J\n"]).out.starts_with("“aU+001B[2J↵”"));
}

#[test]
fn every_table_is_worded_in_both_languages() {
    for lang in ["en", "fr"] {
        let mut runs = vec![compare(&["--lang", lang, "=1+1.txt"])];
        for kind in ChartKind::names() {
            runs.push(compare(&["--lang", lang, "--chart", kind, "--text", "ééé"]));
        }
        for run in runs {
            assert!(run.status == 0 && run.out.lines().count() > 2, "{}", run.errors);
            assert!(!run.out.contains('['), "{}", run.out);
        }
    }
}

#[test]
fn a_chart_names_its_break_even_points_and_says_what_it_left_out() {
    let run = compare(&["--chart", "size", "--csv", "--source", "runs", "--length", "300000"]);
    assert_eq!(run.errors, "This covers the first 262,144 bytes of the input.\n");
    let line =
        run.out.lines().find(|line| line.rsplit(',').next().unwrap().contains("rle")).unwrap();
    let cells: Vec<u32> = line.split(',').map_while(|cell| cell.parse().ok()).collect();
    let column = run.out.split(',').position(|heading| heading.starts_with("RLE")).unwrap();
    assert_eq!(cells[column], cells[0] - 1, "{line}");
}

#[test]
fn bad_usage_names_the_cause() {
    for (arguments, cause) in [
        (&["--source", "runs", "--alphabet", "300"][..], "1 to 256 symbols, not 300"),
        (&["--source", "pink"], "fibonacci"),
        (&["--length", "5"], "--source"),
        (&["--chart", "size", "--source", "runs,skewed"], "one input, and 2 were given"),
        (&["--json", "--csv"], "cannot be used with"),
    ] {
        let run = compare(arguments);
        assert!(run.status == 2 && run.errors.contains(cause), "{arguments:?}: {}", run.errors);
    }
}
