//! What a student hands in, and what is said of it.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use crate::{
    kit::{Error, Figure, PracticeError},
    message::Message,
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

impl<'a> Answer<'a> {
    /// Its text, unless it is more likely packed bits.
    pub(crate) fn printable(self) -> Option<&'a str> {
        let Self::File { bytes, text } = self else { return self.text().ok() };
        text.filter(|text| {
            let is_mostly_ascii =
                || 4 * text.bytes().filter(u8::is_ascii).count() >= 3 * text.chars().count();
            text.chars().all(|c| c.is_whitespace() || !c.is_control())
                && (str::from_utf8(bytes).is_ok()
                    || bytes.starts_with(&[0xFF, 0xFE])
                    || is_mostly_ascii())
        })
    }

    pub(crate) fn bytes(self) -> Option<&'a [u8]> {
        if let Self::File { bytes, .. } = self { Some(bytes) } else { None }
    }

    pub(crate) fn size(self) -> usize {
        self.bytes().map_or_else(|| self.text().map_or(0, str::len), <[u8]>::len)
    }

    pub(crate) fn text(self) -> Result<&'a str, Error> {
        match self {
            Self::Typed(text) | Self::File { text: Some(text), .. } => Ok(text),
            Self::File { text: None, .. } => Err(PracticeError::AnswerNotText.into()),
        }
    }
}

impl Verdict {
    pub(crate) fn right(message: Message) -> Self {
        Self { correct: true, ..Self::wrong(message) }
    }

    pub(crate) fn wrong(message: Message) -> Self {
        Self { messages: vec![message], ..Self::default() }
    }

    pub(crate) fn unreadable(error: Error) -> Self {
        Self { unreadable: Some(error), ..Self::wrong(Message::new("check-unreadable")) }
    }

    pub(crate) fn and(mut self, messages: impl IntoIterator<Item = Message>) -> Self {
        self.messages.extend(messages);
        self
    }
}

fn with_sentence<S: Serializer>(error: &Option<Error>, serializer: S) -> Result<S::Ok, S::Error> {
    error.as_ref().map(Error::described).serialize(serializer)
}
