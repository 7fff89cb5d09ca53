//! The details on which courses differ.

use crate::choice::choice;

choice! {
    /// What the encoder sends: the `tokens` option.
    #[non_exhaustive]
    Tokens {
        /// A distance, a length and the next symbol. The last match is shortened to leave one.
        Triples = "triples",
        /// Storer and Szymanski's: a symbol, or a distance and a length.
        Lzss = "lzss",
    }
}

choice! {
    /// Which of the longest matches is sent: the `match` option.
    #[non_exhaustive]
    Prefer {
        /// The one with the smallest distance.
        Nearest = "nearest",
        /// The one with the greatest.
        Farthest = "farthest",
    }
}

choice! {
    /// Whether a match may run into the text that it makes: the `overlap` option.
    #[non_exhaustive]
    Overlap {
        /// It may be longer than its distance.
        Yes = "yes",
        /// It must end before the place that it is copied to.
        No = "no",
    }
}

/// How matches are chosen and sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Triples or LZSS.
    pub tokens: Tokens,
    /// How far back a match may start: 4,096 by default.
    pub window: usize,
    /// The longest match: 255 by default.
    pub max_match: usize,
    /// The shortest match that LZSS sends: 2 by default.
    pub min_match: usize,
    /// Which of the longest matches is sent.
    pub prefer: Prefer,
    /// Whether a match may run into the text that it makes.
    pub overlap: Overlap,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            tokens: Tokens::Triples,
            window: 4096,
            max_match: 255,
            min_match: 2,
            prefer: Prefer::Nearest,
            overlap: Overlap::Yes,
        }
    }
}
