//! Whether one run passes.

use std::rc::Rc;

use hufflab::{
    practice::{self, Verdict},
    trace::{Kind, Scenario},
};

use super::{
    program::Attempt,
    question::{Question, check},
};
use crate::trial::runner::Mishap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Right,
    /// Right with a value of this option that the program chose for the text, such as the
    /// order of an alphabet.
    RightWithOwn(&'static str),
    /// The checker gave up, which is no failure.
    Undecided,
    Wrong,
    Unreadable,
    Mishap(Mishap),
}

pub struct Judged {
    pub text: String,
    pub scenario: Scenario,
    pub attempt: Rc<Attempt>,
    pub verdict: Option<Verdict>,
    pub outcome: Outcome,
}

/// None if the question's options rule the text out.
pub fn judge(question: &Question, text: &str, attempt: Rc<Attempt>) -> Option<Judged> {
    let scenario = question.scenario(text).ok()?;
    let marks =
        attempt.run.mishap.is_none().then(|| check(&scenario, &attempt.printed, false)).flatten();
    let is_undecided = marks.as_ref().is_some_and(|it| it.outcome == practice::Outcome::Undecided);
    let verdict = marks.map(|marks| marks.verdict);
    let outcome = match (attempt.run.mishap, &verdict) {
        (Some(mishap), _) => Outcome::Mishap(mishap),
        (None, None) => Outcome::Right,
        (None, Some(verdict)) if verdict.correct => Outcome::Right,
        (None, _) if is_undecided => Outcome::Undecided,
        (None, Some(verdict)) if verdict.unreadable.is_some() => Outcome::Unreadable,
        (None, Some(verdict)) => {
            own_option(question, verdict).map_or(Outcome::Wrong, Outcome::RightWithOwn)
        }
    };
    Some(Judged { text: text.to_owned(), scenario, attempt, verdict, outcome })
}

/// A free-text option that is left unset, and under some value of which the answer is right.
fn own_option(question: &Question, verdict: &Verdict) -> Option<&'static str> {
    let alone = verdict.options.iter().filter(|switch| switch.len() == 1);
    alone.flat_map(|switch| switch.keys().copied()).find(|name| {
        let is_word =
            question.options.view().parameter(name).is_ok_and(|it| matches!(it.kind, Kind::Word));
        is_word && question.options.get(name).is_none()
    })
}

impl Outcome {
    pub fn is_pass(self) -> bool {
        matches!(self, Self::Right | Self::RightWithOwn(_))
    }

    pub fn is_failure(self) -> bool {
        !self.is_pass() && self != Self::Undecided
    }

    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right | Self::RightWithOwn(_) => "right",
            Self::Undecided => "undecided",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
            Self::Mishap(mishap) => mishap.name(),
        }
    }
}
