//! A whole answer, and the mark of each of its parts.

use serde::Serialize;

use super::{
    anatomy::Anatomy,
    verdict::{Answer, Verdict},
};
use crate::{kit::Error, message::Message};

/// An [`Answer`], with what the student says about it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Submission<'a> {
    /// The answer. It may hold several parts, such as a table and then `Size: 23`.
    pub answer: Answer<'a>,
    /// Parts that were given apart, by name: `("size", "23")`.
    pub parts: &'a [(&'a str, &'a str)],
    /// Whether it answers an exercise, which may ask for more than one part.
    pub is_exercise: bool,
    /// Which reading to take, if the answer has two.
    pub reading: &'a str,
    /// What is known of a file's layout, such as `bit-order=low payload-at=32`.
    pub layout: &'a str,
    /// Whether the marks are enough. Looking for other options that give a wrong answer takes
    /// most of the time.
    pub is_brief: bool,
    /// An earlier part of the same answer: the table that goes with these bits.
    pub(crate) earlier: Option<&'a str>,
}

impl<'a> Submission<'a> {
    /// The answer alone.
    pub fn new(answer: Answer<'a>) -> Self {
        Self {
            answer,
            parts: &[],
            is_exercise: false,
            reading: "",
            layout: "",
            is_brief: false,
            earlier: None,
        }
    }
}

/// The mark of an answer, or of one of its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// All of it is right.
    Right,
    /// Some parts are right, and others are wrong or missing.
    Partial,
    /// Nothing in it is right under the scenario's options.
    Wrong,
    /// It is in no notation that the question allows.
    Unreadable,
    /// It could be neither confirmed nor ruled out. The messages say what to send instead.
    Undecided,
    /// For a part only: it was asked for, and not given.
    Missing,
}

/// One thing that an answer gives, or should.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AnswerPart {
    /// Such as `code`, `bits`, `size` or `counts`. The message `part-NAME` titles it.
    pub name: &'static str,
    /// Its mark.
    pub outcome: Outcome,
}

/// A [`Verdict`] with the mark of each part. In JSON, the verdict's keys stand beside the others.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Assessment {
    /// What is said of the answer.
    #[serde(flatten)]
    pub verdict: Verdict,
    /// The mark of the whole.
    pub outcome: Outcome,
    /// The mark of each part.
    pub parts: Vec<AnswerPart>,
    /// For a compressed file, what each of its bytes was taken for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<Anatomy>,
}

impl Verdict {
    /// The verdict as the mark of the part `name`.
    pub(crate) fn on(self, name: &'static str) -> Assessment {
        let outcome = match (self.correct, &self.unreadable) {
            (true, _) => Outcome::Right,
            (false, Some(_)) => Outcome::Unreadable,
            (false, None) => Outcome::Wrong,
        };
        Assessment::of(name, outcome, self)
    }
}

impl Assessment {
    fn of(name: &'static str, outcome: Outcome, verdict: Verdict) -> Self {
        Self { verdict, outcome, parts: vec![AnswerPart { name, outcome }], file: None }
    }

    pub(crate) fn marked(name: &'static str, is_right: bool, message: Message) -> Self {
        Verdict { correct: is_right, ..Verdict::wrong(message) }.on(name)
    }

    pub(crate) fn undecided(name: &'static str, message: Message) -> Self {
        Self::of(name, Outcome::Undecided, Verdict::wrong(message))
    }

    pub(crate) fn unreadable(name: &'static str, error: impl Into<Error>) -> Self {
        Verdict::unreadable(error.into()).on(name)
    }

    pub(crate) fn missing(name: &'static str) -> Self {
        let message = Message::new("check-part-missing").with("part", name);
        Self::of(name, Outcome::Missing, Verdict::wrong(message))
    }

    pub(crate) fn is_right(&self) -> bool {
        self.outcome == Outcome::Right
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.parts.iter().any(|part| part.name == name)
    }

    pub(crate) fn and(mut self, messages: impl IntoIterator<Item = Message>) -> Self {
        self.verdict.messages.extend(messages);
        self
    }

    /// Both, as the marks of one answer.
    pub(crate) fn with(mut self, other: Self) -> Self {
        let (ours, theirs) = (&mut self.verdict, other.verdict);
        ours.correct &= theirs.correct;
        for message in theirs.messages {
            if !ours.messages.contains(&message) {
                ours.messages.push(message);
            }
        }
        ours.step = ours.step.or(theirs.step);
        ours.nearer = ours.nearer.take().or(theirs.nearer);
        ours.unreadable = ours.unreadable.take().or(theirs.unreadable);
        if ours.options.is_empty() {
            ours.options = theirs.options;
        }
        if ours.figures.is_empty() {
            ours.figures = theirs.figures;
        }
        self.file = self.file.or(other.file);
        for part in other.parts {
            match self.parts.iter_mut().find(|it| it.name == part.name) {
                Some(same) if same.outcome == Outcome::Right => *same = part,
                Some(_) => {}
                None => self.parts.push(part),
            }
        }
        let has = |outcome| self.parts.iter().any(|part| part.outcome == outcome);
        self.outcome = match () {
            _ if self.parts.iter().all(|part| part.outcome == Outcome::Right) => Outcome::Right,
            _ if has(Outcome::Undecided) => Outcome::Undecided,
            _ if has(Outcome::Right) => Outcome::Partial,
            _ if has(Outcome::Wrong) && !has(Outcome::Unreadable) => Outcome::Wrong,
            _ => Outcome::Unreadable,
        };
        self
    }
}
