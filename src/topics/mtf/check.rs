//! Ranks are held against the coder's, and against those of the other usual lists.

use super::MtfSteps;
use crate::{
    input,
    kit::{
        check::{
            Reading,
            alternatives::{changes, each},
            stepwise,
        },
        *,
    },
};

const USUAL_ALPHABETS: [&str; 6] = ["", "bytes", "a-z", "A-Z", "\" \" a-z", "a-z \" \""];

impl Check for MtfSteps {
    const ANSWERS: &str = "Ranks, from 0";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's ranks",
        // A symbol stays in front, and comes from the far end.
        &["bbba", "cbacba", "CAAABCCCACCF"],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        Ok(stepwise::check(run, given))
    }

    fn main_part(&self) -> &'static str {
        if self.decodes() { "text" } else { "ranks" }
    }
}

impl Stepwise for MtfSteps {
    fn transcript(&self) -> Transcript {
        let mut transcript = Transcript::new(self.decodes(), RANK);
        for (position, &rank) in self.ranks.iter().enumerate() {
            transcript.push(&[self.text.symbol(position)], [rank]);
        }
        transcript
    }

    fn alternatives(run: &Run<Self>, _: &[&Reading]) -> Vec<Switch> {
        let as_they_come = Text::over(&[], &run.text.symbols()).unwrap_or_default().alphabet;
        let own = input::format_alphabet(&as_they_come);
        let wanted = each("alphabet", USUAL_ALPHABETS.into_iter().chain([own.as_str()]));
        if run.decodes() { Vec::new() } else { changes(&run.scenario, wanted) }
    }

    fn second_opinion(reading: &Reading, transcript: &Transcript) -> Option<Verdict> {
        let from_1 = transcript.coded.values.iter().map(|rank| rank + 1);
        (reading.unit == RANK && from_1.eq(reading.values.iter().copied()))
            .then(|| Verdict::wrong(Message::new("check-from-1")))
    }
}

const RANK: Unit = Unit::Token(&transcript::Token {
    name: "ranks",
    size: 1,
    write: |rank| rank[0].to_string(),
    read: read_ranks,
    unpack: (|bytes| vec![transcript::byte_values(bytes).collect()], "check-read-file"),
});

/// Ranks of one digit each may be written with nothing between them.
fn read_ranks(typed: &str, text: &Sequence) -> Result<Vec<u32>, Error> {
    let digits: Option<Vec<u32>> = typed.trim().chars().map(|digit| digit.to_digit(10)).collect();
    match digits.filter(|digits| digits.len() == text.values.len()) {
        Some(digits) => Ok(digits),
        None => Ok(input::parse_numbers(typed)?),
    }
}
