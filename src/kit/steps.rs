//! The one trait that every topic implements: a run, cut into phases and steps.

use serde::Serialize;
use serde_json::value::RawValue;

use super::{Error, Scenario, Scene, Table, Text, Windows};
use crate::message::Message;

/// A place in a run: a phase, and a step within it from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct At {
    pub phase: &'static str,
    pub index: usize,
}

/// How far a run has come through a list of pieces.
#[derive(Clone, Copy)]
pub struct Cursor {
    /// How many are handled.
    pub done: usize,
    /// The last of those, if the step is about it.
    pub current: Option<usize>,
}

impl At {
    /// For a run of `count` pieces whose phases, between `start` and `result`, have a step for each.
    pub fn cursor(self, count: usize) -> Cursor {
        match self.phase {
            "start" => Cursor { done: 0, current: None },
            "result" => Cursor { done: count, current: None },
            _ => Cursor { done: self.index + 1, current: Some(self.index) },
        }
    }
}

/// A topic's algorithm, run on a scenario. `at` is always a step that exists.
///
/// The implementing type keeps the typed results. The checker, the game and the exercises read
/// them there, through a [`Run`](super::Run).
pub trait Steps: 'static {
    /// Reads the scenario's inputs and options, and runs the algorithm.
    fn new(scenario: &Scenario) -> Result<Self, Error>
    where
        Self: Sized;

    /// Whether the user gave the coded form, rather than a text.
    fn decodes(&self) -> bool;

    /// The lines that [`Narration::line`] points to.
    fn pseudocode(&self) -> Vec<Line>;

    /// Each phase's name and number of steps; empty ones are dropped. The message `phase-NAME`
    /// titles it. A last phase, `result`, with one step, is added to these.
    fn phases(&self) -> Vec<(&'static str, usize)>;

    /// The view's own summary type, through [`to_json`](super::to_json).
    fn summary(&self, detail: Detail) -> Box<RawValue>;

    /// The results in one piece each, to be copied: a message's id, and its `value`.
    fn results(&self) -> Vec<(&'static str, Option<String>)>;

    /// The results as sentences, for the command to print.
    fn findings(&self) -> Vec<Message>;

    /// The step's sentence. It must be cheap, since `--steps` asks for all of them.
    fn narrate(&self, at: At) -> Narration;

    /// What to draw at the step, in the shapes that all topics share.
    fn scene(&self, at: At, windows: &Windows) -> Scene;

    /// What this topic alone draws at the step, beside its `scene`.
    fn diagram(&self, _at: At, _scene: &Scene) -> Option<Box<dyn Diagram>> {
        None
    }

    /// What an answer looks like, if the topic has a checker.
    fn question(&self) -> Option<AnswerForm> {
        None
    }

    /// Remarks on how the input was understood.
    fn notes(&self) -> Vec<Message> {
        Vec::new()
    }

    /// What stopped the run early. The steps up to there are still worth showing.
    fn fault(&self) -> Option<&Error> {
        None
    }
}

/// A drawing that belongs to one topic.
pub trait Diagram {
    /// Its data, which the topic's folder in `www/views` draws.
    fn json(&self) -> Box<RawValue>;

    /// What it shows, for the terminal and the exports.
    fn tables(&self) -> Vec<Table>;
}

/// How much a summary holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// Everything.
    Full,
    /// Everything but what grows with the text: bits, decoded text, lists of codes or runs.
    Brief,
}

/// What a step says.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Narration {
    /// One sentence.
    pub message: Message,
    /// The line of pseudocode that it carries out: the id of that line's message, or empty.
    pub line: &'static str,
}

/// A line of pseudocode.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Line {
    /// The id of its message.
    pub id: &'static str,
    /// How many loops or conditions it is within.
    pub indent: usize,
    /// If the same line stands in several places, the phase that this one belongs to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phase: Option<&'static str>,
}

impl Line {
    /// Reads blocks of ids, each indented by two spaces a level.
    pub(crate) fn all(blocks: &[&[&'static str]]) -> Vec<Self> {
        let line = |&written: &&'static str| {
            let id = written.trim_ascii_start();
            Self { id, indent: (written.len() - id.len()) / 2, phase: None }
        };
        blocks.iter().copied().flatten().map(line).collect()
    }
}

/// What to type as an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AnswerForm {
    /// The id of the message that says so. The same with `-hint` is an example.
    pub form: &'static str,
    /// Whether the answer has to name the space as a symbol.
    pub names_space: bool,
    /// What an exercise asks for besides, such as `size`. The message `part-NAME` titles each.
    pub parts: &'static [&'static str],
}

impl AnswerForm {
    pub(crate) fn new(form: &'static str) -> Self {
        Self { form, names_space: false, parts: &[] }
    }

    /// The text if it is being decoded, and otherwise tokens that name its symbols.
    pub(crate) fn of_tokens(form: &'static str, decodes: bool, text: &Text) -> Self {
        let has_space = text.alphabet.iter().any(|symbol| symbol.value() == u32::from(' '));
        let form = if decodes { "check-form-text" } else { form };
        Self { names_space: has_space && !decodes, ..Self::new(form) }
    }
}

/// The first step of the phase called `name`, among phases as [`Steps::phases`] gives them.
pub fn phase_start(phases: &[(&str, usize)], name: &str) -> usize {
    phases.iter().take_while(|&&(other, _)| other != name).map(|(_, count)| count).sum()
}
