//! The exercise that each question has in each variant.

use std::ops::RangeInclusive;

use serde::Serialize;

use super::{Paper, PaperError, Question};
use crate::{
    kit::{
        AnswerForm, Exercise,
        exercise::{Gap, Scheme},
    },
    message::Message,
    practice::{recipe::Recipe, variants},
    trace::{Error, Scenario},
};

/// What one student gets.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperVariant {
    /// Its number, from 1.
    pub number: usize,
    /// Its questions.
    pub questions: Vec<PaperQuestion>,
}

/// A question, as one variant has it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperQuestion {
    /// Its number and its marks.
    pub heading: Message,
    /// Its marks.
    pub marks: f64,
    /// The teacher's own words, if any.
    pub ask: String,
    /// The answers that a free question expects, if any.
    pub answers: Vec<String>,
    /// Its exercise, unless it is a free question.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Exercise>,
    /// What the answer to that exercise looks like.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub form: Option<AnswerForm>,
}

/// The exercises of a paper's first variants.
pub(crate) struct Drawn<'a> {
    pub paper: &'a Paper,
    /// How many variants were drawn.
    pub count: usize,
    /// For each question, its different exercises. Once they run out, they come round again.
    pub pools: Vec<Vec<(Recipe, Scenario)>>,
}

/// An exercise, with how it is answered and marked.
pub(crate) struct Setting {
    pub exercise: Exercise,
    pub form: Option<AnswerForm>,
    pub scheme: Scheme,
}

impl Paper {
    /// The variants with these numbers, which count from 1.
    pub fn variants(
        &self,
        numbers: RangeInclusive<usize>,
    ) -> Result<Vec<PaperVariant>, PaperError> {
        self.check_variant(*numbers.start())?;
        self.check_variant(*numbers.end())?;
        let drawn = Drawn::new(self, *numbers.end())?;
        let variant = |number| {
            let posed = |(index, question): (usize, &Question)| {
                let setting = drawn.setting(index, number)?;
                let (exercise, form) = setting.map(|it| (it.exercise, it.form)).unzip();
                let Question { marks, ask, answers, .. } = question.clone();
                Ok(PaperQuestion {
                    heading: question.heading(index),
                    marks,
                    ask,
                    answers,
                    exercise,
                    form: form.flatten(),
                })
            };
            let questions = self.questions.iter().enumerate().map(posed);
            Ok(PaperVariant { number, questions: questions.collect::<Result<_, _>>()? })
        };
        numbers.map(variant).collect()
    }
}

impl Setting {
    /// The part that has its own field, such as a size.
    pub fn side(&self) -> Option<&'static str> {
        self.form.as_ref()?.parts.first().copied()
    }
}

impl Question {
    pub(crate) fn heading(&self, index: usize) -> Message {
        let marks = Message::new("paper-marks").with("marks", self.marks);
        Message::new("paper-question").with("number", index + 1).with("marks", marks)
    }
}

impl<'a> Drawn<'a> {
    pub fn new(paper: &'a Paper, count: usize) -> Result<Self, PaperError> {
        let mut pools: Vec<Vec<(Recipe, Scenario)>> = Vec::new();
        for (index, question) in paper.questions.iter().enumerate() {
            // No student gets the same exercise twice.
            let is_taken = |variant: usize, scenario: &Scenario| {
                pools
                    .iter()
                    .any(|pool| !pool.is_empty() && pool[variant % pool.len()].1 == *scenario)
            };
            let pool =
                question.recipe.as_ref().map(|recipe| variants::draw(recipe, count, is_taken));
            pools.push(
                pool.transpose()
                    .map_err(|it| PaperError::new(it).within(index))?
                    .unwrap_or_default(),
            );
        }
        Ok(Self { paper, count, pools })
    }

    /// The exercise of the question `index`, in the variant with this number.
    pub fn setting(&self, index: usize, number: usize) -> Result<Option<Setting>, PaperError> {
        let setting = |(recipe, scenario): &(Recipe, Scenario)| -> Result<Setting, Error> {
            let mut exercise = recipe.exercise_on(scenario.clone())?;
            exercise.link.insert_str(0, &self.paper.site);
            let form = exercise.scenario.run()?.guide().question;
            let mut scheme = recipe.scheme(&exercise)?;
            if !scheme.gaps.iter().all(Gap::can_be_imported) {
                scheme.gaps.clear();
            }
            Ok(Setting { exercise, form, scheme })
        };
        self.get(index, number)
            .map(setting)
            .transpose()
            .map_err(|it| PaperError::new(it).within(index))
    }

    /// Each question's exercise in the first variant.
    pub fn first_settings(&self) -> Result<Vec<Option<Setting>>, PaperError> {
        (0..self.pools.len()).map(|index| self.setting(index, 1)).collect()
    }

    /// Four hexadecimal digits that stand for these questions' exercises in one variant. Answers
    /// carry them, so that they are never marked against a paper that has since changed.
    fn fingerprint(&self, questions: impl Iterator<Item = usize>, number: usize) -> String {
        let mut hasher = crc32fast::Hasher::new();
        for index in questions {
            let scenario = self.get(index, number).map(|(_, scenario)| scenario);
            let view = scenario.map_or("", |it| it.view().name);
            let values = scenario
                .into_iter()
                .flat_map(Scenario::parameters)
                .flat_map(|(name, value)| [name, value]);
            [view]
                .into_iter()
                .chain(values)
                .for_each(|it| hasher.update(format!("{it}\0").as_bytes()));
        }
        format!("{:04X}", hasher.finalize() & 0xFFFF)
    }

    /// What names the paper in a sheet of answers.
    pub fn stamp(&self) -> String {
        format!("P-{}", self.fingerprint(0..self.pools.len(), 1))
    }

    /// What names a question's variant in a quiz, such as `Q2-V17-A3F9`.
    pub fn reference(&self, index: usize, number: usize) -> String {
        format!("Q{}-V{number}-{}", index + 1, self.fingerprint([index].into_iter(), number))
    }

    pub fn notes(&self) -> Vec<Message> {
        let questions = self.paper.questions.iter().zip(&self.pools).zip(1_usize..);
        let short = questions
            .filter(|((it, pool), _)| it.is_drawn() && pool.len() < self.paper.variant_count());
        let note = |((_, pool), number): ((_, &Vec<_>), usize)| {
            Message::new("paper-repeats").with("number", number).with("count", pool.len())
        };
        short.map(note).collect()
    }

    fn get(&self, index: usize, number: usize) -> Option<&(Recipe, Scenario)> {
        let pool = &self.pools[index];
        pool.get((number - 1).checked_rem(pool.len())?)
    }
}
