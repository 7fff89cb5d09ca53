//! What tokens cost when each field has a fixed width.

use serde::Serialize;

use crate::{
    kit::*,
    lz77::{Options, Token, Tokens},
};

/// The bits of each field of a token.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Widths {
    /// 1 for LZSS, which must say whether a symbol or a pair comes, and otherwise 0.
    flag: u32,
    /// Enough for every distance in the window.
    distance: u32,
    /// Enough for every length that can be sent.
    length: u32,
    /// A fixed-length code of the text's symbols.
    symbol: u32,
}

impl Widths {
    /// Tokens that were typed may go beyond the options, and then widen their fields.
    pub fn new(options: &Options, tokens: &[Token], letters: usize) -> Self {
        let (mut window, mut longest) = (options.window, options.max_match);
        let is_lzss = options.tokens == Tokens::Lzss;
        let mut shortest = if is_lzss { options.min_match } else { 0 };
        for &Token { distance, length, .. } in tokens.iter().filter(|token| token.length > 0) {
            (window, longest) = (window.max(distance), longest.max(length));
            shortest = shortest.min(length);
        }
        let up_to = |highest: usize| highest.max(1).ilog2() + 1;
        Self {
            flag: is_lzss.into(),
            distance: up_to(window - 1),
            length: up_to(longest.saturating_sub(shortest)),
            symbol: up_to(letters.saturating_sub(1)),
        }
    }

    fn of(self, token: &Token) -> u32 {
        let has_pointer = self.flag == 0 || token.length > 0;
        let pointer = if has_pointer { self.distance + self.length } else { 0 };
        self.flag + pointer + if token.symbol.is_some() { self.symbol } else { 0 }
    }

    pub fn sizes(self, text: &Text, preloaded: usize, tokens: &[Token]) -> Sizes {
        let (all, before) = (text.counts(text.len()), text.counts(preloaded));
        let counts: Vec<u64> = all.iter().zip(before).map(|(all, before)| all - before).collect();
        let bits = tokens.iter().map(|token| u64::from(self.of(token))).sum();
        Sizes::new(&text.alphabet, &counts, bits, None)
    }

    pub fn explanation(self) -> Message {
        Message::new(if self.flag == 0 { "lz77-widths" } else { "lz77-widths-lzss" })
            .with("distance", self.distance)
            .with("length", self.length)
            .with("symbol", self.symbol)
    }
}
