//! Exercises: write a text's tokens, or read them.

use super::Lz77Steps;
use crate::{
    choice::Choice,
    kit::{
        exercise::{Candidate, Finished, Scheme, TextShape},
        *,
    },
};

impl Exercises for Lz77Steps {
    const TASKS: &[Task] =
        &[Task::new("encode", Some("overlap")), Task::new("decode", Some("overlap"))];

    const DRAWN_WITH: &[(&str, &str)] = &[("window", "12"), ("max-match", "6")];

    fn draw(draw: &mut Draw) -> Candidate {
        let shape = draw.shape([(10..=14, 3..=5), (15..=20, 4..=5), (22..=30, 5..=6)]);
        let Some(mut text) = draw.text(TextShape { separator: "", repeats: true, ..shape }) else {
            return Ok(None);
        };
        if draw.is_required {
            // An echo, as in `bananana`, makes a match that is longer than its distance.
            let end = draw.random.within(&(3..=text.len() - 1));
            text.insert_str(end, &text[end - 2..end].repeat(2));
        }
        let run = Run::<Self>::new(draw.with(&[("text", &text)])?)?;
        let least = run.options.max_match.min(2);
        let matches = run.tokens.iter().filter(|token| token.length >= least).count();
        if matches < draw.by_difficulty([2, 3, 4])
            || draw.is_required && !Self::meets_requirement(&run)
        {
            return Ok(None);
        }
        draw.either_way(&run, &[])
    }

    fn meets_requirement(run: &Run<Self>) -> bool {
        run.tokens.iter().any(|token| token.length > token.distance)
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let options = &run.options;
        let rule = |kind| {
            Block::Sentence(
                (Message::new(kind).with("lzss", run.notation.is_lzss()))
                    .with("pointer", run.notation.pointer.name())
                    .with("overlap", options.overlap.name())
                    .with("window", options.window)
                    .with("longest", options.max_match)
                    .with("least", options.min_match),
            )
        };
        let mut conventions = vec![rule("given-lz77-tokens")];
        conventions.extend((!run.decodes()).then(|| rule("given-lz77-matches")));
        if let Some(preload) = run.scenario.get("preload") {
            conventions
                .extend([vec![Block::says("given-lz77-preload")], Block::text(preload)].concat());
        }
        let phase = if run.decodes() { "decode" } else { "encode" };
        let work = vec![Block::steps(&run.trace, &[phase]), Finished::of(&run.trace).result];
        Ok(Exercise::stepwise(run, "ask-lz77", conventions, work))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        let mut scheme =
            Scheme::stepwise(run, if run.notation.is_lzss() { "lzss" } else { "triples" });
        let rule = Message::new("quiz-lz77-ties").with("match", run.options.prefer.name());
        scheme.rules.extend((!run.decodes()).then_some(rule));
        scheme
    }
}
