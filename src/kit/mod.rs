//! What a topic is built from: the traits that it implements, and the parts that topics share.
//!
//! Nothing here knows which topics exist. A topic's files start with `use crate::kit::*`.

pub mod check;
mod codec;
mod error;
mod exchange;
pub mod exercise;
mod letters;
mod palette;
mod passage;
mod phrase_trie;
pub mod play;
mod practice_error;
mod scale;
mod scenario;
mod scene;
mod sizes;
mod source;
mod steps;
mod text;
pub mod topic;
mod trace;
pub mod transcript;
mod view;

pub use check::{
    Answer, Assessment, Check, Measures, Outcome, Stepwise, Submission, Switch, Trials, Verdict,
};
pub use codec::{Codec, Setting};
pub use error::{Error, TraceError, quoted, to_json};
pub use exchange::{Exchange, Party};
pub use exercise::{Block, Draw, Exercise, Exercises, Task};
pub use letters::Letters;
pub(crate) use palette::Palette;
pub use passage::Passage;
pub use phrase_trie::PhraseTrie;
pub use play::{Lesson, Play};
pub use practice_error::PracticeError;
pub use scale::{Scale, ratio};
pub use scenario::{MAX_INPUT_BYTES, Scenario};
pub use scene::*;
pub use sizes::{Baseline, Sizes};
pub use source::Source;
pub use steps::{AnswerForm, At, Cursor, Detail, Diagram, Line, Narration, Steps, phase_start};
pub use text::{MAX_BITS, MAX_DEPTH, MAX_DISTINCT, MAX_SYMBOLS};
pub(crate) use text::{Text, check_length};
pub use topic::{Special, Topic};
pub use trace::{Guide, Outline, Phase, Run, Snapshot, Trace};
pub use transcript::{Sequence, Transcript, Unit};
pub use view::{Example, Kind, Parameter, Tab, View};

pub use crate::message::Message;

/// Whether this is the page's first module, which takes a text and no other input. The readers of
/// tables, trees and bits are left out of the first download.
pub const TEXT_ONLY: bool = cfg!(all(feature = "wasm-first", not(feature = "wasm-files")));
