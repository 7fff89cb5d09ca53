//! Right programs pass under their own conventions, and each bug comes down to a shortest text.

use hufflab::trace::{Link, View};
use serde_json::{Value, json};

use crate::{Desk, assert_has};

const PYTHON: &str = r#"-- "$PYTHON" -S "$PY""#;

#[track_caller]
fn passes(arguments: &str) -> Value {
    let report = Desk::new().json(arguments, 0);
    assert!(report["passed"].as_u64().unwrap() >= 20, "{report}");
    assert_eq!(report["passed"], report["cases"].as_array().unwrap().len());
    assert_eq!((&report["failed"], &report["shortest"]), (&json!(0), &Value::Null));
    report
}

#[track_caller]
fn fails(arguments: &str) -> Value {
    let report = Desk::new().json(arguments, 1);
    assert!(report["failed"].as_u64().unwrap() > 0);
    report
}

#[test]
fn any_optimal_code_passes() {
    let report = passes(&format!("huffman {PYTHON} huffman"));
    let cases = report["cases"].as_array().unwrap();
    for name in ["empty", "one", "two", "ties", "accents", "runs", "special", "random", "long"] {
        assert!(cases.iter().any(|case| case["name"] == name), "{name}");
    }
    assert_eq!(report["convention"], Value::Null);
}

#[test]
fn a_code_that_is_not_optimal_comes_down_to_four_symbols() {
    let report = fails(&format!("huffman {PYTHON} huffman forgets-to-add"));
    assert_eq!(report["shortest"].as_str().unwrap().chars().count(), 4, "{report}");
}

#[test]
fn the_convention_is_found_out() {
    let report = passes(&format!("adaptive {PYTHON} fgk"));
    assert_eq!(
        report["convention"],
        json!({"variant": "fgk", "literal": "utf8", "letters": "small", "symbols": "chars"})
    );
    assert_eq!(passes(r#"lzw -- "$C" lzw"#)["convention"]["alphabet"], "bytes");

    let report = passes(&format!("lzw {PYTHON} lzw"));
    assert_eq!(report["convention"]["first-code"], "1");
    assert_has(&report["sentences"].to_string(), &["chooses its own alphabet for each text"]);
}

#[test]
fn the_rule_for_ties_is_named() {
    let own = r#"sh -c '"$H" huffman --file - --ties newest --order appearance --export csv'"#;
    let report = passes(&format!("huffman -- {own}"));
    assert_eq!(
        [&report["convention"]["ties"], &report["convention"]["order"]],
        ["newest", "appearance"]
    );
}

#[test]
fn an_option_that_is_given_is_insisted_on() {
    let printed = Desk::new().printed(&format!("adaptive --variant vitter {PYTHON} fgk"), 1);
    assert_has(&printed, &["follows variant=fgk", "and not the options that you gave"]);
}

#[test]
fn cases_keep_to_the_symbols_that_the_options_allow() {
    let report = passes(r#"code --code 'X=0 Y=1' -- tr XY 01"#);
    for case in report["cases"].as_array().unwrap() {
        assert_eq!(case["text"].as_str().unwrap().trim_matches(['X', 'Y']), "");
    }
}

#[test]
fn a_failure_has_the_link_to_its_step() {
    let report = fails(r#"lzw -- "$C" lzw drops-last-phrase"#);
    assert_eq!([&report["shortest"], &report["stdout"]], ["aaa", "97 "]);
    let Link { scenario, step } = Link::parse(report["link"].as_str().unwrap()).unwrap();
    assert_eq!([scenario.get("text"), scenario.get("alphabet")], [Some("aaa"), Some("bytes")]);
    assert_eq!(step, Some(2));

    let report = fails(&format!("adaptive {PYTHON} fgk never-swaps"));
    assert_eq!(report["shortest"].as_str().unwrap().len(), 4, "{report}");
}

#[test]
fn a_long_run_is_cut_to_the_length_that_overflows() {
    passes(&format!("rle {PYTHON} rle"));
    let report = fails(&format!("rle {PYTHON} rle one-byte-counts"));
    assert_eq!(report["shortest"].as_str().unwrap().len(), 256);
}

#[test]
fn codes_are_the_cases_of_a_classifier() {
    passes(&format!("code {PYTHON} classify"));
    assert_eq!(fails(&format!("code {PYTHON} classify one-round"))["outcome"], "wrong");
}

#[test]
fn a_crash_is_shown_with_the_program_s_last_words() {
    let line = format!("{PYTHON} rle needs-a-run");
    let printed = Desk::new().printed(&format!("rle {line}"), 1);
    assert_has(
        &printed,
        &["is the empty one", "ended with status 1", "  │ IndexError", "#/rle?text="],
    );
    let printed = Desk::new().printed(r#"lzw --lang fr -- "$C" lzw signed-char"#, 1);
    assert_has(&printed, &["PLANTÉ", "a un caractère", "signal 11 (SIGSEGV)"]);
}

#[test]
fn every_topic_has_twenty_cases_and_a_program_that_prints_nonsense_fails_them() {
    for view in View::all().filter(|view| !view.trials().is_empty()) {
        let report = fails(&format!("{} --random 20 -- echo '?!'", view.name));
        assert!(report["failed"].as_u64().unwrap() >= 20, "{report}");
        assert_eq!(report["convention"], Value::Null);
    }
}

#[test]
fn the_seed_decides_the_cases() {
    let cases = |seed| Desk::new().json(&format!("rle --seed {seed} -- false"), 1)["cases"].take();
    assert_eq!(cases(7), cases(7));
    assert_ne!(cases(7), cases(8));
}

#[test]
fn what_stops_every_case_is_said_once() {
    let desk = Desk::new();
    assert_has(
        &desk.printed("rle -- ./nothing", 1),
        &["cannot be started: ./nothing: No such file"],
    );
    assert_has(&desk.printed("lzw --max-phrase 0 -- cat", 1), &["at least 1"]);
    assert_has(&desk.printed("rle --timeout 0 -- cat", 2), &["seconds above 0"]);
}
