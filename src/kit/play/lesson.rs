//! An algorithm as questions and replies.

use serde::Serialize;

use crate::{
    kit::{PracticeError, Scene},
    message::Message,
};

/// The most symbols, codes or runs that are worked through by hand.
pub const MAX_TURNS: usize = 120;

/// One algorithm as a series of questions, numbered from 0.
pub trait Lesson {
    fn turns(&self) -> usize;

    /// The number of turns to announce, when the real one would give an answer away.
    fn most_turns(&self) -> usize {
        self.turns()
    }

    fn question(&self, turn: usize) -> Question;

    /// Why the reply is wrong, if it is. It must not give the answer away.
    fn objection(&self, turn: usize, reply: &[&str]) -> Option<Message>;

    /// What is drawn before the turn is played; one past the last turn, the finished work.
    fn scene(&self, turn: usize) -> Scene;

    /// What is said at the end.
    fn conclusion(&self) -> Vec<Message>;

    /// Takes in a right reply, when several are possible, and says what it did.
    fn accept(&mut self, _turn: usize, _reply: &[&str]) -> Option<Message> {
        None
    }
}

pub struct Question {
    pub prompt: Message,
    pub ask: Ask,
    pub hint: Message,
    /// The nodes that the hint points at.
    pub hinted: Vec<usize>,
    /// A right reply.
    pub solution: Vec<String>,
    /// The move in words, told once it is made.
    pub explanation: Vec<Message>,
}

/// What a reply is made of.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Ask {
    /// The ids of two nodes of the first figure.
    Pair {
        /// The nodes to choose from, in the order to offer them.
        among: Vec<usize>,
        /// Whether an empty reply, for "none", makes sense.
        optional: bool,
    },
    /// One text for each field.
    Fields {
        /// The fields.
        fields: Vec<Field>,
    },
    /// `yes` or `no`.
    YesNo,
}

/// A blank to fill in.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Field {
    /// What goes in it.
    pub label: Message,
    /// Whether it takes digits only.
    pub numeric: bool,
}

impl Ask {
    pub(crate) fn one(label: &'static str, numeric: bool) -> Self {
        Self::Fields { fields: vec![Field { label: Message::new(label), numeric }] }
    }
}

pub fn check_size(count: usize) -> Result<(), PracticeError> {
    match count {
        0 => Err(PracticeError::NothingToAnswer),
        1..=MAX_TURNS => Ok(()),
        _ => Err(PracticeError::TooLongToPlay { count, limit: MAX_TURNS }),
    }
}

/// The reply's `index`-th text, or an empty one.
pub fn field<'a>(reply: &[&'a str], index: usize) -> &'a str {
    reply.get(index).copied().unwrap_or_default()
}

/// Two different nodes out of `among`.
pub fn pair(reply: &[&str], among: &[usize]) -> Option<[usize; 2]> {
    let node = |id: &str| id.parse().ok().filter(|id| among.contains(id));
    let [one, other] = reply else { return None };
    Some([node(one)?, node(other)?]).filter(|[one, other]| one != other)
}
