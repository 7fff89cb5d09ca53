//! Exercises: encode or decode, with the tree after each symbol.

use super::AdaptiveSteps;
use crate::{
    choice::Choice,
    kit::{
        exercise::{Candidate, Captioned, Finished, Scheme, TextShape},
        *,
    },
};

impl Exercises for AdaptiveSteps {
    const TASKS: &[Task] = &[Task::new("encode", Some("swap")), Task::new("decode", Some("swap"))];

    // Drawn texts have only the letters a to z, and five bits are easier by hand than eight.
    const DRAWN_WITH: &[(&str, &str)] = &[super::LETTERS];

    fn draw(draw: &mut Draw) -> Candidate {
        let shape = draw.shape([(5..=7, 3..=4), (8..=11, 4..=5), (12..=16, 6..=7)]);
        // The usual literals have no space.
        let Some(text) = draw.text(TextShape { separator: "", ..shape }) else { return Ok(None) };
        let run = Run::<Self>::new(draw.with(&[("text", &text)])?)?;
        if draw.is_required && !Self::meets_requirement(&run) {
            return Ok(None);
        }
        draw.either_way(&run, &[])
    }

    fn meets_requirement(run: &Run<Self>) -> bool {
        run.recording.swaps > 0
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let (options, text) = (run.recording.options, &run.recording.text);
        let conventions = vec![
            Block::Sentence(Message::new("given-variant").with("variant", options.variant.name())),
            Block::Sentence(Message::new("given-literal").with("literal", options.literal.name())),
        ];
        let tree_after = |step: usize| {
            let figure = run.trace.scene(step, &Windows::default()).figures.swap_remove(0);
            let caption =
                Message::new("key-after").with("step", step).with("symbol", text.symbol(step - 1));
            Captioned::new(figure, Some(caption))
        };
        let work = vec![
            Block::steps(&run.trace, &["encode", "decode"]),
            Block::Trees((1..=text.len()).map(tree_after).collect()),
            Finished::of(&run.trace).result,
        ];
        Ok(Exercise::stepwise(run, "ask-adaptive", conventions, work))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        Scheme::stepwise(run, "").asking(if run.decodes() {
            "adaptive-decode"
        } else {
            "adaptive-encode"
        })
    }
}
