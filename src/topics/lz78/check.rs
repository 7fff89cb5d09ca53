//! Pairs, or their bits, are held against the coder's.

use super::{Lz78Steps, notation};
use crate::{
    kit::{
        check::{
            Reading,
            alternatives::{changes, each, product, symbols, values},
            stepwise,
        },
        transcript::bit_values,
        *,
    },
    lz78::LastPhrase,
};

impl Check for Lz78Steps {
    const ANSWERS: &str = "Pairs, or their bits";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's pairs, or their bits",
        // The text ends with a new phrase, with a known letter, and with a longer known phrase.
        &["aaa", "aba", "aaaaa", "ABBABBABBBAABABAA"],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        Ok(stepwise::check(run, given))
    }

    fn main_part(&self) -> &'static str {
        if self.decodes() { "text" } else { "tokens" }
    }

    fn measures(&self) -> Measures {
        Measures::of(&self.sizes)
    }
}

impl Stepwise for Lz78Steps {
    fn transcript(&self) -> Transcript {
        let mut transcript = Transcript::new(self.decodes(), notation::PAIR);
        let (mut packed, text) = (Sequence::new(Unit::Bit), self.text.symbols());
        for (index, &pair) in self.pairs.iter().enumerate() {
            transcript.push(&text[self.ends[index]..self.ends[index + 1]], notation::values(pair));
            packed.push(self.bits_of(index).iter().flat_map(bit_values));
        }
        Transcript { packed: (!self.decodes()).then_some(packed), ..transcript }
    }

    fn alternatives(run: &Run<Self>, readings: &[&Reading]) -> Vec<Switch> {
        let mut factors = vec![values::<LastPhrase>("last"), symbols(&run.scenario)];
        if readings.iter().any(|reading| reading.unit == Unit::Bit) {
            let current = run.scenario.get("alphabet").unwrap_or_default();
            factors.push(each("alphabet", [current, "", "bytes", "ascii"]));
        }
        if run.decodes() { Vec::new() } else { changes(&run.scenario, product(&factors)) }
    }

    /// Some courses give the empty phrase the index 1.
    fn second_opinion(reading: &Reading, transcript: &Transcript) -> Option<Verdict> {
        let from_1 = transcript.coded.values.chunks(2).flat_map(|pair| [pair[0] + 1, pair[1]]);
        (reading.unit == notation::PAIR && from_1.eq(reading.values.iter().copied()))
            .then(|| Verdict::wrong(Message::new("check-from-1")))
    }
}
