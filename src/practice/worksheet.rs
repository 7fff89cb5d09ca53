//! Several variants of one exercise, all different.

use serde::Serialize;

use super::{Block, Exercise, Recipe};
use crate::{choice::choice, message::Message, practice::PracticeError, trace::Error};

/// The most variants in a worksheet or a paper.
pub const MAX_VARIANTS: usize = 1000;

choice! {
    /// One of a worksheet's two documents.
    Side {
        /// The statements, for students.
        Sheet = "sheet",
        /// The worked answers.
        Key = "key",
    }
}

choice! {
    /// How variants share the paper.
    Layout {
        /// Each starts a page, so that each student gets one.
        Pages = "pages",
        /// One follows another.
        Compact = "compact",
    }
}

/// Variants of an exercise. A longer worksheet from the same recipe starts with the same ones.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Worksheet {
    /// The name of its topic.
    pub title: Message,
    /// The variants.
    pub exercises: Vec<Exercise>,
}

impl Worksheet {
    /// Takes the recipe's seed and those after it, skipping any that repeats an exercise.
    pub fn new(recipe: &Recipe, variants: usize) -> Result<Self, Error> {
        Self::check_count(recipe, variants)?;
        let drawn = super::variants::draw(recipe, variants, |_, _| false)?;
        Self::check_found(drawn.len(), variants)?;
        let exercises = drawn.into_iter().map(|(recipe, scenario)| recipe.exercise_on(scenario));
        Ok(Self { title: recipe.view().title(), exercises: exercises.collect::<Result<_, _>>()? })
    }

    pub(super) fn check_count(recipe: &Recipe, variants: usize) -> Result<(), PracticeError> {
        if !(1..=MAX_VARIANTS).contains(&variants) {
            return Err(PracticeError::VariantCount { found: variants, limit: MAX_VARIANTS });
        }
        if variants > 1 && recipe.has_own_input() {
            return Err(PracticeError::OwnInputHasNoVariants);
        }
        Ok(())
    }

    pub(super) fn check_found(found: usize, wanted: usize) -> Result<(), PracticeError> {
        if found < wanted { Err(PracticeError::TooFewExercises { found }) } else { Ok(()) }
    }

    /// Starts each link with the address of the site, so that it can be followed from paper.
    /// Whatever `address` has from its `#` on is left out.
    #[must_use]
    pub fn on_site(mut self, address: &str) -> Self {
        let site = address.trim().split('#').next().unwrap_or_default();
        for Exercise { link, .. } in &mut self.exercises {
            link.replace_range(..link.find('#').unwrap_or(0), site);
        }
        self
    }
}

impl Side {
    /// The heading of the variant with this `number`, from 1.
    pub fn heading(self, number: usize) -> Message {
        Message::new(if self == Self::Key { "sheet-key" } else { "sheet-variant" })
            .with("number", number)
    }

    /// What this document says of an exercise, in paragraphs: the statement, then any answer.
    pub fn sections(self, exercise: &Exercise) -> (&[Block], Option<&[Block]>) {
        (&exercise.statement, (self == Self::Key).then_some(&exercise.key))
    }
}
