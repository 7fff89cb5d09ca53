//! Exercises: drawn from a seed, stated, and solved step by step.

mod block;
mod codes;
mod draw;
mod key;
#[cfg(feature = "wording")]
mod latex;
mod random;
mod recipe;
mod statement;
mod vocabulary;
mod worksheet;

pub use block::{Block, Captioned};
pub use recipe::{Difficulty, Recipe, Requirement, Task, Topic};
use serde::{Serialize, Serializer};
pub use worksheet::{Layout, MAX_VARIANTS, Side, Worksheet};

use super::{
    Game,
    transcript::{Transcript, code_table, is_decoding},
};
use crate::{
    bits::BitString,
    input,
    trace::{Error, Scenario, huffman::Code},
};

/// A question with its worked answer.
///
/// ```
/// use hufflab::practice::{Answer, Exercise, Recipe, check};
///
/// let recipe = Recipe::from_link("#/practice?topic=lzw&seed=7&require=undefined-code")?;
/// let exercise = Exercise::new(&recipe)?;
/// assert!(check(&exercise.scenario, Answer::Typed(&exercise.answer))?.correct);
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Exercise {
    /// The link to this exercise, from its `#`.
    pub link: String,
    /// What to give to [`check`](super::check()) or to a [`Game`].
    #[serde(serialize_with = "as_object")]
    #[cfg_attr(feature = "wasm", tsify(type = "Scenario"))]
    pub scenario: Scenario,
    /// What the student is given and asked.
    pub statement: Vec<Block>,
    /// The worked answer.
    pub key: Vec<Block>,
    /// A right answer, as it would be typed.
    pub answer: String,
}

/// What a scenario asks of a student.
enum Question {
    /// Huffman's algorithm, on a text or weights.
    Build(Code),
    /// The words of a code that is given as a tree.
    ReadOff(Code),
    /// Whether a code is a prefix code, uniquely decodable or ambiguous.
    Classify,
    /// Encoding or decoding, piece by piece.
    Follow(Transcript),
}

impl Exercise {
    /// The exercise that a recipe stands for. It is the same in every version.
    pub fn new(recipe: &Recipe) -> Result<Self, Error> {
        let scenario = match recipe.scenario()? {
            own if own.has_input() => made_ready(own)?,
            options => draw::scenario(recipe, &options)?,
        };
        let question = Question::of(&scenario)?;
        let statement = statement::of(&scenario, &question)?;
        let (key, answer) = key::of(&scenario, &question)?;
        Ok(Self { link: recipe.to_string(), scenario, statement, key, answer })
    }
}

impl Question {
    fn of(scenario: &Scenario) -> Result<Self, Error> {
        let has_text = scenario.get("text").is_some();
        Ok(match scenario.view().name {
            "huffman" if !is_decoding(scenario) => match Code::new(scenario)?.0 {
                code if code.building.is_some() => Self::Build(code),
                code if !has_text => Self::ReadOff(code),
                _ => Self::Follow(Transcript::of(scenario)?),
            },
            "code" if !is_decoding(scenario) && !has_text => Self::Classify,
            _ => Self::Follow(Transcript::of(scenario)?),
        })
    }
}

/// A user's own scenario, if it can be done by hand, with all that a statement must give.
fn made_ready(mut scenario: Scenario) -> Result<Scenario, Error> {
    super::DISPLAY_OPTIONS.into_iter().for_each(|name| scenario.remove(name));
    Game::new(&scenario)?;
    if scenario.view().name == "code" && scenario.get("code").is_none() {
        let (labels, words) = code_table(&scenario)?;
        scenario.set("code", &typed_table(labels, &words))?;
    }
    Ok(scenario)
}

fn typed_table(labels: impl IntoIterator<Item = String>, words: &[BitString]) -> String {
    let pairs = labels.into_iter().zip(words.iter().map(BitString::to_string));
    input::format_pairs(&pairs.collect::<Vec<_>>())
}

fn as_object<S: Serializer>(scenario: &Scenario, serializer: S) -> Result<S::Ok, S::Error> {
    serializer
        .collect_map([("view", scenario.view().name)].into_iter().chain(scenario.parameters()))
}
