//! Doing an algorithm by hand.

mod lesson;
mod script;
mod walk;
mod words;

use std::rc::Rc;

pub use lesson::{Ask, Field, Lesson, MAX_TURNS, Question, check_size, field, pair};
pub use script::{Script, Turn};
pub use walk::{Walk, bare_scene};
pub use words::{Words, object_to_bits, sending};

use super::{Error, Run, Steps};

/// A topic that a student can work through.
pub trait Play: Steps + Sized {
    /// Fails when the run is too long to do by hand.
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error>;
}
