//! The sentence for each LZW step.

use std::ops::Range;

use super::{LzwSteps, Side};
use crate::{
    lzw::{Change, Step},
    message::Message,
    trace::{At, Narration},
};

impl LzwSteps {
    pub(super) fn narration(&self, at: At) -> Narration {
        let side = self.side(at);
        match side.step() {
            Some(step) => self.code_handled(side, step),
            None if at.phase == "start" => {
                Narration { message: self.start(), line: "lzw-line-start" }
            }
            None => Narration { message: self.result(side), line: "" },
        }
    }

    fn start(&self) -> Message {
        let (count, first) = (self.text.alphabet.len() as u32, self.options.first_code);
        Message::new("lzw-start")
            .with("count", count)
            .with("first", first.to_string())
            .with("last", (first + count.saturating_sub(1)).to_string())
    }

    fn code_handled(&self, side: Side, step: &Step) -> Narration {
        let (kind, line) = match (side.is_decoder, step.change) {
            (false, Change::Nothing) => ("lzw-send-last", "lzw-line-send"),
            (false, Change::Added) => ("lzw-send-add", "lzw-line-add"),
            (false, Change::TooLong) => ("lzw-send-too-long", "lzw-line-send"),
            (false, Change::Frozen) => ("lzw-send-frozen", "lzw-line-send"),
            (false, Change::Reset) => ("lzw-send-reset", "lzw-line-reset"),
            (true, _) if step.not_yet_defined => ("lzw-read-unknown", "lzw-line-unknown"),
            (true, Change::Nothing) => ("lzw-read-first", "lzw-line-known"),
            (true, Change::Added) => ("lzw-read-add", "lzw-line-complete"),
            (true, Change::TooLong) => ("lzw-read-too-long", "lzw-line-known"),
            (true, Change::Frozen) => ("lzw-read-frozen", "lzw-line-known"),
            (true, Change::Reset) => ("lzw-read-reset", "lzw-line-reset"),
        };
        let Range { start, end } = step.span;
        // Codes are names, not amounts, so they go as text and get no thousands separator.
        let mut message = Message::new(kind)
            .with("code", step.code.to_string())
            .with("phrase", self.excerpt(start..end))
            .with("longer", self.excerpt(start..self.text.len().min(end + 1)));
        if let Some(entry) = side.coding.added(step) {
            let Range { start, end } = entry.span;
            message = message
                .with("new", entry.code.to_string())
                .with("entry", self.excerpt(start..end))
                .with("previous", self.excerpt(start..end - 1))
                .with("symbol", entry.symbol);
        }
        Narration { message, line }
    }

    fn result(&self, side: Side) -> Message {
        let kind = match self.code_count() {
            _ if self.fault.is_some() => "lzw-result-fault",
            0 => "lzw-result-empty",
            _ if side.is_decoder => "lzw-result-decoded",
            _ => "lzw-result",
        };
        Message::new(kind)
            .with("symbols", self.text.len())
            .with("codes", self.code_count())
            .with("size", Message::new("bits").with("count", self.sizes.payload))
            .with("text", self.excerpt(0..self.text.len()))
    }

    pub(super) fn excerpt(&self, span: Range<usize>) -> String {
        self.palette.excerpt(&self.text.indices[span])
    }
}
