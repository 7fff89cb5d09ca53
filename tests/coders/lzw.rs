//! The readable LZW.

use hufflab::lzw::{self, Alphabet, Change, Coding, Error, Options, WhenFull, Width};
use hufflab::symbol::{self, Symbol};
use proptest::{option, prelude::*};

use crate::support::{chars, seeded};

fn over(alphabet: &str) -> Options {
    Options { alphabet: Alphabet::List(chars(alphabet)), ..Options::default() }
}

fn over_bytes() -> Options {
    Options { alphabet: Alphabet::Bytes, ..Options::default() }
}

fn encode(text: &str, options: &Options) -> Coding {
    lzw::encode(&chars(text), options).unwrap()
}

fn dictionary(coding: &Coding, steps: usize) -> String {
    let entries = coding.entries_after(steps).iter().map(|entry| {
        let phrase = symbol::join(&coding.text()[entry.span.clone()]);
        format!("{}={}", entry.code, String::from_utf8(phrase).unwrap())
    });
    entries.collect::<Vec<_>>().join(" ")
}

#[test]
fn barbapapa_over_its_own_letters() {
    let coding = encode("barbapapabap", &Options::default());
    assert_eq!(coding.alphabet(), chars("abpr"));
    assert_eq!(coding.codes(), [1, 0, 3, 4, 2, 0, 8, 7]);
    assert_eq!(dictionary(&coding, 0), "");
    assert_eq!(dictionary(&coding, 2), "4=ba 5=ar");
    assert_eq!(dictionary(&coding, 99), "4=ba 5=ar 6=rb 7=bap 8=pa 9=ap 10=pab");
    let bap = coding.added(&coding.steps()[3]).unwrap();
    assert_eq!((bap.code, bap.prefix, bap.symbol), (7, 4, Symbol::Char('p')));
    assert_eq!(coding.added(&coding.steps()[7]), None);
}

#[test]
fn barbapapa_over_bytes() {
    let codes = encode("barbapapabap", &over_bytes()).codes();
    assert_eq!(codes, [98, 97, 114, 256, 112, 97, 260, 259]);
    assert_eq!(encode("é", &over_bytes()).codes(), [0xC3, 0xA9]);
}

#[test]
fn the_decoder_meets_a_code_before_defining_it() {
    assert_eq!(encode("aaaa", &over_bytes()).codes(), [97, 256, 97]);
    let coding = lzw::decode(&[97, 256, 97], &over_bytes(), 4).unwrap();
    assert_eq!(symbol::join(coding.text()), b"aaaa");
    let early: Vec<_> = coding.steps().iter().map(|step| step.not_yet_defined).collect();
    assert_eq!(early, [false, true, false]);
}

#[test]
fn to_be_or_not_takes_96_bits() {
    let (text, options) = ("TOBEORNOTTOBEORTOBEORNOT#", over("#ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
    let coding = encode(text, &options);
    assert_eq!(coding.codes(), [20, 15, 2, 5, 15, 18, 14, 15, 20, 27, 29, 31, 36, 30, 32, 34, 0]);
    assert_eq!((coding.bit_count(), coding.bits().len()), (96, 96));
    assert_eq!(lzw::decode_bits(&coding.bits(), &options, 25).unwrap().text(), chars(text));

    let fixed = Options { width: Width::Fixed, ..options };
    assert_eq!(encode(text, &fixed).bit_count(), 17 * 6);
    assert_eq!(encode(text, &Options { max_entries: Some(4096), ..fixed }).bit_count(), 17 * 12);
}

#[test]
fn each_limit_changes_the_codes() {
    let codes = |options| encode("aaaaaaaaaa", &options).codes();
    assert_eq!(codes(over("a")), [0, 1, 2, 3]);
    assert_eq!(codes(Options { first_code: 1, ..over("a") }), [1, 2, 3, 4]);
    assert_eq!(codes(Options { max_phrase: Some(2), ..over("a") }), [0, 1, 1, 1, 1, 0]);
    let three = Options { max_entries: Some(3), ..over("a") };
    assert_eq!(codes(three.clone()), [0, 1, 2, 2, 0]);
    assert_eq!(codes(Options { when_full: WhenFull::Reset, ..three }), [0, 1, 2, 0, 1, 0]);
}

#[test]
fn an_empty_text_has_no_codes() {
    assert_eq!(encode("", &Options::default()).bit_count(), 0);
    assert_eq!(lzw::decode(&[], &over("a"), 0).unwrap().text(), []);
}

#[test]
fn an_impossible_code_gives_the_valid_range() {
    let refusal = |codes: &[u32], options| lzw::decode(codes, &options, 99).unwrap_err();
    let impossible = |code, position, lowest, highest| Error::LzwImpossibleCode {
        code,
        position,
        lowest,
        highest,
    };
    assert_eq!(refusal(&[2], over("ab")), impossible(2, 1, 0, 1));
    assert_eq!(refusal(&[0, 1, 4], over("ab")), impossible(4, 3, 0, 3));
    assert_eq!(refusal(&[0, u32::MAX], over("ab")), impossible(u32::MAX, 2, 0, 2));
    assert_eq!(refusal(&[0], Options { first_code: 1, ..over("ab") }), impossible(0, 1, 1, 2));
    let frozen = Options { max_entries: Some(2), ..over("ab") };
    assert_eq!(refusal(&[0, 2], frozen), impossible(2, 2, 0, 1));
}

#[test]
fn bad_options_and_texts_are_refused() {
    let refusal = |options| lzw::encode(&chars("ab c"), &options).unwrap_err();
    assert_eq!(
        refusal(over("abc")).to_string(),
        "“␣” at position 3 is not in the alphabet: add it there"
    );
    assert_eq!(refusal(over("")), Error::LzwEmptyAlphabet);
    let symbol = Symbol::Char('a');
    assert_eq!(refusal(over("aba")), Error::LzwRepeatedSymbol { symbol, first: 1, second: 3 });
    assert_eq!(refusal(Options { max_phrase: Some(0), ..over("a") }), Error::LzwMaxPhrase);
    assert_eq!(
        refusal(Options { first_code: u32::MAX, ..over("a") }),
        Error::LzwFirstCode { found: u32::MAX, limit: lzw::MAX_FIRST_CODE }
    );
    for found in [0, 3, u32::MAX] {
        let options = Options { first_code: 1, max_entries: Some(found), ..Options::default() };
        assert_eq!(refusal(options), Error::LzwMaxEntries { found, least: 4, most: u32::MAX - 1 });
    }
}

#[test]
fn bad_decodings_are_refused() {
    assert_eq!(lzw::decode(&[0], &Options::default(), 9), Err(Error::LzwNoAlphabet));
    let too_long = Error::LzwTooLong { position: 3, limit: 5 };
    assert_eq!(lzw::decode(&[0, 1, 2], &over("a"), 5), Err(too_long));
    let bits = "0 1".parse().unwrap();
    let cut = Error::LzwCutCode { position: 2, width: 2, found: 1 };
    assert_eq!(lzw::decode_bits(&bits, &over("ab"), 9), Err(cut));
    let fixed = Options { width: Width::Fixed, ..over("ab") };
    assert_eq!(lzw::decode_bits(&bits, &fixed, 9), Err(Error::LzwUnknownWidth));
}

prop_compose! {
    fn any_options()(
        alphabet in prop_oneof![
            Just(Alphabet::Text), Just(Alphabet::Bytes), Just(Alphabet::List(chars("ébza")))
        ],
        first_code in prop_oneof![0..3u32, Just(lzw::MAX_FIRST_CODE)],
        max_phrase in option::of(1..5u32),
        width in prop_oneof![Just(Width::Growing), Just(Width::Fixed)],
        room in option::of(0..20u32),
        when_full in prop_oneof![Just(WhenFull::Freeze), Just(WhenFull::Reset)],
    ) -> Options {
        let letters = if alphabet == Alphabet::Bytes { 256 } else { 4 };
        let max_entries = room.map(|room| letters + room);
        Options { alphabet, first_code, max_phrase, width, max_entries, when_full }
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_decoder_follows_one_step_behind(text in "[abé]{1,120}", options in any_options()) {
        let sent = encode(&text, &options);
        let options = Options { alphabet: Alphabet::List(sent.alphabet().to_vec()), ..options };
        let received = lzw::decode(&sent.codes(), &options, sent.text().len()).unwrap();
        prop_assert_eq!(symbol::join(received.text()), text.as_bytes());

        let mut change = Change::Nothing;
        for (index, (ours, theirs)) in received.steps().iter().zip(sent.steps()).enumerate() {
            prop_assert_eq!((&ours.span, ours.width), (&theirs.span, theirs.width));
            prop_assert_eq!((ours.change, ours.not_yet_defined), (change, theirs.not_yet_defined));
            prop_assert_eq!(received.entries_after(index + 1), sent.entries_after(index));
            change = theirs.change;
        }
        if options.width == Width::Growing || options.max_entries.is_some() {
            prop_assert_eq!(lzw::decode_bits(&sent.bits(), &options, usize::MAX), Ok(received));
        }
    }
}
