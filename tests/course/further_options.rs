//! Other courses' ways with codes, runs and literals.

use hufflab::{
    message::{Language, Wording},
    practice::{Answer, Exercise, Recipe, check},
    prefix::{Code, elias, shannon},
    rle::lengths,
    trace::Windows,
};
use num_bigint::BigUint;
use proptest::prelude::*;
use serde_json::json;

use crate::{
    kind_of,
    later_answers::verdict,
    later_views::{assert_gives, scenario},
    seeded,
};

const FIVE: &str = "code?weights=A:15 B:7 C:6 D:6 E:5";
const ROWS: &str = "rle?format=lengths&text=011000010000110\n100000111000001";

fn words(link: &str) -> String {
    let summary = scenario(link).run().unwrap().summary();
    let entries = summary["entries"].as_array().unwrap().iter();
    entries.map(|entry| entry[1].as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn codes_are_built_as_in_the_textbooks() {
    assert_eq!(words(&format!("{FIVE}&build=shannon-fano")), "00 01 10 110 111");
    assert_eq!(words(&format!("{FIVE}&build=shannon-fano&left=1")), "11 10 01 001 000");
    assert_eq!(words(&format!("{FIVE}&build=shannon")), "00 011 100 101 110");
    assert_eq!(words("code?weights=a:.25 b:.5 c:.125 d:.125&build=elias"), "001 10 1101 1111");
    let tied = "code?weights=e:4 _:4 s:3 j:2 n:2 p:1 v:1 d:1 o:1 c:1 u:1 i:1&build=shannon-fano";
    let lengths: Vec<_> = words(&format!("{tied}&cut=later")).split(' ').map(str::len).collect();
    assert_eq!(lengths, [2, 3, 3, 4, 4, 4, 4, 5, 5, 4, 4, 4]);
}

#[test]
fn runs_are_written_in_every_format() {
    assert_gives("lengths", &[(ROWS, json!([[1, 2, 4, 1, 4, 2, 1], [0, 1, 5, 3, 5, 1]]))]);
    assert_gives(
        "encoded",
        &[("rle?text=0000011100000011&format=count-first", json!("5 0 3 1 6 0 2 1"))],
    );
    assert_gives(
        "text",
        &[
            ("rle?decode=5 0 3 1&format=count-first", json!("00000111")),
            ("rle?decode=[[1, 2], [0, 1, 2]]&format=lengths", json!("011\n100")),
        ],
    );
}

#[test]
fn capitals_have_the_literals_of_small_letters() {
    let bits =
        scenario("adaptive?text=abracadabra&literal=letters5").run().unwrap().summary()["bits"]
            .clone();
    let decoding =
        format!("adaptive?decode={}&literal=letters5&letters=capitals", bits.as_str().unwrap());
    assert_gives("bits", &[("adaptive?text=ABRACADABRA&literal=letters5", bits)]);
    assert_gives("text", &[(&decoding, json!("ABRACADABRA"))]);
}

#[test]
fn the_default_ties_give_the_least_variance() {
    for (ties, expected) in [("oldest", 0.16), ("newest", 1.36)] {
        let link = format!("huffman?weights=a:.2 b:.4 c:.2 d:.1 e:.1&ties={ties}");
        let variance = scenario(&link).run().unwrap().summary()["variance"].as_f64().unwrap();
        assert!((variance - expected).abs() < 1e-9, "{ties}: {variance}");
    }
}

#[test]
fn answers_are_marked_under_these_options() {
    for (link, answer, is_right, part) in [
        (ROWS, "1 2 4 1 4 2 1\n0 1 5 3 5 1", true, "13 runs"),
        (ROWS, "1 2 4 1 4 2 1 / 1 5 3 5 1", false, "swap the colours"),
        (ROWS, "1 2 4 1 4 2 1 / 0 1 4 4 5 1", false, "run 10"),
        ("rle?decode=1 2/0 1 2&format=lengths", "011\n100\n", true, ""),
        ("rle?decode=1 2/0 1 2&format=lengths", "011 / 011", false, ""),
        ("rle?text=0000011100000011&format=count-first", "5 0 3 1 6 0 2 1", true, ""),
        ("rle?text=aaab&format=count-first", "2 a 1 b", false, "3 a"),
        (FIVE, "A=00 B=011 C=100 D=101 E=110", false, "(build=shannon)"),
        (FIVE, "A=11 B=10 C=01 D=001 E=000", false, "(left=1)"),
    ] {
        let (verdict, said) = verdict(link, answer);
        assert!(verdict.correct == is_right && said.contains(part), "{link}, {answer}: {said}");
    }
}

#[test]
fn exercises_are_set_in_these_formats() {
    for options in ["format=lengths", "format=count-first"] {
        for (task, seed) in (1..=10).flat_map(|seed| [("encode", seed), ("decode", seed)]) {
            let link = format!("#/practice?topic=rle&{options}&task={task}&seed={seed}");
            let exercise = Exercise::new(&Recipe::from_link(&link).unwrap()).unwrap();
            let verdict = check(&exercise.scenario, Answer::Typed(&exercise.answer)).unwrap();
            assert!(verdict.correct, "{link}");
        }
    }
}

#[test]
fn bad_input_is_refused_in_both_languages() {
    for (link, kind) in [
        ("rle?text=01/0a&format=lengths", "rle-not-a-pixel"),
        ("rle?decode=4000000000 1&format=lengths", "too-many-symbols"),
        ("code?weights=a:1 b:0&build=shannon", "code-zero-weight"),
        ("adaptive?text=Ab&literal=letters5", "literal-cannot-send"),
    ] {
        assert_eq!(kind_of(&scenario(link).run().err().unwrap().facts()), kind);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn codes_from_sums_are_prefix_codes(mut weights in prop::collection::vec(1..1000_u32, 1..30)) {
        let big = |weights: &[u32]| weights.iter().map(|&it| BigUint::from(it)).collect::<Vec<_>>();
        prop_assert!(Code::new(elias(&big(&weights))).unwrap().clash().is_none());
        weights.sort_by(|one, other| other.cmp(one));
        prop_assert!(Code::new(shannon(&big(&weights))).unwrap().clash().is_none());
    }

    #[test]
    fn a_row_comes_back_from_its_lengths(row: Vec<bool>) {
        prop_assert!(lengths::decode(&lengths::encode(&row)).eq(row));
    }

    #[test]
    fn every_step_is_drawn_and_worded(text in "[a-f ]{0,14}", rows in "[01/]{0,120}", given in "[0-9 /]{0,8}") {
        let builds = ["shannon-fano", "shannon", "elias"].map(|it| format!("code?text={text}&build={it}"));
        let pictures = [("text", rows), ("decode", given.replace("", " "))];
        let french = Wording::new(Language::French);
        for link in builds.into_iter().chain(pictures.map(|(input, it)| format!("rle?{input}={it}&format=lengths"))) {
            let trace = scenario(&link).run().unwrap();
            for step in 0..trace.step_count() {
                french.try_say(&trace.snapshot(step, &Windows::default()).unwrap().narration.message).unwrap();
            }
        }
    }
}
