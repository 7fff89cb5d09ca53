//! Exercises: cut a text into phrases and write their pairs, or read pairs.

use super::Lz78Steps;
use crate::{
    choice::Choice,
    kit::{
        exercise::{Candidate, Finished, Scheme, TextShape},
        *,
    },
};

impl Exercises for Lz78Steps {
    const TASKS: &[Task] =
        &[Task::new("encode", Some("unfinished")), Task::new("decode", Some("unfinished"))];

    fn draw(draw: &mut Draw) -> Candidate {
        let shape = draw.shape([(10..=14, 3..=4), (16..=22, 3..=5), (26..=34, 4..=5)]);
        let Some(text) = draw.text(TextShape { separator: "", repeats: true, ..shape }) else {
            return Ok(None);
        };
        let run = Run::<Self>::new(draw.with(&[("text", &text)])?)?;
        let long = (1..=run.pairs.len()).filter(|&number| run.phrase(number).len() > 2).count();
        if long < draw.by_difficulty([1, 2, 3])
            || draw.is_required && !Self::meets_requirement(&run)
        {
            return Ok(None);
        }
        draw.either_way(&run, &[])
    }

    fn meets_requirement(run: &Run<Self>) -> bool {
        run.pairs.len().checked_sub(1).is_some_and(|last| !run.adds(last))
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let Finished { table, tree, result, .. } = Finished::of(&run.trace);
        let rule = Block::Sentence(Message::new("given-lz78").with("last", run.last.name()));
        Ok(Exercise::stepwise(run, "ask-lz78", vec![rule], vec![table, tree, result]))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        Scheme::stepwise(run, "pairs")
    }
}
