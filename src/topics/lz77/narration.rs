//! The sentence for each LZ77 step.

use super::Lz77Steps;
use crate::{
    kit::*,
    lz77::{Options, Overlap, Token},
};

impl Lz77Steps {
    pub(super) fn narration(&self, at: At) -> Narration {
        let (party, preloaded) = (self.exchange.party(at), self.starts[0]);
        let Some(index) = party.current else {
            if at.phase == "start" {
                let message = (Message::new("lz77-start").with("window", self.options.window))
                    .with("preloaded", preloaded)
                    .with("text", self.excerpt(0..preloaded));
                return Narration { message, line: "lz77-line-start" };
            }
            let encoded = (Message::new("lz77-result").with("symbols", self.sizes.symbols))
                .with("tokens", self.tokens.len())
                .with("size", Message::new("bits").with("count", self.sizes.payload));
            let text = self.excerpt(preloaded..self.text.len());
            return Narration { message: self.exchange.result(text, encoded), line: "" };
        };
        let (Token { distance, length, symbol }, start) = (self.tokens[index], self.starts[index]);
        let (kind, line) = match (party.is_decoder, length, self.notation.is_lzss()) {
            (true, 0, _) => ("lz77-write", "lz77-line-write"),
            (true, ..) => ("lz77-copy", "lz77-line-copy"),
            (false, 0, true) => ("lz77-send-literal", "lz77-line-literal"),
            (false, _, true) => ("lz77-send-pair", "lz77-line-pair"),
            _ if start + 1 == self.text.len() => ("lz77-send-last", "lz77-line-triple"),
            (false, 0, false) => ("lz77-send-new", "lz77-line-triple"),
            (false, _, false) => ("lz77-send-triple", "lz77-line-triple"),
        };
        let message = Message::new(kind)
            .with("token", self.written(index))
            .with("match", self.excerpt(start..start + length))
            .with("symbol", self.excerpt(start + length..self.starts[index + 1]))
            .with("follows", symbol.is_some())
            .with("distance", distance)
            .with("length", length)
            .with("least", self.options.min_match)
            .with("overlaps", length > distance)
            .with("cut", self.cut_by(index));
        Narration { message, line }
    }

    /// Which rule stops a match that the text itself would let go on.
    fn cut_by(&self, index: usize) -> &'static str {
        let Token { distance, length, .. } = self.tokens[index];
        let end = self.starts[index] + length;
        if length == 0 || self.symbols.get(end) != self.symbols.get(end - distance) {
            "nothing"
        } else if length == self.options.max_match {
            "limit"
        } else if length == distance && self.options.overlap == Overlap::No {
            "overlap"
        } else {
            "end"
        }
    }
}

/// A note on the first typed token that an encoder with these options could not have sent.
pub fn beyond_the_options(tokens: &[Token], options: &Options) -> Option<Message> {
    tokens.iter().zip(1_usize..).find_map(|(token, position)| {
        let option = match *token {
            Token { distance, .. } if distance > options.window => "window",
            Token { length, .. } if length > options.max_match => "max-match",
            token if token.length > token.distance && options.overlap == Overlap::No => "overlap",
            _ => return None,
        };
        Some(Message::new("lz77-note-beyond").with("position", position).with("option", option))
    })
}
