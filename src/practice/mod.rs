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
mod error;
mod exercise;
mod forest;
mod play;
mod sequence;
mod transcript;

pub use check::{Answer, Switch, Verdict, check};
pub use error::PracticeError;
pub use exercise::{
    Block, Captioned, Difficulty, Exercise, Layout, MAX_VARIANTS, Recipe, Requirement, Side, Task,
    Topic, Worksheet,
};
pub use play::{Ask, Board, Feedback, Field, Game, MAX_TURNS, Tone};

/// Options that only say what else the player shows. Work done by hand ignores them.
const DISPLAY_OPTIONS: [&str; 3] = ["grain", "sides", "max-length"];
