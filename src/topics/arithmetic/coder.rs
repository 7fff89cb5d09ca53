//! The encoder's work on exact fractions or in registers, behind one face.

use std::{iter, ops::Range};

use num_bigint::BigUint;

use super::{
    error::{GivenError, MAX_DIGITS, MAX_EXACT},
    number::{self, Sent},
};
use crate::{
    arithmetic::{
        Model, Share,
        exact::{self, Ending, Interval},
        registers::{self, Encoder, Flush, Half, Registers},
    },
    bits::BitString,
    kit::*,
};

#[derive(Clone, Copy)]
pub enum Method {
    Exact(Ending),
    Registers { range: Registers, flush: Flush },
}

impl Method {
    pub fn of(scenario: &Scenario) -> Result<Self, Error> {
        Ok(match scenario.number("precision") {
            None => Self::Exact(scenario.choice("ending")),
            Some(bits) => {
                Self::Registers { range: Registers::new(bits)?, flush: scenario.choice("flush") }
            }
        })
    }

    /// The symbols that were sent, without end.
    pub fn decode(
        self,
        sent: &Sent,
        model: Model,
    ) -> Result<Box<dyn Iterator<Item = u32> + '_>, GivenError> {
        match (self, &sent.bits) {
            (Self::Exact(_), Some(bits)) if bits.len() > MAX_DIGITS => {
                Err(GivenError::TooLong { limit: MAX_EXACT })
            }
            (Self::Exact(_), _) => Ok(Box::new(exact::decode(sent.number.clone(), model))),
            (Self::Registers { range, .. }, Some(bits)) => {
                Ok(Box::new(registers::decode(bits, range, model).map(|(symbol, _)| symbol)))
            }
            (Self::Registers { .. }, None) => Err(GivenError::NeedsBits),
        }
    }
}

/// What a symbol leaves in the registers.
#[derive(Clone, Copy)]
pub struct Stage {
    /// Before it is rescaled.
    pub range: Registers,
    /// Once it is: how many bits have been sent, and how many are pending.
    pub sent: usize,
    pub pending: usize,
}

impl Stage {
    /// The rescalings by their usual names, and the range that they leave.
    pub fn rescaled(self) -> (Vec<&'static str>, Registers) {
        let mut range = self.range;
        let name = |half| match half {
            Half::Lower => "E1",
            Half::Upper => "E2",
            Half::Middle => "E3",
        };
        (iter::from_fn(|| range.rescale()).map(name).collect(), range)
    }
}

pub struct Coder {
    pub method: Method,
    pub bits: BitString,
    /// One for each symbol, if there are registers.
    pub stages: Vec<Stage>,
}

impl Coder {
    pub fn new(method: Method, shares: &[Share]) -> Result<Self, Error> {
        let mut stages = Vec::new();
        let bits = match method {
            _ if shares.is_empty() => BitString::new(),
            Method::Exact(_) if shares.len() > MAX_EXACT => {
                return Err(GivenError::TooLong { limit: MAX_EXACT }.into());
            }
            Method::Exact(ending) => exact::encode(shares).bits(ending),
            Method::Registers { range, flush } => {
                let mut encoder = Encoder::new(range);
                for &share in shares {
                    let range = encoder.send(share)?;
                    stages.push(Stage {
                        range,
                        sent: encoder.bits.len(),
                        pending: encoder.pending,
                    });
                }
                encoder.finish(flush)
            }
        };
        match bits.len() {
            ..=MAX_BITS => Ok(Self { method, bits, stages }),
            _ => Err(TraceError::TooManyBits { limit: MAX_BITS }.into()),
        }
    }

    fn sent_before(&self, position: usize) -> usize {
        position.checked_sub(1).and_then(|last| self.stages.get(last)).map_or(0, |stage| stage.sent)
    }

    /// The bits that registers send for a symbol.
    pub fn sent_for(&self, position: usize) -> String {
        number::quoted_bits(
            &self.bits.slice(self.sent_before(position)..self.sent_before(position + 1)),
        )
    }

    /// The bits that are sent after the last symbol.
    pub fn closing(&self) -> String {
        number::quoted_bits(&self.bits.slice(self.sent_before(self.stages.len())..self.bits.len()))
    }

    /// What is left once each of these numbers of symbols has been coded. For registers, it is the
    /// rescaled range, as a part of all their values.
    pub fn intervals(&self, shares: &[Share], counts: Range<usize>) -> Vec<Interval> {
        let Method::Registers { range: whole, .. } = self.method else {
            let mut interval = exact::encode(&shares[..counts.start]);
            let later = shares[counts.start..counts.end - 1].iter();
            let first = interval.clone();
            let narrowed = |&share: &Share| {
                interval.narrow(share);
                interval.clone()
            };
            return [first].into_iter().chain(later.map(narrowed)).collect();
        };
        let interval = |count: usize| {
            let range = count.checked_sub(1).map_or(whole, |last| self.stages[last].rescaled().1);
            Interval {
                low: range.low.into(),
                width: range.size().into(),
                scale: whole.size().into(),
            }
        };
        counts.map(interval).collect()
    }

    /// An interval's ends, as they are shown. A range includes its upper one.
    pub fn ends(&self, interval: &Interval) -> [String; 2] {
        match self.method {
            Method::Exact(_) => [interval.low(), interval.high()]
                .map(|end| number::shown(&end, number::places(interval))),
            Method::Registers { .. } => {
                let high: BigUint = &interval.low + &interval.width - 1_u8;
                [interval.low.to_string(), high.to_string()]
            }
        }
    }

    /// The ends that the symbol at `position` gives, before any rescaling.
    pub fn ends_for(&self, shares: &[Share], position: usize) -> [String; 2] {
        match self.stages.get(position) {
            Some(Stage { range, .. }) => [range.low, range.high].map(|end| end.to_string()),
            None => self.ends(&exact::encode(&shares[..=position])),
        }
    }

    /// The ends that the last symbol gives, in full.
    pub fn last_ends(&self, shares: &[Share]) -> (String, String) {
        if let Method::Registers { range, .. } = self.method {
            let range = self.stages.last().map_or(range, |stage| stage.range);
            return (range.low.to_string(), range.high.to_string());
        }
        let interval = exact::encode(shares);
        (interval.low().to_string(), interval.high().to_string())
    }
}
