use serde_json::json;

use crate::open;

#[test]
fn huffman_and_adaptive_examples_give_their_courses_answers() {
    let bits = |spaced: &str| json!(spaced.replace(' ', ""));
    let abracadabra = "00000 000001 0010001 0 10000010 0 110000011 0 110 110 0";
    let gmaleaaga = "00110 001100 0000000 10001011 00000100 01 10 101 0";
    for (name, key, expected) in [
        ("abracadabra", "bitCount", json!(23)),
        ("cherchecha", "bits", bits("0100101100100100100111")),
        ("bacadaeafabbaaagah", "bitCount", json!(42)),
        ("five-weights", "cost", json!(212)),
        ("six-weights", "cost", json!(224)),
        ("comb-5", "cost", json!(56)),
        ("comb-8", "cost", json!(501)),
        ("exact-ties", "codes", json!({"a": "110", "b": "111", "c": "10", "d": "0"})),
        ("preorder", "text", json!("haka")),
        ("abracadabra-level", "bits", bits(abracadabra)),
        ("abracadabra-fgk", "bits", bits(abracadabra)),
        (
            "abracadabra-vitter",
            "bits",
            bits("00000 000001 1010001 11 11000010 11 10000011 0 110 101 11"),
        ),
        ("gmaleaagam-level", "bits", bits(&format!("{gmaleaaga} 100"))),
        ("gmaleaagam-fgk", "bits", bits(&format!("{gmaleaaga} 110"))),
        ("okgqmioccqqcgi", "tree", json!("14(6(q3,c3),8(4(i2,g2),4(2(k1,1(#,m1)),o2)))")),
        ("aardvark", "bits", bits("00000 1 010001 0000011 0001011 0 10 110001010")),
        ("abb", "bits", bits("01100001 001100010 11")),
        ("ete", "bits", bits("1100001110101001 001110100 1")),
    ] {
        assert_eq!(open(&format!("#/example/{name}")).unwrap().summary()[key], expected, "{name}");
    }
}

#[test]
fn the_canonical_example_has_the_words_of_its_lengths() {
    let summary = open("#/example/canonical").unwrap().summary();
    let words: Vec<_> = summary["canonical"].as_object().unwrap().values().collect();
    assert_eq!(words, ["010", "011", "100", "101", "110", "00", "1110", "1111"]);
}
