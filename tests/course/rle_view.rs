use proptest::prelude::*;
use serde_json::json;

use crate::views::*;

const PACKBITS: (&str, &str) = ("format", "packbits");

#[test]
fn runs_are_pairs_even_for_digits() {
    let trace = example("aaaabccbbb");
    assert_eq!(trace.summary()["runs"], json!([["a", 4], ["b", 1], ["c", 2], ["b", 3]]));
    assert_eq!(
        sentence(&trace, 1),
        "a comes 4 times in a row, so write (a,4): 2 bytes instead of 4."
    );
    assert_eq!(example("digit-runs").summary()["encoded"], "(2,2) (3,3)");
}

#[test]
fn packbits_gives_the_bytes_of_its_specification() {
    let packed = "FE AA 02 80 00 2A FD AA 03 80 00 2A 22 F7 AA";
    let trace = example("packbits");
    assert_eq!(
        [&trace.summary()["encoded"], &trace.summary()["bitCount"]],
        [&json!(packed), &json!(120)]
    );
    assert_eq!(
        rows(&snapshot(&trace, 2), "rle-packet-table"),
        ["repeat|3|AA|FE AA", "copy|3|80 00 2A|02 80 00 2A"]
    );
    assert_eq!(run("rle", &[("decode", packed), PACKBITS]).summary(), trace.summary());
    assert_eq!(example("packbits-long").summary()["encoded"], "81 00 FE 00 01 01 02");
}

#[test]
fn a_text_without_runs_grows() {
    let trace = example("rle-loses");
    assert_eq!(trace.summary()["bytes"], json!({"plain": 11, "pairs": 20, "packbits": 12}));
    assert_eq!(
        say(&trace.outline().findings[0]),
        "Pairs take 20 bytes instead of 11: the average run has length 1.1, too short to pay for its count."
    );
}

#[test]
fn a_count_beyond_one_byte_is_priced_as_several_pairs() {
    let bits = |length| run("rle", &[("text", &"é".repeat(length))]).summary()["bitCount"].clone();
    assert_eq!([bits(255), bits(256)], [24, 48]);
}

#[test]
fn a_cut_packet_keeps_the_steps_before_it() {
    let trace = run("rle", &[("decode", "FE 61 80 03 62"), PACKBITS]);
    assert_eq!(trace.fault().unwrap().kind(), "packbits-cut-packet");
    assert_eq!(last_sentence(&trace), "Decoding stops after 2 packets, with aaa written.");
    check_every_step(&trace);
}

#[test]
fn a_huge_count_is_refused_before_it_is_written_out() {
    assert_eq!(
        refusal("rle", &[("decode", "(a,4000000000)")]),
        "the text passes the limit of 1000000 symbols at run 1"
    );
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn the_result_can_be_typed_back(text in "[ab]{0,20}|[ -~é×\n\t␣]{0,12}", format in "pairs|packbits", symbols in "chars|bytes") {
        let options = [("format", format.as_str()), ("symbols", &symbols)];
        let encoder = run("rle", &[options[0], options[1], ("text", &text)]);
        let sent = encoder.summary();
        let decoder = run("rle", &[options[0], options[1], ("decode", sent["encoded"].as_str().unwrap())]);
        prop_assert_eq!(&decoder.summary()["text"], &text);
        prop_assert_eq!(&decoder.summary()["bitCount"], &sent["bitCount"]);
        check_every_step(&encoder);
        check_every_step(&decoder);
    }
}
