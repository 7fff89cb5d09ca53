//! Runs and packets are held against the coder's, though they can be cut in other ways.

use super::{RleSteps, RunFormat};
use crate::{
    input,
    kit::{
        check::{
            Reading,
            alternatives::{changes, product, symbols, values},
            stepwise,
        },
        transcript::{Token, byte_values, symbol_of, value_of},
        *,
    },
    rle::packbits,
    symbol::Symbol,
};

/// A symbol, then its count.
const RUN: Unit = Unit::Token(&PAIR);

/// The same values, written the other way round.
const COUNT_FIRST: Unit = Unit::Token(&Token {
    write: |run| format!("{} {}", run[1], input::format_label(&symbol_of(run[0]).to_string())),
    ..PAIR
});

const PAIR: Token = Token {
    name: "runs",
    size: 2,
    write: write_run,
    read: read_runs,
    unpack: (|bytes| (0..2).filter_map(|at| byte_pairs(bytes, at)).collect(), "check-read-pairs"),
};

impl Check for RleSteps {
    const ANSWERS: &str = "Runs, or PackBits bytes";

    const TRIALS: &[Trials] = &[Trials::of_texts(
        "A program that prints a text's runs or packets",
        &[
            // A run comes last, comes first, and comes back.
            "abbb",
            "aaab",
            "aabaa",
            // Runs of two, which PackBits may leave among literals.
            "abbcddeffg",
        ],
    )];

    fn check(run: &Run<Self>, given: &Submission) -> Result<Assessment, Error> {
        Ok(stepwise::check(run, given))
    }

    fn main_part(&self) -> &'static str {
        match self.format {
            _ if self.decoding => "text",
            RunFormat::Pairs => "runs",
            RunFormat::PackBits => "bytes",
        }
    }

    fn measures(&self) -> Measures {
        Measures::of(&self.sizes)
    }
}

impl Stepwise for RleSteps {
    fn transcript(&self) -> Transcript {
        let pair = if self.is_count_first { COUNT_FIRST } else { RUN };
        let unit = if self.format == RunFormat::Pairs { pair } else { Unit::Byte };
        let (mut transcript, text) = (Transcript::new(self.decoding, unit), self.text.symbols());
        for piece in &self.pieces {
            let run = &text[piece.span.clone()];
            match piece.packet {
                Some(_) => {
                    transcript.push(run, byte_values(&self.packing.packed[piece.coded.clone()]))
                }
                None => transcript.push(run, [value_of(run[0]), run.len() as u32]),
            }
        }
        Transcript { other_unit: Some(pair), ..transcript }
    }

    fn alternatives(run: &Run<Self>, _: &[&Reading]) -> Vec<Switch> {
        let wanted = product(&[values::<RunFormat>("format"), symbols(&run.scenario)]);
        if run.decoding { Vec::new() } else { changes(&run.scenario, wanted) }
    }

    /// Any PackBits that is no longer is right too.
    fn second_opinion(reading: &Reading, transcript: &Transcript) -> Option<Verdict> {
        let Reading { unit, values, .. } = reading;
        let bytes = |values: &[u32]| values.iter().map(|&value| value as u8).collect::<Vec<_>>();
        let ours = &transcript.coded.values;
        match unit {
            Unit::Byte => {
                let plain =
                    |values| Some(packbits::unpack(&bytes(values), MAX_SYMBOLS).ok()?.plain);
                let sizes =
                    |kind| Message::new(kind).with("count", values.len()).with("best", ours.len());
                (plain(values)? == plain(ours)?).then(|| match values.len() <= ours.len() {
                    true => Verdict::right(sizes("check-right-packing")).and(reading.note()),
                    false => Verdict::wrong(sizes("check-longer-packing")),
                })
            }
            Unit::Token(_) => {
                let (runs, _) = values.as_chunks::<2>();
                let merged = runs.chunk_by(|one, next| one[0] == next[0]).flat_map(|same| {
                    [same[0][0], same.iter().fold(0, |sum, run| run[1].saturating_add(sum))]
                });
                merged
                    .eq(ours.iter().copied())
                    .then(|| Verdict::wrong(Message::new("check-split-run")))
            }
            _ => None,
        }
    }
}

fn write_run(run: &[u32]) -> String {
    match symbol_of(run[0]) {
        Symbol::Char(' ') => format!("(␣,{})", run[1]),
        symbol => format!("({},{})", input::format_label(&symbol.to_string()), run[1]),
    }
}

/// `_` stands for the space, if the text has spaces and no `_`.
fn read_runs(typed: &str, text: &Sequence) -> Result<Vec<u32>, Error> {
    let holds = |c: char| text.values.contains(&c.into());
    let underscore = Symbol::Char(if holds(' ') && !holds('_') { ' ' } else { '_' });
    let values = |(symbol, count): (Symbol, usize)| {
        [value_of(if symbol == Symbol::Char('_') { underscore } else { symbol }), count as u32]
    };
    // Pairs of digits, and `a3bc`, can be read both ways: the one that starts as the text does is meant.
    let (usual, has_two) = match input::read_runs(typed, "") {
        Err(input::ReadError::TwoReadings { .. }) => {
            (input::read_runs(typed, "symbol-first")?, true)
        }
        other => {
            let runs = other?;
            let is_noted = runs.note.is_some();
            (runs, is_noted)
        }
    };
    let turned = has_two.then(|| input::read_runs(typed, "count-first").ok()).flatten();
    let agreement = |runs: &[(Symbol, usize)]| {
        let is_piece = |&(at, &(symbol, count)): &(usize, &(Symbol, usize))| {
            at < text.pieces()
                && text.piece(at).len() == count
                && text.piece(at)[0] == value_of(symbol)
        };
        runs.iter().enumerate().take_while(is_piece).count()
    };
    let runs =
        turned.filter(|it| agreement(&it.runs) > agreement(&usual.runs)).unwrap_or(usual).runs;
    Ok(runs.into_iter().flat_map(values).collect())
}

/// Pairs of bytes with the count at `count_at`. A full count goes on into the next pair.
fn byte_pairs(bytes: &[u8], count_at: usize) -> Option<Vec<u32>> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return None };
    let mut values: Vec<u32> = Vec::new();
    for pair in pairs {
        let (symbol, count) = (value_of(Symbol::Byte(pair[1 - count_at])), pair[count_at].into());
        match values.as_mut_slice() {
            [.., last, total] if *last == symbol && total.is_multiple_of(255) => *total += count,
            _ => values.extend([symbol, count]),
        }
    }
    Some(values)
}
