//! LZ77 and LZ78.

use hufflab::{
    choice::Choice,
    lz77::{self, Options, Overlap, Prefer, Token, Tokens},
    lz78::{self, LastPhrase, Pair},
    symbol::Symbol,
};
use proptest::{prelude::*, sample::select};

use crate::support::{chars, repetitive, seeded};

fn options() -> impl Strategy<Value = Options> {
    let size = || prop_oneof![0..10_usize, 10..300_usize, Just(usize::MAX)];
    let choices = (select(Tokens::ALL), select(Prefer::ALL), select(Overlap::ALL));
    (choices, size(), size(), 0..5_usize).prop_map(|(choices, window, max_match, min_match)| {
        let mut options = Options::default();
        (options.tokens, options.prefer, options.overlap) = choices;
        (options.window, options.max_match, options.min_match) = (window, max_match, min_match);
        options
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_fast_search_finds_what_brute_force_does(
        preload in "[ab]{0,6}",
        text in repetitive(),
        options in options(),
    ) {
        let (preload, text) = (chars(&preload), chars(&text));
        let tokens = lz77::encode(&preload, &text, &options);
        prop_assert_eq!(&lz77::fast::encode(&preload, &text, &options), &tokens);
        prop_assert_eq!(lz77::decode(&preload, &tokens, 10_000), Ok(text));
    }

    #[test]
    fn lz78_comes_back_from_its_pairs_and_its_bits(
        text in repetitive(),
        last in select(LastPhrase::ALL),
    ) {
        let (text, alphabet) = (chars(&text), chars("abcdé"));
        let pairs = lz78::encode(&text, last);
        let bits = lz78::to_bits(&pairs, &alphabet).unwrap();
        prop_assert_eq!(lz78::decode(&pairs, 10_000), Ok(text));
        prop_assert_eq!(lz78::from_bits(&bits, &alphabet).collect::<Result<_, _>>(), Ok(pairs));
    }
}

#[test]
fn the_search_is_the_same_across_the_parts_of_a_long_text() {
    let letter = |at: u64| Symbol::Byte((at.wrapping_mul(at).wrapping_mul(at) % 1009 % 3) as u8);
    let text: Vec<Symbol> = (0..100_000).map(letter).collect();
    for prefer in Prefer::ALL {
        let mut options = Options::default();
        (options.window, options.max_match, options.prefer) = (200, 9, *prefer);
        assert!(lz77::fast::encode(&[], &text, &options) == lz77::encode(&[], &text, &options));
    }
}

#[test]
fn a_short_token_cannot_ask_for_a_huge_text() {
    let symbol = Some(Symbol::Char('a'));
    let tokens =
        [(0, 0), (1, usize::MAX)].map(|(distance, length)| Token { distance, length, symbol });
    assert_eq!(lz77::decode(&[], &tokens, 50).unwrap_err().position(), 2);
    let pairs: Vec<Pair> = (0..100).map(|index| Pair { index, symbol }).collect();
    assert_eq!(lz78::decode(&pairs, 50), Err(lz78::Error::Lz78TooLong { position: 10, limit: 50 }));
}
