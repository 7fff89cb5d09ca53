use std::collections::VecDeque;

use hufflab::{
    adaptive::{self, AdaptiveError, Content, Literal, Operation, Options, Tree, Variant},
    choice::Choice,
    symbol::SymbolKind,
};
use proptest::prelude::*;

use crate::{chars, corpus_text, seeded};

fn options(variant: Variant, literal: Literal) -> Options {
    Options { variant, literal, symbols: SymbolKind::Chars }
}

fn trees(text: &str, variant: Variant) -> Vec<String> {
    let mut tree = Tree::default();
    let after = |symbol| {
        tree.update(symbol, variant);
        tree.to_string()
    };
    chars(text).into_iter().map(after).collect()
}

/// The nodes from the top down and from right to left, found without using their numbers.
fn level_order(tree: &Tree) -> Vec<usize> {
    let (mut order, mut queue) = (Vec::new(), VecDeque::from([tree.root()]));
    while let Some(id) = queue.pop_front() {
        order.push(id);
        if let Content::Inner { left, right } = tree.node(id).content {
            queue.extend([right, left]);
        }
    }
    order
}

#[test]
fn worked_examples_send_their_exact_bits() {
    use {Literal::*, Variant::*};
    let abracadabra = "00000 000001 0010001 0 10000010 0 110000011 0 110 110 0";
    for (text, variant, literal, bits) in [
        ("abracadabra", Level, Letters5, abracadabra),
        ("abracadabra", Fgk, Letters5, abracadabra),
        (
            "abracadabra",
            Vitter,
            Letters5,
            "00000 000001 1010001 11 11000010 11 10000011 0 110 101 11",
        ),
        ("gmaleaagam", Level, Letters5, "00110 001100 0000000 10001011 00000100 01 10 101 0 100"),
        ("gmaleaagam", Fgk, Letters5, "00110 001100 0000000 10001011 00000100 01 10 101 0 110"),
        (
            "okgqmioccqqcgi",
            Level,
            Letters5,
            "01110 001010 0000110 10010000 00001100 110001000 110 100000010 0001 0001 110 111 0001 0001",
        ),
        ("aardvark", Fgk, Sayood, "00000 1 010001 0000011 0001011 0 10 110001010"),
        ("abb", Vitter, Utf8, "01100001 001100010 11"),
        ("été", Level, Utf8, "1100001110101001 001110100 1"),
    ] {
        let (bits, options) = (bits.parse().unwrap(), options(variant, literal));
        assert_eq!(adaptive::encode(&chars(text), options).unwrap(), bits, "{text} {variant}");
        assert_eq!(adaptive::decode(&bits, options).unwrap(), chars(text));
    }
}

#[test]
fn level_passes_through_the_worked_trees() {
    assert_eq!(
        trees("abracadabra", Variant::Level),
        [
            "1(#,a1)",
            "2(1(#,b1),a1)",
            "3(a1,2(1(#,r1),b1))",
            "4(a2,2(1(#,r1),b1))",
            "5(a2,3(b1,2(1(#,c1),r1)))",
            "6(a3,3(b1,2(1(#,c1),r1)))",
            "7(a3,4(2(1(#,d1),c1),2(b1,r1)))",
            "8(a4,4(2(1(#,d1),c1),2(b1,r1)))",
            "9(a4,5(2(1(#,d1),c1),3(r1,b2)))",
            "10(a4,6(2(1(#,d1),c1),4(r2,b2)))",
            "11(a5,6(2(1(#,d1),c1),4(r2,b2)))",
        ]
    );
    assert_eq!(
        trees("okgqmioccqqcgi", Variant::Level).last().unwrap(),
        "14(6(q3,c3),8(4(i2,g2),4(2(k1,1(#,m1)),o2)))"
    );
}

#[test]
fn faults_name_their_position() {
    use AdaptiveError::*;
    let literal = Literal::Letters5;
    let options = options(Variant::Level, literal);
    let decode = |bits: &str| adaptive::decode(&bits.parse().unwrap(), options).unwrap_err();
    assert_eq!(
        adaptive::encode(&chars("ab c"), options),
        Err(LiteralCannotSend { literal, symbol: "␣".into(), position: 3 })
    );
    assert_eq!(decode("00000 000001 0"), CutMidCode { start: 12, end: 12 });
    assert_eq!(decode("00000 0 00"), CutMidLiteral { start: 7, end: 8 });
    assert_eq!(decode("11010"), LiteralUnassigned { literal, start: 1, end: 5 });
    assert_eq!(decode("00000 0 00000"), LiteralRepeated { symbol: "a".into(), start: 7, end: 11 });
}

#[test]
fn a_utf8_literal_must_be_a_character() {
    for bits in ["10000000", "11111000", "11000000 10000000", "11101101 10100000 10000000"] {
        let fault = adaptive::decode(&bits.parse().unwrap(), Options::default());
        assert!(matches!(fault, Err(AdaptiveError::LiteralUnassigned { start: 1, .. })), "{bits}");
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn cyrano_has_its_known_size_in_each_variant() {
    let text = chars(&corpus_text("rostand-cyrano.txt"));
    for (&variant, size) in Variant::ALL.iter().zip([1_118_948, 1_118_951, 1_118_829]) {
        let options = options(variant, Literal::Utf8);
        let bits = adaptive::encode(&text, options).unwrap();
        assert_eq!(bits.len(), size, "{variant}");
        assert!(adaptive::decode(&bits, options).unwrap() == text);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_update_keeps_the_sibling_property(text in "[a-d]{0,60}|[a-k]{0,80}|[ -~]{0,300}") {
        for &variant in Variant::ALL {
            let mut tree = Tree::default();
            for symbol in chars(&text) {
                tree.update_observed(symbol, variant, |tree, operation| {
                    if let Operation::BlockEnd { node, end } = operation {
                        assert!(!tree.path_up(node).any(|ancestor| ancestor == end));
                    }
                    if variant == Variant::Level {
                        assert!(tree.in_order().rev().eq(level_order(tree)), "{tree}");
                    }
                });
                prop_assert!(tree.has_sibling_property(), "{variant}: {tree}");
            }
        }
    }

    #[test]
    fn the_decoder_has_the_encoders_tree_after_every_symbol(text in "[a-z]{0,50}") {
        for (&variant, &literal) in Variant::ALL.iter().flat_map(|v| Literal::ALL.iter().map(move |l| (v, l))) {
            let options = options(variant, literal);
            let bits = adaptive::encode(&chars(&text), options)?;
            let (mut encoder, mut decoder, mut reader) = (Tree::default(), Tree::default(), bits.reader());
            for symbol in chars(&text) {
                encoder.update(symbol, variant);
                let received = decoder.receive(&mut reader, options)?;
                decoder.update(received, variant);
                prop_assert_eq!(&encoder, &decoder);
            }
            prop_assert_eq!(reader.remaining(), 0);
        }
    }

    #[test]
    fn any_text_round_trips_as_characters_and_as_bytes(text in "\\PC{0,40}") {
        for (&variant, &symbols) in Variant::ALL.iter().flat_map(|v| SymbolKind::ALL.iter().map(move |s| (v, s))) {
            let (text, options) = (symbols.split(&text), Options { variant, symbols, literal: Literal::Utf8 });
            prop_assert_eq!(adaptive::decode(&adaptive::encode(&text, options)?, options)?, text);
        }
    }
}
