//! What a view accepts. Links, the command's flags and the page's menus all come from this.

use serde::{Serialize, Serializer};

use super::{Error, Scenario, Steps, TraceError, VIEWS};
use crate::choice::Choice;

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
    #[serde(skip)]
    pub(crate) run: Run,
}

type Run = fn(&Scenario) -> Result<Box<dyn Steps>, Error>;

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
    /// The view called `name`.
    pub fn named(name: &str) -> Result<&'static Self, TraceError> {
        VIEWS.into_iter().find(|view| view.name == name).ok_or_else(|| TraceError::UnknownView {
            found: name.to_owned(),
            known: VIEWS.map(|view| view.name).join(", "),
        })
    }

    /// The page's first wasm module must stay small: it reads this view's links, but cannot run it.
    pub(super) const fn beyond_first_module(&self) -> Self {
        let is_first_module =
            cfg!(all(target_arch = "wasm32", feature = "wasm", not(feature = "wasm-full")));
        let refuse: Run = |_| Err(TraceError::NeedsFullModule.into());
        Self { run: if is_first_module { refuse } else { self.run }, ..*self }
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
