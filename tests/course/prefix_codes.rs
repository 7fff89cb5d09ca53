//! Prefix codes, Sardinas–Patterson and readings, against known answers and brute force.

use hufflab::{
    bits::BitString,
    prefix::{Clash, Code, MAX_READ_BITS, SardinasPatterson, Stuck, shannon_fano},
};
use num_bigint::BigUint;
use proptest::prelude::*;

use crate::{kind_of, seeded};

fn bits(text: &str) -> BitString {
    text.parse().unwrap()
}

fn code(words: &str) -> Code {
    Code::new(words.split(' ').map(bits).collect()).unwrap()
}

#[test]
fn a_variable_length_code_beats_a_fixed_one() {
    let text: Vec<usize> = "BACADAEAFABBAAAGAH".bytes().map(|b| usize::from(b - b'A')).collect();
    assert_eq!(code("000 001 010 011 100 101 110 111").encode(&text).len(), 54);
    assert_eq!(code("01 00 1010 1011 1100 1101 1110 1111").encode(&text).len(), 48);
}

#[test]
fn kraft_sums_are_exact() {
    let long = format!("0 1{}", "0".repeat(63));
    for (words, sum) in [
        ("0 10 11", "1"),
        ("0 01 011", "7/8"),
        ("0 1 00 01 10 11", "2"),
        (&long, "9223372036854775809/18446744073709551616"),
    ] {
        assert_eq!(code(words).kraft_sum().to_string(), sum);
    }
}

#[test]
fn a_code_can_be_uniquely_decodable_without_being_prefix_free() {
    let code = code("0 01 011");
    assert_eq!(code.clash(), Some(Clash { prefix: 0, longer: 1 }));
    let test = SardinasPatterson::of(&code);
    assert_eq!(test.witness, None);
    let suffixes: Vec<_> = test.rounds[0].iter().map(|d| d.suffix.to_string()).collect();
    assert_eq!(suffixes, ["1", "11"]);
    assert_eq!(test.rounds[1..], [[]]);
}

#[test]
fn the_classic_ambiguous_code_has_its_witness() {
    let code = code("1 011 01110 1110 10011");
    assert_eq!(code.readings(&bits("01110011"), 5).unwrap().first, [[1, 4], [2, 1]]);
    let test = SardinasPatterson::of(&code);
    assert_eq!(test.rounds.len(), 2);
    // Shorter than the witness that textbooks give, though it has more words.
    assert_eq!(test.witness.unwrap().bits, bits("111011"));
}

#[test]
fn empty_and_repeated_words_are_ambiguous() {
    assert_eq!(SardinasPatterson::of(&code("0 ")).witness.unwrap().readings, [vec![], vec![1]]);
    assert_eq!(SardinasPatterson::of(&code("0 11 11")).witness.unwrap().readings, [[1], [2]]);
    assert_eq!(code("0 11 11").clash(), Some(Clash { prefix: 1, longer: 2 }));
}

#[test]
fn readings_are_counted_however_many_there_are() {
    let code = code("0 1 00 01 10 11");
    assert_eq!(code.readings(&bits("001011010011101101"), 0).unwrap().count, 4181_u32.into());
    let one = || BigUint::from(1_u32);
    let (fibonacci, _) = (0..MAX_READ_BITS).fold((one(), one()), |(a, b), _| (b.clone(), a + b));
    let readings = code.readings(&bits(&"0".repeat(MAX_READ_BITS)), 3).unwrap();
    assert_eq!((readings.count, readings.first.len()), (fibonacci, 3));
}

#[test]
fn a_string_with_no_reading_says_where_it_sticks() {
    let stuck = |text| code("0 100 11").readings(&bits(text), 1).unwrap().stuck.unwrap();
    assert_eq!(stuck("0 11 1010"), Stuck { read: 3, reading: vec![0, 2], matched: 2 });
    assert_eq!(stuck("1"), Stuck { read: 0, reading: vec![], matched: 1 });
}

#[test]
fn limits_are_refused() {
    assert_eq!(kind_of(&Code::new(vec![bits("0"); 5001]).unwrap_err()), "too-many-words");
    assert_eq!(kind_of(&Code::new(vec![bits(&"0".repeat(65))]).unwrap_err()), "word-too-long");
    let error = code("0").readings(&bits(&"0".repeat(MAX_READ_BITS + 1)), 1).unwrap_err();
    assert_eq!(kind_of(&error), "too-many-bits-to-read");
}

#[test]
fn shannon_fano_can_lose_to_huffman() {
    let weights = [15, 7, 6, 6, 5];
    let words = shannon_fano(&weights);
    assert_eq!(words, code("00 01 10 110 111").words());
    assert_eq!(words.iter().zip(weights).map(|(word, n)| word.len() as u64 * n).sum::<u64>(), 89);
}

/// Every reading of `text`, by trying every word at every place.
fn brute_readings(words: &[String], text: &str) -> Vec<Vec<usize>> {
    if text.is_empty() {
        return vec![vec![]];
    }
    let mut readings = Vec::new();
    for (symbol, word) in words.iter().enumerate() {
        let rests = text.strip_prefix(word).map(|rest| brute_readings(words, rest));
        readings.extend(rests.into_iter().flatten().map(|rest| [vec![symbol], rest].concat()));
    }
    readings
}

/// The length of the shortest string with two readings, among those of up to `longest` bits.
fn brute_ambiguity(words: &[String], longest: usize) -> Option<usize> {
    let mut by_length = vec![vec![String::new()]];
    (1..=longest).find(|&length| {
        let mut strings = Vec::new();
        for word in words.iter().filter(|word| word.len() <= length) {
            strings.extend(by_length[length - word.len()].iter().map(|start| start.clone() + word));
        }
        strings.sort();
        let is_ambiguous = strings.windows(2).any(|pair| pair[0] == pair[1]);
        by_length.push(strings);
        is_ambiguous
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_verdicts_agree_with_brute_force(words in prop::collection::vec("[01]{1,5}", 1..6)) {
        let code = code(&words.join(" "));
        let witness = SardinasPatterson::of(&code).witness;
        let length = witness.as_ref().map(|witness| witness.bits.len());
        prop_assert_eq!(length, brute_ambiguity(&words, length.unwrap_or(14)));
        if let Some(witness) = witness {
            prop_assert_ne!(&witness.readings[0], &witness.readings[1]);
            for reading in &witness.readings {
                prop_assert_eq!(&code.encode(reading), &witness.bits);
            }
        } else {
            prop_assert!(code.kraft_sum().value() <= 1.0);
        }
        let begins = |i: usize, j: usize| i != j && words[j].starts_with(&words[i]);
        match code.clash() {
            Some(clash) => prop_assert!(begins(clash.prefix, clash.longer)),
            None => prop_assert!((0..words.len()).all(|i| (0..words.len()).all(|j| !begins(i, j)))),
        }
    }

    #[test]
    fn readings_agree_with_brute_force(
        words in prop::collection::vec("[01]{1,3}", 1..6),
        text in "[01]{0,8}",
    ) {
        let mut readings = code(&words.join(" ")).readings(&bits(&text), usize::MAX).unwrap();
        let expected = brute_readings(&words, &text);
        readings.first.sort();
        prop_assert_eq!(readings.count, expected.len().into());
        prop_assert_eq!(readings.stuck.is_some(), expected.is_empty());
        prop_assert_eq!(readings.first, expected);
    }

    #[test]
    fn vast_counts_follow_the_plain_rule(
        words in prop::collection::vec(("[01]{1,3}|0{1,64}", 1..4_usize), 1..12),
        most in 0..4900_usize,
        text in "(0{0,70}[01]{0,4}){0,4}",
    ) {
        let words = [words, vec![("0".into(), most), ("1".into(), 2)]].concat();
        let mut counts = vec![BigUint::from(1_u32)];
        for end in 1..=text.len() {
            let last_words = words.iter().filter(|(word, _)| text[..end].ends_with(word));
            counts.push(last_words.map(|(word, twins)| &counts[end - word.len()] * *twins).sum());
        }
        let listed = words.iter().flat_map(|(word, twins)| vec![bits(word); *twins]);
        let readings = Code::new(listed.collect()).unwrap().readings(&bits(&text), 0).unwrap();
        prop_assert_eq!(&readings.count, &counts[text.len()]);
    }

    #[test]
    fn shannon_fano_gives_a_full_prefix_code(weights in prop::collection::vec(0..50_u64, 2..20)) {
        let code = Code::new(shannon_fano(&weights)).unwrap();
        prop_assert_eq!((code.clash(), code.kraft_sum().to_string()), (None, "1".into()));
    }
}
