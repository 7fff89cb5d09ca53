//! Checking answers, doing an algorithm by hand, and making exercises.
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
mod recipe;
mod worksheet;

pub use check::{assess, check};
pub use game::{Board, Feedback, Game, Tone};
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
