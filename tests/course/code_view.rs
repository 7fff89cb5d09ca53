use hufflab::trace::Mark;
use proptest::prelude::*;
use serde_json::json;

use crate::views::*;

#[test]
fn one_text_in_three_codes() {
    assert_eq!(example("fixed-length").summary()["bitCount"], 54);
    let trace = example("variable-length");
    assert_eq!(trace.summary()["bitCount"], 48);
    assert_eq!(
        rows(&result(&trace), "code-comparison"),
        [
            "This code|48|2.67",
            "Fixed length|54|3.00",
            "Shannon–Fano|43|2.39",
            "Huffman|42|2.33",
            "Entropy|41.77|2.32"
        ]
    );
}

#[test]
fn weights_alone_get_their_shannon_fano_code() {
    let summary = example("shannon-fano").summary();
    assert_eq!(summary["codes"], json!({"A": "00", "B": "01", "C": "10", "D": "110", "E": "111"}));
    assert_eq!([&summary["costs"][0]["cost"], &summary["costs"][3]["cost"]], ["89", "87"]);
}

#[test]
fn weights_are_matched_by_label_and_priced_exactly() {
    let code = ("code", "a=0 b=10 c=11");
    let trace = run("code", &[code, ("weights", "c:0,1 a:0,7 b:0,2")]);
    assert_eq!(trace.summary()["costs"][0]["cost"], "1.3");
    assert_eq!(
        refusal("code", &[code, ("weights", "a:1 d:2")]),
        "“d” has a weight but no code word: add it to the code"
    );
}

#[test]
fn a_text_weights_and_bits_can_be_given_together() {
    let given =
        [("code", "a=0 b=10 c=11"), ("text", "abc"), ("weights", "a:2 b:1"), ("decode", "110")];
    let trace = run("code", &given);
    let summary = trace.summary();
    assert_eq!(
        [&summary["bits"], &summary["costs"][0]["cost"], &summary["readings"][0]],
        ["01011", "4", "ca"]
    );
    check_every_step(&trace);
}

#[test]
fn a_blank_code_is_the_shannon_fano_code_of_the_text() {
    let summary = run("code", &[("code", " "), ("text", "a  ")]).summary();
    assert_eq!(summary["entries"], json!([["a", "1"], [" ", "0"]]));
}

#[test]
fn readings_are_counted_and_the_first_are_listed() {
    let trace = example("many-readings");
    let summary = trace.summary();
    assert_eq!([&summary["prefixFree"], &summary["uniquelyDecodable"]], [false, false]);
    assert_eq!([&summary["readingCount"], &summary["readings"][0]], ["4181", "AABABBABAABBBABBAB"]);
    assert_eq!(
        sentence(&trace, trace.step_count() - 2),
        "Bit 18 can end any of B (1), D (01), so add the counts from before each: 2584 + 1597 = 4,181 readings."
    );
}

#[test]
fn a_count_of_any_size_is_exact() {
    let trace = run("code", &[("code", "a=0 b=0"), ("decode", &"0".repeat(50_000))]);
    let expected = (num_bigint::BigUint::from(1_u32) << 50_000_u32).to_string();
    assert_eq!(trace.summary()["readingCount"], expected);
    assert!(last_sentence(&trace).contains("(a number of 15,052 digits)"));
    check_some_steps(&trace);
    let refused = refusal("code", &[("code", "0"), ("decode", &"0".repeat(50_001))]);
    assert!(refused.contains("the limit is 50000"), "{refused}");
}

#[test]
fn a_word_on_an_inner_node_is_marked_and_the_clash_is_named() {
    let trace = example("not-prefix");
    let summary = trace.summary();
    assert_eq!([&summary["prefixFree"], &summary["uniquelyDecodable"]], [false, true]);
    assert_eq!([&summary["witness"], &summary["clash"]], [&json!(null), &json!(["A", "B"])]);
    assert_eq!(
        sentence(&trace, 4),
        "The word 0 of A begins the word 01 of B, so this is not a prefix code."
    );
    let marked = |step| -> Vec<String> {
        let nodes = snapshot(&trace, step).scene.figures.remove(0).nodes.into_iter();
        let faults = nodes.filter(|node| node.mark == Some(Mark::Fault));
        faults.map(|node| node.glyph.unwrap().text).collect()
    };
    assert_eq!([marked(0), marked(1), marked(2)], [vec![], vec!["A"], vec!["A", "B"]]);
}

#[test]
fn krafts_shares_overlap_where_words_clash() {
    let kraft = extra(&result(&run("code", &[("code", "0 01 11 11")])))["kraft"].take();
    assert_eq!(kraft["sum"], "5/4");
    let shares = kraft["shares"].as_array().unwrap().iter();
    let places: Vec<_> = shares.map(|it| json!([it["start"], it["width"], it["depth"]])).collect();
    assert_eq!(
        json!(places),
        json!([[0.0, 0.5, 0], [0.25, 0.25, 1], [0.75, 0.25, 0], [0.75, 0.25, 1]])
    );
}

#[test]
fn the_rounds_end_in_two_aligned_readings() {
    let trace = run("code", &[("code", "0 01 10")]);
    let shown = result(&trace);
    assert_eq!(rows(&shown, "code-rounds"), ["1|01|0|1|new", "2|10|1|0|the word of A"]);
    assert_eq!(
        last_sentence(&trace),
        "The code is ambiguous: 010 reads as AC and as BA, and no shorter string has two readings."
    );
    let witness = extra(&shown)["witness"].take();
    assert_eq!([&witness["rows"][0][1]["bits"], &witness["rows"][1][0]["bits"]], ["10", "01"]);
    assert_eq!(example("two-readings").summary()["witness"], "111011");
    let longer = run("code", &[("code", "1 011 01110 1110 10011"), ("decode", "01110011")]);
    assert_eq!(longer.summary()["readings"], json!(["BE", "CB"]));
}

#[test]
fn bits_with_no_reading_say_where_it_sticks() {
    let trace = example("stuck");
    assert_eq!(
        [&trace.summary()["readingCount"], &trace.summary()["stuckAt"]],
        [&json!("0"), &json!(8)]
    );
    assert_eq!(
        last_sentence(&trace),
        "These bits have no reading: after bit 7, having read ABCA, no word begins with 111."
    );
    assert_eq!(
        last_sentence(&run("code", &[("code", "0 110"), ("decode", "11")])),
        "These bits have no reading: from the start, only 11 is left, which is not a whole word."
    );
}

#[test]
fn repeated_and_empty_words_are_explained() {
    let twins = run("code", &[("code", "a=01 b=01")]);
    assert!(sentence(&twins, 3).starts_with("a and b have the same word, 01"));
    let empty = run("code", &[("code", "a=0 b=ε"), ("decode", "00")]);
    assert!(sentence(&empty, 4).starts_with("The code is ambiguous: b takes no bits"));
    assert_eq!(empty.outline().notes[0].kind, "code-note-empty");
}

#[test]
fn the_largest_code_is_drawn_in_part_and_a_larger_one_is_refused() {
    let words: Vec<String> = (0..5001_u64)
        .map(|n| format!("{:b}", n.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (n % 40)))
        .collect();
    let trace = run("code", &[("code", &words[..5000].join(" "))]);
    check_some_steps(&trace);
    assert_eq!(result(&trace).scene.figures[0].id, "code-trie-part");
    assert_eq!(
        refusal("code", &[("code", &words.join(" "))]),
        "the code has 5001 words, and the limit is 5000"
    );
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn any_code_can_be_stepped_through(words in prop::collection::vec("[01]{1,4}|ε", 1..6), bits in "[01]{0,12}", text in "A{0,3}") {
        let code = words.join(" ");
        check_every_step(&run("code", &[("code", &code), ("decode", &bits)]));
        check_every_step(&run("code", &[("code", &code), ("text", &text)]));
    }

    #[test]
    fn long_readings_are_aligned_where_they_differ(bits in "[01]{150,300}") {
        let trace = run("code", &[("code", "0 1 00 01 10 11"), ("decode", &bits)]);
        let aligned = extra(&result(&trace))["readings"].take();
        let rows = aligned["rows"].as_array().unwrap();
        prop_assert_ne!(&rows[0], &rows[1]);
        for row in rows {
            let spelt: String = row.as_array().unwrap().iter().map(|word| word["bits"].as_str().unwrap()).collect();
            prop_assert_eq!(&spelt, &bits[aligned["skipped"].as_u64().unwrap() as usize..]);
        }
    }
}
