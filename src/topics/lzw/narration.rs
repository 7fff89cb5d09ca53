//! The sentence for each LZW step.

use std::ops::Range;

use super::{LzwSteps, Side};
use crate::{
    kit::*,
    lzw::{Change, Step},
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
            .with("first", self.written(first))
            .with("last", self.written(first + count.saturating_sub(1)))
    }

    fn code_handled(&self, side: Side, step: &Step) -> Narration {
        if step.span.is_empty() {
            let message = Message::new("lzw-signal-step").with("code", self.written(step.code));
            let message = message
                .with("clear", step.change == Change::Reset)
                .with("decoder", side.is_decoder);
            return Narration {
                message,
                line: if side.is_decoder { "lzw-line-each" } else { "lzw-line-send" },
            };
        }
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
        let mut message = Message::new(kind)
            .with("code", self.written(step.code))
            .with("phrase", self.excerpt(start..end))
            .with("longer", self.excerpt(start..self.text.len().min(end + 1)));
        if let Some(entry) = side.coding.added(step) {
            let Range { start, end } = entry.span;
            message = message
                .with("new", self.written(entry.code))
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
