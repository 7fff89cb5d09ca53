//! The sentence for each LZ78 step.

use super::{Lz78Steps, notation};
use crate::kit::*;

impl Lz78Steps {
    pub(super) fn narration(&self, at: At) -> Narration {
        let party = self.exchange.party(at);
        let Some(index) = party.current else {
            if at.phase == "start" {
                return Narration { message: Message::new("lz78-start"), line: "lz78-line-start" };
            }
            let encoded = (Message::new("lz78-result").with("symbols", self.text.len()))
                .with("pairs", self.pairs.len())
                .with("size", Message::new("bits").with("count", self.bits.len()));
            let text = self.palette.excerpt(&self.text.indices);
            return Narration { message: self.exchange.result(text, encoded), line: "" };
        };
        let (pair, phrase) = (self.pairs[index], self.phrase(index + 1));
        let (kind, line) = match (party.is_decoder, pair.symbol) {
            (true, None) => ("lz78-read-last", "lz78-line-write"),
            (true, _) if pair.index == 0 => ("lz78-read-new", "lz78-line-write"),
            (true, _) => ("lz78-read", "lz78-line-write"),
            (false, None) => ("lz78-send-index", "lz78-line-last"),
            _ if !self.adds(index) => ("lz78-send-again", "lz78-line-last"),
            _ if pair.index == 0 => ("lz78-send-new", "lz78-line-send"),
            _ => ("lz78-send", "lz78-line-send"),
        };
        // Indices are names, not amounts, so they go as text and get no thousands separator.
        let message = Message::new(kind)
            .with("pair", notation::write(pair))
            .with("index", pair.index.to_string())
            .with("new", (index + 1).to_string())
            .with("known", self.palette.excerpt(self.phrase(pair.index)))
            .with("phrase", self.palette.excerpt(phrase));
        Narration { message, line }
    }
}
