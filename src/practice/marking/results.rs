//! What marking a class finds.

use serde::Serialize;
use serde_json::{Map, Value};

use crate::{
    kit::{Switch, check::Outcome},
    message::Message,
};

/// A class's marks.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ClassMarks {
    /// The headings of the columns that say who a student is.
    pub identity: Vec<String>,
    /// The marks that each question is worth.
    pub out_of: Vec<f64>,
    /// The names of each question's parts.
    pub parts: Vec<Vec<&'static str>>,
    /// One for each row, in the files' order.
    pub students: Vec<MarkedStudent>,
    /// The kinds of mistake, the commonest first.
    pub mistakes: Vec<CommonMistake>,
    /// What was left out of the files, or is odd in them.
    pub notes: Vec<Message>,
}

/// One student's marks.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MarkedStudent {
    /// The name of the file that has the row.
    pub file: String,
    /// The row's line there, from 1.
    pub line: usize,
    /// One cell under each of [`ClassMarks::identity`].
    pub identity: Vec<String>,
    /// The variant, unless each question had its own.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub variant: Option<usize>,
    /// One for each question.
    pub answers: Vec<MarkedAnswer>,
    /// The marks given so far.
    pub marks: f64,
    /// The marks that are still to be decided.
    pub undecided: f64,
    /// There is none while an answer is set aside.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub total: Option<f64>,
}

/// The marks of one answer.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarkedAnswer {
    /// The variant that it was held against.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub variant: Option<usize>,
    /// What the student wrote.
    pub typed: String,
    /// The marks given so far.
    pub marks: f64,
    /// Whether the teacher has to look at it.
    pub is_set_aside: bool,
    /// The marks that then hang on it.
    pub undecided: f64,
    /// Whether `marks` is the teacher's own.
    pub is_by_hand: bool,
    /// The parts that this student was asked for. They share the marks equally.
    pub parts: Vec<MarkedPart>,
    /// The first mistake, or why it is set aside.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mistake: Option<Mistake>,
}

/// The mark of one part of an answer.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MarkedPart {
    /// Such as `code` or `size`. A free question's is empty.
    pub name: &'static str,
    /// What the checker found.
    pub outcome: Outcome,
    /// There are none if it is set aside.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub marks: Option<f64>,
}

/// Where an answer first goes wrong, or why it could not be marked.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Mistake {
    /// The part that it is in, if it is in one.
    pub part: &'static str,
    /// What is said of it.
    pub messages: Vec<Message>,
    /// The link to that step, or to the exercise. It holds nothing of the student's, and may be empty.
    pub link: String,
    /// Why the answer could not be read: a `kind`, its facts and an English `message`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "Fault"))]
    pub cause: Option<Map<String, Value>>,
    #[serde(skip)]
    pub(super) step: Option<usize>,
    /// Other options under which the answer is right.
    #[serde(skip)]
    pub(super) options: Option<Switch>,
}

/// Mistakes of one kind, in one question.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CommonMistake {
    /// The question, from 1.
    pub question: usize,
    /// How many students made it.
    pub count: usize,
    /// The first of them.
    pub example: Mistake,
}

impl Mistake {
    pub(super) fn new(messages: Vec<Message>, link: String) -> Self {
        Self { part: "", messages, link, cause: None, step: None, options: None }
    }
}
