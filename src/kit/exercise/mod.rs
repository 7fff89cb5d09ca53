//! Exercises: drawn from a seed, stated, and solved step by step.

mod block;
mod draw;
mod random;
mod scheme;
mod vocabulary;

pub use block::{Block, Captioned, Finished};
pub use draw::{Candidate, Difficulty, Draw};
pub use random::Random;
pub use scheme::{Expected, Gap, Scheme};
use serde::{Serialize, Serializer};
pub use vocabulary::TextShape;

use crate::{
    bits::BitString,
    input,
    kit::{Error, Play, Run, Scenario, Stepwise},
    message::Message,
    symbol::visible,
};

/// A topic with seeded exercises.
pub trait Exercises: Play {
    /// The first is the default.
    const TASKS: &'static [Task];

    /// Options that a drawn exercise has, unless its recipe sets them.
    const DRAWN_WITH: &'static [(&'static str, &'static str)] = &[];

    /// One try at a scenario that suits the task.
    fn draw(draw: &mut Draw) -> Candidate;

    /// Whether a run has what the topic's tasks can require.
    fn meets_requirement(_run: &Run<Self>) -> bool {
        true
    }

    /// The statement gives every convention that the answer depends on.
    fn pose(run: &Run<Self>) -> Result<Exercise, Error>;

    /// How the exercise is marked, and asked in a quiz. `run` is of the scenario that `pose` gave.
    fn scheme(run: &Run<Self>) -> Scheme;
}

/// Something that a topic's exercises can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Task {
    /// The value of `task` in a recipe, such as `encode`.
    pub name: &'static str,
    /// The value of `require` that goes with it, if any does.
    pub requirement: Option<&'static str>,
}

impl Task {
    pub(crate) const fn new(name: &'static str, requirement: Option<&'static str>) -> Self {
        Self { name, requirement }
    }
}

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
    /// The link to this exercise, from its `#` unless a worksheet has given it a site.
    pub link: String,
    /// What to give to [`check`](crate::practice::check()) or to a [`Game`](crate::practice::Game).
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

impl Exercise {
    /// An exercise on a run. Its link is left for its recipe to give.
    pub(crate) fn on<T>(
        run: &Run<T>,
        statement: Vec<Block>,
        key: Vec<Block>,
        answer: String,
    ) -> Self {
        Self { link: String::new(), scenario: run.scenario.clone(), statement, key, answer }
    }

    /// Encoding or decoding, piece by piece. The statement is the sentence `ask`, what is given and
    /// the `conventions`; the key is the answer and the `work`.
    pub(crate) fn stepwise(
        run: &Run<impl Stepwise>,
        ask: &'static str,
        conventions: Vec<Block>,
        work: Vec<Block>,
    ) -> Self {
        let transcript = run.transcript();
        let ask = Block::Sentence(Message::new(ask).with("decoding", transcript.decoding));
        let given = transcript.given().unit.write(&transcript.given().values);
        let answer = transcript.answer().written();
        let (given, shown) = match transcript.decoding {
            true => (vec![Block::Data(given)], visible(&answer)),
            false => (Block::text(&given), answer.clone()),
        };
        let key = [vec![Block::Data(shown)], work].concat();
        Self::on(run, [vec![ask], given, conventions].concat(), key, answer)
    }
}

/// A code, as it would be typed.
pub fn typed_table(labels: impl IntoIterator<Item = String>, words: &[BitString]) -> String {
    let pairs = labels.into_iter().zip(words.iter().map(BitString::to_string));
    input::format_pairs(&pairs.collect::<Vec<_>>())
}

fn as_object<S: Serializer>(scenario: &Scenario, serializer: S) -> Result<S::Ok, S::Error> {
    serializer
        .collect_map([("view", scenario.view().name)].into_iter().chain(scenario.parameters()))
}
