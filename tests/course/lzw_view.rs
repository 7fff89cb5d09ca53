use hufflab::trace::{PartKind, Shape};
use proptest::prelude::*;
use serde_json::json;

use crate::views::*;

#[test]
fn the_worked_examples_send_their_codes() {
    assert_eq!(example("barbapapabap").summary()["codes"], json!([1, 0, 3, 4, 2, 0, 8, 7]));
    assert_eq!(
        example("barbapapabap-bytes").summary()["codes"],
        json!([98, 97, 114, 256, 112, 97, 260, 259])
    );
    assert_eq!(example("aaaa").summary()["codes"], json!([97, 256, 97]));
    let hamlet = example("tobeornot").summary();
    assert_eq!(
        hamlet["codes"],
        json!([20, 15, 2, 5, 15, 18, 14, 15, 20, 27, 29, 31, 36, 30, 32, 34, 0])
    );
    assert_eq!(hamlet["bitCount"], 96);
}

#[test]
fn the_trace_table_is_the_one_that_students_fill_in() {
    let shown = result(&run("lzw", &[("text", "ababa"), ("first-code", "1")]));
    assert_eq!(
        rows(&shown, "lzw-encoder-table"),
        ["a|b|1|3 = ab|01", "b|a|2|4 = ba|10", "ab|a|3|5 = aba|011", "a||1||001"]
    );
    assert_eq!(rows(&shown, "lzw-dictionary"), ["1|a", "2|b", "3|ab", "4|ba", "5|aba"]);
    let nodes = shown.scene.figures[0].nodes.iter().map(|node| (node.id, node.parent));
    let edges: Vec<_> = nodes.filter_map(|(id, parent)| Some((parent?, id))).collect();
    assert_eq!(edges, [(0, 1), (1, 3), (3, 5), (0, 2), (2, 4)]);
}

#[test]
fn many_letters_get_a_trie_each() {
    let nodes = result(&example("tobeornot")).scene.figures.remove(0).nodes;
    let roots = nodes.iter().filter(|node| node.parent.is_none());
    let letters: String = roots.map(|node| node.glyph.clone().unwrap().text).collect();
    assert_eq!((letters.as_str(), nodes.len()), ("#BENORT", 7 + 16));
}

#[test]
fn the_decoder_is_one_step_behind_and_meets_a_code_early() {
    let trace = example("aaaa");
    let first = snapshot(&trace, 4);
    assert_eq!(rows(&first, "lzw-dictionary"), ["97|a", "256|a ?"]);
    assert_eq!(first.scene.figures[0].nodes.last().unwrap().shape, Shape::Empty);
    assert_eq!(
        extra(&first),
        json!({"code": 256, "encoder": "aa", "decoder": "a", "last": "a", "notYetDefined": false})
    );
    assert_eq!(
        sentence(&trace, 5),
        "256 is not defined yet, so it is the very entry being made: the previous phrase a plus its own first symbol a, that is aa."
    );
    assert_eq!(
        rows(&snapshot(&trace, 5), "lzw-decoder-table"),
        ["97|a||", "256|aa|256 = aa|not yet defined"]
    );
}

#[test]
fn an_impossible_code_keeps_the_steps_before_it() {
    let trace = run("lzw", &[("decode", "1 0 9 2"), ("alphabet", "abpr")]);
    assert_eq!(
        trace.fault().unwrap().to_string(),
        "code 9 at position 3 is impossible: only 0 to 5 are valid there"
    );
    assert_eq!(trace.summary()["text"], "ba");
    let stray = result(&trace).scene.strips.remove(0).items.remove(2).parts.remove(0);
    assert_eq!((stray.kind, stray.text.as_str()), (PartKind::Stray, "9"));
    check_every_step(&trace);
    let cut = run("lzw", &[("decode-bits", "01 00"), ("alphabet", "abpr")]);
    assert_eq!(cut.fault().unwrap().kind(), "lzw-cut-code");
}

#[test]
fn an_alphabet_can_be_typed_in_many_ways() {
    for (typed, understood) in [
        ("abpr", "a b p r"),
        ("{r, p, b, a}", "r p b a"),
        ("#A-D", "# A B C D"),
        ("a, b, ..., e", "a b c d e"),
        ("0..3 a…c", "0 1 2 3 a b c"),
        ("a \"-\" c", "a \"-\" c"),
        ("+-*", "+ \"-\" *"),
        ("␣a \",\"", "\" \" a \",\""),
        ("a 0xC3", "a 0xC3"),
    ] {
        let scenario =
            hufflab::trace::Scenario::new("lzw", [("decode", ""), ("alphabet", typed)]).unwrap();
        assert_eq!(
            scenario.run().map(|trace| trace.summary()["alphabet"].clone()).unwrap_or_default(),
            understood,
            "{typed}"
        );
    }
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn every_option_round_trips_through_the_view(
        text in "[ab]{1,30}|[-a-c …é.,\"\\\\\n␣0x]{1,20}",
        alphabet in "|bytes",
        symbols in "chars|bytes",
        first_code in "|1|300",
        max_phrase in "|1|3",
        width in "growing|fixed",
        room in prop::option::of(0..5_usize),
        when_full in "freeze|reset",
    ) {
        let mut options = vec![("symbols", symbols.as_str()), ("first-code", &first_code), ("max-phrase", &max_phrase), ("width", &width), ("when-full", &when_full)];
        let with = |options: &[(&str, &str)], input, alphabet| run("lzw", &[options, &[input, ("alphabet", alphabet)]].concat());
        let listed = with(&options, ("text", &text), &alphabet).summary()["alphabet"].as_str().unwrap().to_owned();
        let letters = if listed == "bytes" { 256 } else { hufflab::input::parse_alphabet(&listed).unwrap().len() };
        let max_entries = room.map_or(String::new(), |room| (letters + room).to_string());
        options.push(("max-entries", &max_entries));

        let encoder = with(&options, ("text", &text), &alphabet);
        check_every_step(&encoder);
        let sent = encoder.summary();
        let codes = sent["codes"].to_string();
        prop_assert_eq!(&sent["text"], &text);
        prop_assert_eq!(&with(&options, ("decode", &codes), &listed).summary(), &sent);
        if width == "growing" || room.is_some() {
            prop_assert_eq!(&with(&options, ("decode-bits", sent["bits"].as_str().unwrap()), &listed).summary(), &sent);
        }
    }
}
