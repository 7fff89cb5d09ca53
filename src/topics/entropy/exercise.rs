//! Exercises: the entropy and the mean length of a source, or what blocks gain on it.

use super::{EntropySteps, game::rounded};
use crate::{
    input,
    kit::{
        exercise::{Candidate, Finished, Gap, Scheme},
        *,
    },
};

impl Exercises for EntropySteps {
    const TASKS: &[Task] = &[Task::new("measure", None), Task::new("blocks", None)];

    fn draw(draw: &mut Draw) -> Candidate {
        let is_blocks = draw.task == "blocks";
        let (symbols, block) = match is_blocks {
            true => draw.by_difficulty([(2, "2"), (2, "3"), (3, "2")]),
            false => draw.by_difficulty([(3, ""), (5, ""), (7, "")]),
        };
        let weights = draw.probabilities(symbols, 20);
        let run = Run::<Self>::new(draw.with(&[("weights", &weights), ("block", block)])?)?;
        // Blocks must have something to gain, and the entropy must take some working out.
        let gain = run.mean_length() - run.rates[run.rates.len() - 1];
        let suits = if is_blocks { gain > 0.05 } else { run.redundancy() > 0.01 };
        Ok(suits.then_some(run.scenario))
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let (size, Finished { table, result, .. }) = (run.rates.len(), Finished::of(&run.trace));
        let (ask, numbers) = match size {
            ..=1 => ("ask-entropy", &[run.entropy][..]),
            _ => ("ask-entropy-blocks", &run.rates[..]),
        };
        let answer = numbers.iter().map(|&number| rounded(number)).collect::<Vec<_>>().join(" ");
        let given = match run.scenario.get("text") {
            Some(text) => Block::text(text),
            None => vec![Block::Data(input::format_pairs(&run.source.entries()))],
        };
        let statement = [vec![Block::Sentence(Message::new(ask).with("size", size))], given];
        let work = Block::steps(&run.trace, &["information", "entropy", "lengths", "blocks"]);
        Ok(Exercise::on(run, statement.concat(), vec![result, table, work], answer))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        if run.rates.len() <= 1 {
            let measures = [("entropy", run.entropy), ("average", run.mean_length())];
            let gap = |(part, value)| {
                Gap::real(part, value, 2).labelled(Message::new("quiz-measure").with("part", part))
            };
            return Scheme::of(run).asking("source").with(measures.map(gap));
        }
        let rate = |(&rate, size): (&f64, usize)| {
            let label = Message::new("quiz-block-rate").with("size", size);
            Gap::real("blocks", rate, 2).labelled(label).framed("", "; ")
        };
        let scheme = Scheme::of_parts(vec!["blocks"]).asking("blocks");
        Scheme { chief: run.rates.len() - 1, ..scheme.with(run.rates.iter().zip(1..).map(rate)) }
    }
}
