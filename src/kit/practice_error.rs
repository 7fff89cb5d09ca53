//! What can be wrong with a request to check, play or make an exercise.

use serde::Serialize;

/// A request that cannot be met. A wrong answer is not one: it gets a [`Verdict`](super::Verdict).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum PracticeError {
    #[error("there is nothing to work on: give a text, weights or a code first")]
    NothingToAnswer,
    #[error("the file is not text, and this answer must be")]
    AnswerNotText,
    #[error(
        "“{found}” is not a verdict: write prefix, decodable or ambiguous, or bits that read in two ways"
    )]
    NotAVerdict { found: String },
    #[error("this has {count} steps, and at most {limit} are done by hand: use a shorter input")]
    TooLongToPlay { count: usize, limit: usize },
    #[error("bits are read by hand only with a prefix code, and this is not one")]
    NotPlayable,
    #[error("{topic} has no task called {found}; its tasks are {known}")]
    NoSuchTask { topic: &'static str, found: &'static str, known: String },
    #[error("require={found} does not go with topic={topic} and task={task}")]
    CannotRequire { found: &'static str, topic: &'static str, task: &'static str },
    #[error("no exercise meets these options: loosen one, or change the difficulty")]
    NoExercise,
    #[error("the seed must be a whole number from 0 to {limit}, not “{found}”")]
    BadSeed { found: String, limit: u32 },
    #[error("this is not a link to an exercise: those start with #/practice")]
    NotAnExerciseLink,
    #[error("a worksheet has from 1 to {limit} variants, not {found}")]
    VariantCount { found: usize, limit: usize },
    #[error("an exercise on your own input has one variant: leave the input out to get more")]
    OwnInputHasNoVariants,
    #[error("only {found} different exercises were found: ask for fewer, or for harder ones")]
    TooFewExercises { found: usize },
    #[error("answers are not checked for {view}")]
    NoChecker { view: &'static str },
    #[error("{view} cannot be done by hand here")]
    NoGame { view: &'static str },
    #[error("“{found}” is not a number")]
    NotANumber { found: String },
    #[error("the answer is longer than {limit} bytes, far more than this question calls for")]
    AnswerTooLong { limit: usize },
    #[error(
        "exercises are drawn from real words, and none suits {options}: change that, or give a text of your own"
    )]
    OptionsRuleOutWords { options: String },
    #[error(
        "your own input does not meet require={requirement}: change it, or leave the requirement out"
    )]
    RequirementNotMet { requirement: &'static str },
    #[error(
        "task={task} does not go with your own {input}: give {task} in its place, or leave the task out"
    )]
    TaskNeedsOtherInput { task: &'static str, input: &'static str },
}
