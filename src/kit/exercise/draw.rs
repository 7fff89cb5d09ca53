//! What a topic draws an exercise from.
//!
//! Links to exercises end up in handouts. Every size that a topic asks for, and the order of its
//! draws, is therefore fixed for good: a new kind of exercise gets a new option.

use std::ops::RangeInclusive;

use super::{
    random::Random,
    vocabulary::{TextShape, Vocabulary},
};
use crate::{
    choice::{Choice, choice},
    kit::{Error, Run, Scenario, Stepwise},
    message::Language,
};

choice! {
    /// How long the text is, and how many different symbols it has.
    Difficulty {
        /// A few steps.
        Easy = "easy",
        /// About half as long again.
        Medium = "medium",
        /// Two to three times as long.
        Hard = "hard",
    }
}

/// A scenario, `None` for a try that does not suit, or what the recipe's options make impossible.
pub type Candidate = Result<Option<Scenario>, Error>;

/// What a recipe asks for, and its random numbers.
pub struct Draw {
    pub task: &'static str,
    /// Whether the task's requirement must be met.
    pub is_required: bool,
    pub difficulty: Difficulty,
    /// A random number that stays the same from try to try.
    pub lot: u64,
    pub random: Random,
    options: Scenario,
    vocabulary: Vocabulary,
}

impl Draw {
    pub fn new(
        options: Scenario,
        task: &'static str,
        is_required: bool,
        difficulty: Difficulty,
        words: Language,
        seed: u32,
    ) -> Self {
        // With the same seed, decoding must not be the answer to encoding.
        let name = [options.view().name, task, difficulty.name()].concat();
        let mut random =
            Random::new(u64::from(crc32fast::hash(name.as_bytes())) << 32 | u64::from(seed));
        let (lot, vocabulary) = (random.number(), Vocabulary::new(words));
        Self { task, is_required, difficulty, lot, random, options, vocabulary }
    }

    pub fn by_difficulty<T>(&self, [easy, medium, hard]: [T; 3]) -> T {
        match self.difficulty {
            Difficulty::Easy => easy,
            Difficulty::Medium => medium,
            Difficulty::Hard => hard,
        }
    }

    /// Different words, with spaces. `sizes` has the text's length and its number of different
    /// letters, for each difficulty.
    pub fn shape(&self, sizes: [(RangeInclusive<usize>, RangeInclusive<usize>); 3]) -> TextShape {
        let (length, letters) = self.by_difficulty(sizes);
        TextShape { length, letters, separator: " ", repeats: false }
    }

    /// One try at a text of real words.
    pub fn text(&mut self, shape: TextShape) -> Option<String> {
        self.vocabulary.text(&shape, &mut self.random)
    }

    /// A table that gives A, B, C… probabilities in multiples of 1/`parts`, which must divide 100.
    pub fn probabilities(&mut self, symbols: usize, parts: usize) -> String {
        let mut cuts: Vec<usize> = (1..parts).collect();
        self.random.shuffle(&mut cuts);
        cuts.splice(symbols - 1.., [0, parts]);
        cuts.sort_unstable();
        let entry = |(label, ends): (char, &[usize])| {
            let hundredths = format!("{:02}", (ends[1] - ends[0]) * 100 / parts);
            format!("{label}:0.{}", hundredths.trim_end_matches('0'))
        };
        ('A'..).zip(cuts.windows(2)).map(entry).collect::<Vec<_>>().join(" ")
    }

    /// The recipe's options, with these inputs.
    pub fn with(&self, inputs: &[(&str, &str)]) -> Result<Scenario, Error> {
        Ok(self.options.with(inputs.iter().copied())?)
    }

    /// The scenario of a run that encodes or, if the task is to decode, the one that is given what
    /// this run sends, and the inputs that the decoder `needs` besides.
    pub fn either_way(&self, run: &Run<impl Stepwise>, needs: &[(&str, &str)]) -> Candidate {
        if self.task != "decode" {
            return Ok(Some(run.scenario.clone()));
        }
        let coded = run.transcript().coded;
        let mut decoding = run.scenario.with(needs.iter().copied())?;
        decoding.remove("text");
        decoding.set("decode", &coded.unit.write(&coded.values))?;
        Ok(Some(decoding))
    }
}
