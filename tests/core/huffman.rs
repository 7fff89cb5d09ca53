use hufflab::{
    choice::Choice,
    huffman::{
        CodeTree, Codebook, Construction, Conventions, First, HuffmanError, LeftBit, Order, Ties,
        count, limited_lengths,
    },
    symbol::{Symbol, SymbolKind},
};
use proptest::prelude::*;

use crate::{chars, corpus_text, seeded};

fn table(text: &str, conventions: Conventions) -> String {
    let entries = Codebook::for_text(&chars(text), conventions).entries();
    entries.iter().map(|(symbol, code)| format!("{symbol}={code}")).collect::<Vec<_>>().join(" ")
}

fn codes(weights: &[u64], conventions: Conventions) -> Vec<String> {
    let entries: Vec<_> = weights.iter().copied().enumerate().collect();
    Construction::new(&entries, conventions).tree.codes().iter().map(|c| c.to_string()).collect()
}

fn cost(weights: &[u64], lengths: impl IntoIterator<Item = usize>) -> u64 {
    weights.iter().zip(lengths).map(|(weight, length)| weight * length as u64).sum()
}

fn huffman_cost(weights: &[u64], conventions: Conventions) -> u64 {
    cost(weights, codes(weights, conventions).iter().map(String::len))
}

fn bit_count(text: &[Symbol]) -> usize {
    Codebook::for_text(text, Conventions::default()).encode(text).unwrap().len()
}

/// The least cost over every list of lengths up to `limit` that Kraft's inequality allows.
fn brute_force_cost(weights: &[u64], limit: usize) -> u64 {
    fn search(weights: &[u64], limit: usize, room: u64) -> Option<u64> {
        let Some((weight, rest)) = weights.split_first() else { return Some(0) };
        (1..=limit)
            .filter_map(|length| {
                let room = room.checked_sub(1 << (limit - length))?;
                Some(weight * length as u64 + search(rest, limit, room)?)
            })
            .min()
    }
    search(weights, limit, 1 << limit).unwrap()
}

#[test]
fn cherchecha_with_newest_ties_and_one_on_the_left() {
    let conventions = Conventions { ties: Ties::Newest, left: LeftBit::One, ..Default::default() };
    assert_eq!(table("CHERCHECHA", conventions), "A=111 C=01 E=10 H=00 R=110");
    let text = chars("CHERCHECHA");
    let bits = Codebook::for_text(&text, conventions).encode(&text).unwrap();
    assert_eq!(bits.to_string(), "0100101100100100100111");
}

#[test]
fn worked_texts_have_their_counts_and_sizes() {
    let counts: Vec<_> =
        count(&chars("abracadabra")).iter().map(|(symbol, n)| format!("{symbol}{n}")).collect();
    assert_eq!(counts, ["a5", "b2", "r2", "c1", "d1"]);
    assert_eq!(bit_count(&chars("abracadabra")), 23);
    assert_eq!(bit_count(&chars("BACADAEAFABBAAAGAH")), 42);
}

#[test]
fn worked_weights_have_their_codes_and_costs() {
    let default = Conventions::default();
    assert_eq!(codes(&[20, 15, 7, 14, 44], default), ["111", "110", "100", "101", "0"]);
    assert_eq!(huffman_cost(&[20, 15, 7, 14, 44], default), 212);
    let weights = [45, 13, 12, 16, 9, 5];
    assert_eq!(codes(&weights, default), ["0", "101", "100", "111", "1101", "1100"]);
    assert_eq!(huffman_cost(&weights, default), 224);
    assert_eq!(huffman_cost(&[15, 7, 6, 6, 5], default), 87);
}

#[test]
fn powers_of_two_give_a_comb() {
    for (n, expected) in [(5, 56), (8, 501)] {
        let weights: Vec<u64> = (0..n).map(|power| 1 << power).collect();
        let lengths: Vec<_> =
            codes(&weights, Conventions::default()).iter().map(String::len).collect();
        assert_eq!(lengths, [n - 1].into_iter().chain((1..n).rev()).collect::<Vec<_>>());
        assert_eq!(cost(&weights, lengths), expected);
    }
}

#[test]
fn each_convention_changes_what_it_names() {
    let default = Conventions::default();
    assert_eq!(table("bacc", default), "a=10 b=11 c=0");
    assert_eq!(table("bacc", Conventions { order: Order::Appearance, ..default }), "a=11 b=10 c=0");
    assert_eq!(table("bacc", Conventions { ties: Ties::Newest, ..default }), "a=00 b=01 c=1");
    assert_eq!(table("bacc", Conventions { first: First::Right, ..default }), "a=01 b=00 c=1");
    assert_eq!(table("bacc", Conventions { left: LeftBit::One, ..default }), "a=01 b=00 c=1");
}

#[test]
fn no_symbol_gives_no_tree_and_one_symbol_gets_zero() {
    for conventions in Conventions::all() {
        assert_eq!(Codebook::for_text(&[], conventions).tree.root(), None);
        assert_eq!(table("aaa", conventions), "a=0");
    }
    assert_eq!(bit_count(&[]), 0);
    assert_eq!(table("ab", Conventions::default()), "a=0 b=1");
}

#[test]
fn faults_name_their_position() {
    let decode = |text, bits: &str| {
        Codebook::for_text(&chars(text), Conventions::default()).decode(&bits.parse().unwrap())
    };
    assert_eq!(decode("bacc", "0 1"), Err(HuffmanError::CutMidCode { start: 2, end: 2 }));
    assert_eq!(decode("a", "001"), Err(HuffmanError::NoSuchWord { start: 3, end: 3 }));
    assert_eq!(decode("", "0"), Err(HuffmanError::NoCode));
    assert_eq!(
        Codebook::for_text(&chars("ab"), Conventions::default()).encode(&chars("a b")),
        Err(HuffmanError::SymbolWithoutCode { symbol: "␣".into(), position: 2 })
    );
    assert_eq!(
        limited_lengths(&[1; 5], 2),
        Err(HuffmanError::LimitTooSmall { symbols: 5, limit: 2, needed: 3 })
    );
}

#[test]
fn a_typed_table_may_leave_branches_unused_but_not_clash() {
    let words = |list: [&str; 2]| list.map(|word| word.parse().unwrap());
    let tree = CodeTree::from_words(&words(["0", "10"]), LeftBit::Zero).unwrap();
    assert_eq!(tree.codes(), words(["0", "10"]));
    let bits: hufflab::bits::BitString = "11".parse().unwrap();
    assert_eq!(
        tree.read_symbol(&mut bits.reader()),
        Err(HuffmanError::NoSuchWord { start: 1, end: 2 })
    );
    let [long, short] = words(["10", "1"]);
    assert_eq!(
        CodeTree::from_words(&words(["10", "1"]), LeftBit::Zero),
        Err(HuffmanError::NotPrefixFree { short, long })
    );
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn real_texts_reach_their_optimal_size() {
    for (name, over_bytes, over_chars) in [
        ("alice29.txt", 701_502, 701_502),
        ("rostand-cyrano.txt", 1_165_725, 1_117_477),
        ("hongloumeng.txt", 15_194_520, 7_774_433),
    ] {
        let text = corpus_text(name);
        assert_eq!(bit_count(&SymbolKind::Bytes.split(&text)), over_bytes, "{name}");
        assert_eq!(bit_count(&chars(&text)), over_chars, "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_text_round_trips_under_every_convention(text in "[a-e #*é😀]{0,40}|\\PC{0,40}") {
        for &kind in SymbolKind::ALL {
            let text = kind.split(&text);
            for conventions in Conventions::all() {
                let codebook = Codebook::for_text(&text, conventions);
                prop_assert_eq!(&codebook.decode(&codebook.encode(&text)?)?, &text);
            }
        }
    }

    #[test]
    fn no_prefix_code_costs_less(weights in prop::collection::vec(0..12_u64, 2..7)) {
        let least = brute_force_cost(&weights, weights.len() - 1);
        for conventions in Conventions::all() {
            prop_assert_eq!(huffman_cost(&weights, conventions), least);
        }
    }

    #[test]
    fn no_code_within_the_limit_costs_less(
        powers in prop::collection::vec(0..9_u32, 1..8),
        limit in 3..6_usize,
    ) {
        let weights: Vec<u64> = powers.iter().map(|power| (1 << power) - 1).collect();
        let lengths = limited_lengths(&weights, limit)?;
        prop_assert!(lengths.iter().all(|length| (1..=limit).contains(length)));
        prop_assert!(hufflab::huffman::canonical_codes(&lengths).is_some());
        prop_assert_eq!(cost(&weights, lengths), brute_force_cost(&weights, limit));
    }
}
