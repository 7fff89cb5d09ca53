//! Checking answers, doing an algorithm by hand, making exercises and papers, and marking a class.
//!
//! ```
//! use hufflab::practice::{Answer, check};
//! use hufflab::trace::Scenario;
//!
//! let scenario = Scenario::new("huffman", [("text", "abracadabra")])?;
//! // Ties allow many codes, and every optimal one is right.
//! assert!(check(&scenario, Answer::Typed("a=1 b=01 r=000 c=0010 d=0011"))?.correct);
//! assert!(!check(&scenario, Answer::Typed("a=01 b=1 r=000 c=0010 d=0011"))?.correct);
//! # Ok::<(), hufflab::trace::Error>(())
//! ```

mod check;
mod game;
#[cfg(feature = "wording")]
mod latex;
#[cfg(feature = "wording")]
mod marking;
#[cfg(feature = "wording")]
pub(crate) mod paper;
#[cfg(feature = "wording")]
mod quiz;
mod recipe;
mod variants;
mod worksheet;

pub use check::{assess, check};
pub use game::{Board, Feedback, Game, Tone};
#[cfg(feature = "wasm-full")]
pub(crate) use marking::HandMark;
#[cfg(feature = "wording")]
pub use marking::{
    AnswerFile, ClassMarks, CommonMistake, MarkedAnswer, MarkedPart, MarkedStudent, Mistake,
};
#[cfg(feature = "wording")]
pub use paper::{Paper, PaperError, PaperQuestion, PaperVariant};
#[cfg(feature = "wording")]
pub use quiz::QuizFormat;
pub use recipe::Recipe;
pub use worksheet::{Layout, MAX_VARIANTS, Side, Worksheet};

pub use crate::{
    kit::{
        Answer, Block, Exercise, PracticeError, Switch, Task as TaskInfo, Trials, Verdict,
        check::{Anatomy, AnswerPart, Assessment, Assumption, FileField, Outcome, Submission},
        exercise::{Captioned, Difficulty},
        play::{Ask, Field, MAX_TURNS},
    },
    released::{Requirement, Task, Topic},
};
