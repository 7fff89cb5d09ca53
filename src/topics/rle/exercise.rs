//! Exercises: write runs or packets, or read them.

use super::{RleSteps, RunFormat};
use crate::{
    kit::{
        exercise::{Candidate, Finished, Random, Scheme},
        *,
    },
    symbol::Symbol,
};

impl Exercises for RleSteps {
    const TASKS: &[Task] = &[Task::new("encode", None), Task::new("decode", None)];

    fn draw(draw: &mut Draw) -> Candidate {
        let shape = draw.shape([(4..=6, 3..=6), (7..=10, 4..=8), (12..=16, 5..=10)]);
        let Some(text) = draw.text(shape) else { return Ok(None) };
        let text = stretched(&text, draw.by_difficulty([5, 7, 9]), &mut draw.random);
        draw.either_way(&Run::<Self>::new(draw.with(&[("text", &text)])?)?, &[])
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let work =
            vec![Block::steps(&run.trace, &["encode", "decode"]), Finished::of(&run.trace).result];
        if run.format == RunFormat::Pairs {
            let ask = if run.is_count_first { "ask-counts-first" } else { "ask-runs" };
            return Ok(Exercise::stepwise(run, ask, Vec::new(), work));
        }
        let mut symbols = run.text.alphabet.clone();
        symbols.sort();
        let byte = |(id, symbol): (usize, &Symbol)| {
            (Glyph::new(id, &symbol.to_string()), format!("{:02X}", symbol.value()))
        };
        let bytes = Block::pairs("given-bytes", symbols.iter().enumerate().map(byte));
        Ok(Exercise::stepwise(run, "ask-packets", vec![Block::says("given-packbits"), bytes], work))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        match run.format {
            _ if run.is_count_first => Scheme::stepwise(run, "counts-first"),
            RunFormat::Pairs if !run.decodes() => Scheme::stepwise(run, "runs").asking("runs"),
            _ => Scheme::stepwise(run, "runs"),
        }
    }
}

/// The text as it would be shouted: `bravo` becomes `braaaavooo`.
fn stretched(text: &str, longest: usize, random: &mut Random) -> String {
    let mut stretch = |run: &[u8]| match run[0] {
        b'a' | b'e' | b'i' | b'o' | b'u' => random.within(&(2..=longest)),
        b'l' | b'm' | b'n' | b'r' | b's' if random.below(3) == 0 => random.within(&(3..=5)),
        _ => run.len(),
    };
    let runs = text.as_bytes().chunk_by(|one, next| one == next);
    runs.flat_map(|run| std::iter::repeat_n(char::from(run[0]), stretch(run))).collect()
}
