//! What a view accepts. Links, the command's flags and the page's menus all come from this.

use serde::{Serialize, Serializer};

use super::TraceError;
use crate::{choice::Choice, message::Message};

/// One algorithm as the page and the command present it.
#[derive(Debug, Serialize)]
pub struct View {
    /// The name in links and on the command line.
    pub name: &'static str,
    /// One line for the command's help.
    #[serde(skip)]
    pub about: &'static str,
    /// What it accepts, in the order that links use. The first is the command's bare argument.
    pub parameters: &'static [Parameter],
    /// The gallery's entries. The first is shown when a link gives no input.
    pub examples: &'static [Example],
    /// The id of the message that names it.
    #[serde(skip)]
    pub(crate) title: &'static str,
    /// The page's menu that lists it, such as `dictionaries`. With none, it has a tab of its own.
    pub(crate) group: Option<&'static str>,
    /// The options that only say what else the player shows. Work done by hand ignores them.
    #[serde(skip)]
    pub(crate) display_options: &'static [&'static str],
    /// The page's input tabs. The last one whose input is given is on.
    pub(crate) tabs: &'static [Tab],
    /// The options that the page shows above the stage, rather than under "Options".
    pub(crate) unfolded: &'static [&'static str],
    /// The titles of "Why it works". The message `ID-text` holds each one's paragraphs.
    pub(crate) why: &'static [&'static str],
}

/// A tab above the page's input box.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Tab {
    /// The parameter in the main box.
    pub input: &'static str,
    /// The inputs that the user can add under it.
    pub optional: &'static [&'static str],
    /// What the box starts with, failing `start`.
    pub sample: &'static str,
    /// The key that fills the box, in the summary of the tab that is being left.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<&'static str>,
    /// A key of that summary whose presence cancels `start`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unless: Option<&'static str>,
    /// Keys of that summary that go with `start`, into the parameters of the same names.
    pub carries: &'static [&'static str],
    /// What the values are, if the summary's `entries` are shown in an editable grid.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "'weight' | 'code'"))]
    pub grid: Option<&'static str>,
}

impl Tab {
    pub const fn new(input: &'static str, sample: &'static str) -> Self {
        Self { input, sample, optional: &[], start: None, unless: None, carries: &[], grid: None }
    }

    /// A tab that is filled from the key `start`. A decoder has no text to take the alphabet from,
    /// so the alphabet comes along.
    pub const fn with_alphabet(
        input: &'static str,
        sample: &'static str,
        start: &'static str,
    ) -> Self {
        let alphabet = &["alphabet"];
        Self {
            optional: alphabet,
            start: Some(start),
            carries: alphabet,
            ..Self::new(input, sample)
        }
    }
}

/// An input or an option of a view.
#[derive(Debug, Serialize)]
pub struct Parameter {
    /// The name in links; `--name` on the command line.
    pub name: &'static str,
    /// What values it takes.
    pub kind: Kind,
    /// One line for the command's help.
    #[serde(skip)]
    pub help: &'static str,
}

/// What values a [`Parameter`] takes. In JSON: the list of a choice's values, or the kind's name.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// The user's data. It may be long, and being empty differs from being absent.
    Input,
    /// One of a list, whose first value is the default.
    Choice(fn() -> Vec<&'static str>),
    /// A whole number; left empty, it is absent.
    Number,
    /// A short free text; left empty, it is absent.
    Word,
}

/// A named scenario with a short link: `#/example/NAME`.
#[derive(Debug, Serialize)]
pub struct Example {
    /// Unique among all views. The message `example-NAME` is its title.
    pub name: &'static str,
    /// Its parameters.
    #[serde(skip)]
    pub parameters: &'static [(&'static str, &'static str)],
}

impl View {
    /// Its name, as a heading.
    pub fn title(&self) -> Message {
        Message::new(self.title).with("topic", self.name)
    }

    /// The inputs and options that bear on work done by hand.
    pub fn exercise_parameters(&self) -> impl Iterator<Item = &'static Parameter> {
        self.parameters.iter().filter(|it| !self.display_options.contains(&it.name))
    }

    /// The parameter called `name`.
    pub fn parameter(&self, name: &str) -> Result<&'static Parameter, TraceError> {
        let names = || self.parameters.iter().map(|known| known.name).collect::<Vec<_>>();
        self.parameters.iter().find(|known| known.name == name).ok_or_else(|| {
            TraceError::UnknownOption { found: name.to_owned(), known: names().join(", ") }
        })
    }
}

impl Parameter {
    /// For a view whose inputs may have two readings.
    pub(crate) const READING: Self = Self::word(
        "reading",
        "Which reading to take when an input has two, such as a column's heading",
    );

    /// The user's data.
    pub const fn input(name: &'static str, help: &'static str) -> Self {
        Self { name, kind: Kind::Input, help }
    }

    /// An option with the values of `C`.
    pub const fn choice<C: Choice>(name: &'static str, help: &'static str) -> Self {
        Self { name, kind: Kind::Choice(C::names), help }
    }

    /// An optional whole number.
    pub const fn number(name: &'static str, help: &'static str) -> Self {
        Self { name, kind: Kind::Number, help }
    }

    /// An optional short text.
    pub const fn word(name: &'static str, help: &'static str) -> Self {
        Self { name, kind: Kind::Word, help }
    }
}

impl Serialize for Kind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Input => "input".serialize(serializer),
            Self::Choice(names) => names().serialize(serializer),
            Self::Number => "number".serialize(serializer),
            Self::Word => "word".serialize(serializer),
        }
    }
}
