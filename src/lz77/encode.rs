//! The encoder: find the longest match in the window, send it, and slide on.

use super::{Options, Overlap, Prefer, Token, Tokens};
use crate::symbol::Symbol;

/// An earlier place where the text reads as it does here.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Match {
    pub distance: usize,
    pub length: usize,
}

/// The search for a match at one position.
#[derive(Clone, Copy)]
pub(crate) struct Search<'a> {
    pub text: &'a [Symbol],
    pub position: usize,
    pub options: &'a Options,
}

/// Encodes `text`, with `preload` in the window at the start. It tries every distance at every
/// step; [`fast::encode`](super::fast::encode) gives the same tokens for long texts.
pub fn encode(preload: &[Symbol], text: &[Symbol], options: &Options) -> Vec<Token> {
    tokens(&[preload, text].concat(), preload.len(), options, longest_match)
}

fn longest_match(search: Search) -> Match {
    let matches = (1..=search.reach()).map(|distance| search.extend(Match { distance, length: 0 }));
    // Among equals, `max_by_key` keeps the last.
    let longest = match search.options.prefer {
        Prefer::Nearest => matches.rev().max_by_key(|found| found.length),
        Prefer::Farthest => matches.max_by_key(|found| found.length),
    };
    longest.unwrap_or_default()
}

/// The tokens for `text` from `position` on.
pub(super) fn tokens(
    text: &[Symbol],
    mut position: usize,
    options: &Options,
    mut longest_match: impl FnMut(Search) -> Match,
) -> Vec<Token> {
    let mut tokens = Vec::new();
    while position < text.len() {
        let Match { distance, length } = longest_match(Search { text, position, options });
        let literal = Token { distance: 0, length: 0, symbol: Some(text[position]) };
        let token = match options.tokens {
            _ if length == 0 => literal,
            Tokens::Triples => Token { distance, length, symbol: Some(text[position + length]) },
            Tokens::Lzss if length < options.min_match => literal,
            Tokens::Lzss => Token { distance, length, symbol: None },
        };
        position += token.size();
        tokens.push(token);
    }
    tokens
}

impl Search<'_> {
    /// The greatest distance.
    pub fn reach(self) -> usize {
        self.options.window.min(self.position)
    }

    /// The greatest length. A triple must keep a symbol to end with.
    pub fn limit(self) -> usize {
        let kept = usize::from(self.options.tokens == Tokens::Triples);
        self.options.max_match.min(self.text.len() - self.position - kept)
    }

    /// A match, made as long as the text and the options allow.
    pub fn extend(self, Match { distance, mut length }: Match) -> Match {
        let limit = match self.options.overlap {
            Overlap::Yes => self.limit(),
            Overlap::No => self.limit().min(distance),
        };
        let (source, ahead) = (&self.text[self.position - distance..], &self.text[self.position..]);
        while length < limit && source[length] == ahead[length] {
            length += 1;
        }
        Match { distance, length }
    }
}
