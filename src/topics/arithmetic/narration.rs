//! The sentence for each step of arithmetic coding.

use super::{ArithmeticSteps, coder::Method, number};
use crate::{arithmetic::exact, choice::Choice, kit::*};

/// An interval's ends, or a range's, as the facts `low` and `high`.
pub fn between(kind: &'static str, [low, high]: [String; 2]) -> Message {
    Message::new(kind).with("low", Message::exact(low)).with("high", Message::exact(high))
}

impl ArithmeticSteps {
    pub(super) fn narration(&self, at: At) -> Narration {
        let party = self.exchange.party(at);
        let (message, line) = match (party.current, at.phase) {
            (Some(position), "decode") => (self.symbol_read(position), "arithmetic-line-read"),
            (Some(position), _) => (self.symbol_sent(position), "arithmetic-line-narrow"),
            (None, "start") => {
                let whole = self.coder.ends(&self.coder.intervals(&[], 0..1)[0]);
                let start =
                    between("arithmetic-start", whole).with("registers", self.has_registers());
                (start.with("adaptive", self.alphabet.is_adaptive), "arithmetic-line-start")
            }
            (None, "ending") => (self.ending(), "arithmetic-line-send"),
            _ => {
                let encoded = (Message::new("arithmetic-result").with("count", self.text.len()))
                    .with("size", Message::new("bits").with("count", self.bits().len()))
                    .with("bits", number::quoted_bits(self.bits()));
                let text = self.alphabet.source.palette.excerpt(&self.text);
                (self.exchange.result(text, encoded), "")
            }
        };
        Narration { message, line }
    }

    pub(super) fn has_registers(&self) -> bool {
        matches!(self.coder.method, Method::Registers { .. })
    }

    /// The facts of a symbol's step: the symbol, its share, and the ends that it gives.
    pub(super) fn about(&self, kind: &'static str, position: usize) -> Message {
        let share = self.shares[position];
        let [from, to] = [share.before, share.before + share.count]
            .map(|sum| Message::exact(self.proportion(sum, share.total)));
        let message = between(kind, self.coder.ends_for(&self.shares, position));
        message.with("symbol", self.glyph(position)).with("from", from).with("to", to)
    }

    /// A part of the total, as a decimal if the weights were, and otherwise as the counts give it.
    pub(super) fn proportion(&self, part: u64, total: u64) -> String {
        if part == 0 || part == total {
            u8::from(part > 0).to_string()
        } else if self.alphabet.source.scale.is_whole() || self.alphabet.is_adaptive {
            format!("{part}/{total}")
        } else {
            number::shown(&exact::Fraction { numerator: part.into(), denominator: total.into() }, 6)
        }
    }

    fn symbol_sent(&self, position: usize) -> Message {
        let Some(stage) = self.coder.stages.get(position) else {
            return self.about("arithmetic-narrow", position);
        };
        let ((names, range), sent) = (stage.rescaled(), self.coder.sent_for(position));
        let rescaling =
            between("arithmetic-rescale", [range.low, range.high].map(|it| it.to_string()))
                .with("count", names.len())
                .with("names", names.join(" "))
                .with("sends", !sent.is_empty())
                .with("bits", sent)
                .with("pending", stage.pending);
        self.about("arithmetic-narrow-range", position).with("rescaling", rescaling)
    }

    fn symbol_read(&self, position: usize) -> Message {
        let Some(value) = self.value(position) else {
            let places = number::places(&exact::encode(&self.shares[..=position]));
            let number = Message::exact(number::shown(self.number(), places));
            return self.about("arithmetic-read", position).with("number", number);
        };
        let shifts = self.coder.stages[position].rescaled().0.len();
        (self.about("arithmetic-read-range", position).with("shifts", shifts))
            .with("number", Message::exact(value.to_string()))
    }

    fn ending(&self) -> Message {
        let message = match self.coder.method {
            Method::Exact(ending) => {
                let ends = self.coder.ends_for(&self.shares, self.text.len() - 1);
                between("arithmetic-ending", ends).with("rule", ending.name())
            }
            Method::Registers { flush, .. } => {
                Message::new("arithmetic-flush").with("rule", flush.name())
            }
        };
        message.with("bits", self.coder.closing()).with("count", self.bits().len())
    }
}
