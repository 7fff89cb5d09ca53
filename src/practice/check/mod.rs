//! "Is my answer right?", and if not, where exactly it goes wrong.

mod alternatives;
mod code;
mod huffman;
mod improvement;
mod inference;
mod reading;
mod stepwise;
mod table;

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

pub(super) use code::{Class, judge_witness};
pub(super) use huffman::{judge as judge_code, naming as naming_conventions};
pub(super) use reading::{Reading, parse_bits};

use super::{PracticeError, transcript::is_decoding};
use crate::{
    message::Message,
    trace::{Error, Figure, Scenario},
};

/// What a student hands in.
#[derive(Clone, Copy, Debug)]
pub enum Answer<'a> {
    /// Text, in any of the notations that the question allows.
    Typed(&'a str),
    /// A file. It is read as if it had been typed when it can be, and as packed bits otherwise.
    File {
        /// Its content.
        bytes: &'a [u8],
        /// That content as text, if it is valid in its encoding.
        text: Option<&'a str>,
    },
}

/// Options to change, with their new values. An empty value takes an option away.
pub type Switch = BTreeMap<&'static str, String>;

/// What is said of an answer.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Verdict {
    /// Whether the answer is right under the scenario's own options.
    pub correct: bool,
    /// The verdict in one sentence, then the reasons.
    pub messages: Vec<Message>,
    /// The step at which the answer first goes wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    /// Each change of options under which the algorithm gives this very answer, smallest first.
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>[]"))]
    pub options: Vec<Switch>,
    /// Failing that, a change under which the answer stays right for much longer.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub nearer: Option<Switch>,
    /// The student's tree, then an optimal one.
    pub figures: Vec<Figure>,
    /// Why the answer could not be read, as a `kind`, its facts and an English `message`.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "with_sentence")]
    #[cfg_attr(feature = "wasm", tsify(type = "Fault"))]
    pub unreadable: Option<Error>,
}

/// Checks an answer to the question that a scenario asks.
///
/// | Scenario | Answer |
/// | --- | --- |
/// | `huffman` with a text or weights | a code table, a tree in preorder, or the text's bits |
/// | `adaptive`, `lzw` or `rle` with a text | bits, codes, runs or packets; also in hex, or as a file |
/// | `code` with a text | its bits |
/// | `code` alone | `prefix`, `decodable`, `ambiguous`, or bits that read in two ways |
/// | any view with `decode` | the text; for `code`, any reading or the number of readings |
///
/// It fails only when the scenario does. An answer that cannot be read gets a verdict.
pub fn check(scenario: &Scenario, answer: Answer) -> Result<Verdict, Error> {
    let trace = scenario.run()?;
    if let Some(fault) = trace.fault() {
        return Err(fault.clone());
    }
    match scenario.view().name {
        "huffman" if !is_decoding(scenario) => huffman::check(scenario, &trace, answer),
        "code" => code::check(scenario, &trace, answer),
        _ => stepwise::check(scenario, &trace, answer),
    }
}

impl<'a> Answer<'a> {
    fn text(self) -> Result<&'a str, Error> {
        match self {
            Self::Typed(text) | Self::File { text: Some(text), .. } => Ok(text),
            Self::File { text: None, .. } => Err(PracticeError::AnswerNotText.into()),
        }
    }
}

impl Verdict {
    fn right(message: Message) -> Self {
        Self { correct: true, ..Self::wrong(message) }
    }

    fn wrong(message: Message) -> Self {
        Self { messages: vec![message], ..Self::default() }
    }

    fn unreadable(error: Error) -> Self {
        Self { unreadable: Some(error), ..Self::wrong(Message::new("check-unreadable")) }
    }

    fn and(mut self, messages: impl IntoIterator<Item = Message>) -> Self {
        self.messages.extend(messages);
        self
    }
}

fn with_sentence<S: Serializer>(error: &Option<Error>, serializer: S) -> Result<S::Ok, S::Error> {
    let object = error.as_ref().map(|error| {
        let mut facts: serde_json::Map<_, _> =
            serde_json::from_str(error.facts().get()).unwrap_or_default();
        facts.insert("message".into(), error.to_string().into());
        facts
    });
    object.serialize(serializer)
}
