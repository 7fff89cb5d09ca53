//! What can be wrong with a paper, and where.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::trace::Error;

/// A fault in a paper, with its place.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "kind", rename = "in-paper")]
#[non_exhaustive]
pub struct PaperError {
    /// The line of the file, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The question, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<usize>,
    /// What is wrong there.
    #[serde(serialize_with = "with_sentence")]
    pub cause: Error,
}

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Fault {
    #[error("this is not valid TOML: {reason}")]
    NotToml { reason: String },
    #[error("the file has more than {limit} bytes, so it is not a paper")]
    PaperTooLong { limit: usize },
    #[error(
        "this paper is of version {found}, and this Hufflab reads version {known}: use a newer one"
    )]
    PaperVersion { found: String, known: u32 },
    #[error("there is no key called “{found}” here; the keys are {known}")]
    PaperKey { found: String, known: String },
    #[error("{key} must be one text in quotes, or one number")]
    PaperValue { key: String },
    #[error("each question must start with the line [[question]], in double brackets")]
    PaperQuestionTable,
    #[error(
        "a paper has from 1 to {limit} questions, each under a line [[question]], and this has {found}"
    )]
    PaperQuestionCount { found: usize, limit: usize },
    #[error("a question needs a topic, or words of your own in ask")]
    PaperEmptyQuestion,
    #[error("an exercise’s answer is worked out: leave out answer, or else topic")]
    PaperAnswerGiven,
    #[error("marks must be a number from 0 to {limit}, not “{found}”")]
    PaperMarks { found: String, limit: usize },
    #[error("a paper has from 1 to {limit} variants, not “{found}”")]
    PaperVariants { found: String, limit: usize },
    #[error("there is no variant {found}: they go from 1 to {last}")]
    NoSuchVariant { found: usize, last: usize },
    #[error("this is not a whole link to a paper: those start with #/paper?v=1")]
    NotAPaperLink,
}

impl PaperError {
    pub(crate) fn new(cause: impl Into<Error>) -> Self {
        Self { line: None, question: None, cause: cause.into() }
    }

    pub(crate) fn at(line: Option<usize>, cause: impl Into<Error>) -> Self {
        Self { line, ..Self::new(cause) }
    }

    /// The same, in the question with this index.
    pub(crate) fn within(self, index: usize) -> Self {
        Self { question: Some(index + 1), ..self }
    }
}

impl fmt::Display for PaperError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.question) {
            (Some(line), Some(question)) => write!(f, "line {line}, question {question}: ")?,
            (Some(line), None) => write!(f, "line {line}: ")?,
            (None, Some(question)) => write!(f, "question {question}: ")?,
            (None, None) => {}
        }
        self.cause.fmt(f)
    }
}

impl std::error::Error for PaperError {}

fn with_sentence<S: Serializer>(error: &Error, serializer: S) -> Result<S::Ok, S::Error> {
    error.described().serialize(serializer)
}
