//! The picture: one bar for each symbol, each an enlargement of the chosen part of the one before,
//! with a binary ruler under the last.

use num_bigint::BigUint;
use num_integer::Integer;
use serde::Serialize;
use serde_json::value::RawValue;

use super::{ArithmeticSteps, number};
use crate::{
    arithmetic::exact::{Fraction, Interval},
    kit::*,
};

/// The most symbols whose bars are drawn.
const MAX_SYMBOLS_DRAWN: usize = 10;

/// A thinner part of a bar is drawn only if it is the chosen one.
const THINNEST: f64 = 1.0 / 40.0;

/// A longer word of the ruler shows only its end.
const MAX_WORD: u64 = 10;

/// Places along a bar go from 0 to 1.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ArithmeticExtra {
    /// How many symbols come before the first bar's, and how many that are done come after.
    skipped: [usize; 2],
    /// The last one is what the others leave.
    bars: Vec<Bar>,
    /// The binary words whose intervals meet the last bar.
    ruler: Vec<RulerWord>,
    /// Where the interval of the bits sent starts and ends along the last bar.
    sent: Option<[f64; 2]>,
}

/// An interval, cut by the model.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct Bar {
    ends: [String; 2],
    parts: Vec<BarPart>,
    /// Which of the parts the next bar enlarges, and the step that chooses it.
    chosen: Option<(usize, usize)>,
    /// Where the decoder's number lies.
    number: Option<f64>,
}

/// A symbol's share of a bar.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct BarPart {
    glyph: Glyph,
    span: [f64; 2],
}

/// The numbers that start with some bits.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct RulerWord {
    bits: String,
    /// It may go beyond the bar.
    span: [f64; 2],
}

impl Diagram for ArithmeticExtra {
    fn json(&self) -> Box<RawValue> {
        to_json(self)
    }

    fn tables(&self) -> Vec<Table> {
        let row = |RulerWord { bits, span: [start, end] }: &RulerWord| {
            let lies = Message::new("arithmetic-lies").with("inside", *start >= 0.0 && *end <= 1.0);
            vec![Cell::Text(bits.clone()), Cell::Phrase(lies)]
        };
        let columns = ["column-bits", "arithmetic-column-lies"];
        let coded = self.skipped[0] + self.bars.len() - 1;
        let id = if self.skipped[1] == 0 && coded > 0 {
            "arithmetic-ruler"
        } else {
            "arithmetic-ruler-early"
        };
        vec![Table::whole(id, &columns, self.ruler.iter().map(row))]
    }
}

impl ArithmeticSteps {
    /// The latest symbols or, at the result, the first.
    pub(super) fn bars(&self, at: At) -> ArithmeticExtra {
        let Party { is_decoder, done, has_finished, .. } = self.exchange.party(at);
        let first = if at.phase == "result" { 0 } else { done.saturating_sub(MAX_SYMBOLS_DRAWN) };
        let last = done.min(first + MAX_SYMBOLS_DRAWN);
        let intervals = self.coder.intervals(&self.shares, first..last + 1);
        let bar = |(position, interval): (usize, &Interval)| {
            let symbol = self.text.get(position).filter(|_| position < last).map(|&it| it as usize);
            let is_cut = position < self.text.len();
            let parts = if is_cut { self.parts(position, symbol) } else { Vec::new() };
            let chosen = parts.iter().position(|part| Some(part.glyph.id) == symbol);
            let number = || match self.value(position) {
                Some(value) => {
                    Fraction { numerator: value.into(), denominator: interval.scale.clone() }
                }
                None => self.number().clone(),
            };
            Bar {
                ends: self.coder.ends(interval),
                chosen: chosen.map(|part| (part, self.exchange.step_of(is_decoder, position))),
                number: (is_decoder && !self.text.is_empty())
                    .then(|| number::along(&number(), interval)),
                parts,
            }
        };
        let innermost = &intervals[last - first];
        let shows_bits = has_finished && last == done && done > 0 && !self.has_registers();
        let sent = self.sent.bits.as_ref().filter(|_| shows_bits).map(|bits| {
            let Fraction { numerator, denominator } = self.number();
            span(numerator, &(denominator >> bits.len()), denominator, innermost)
        });
        ArithmeticExtra {
            skipped: [first, done - last],
            bars: (first..).zip(&intervals).map(bar).collect(),
            ruler: ruler(innermost),
            sent,
        }
    }

    fn parts(&self, position: usize, chosen: Option<usize>) -> Vec<BarPart> {
        let total = self.shares[position].total as f64;
        let (mut parts, mut before) = (Vec::new(), 0);
        for (symbol, count) in
            self.alphabet.counts_after(&self.text[..position]).into_iter().enumerate()
        {
            if count as f64 / total >= THINNEST
                || chosen == Some(symbol)
                || count > 0 && self.alphabet.counts.len() <= 12
            {
                let span = [before, before + count].map(|sum| sum as f64 / total);
                parts.push(BarPart { glyph: self.alphabet.source.palette.0[symbol].clone(), span });
            }
            before += count;
        }
        parts
    }
}

/// Where `start / scale` and `(start + width) / scale` lie along an interval.
fn span(start: &BigUint, width: &BigUint, scale: &BigUint, interval: &Interval) -> [f64; 2] {
    [start.clone(), start + width].map(|numerator| {
        number::along(&Fraction { numerator, denominator: scale.clone() }, interval)
    })
}

/// With one bit more than the interval's width calls for, at least one word fits inside it.
fn ruler(interval: &Interval) -> Vec<RulerWord> {
    let (length, one) = (interval.resolution() + 1, BigUint::from(1_u8));
    let first = (&interval.low << length) / &interval.scale;
    let end = ((&interval.low + &interval.width) << length).div_ceil(&interval.scale);
    let word = |value: BigUint| {
        let digits =
            (0..length.min(MAX_WORD)).rev().map(|place| if value.bit(place) { '1' } else { '0' });
        let bits = (length > MAX_WORD).then_some('…').into_iter().chain(digits).collect();
        RulerWord { bits, span: span(&value, &one, &(&one << length), interval) }
    };
    std::iter::successors(Some(first), |value| Some(value + 1_u8))
        .take_while(|it| *it < end)
        .map(word)
        .collect()
}
