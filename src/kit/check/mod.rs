//! "Is my answer right?", and if not, where exactly it goes wrong.

pub mod alternatives;
mod anatomy;
mod assessment;
mod frame;
mod judged;
mod measures;
mod naming;
mod packed;
mod payload;
mod reading;
pub mod stepwise;
mod table;
mod trials;
mod verdict;
mod whole;

pub use anatomy::{Anatomy, Assumption, FileField};
pub use assessment::{AnswerPart, Assessment, Outcome, Submission};
pub use frame::{Frame, Place};
pub use judged::decoded_text;
pub use measures::Measures;
pub use naming::Naming;
pub use packed::{Assumptions, Packed};
pub use reading::{Reading, parse_bits};
pub use stepwise::Stepwise;
pub use table::{CodeAnswer, list};
pub use trials::Trials;
pub use verdict::{Answer, Switch, Verdict};
pub use whole::{Check, assess};
