use hufflab::{
    choice::Choice,
    compare::{Recipe, RecipeError, Source},
    huffman::{Codebook, Conventions, fast::histogram},
    symbol::Symbol,
};

use crate::generated;

fn commonest(bytes: &[u8]) -> u8 {
    let counts = histogram(bytes);
    (0..=255).max_by_key(|&byte| counts[usize::from(byte)]).unwrap()
}

#[test]
fn every_source_has_the_length_and_alphabet_asked_for() {
    for &source in Source::ALL {
        for length in [0, 1, 2, 33, 5000] {
            for alphabet in [1, 2, 26, 256] {
                let recipe = Recipe { source, length, alphabet, seed: 7 };
                let bytes = recipe.generate().unwrap();
                assert_eq!(bytes.len(), length as usize, "{recipe:?}");
                let letters = b'a'..b'a' + alphabet.min(26) as u8;
                assert!(alphabet > 26 || bytes.iter().all(|byte| letters.contains(byte)));
            }
        }
    }
}

/// Links name recipes, so these never change.
#[test]
fn a_recipe_always_gives_the_same_text() {
    let texts = Source::ALL.iter().map(|&source| String::from_utf8(generated(source, 24)).unwrap());
    assert_eq!(
        texts.collect::<Vec<_>>(),
        [
            "abiaabdaacaaaaaabcbdaaaa",
            "jlphhmoiemgjhigcknkobbhb",
            "daaaaabbaaeaaabafccbbadc",
            "aaaaaaaaaaaaaaaaaaammmmm",
            "abjccehefighiijklnnpnoop"
        ]
    );
}

#[test]
fn another_seed_gives_another_text() {
    for &source in Source::ALL {
        let draw = |seed| Recipe { source, seed, ..Recipe::default() }.generate();
        assert_ne!(draw(1), draw(2), "{source}");
    }
}

#[test]
fn uniform_and_skewed_follow_their_laws() {
    let counts = histogram(&generated(Source::Uniform, 160_000));
    assert!(counts[97..113].iter().all(|count| count.abs_diff(10_000) < 400));

    let counts = histogram(&generated(Source::Skewed, 160_000));
    for rank in 2..=4 {
        let times_rarer = counts[97] as f64 / counts[96 + rank] as f64;
        assert!((times_rarer / (rank * rank) as f64 - 1.0).abs() < 0.05, "{times_rarer}");
    }
}

#[test]
fn fibonacci_makes_a_comb() {
    for length in [2583, 20_000, 30_001] {
        let text: Vec<_> =
            generated(Source::Fibonacci, length).into_iter().map(Symbol::Byte).collect();
        let codes = Codebook::for_text(&text, Conventions::default()).tree.codes();
        assert_eq!(codes.iter().map(|code| code.len()).max(), Some(15), "{length}");
    }
}

#[test]
fn runs_never_merge() {
    let bytes = generated(Source::Runs, 50_000);
    assert_eq!(bytes.chunk_by(|a, b| a == b).map(<[u8]>::len).max(), Some(32));
}

#[test]
fn drifting_favours_each_symbol_in_turn() {
    let favourites: Vec<_> =
        generated(Source::Drifting, 16_000).chunks(1000).map(commonest).collect();
    assert_eq!(favourites, b"abcdefghijklmnop");
}

#[test]
fn impossible_recipes_are_refused() {
    for alphabet in [0, 257] {
        let refused = Recipe { alphabet, ..Recipe::default() }.generate();
        assert_eq!(refused, Err(RecipeError::SourceAlphabet { alphabet }));
    }
    let refused = Recipe { length: u32::MAX, ..Recipe::default() }.generate();
    assert_eq!(refused, Err(RecipeError::SourceTooLong { length: u32::MAX, most: 10_000_000 }));
}
