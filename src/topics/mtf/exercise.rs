//! Exercises: write a text's ranks, or read them.

use super::MtfSteps;
use crate::kit::{
    exercise::{Candidate, Finished, Scheme, TextShape},
    *,
};

impl Exercises for MtfSteps {
    const TASKS: &[Task] = &[Task::new("encode", None), Task::new("decode", None)];

    fn draw(draw: &mut Draw) -> Candidate {
        let shape = draw.shape([(7..=10, 3..=4), (11..=15, 4..=5), (17..=24, 6..=7)]);
        let Some(text) = draw.text(TextShape { separator: "", ..shape }) else { return Ok(None) };
        let encode = |text: &str| Run::<Self>::new(draw.with(&[("text", text)])?);
        let run = encode(&text).or_else(|_| encode(&text.to_uppercase()))?;
        // A repeated symbol shows what the method is for.
        if !run.ranks[1..].contains(&0) {
            return Ok(None);
        }
        draw.either_way(&run, &[("alphabet", &run.alphabet)])
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let list = match Letters::name_in(&run.scenario) {
            Some(name) => vec![Block::Sentence(Message::new("given-mtf-named").with("name", name))],
            None => {
                let ranked =
                    run.palette.0.iter().cloned().zip((0_usize..).map(|it| it.to_string()));
                vec![Block::says("given-mtf"), Block::pairs("mtf-list", ranked)]
            }
        };
        let Finished { table, result, .. } = Finished::of(&run.trace);
        Ok(Exercise::stepwise(run, "ask-mtf", list, vec![table, result]))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        Scheme::stepwise(run, "")
    }
}
