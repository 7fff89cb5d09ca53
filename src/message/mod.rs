//! Sentences as a kind plus facts. The catalogues in `locales/` word them in each language.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::{bits::BitString, symbol::Symbol};

#[cfg(feature = "wording")]
mod wording;
#[cfg(feature = "wording")]
pub use wording::Wording;

crate::choice::choice! {
    /// A language that messages can be worded in.
    Language {
        /// English.
        English = "en",
        /// French.
        French = "fr",
    }
}

/// Something to tell the user, not yet put into words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Message {
    /// The id of the sentence in the catalogues.
    pub kind: &'static str,
    /// What fills the sentence's blanks.
    pub facts: BTreeMap<&'static str, Fact>,
}

/// One blank of a sentence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Fact {
    /// A whole number, written the language's way; it can choose a plural.
    Count(u64),
    /// A number with a fraction, written the language's way.
    Real(f64),
    /// Text, shown as it is.
    Text(String),
    /// A phrase that is worded first, then put in the blank.
    Phrase(Box<Message>),
}

impl Message {
    /// The sentence `kind`, with no facts yet.
    pub fn new(kind: &'static str) -> Self {
        Self { kind, facts: BTreeMap::new() }
    }

    /// An exact number such as `0.35` or `7/12`, as a phrase that gets the language's decimal sign.
    pub fn exact(number: String) -> Self {
        match number.split_once('.') {
            Some((whole, decimals)) => {
                Self::new("decimal").with("whole", whole).with("decimals", decimals)
            }
            None => match number.parse::<u32>() {
                Ok(count) => Self::new("value").with("value", count),
                Err(_) => Self::new("value").with("value", number),
            },
        }
    }

    /// Fills the blank `name`.
    #[must_use]
    pub fn with(mut self, name: &'static str, fact: impl Into<Fact>) -> Self {
        self.facts.insert(name, fact.into());
        self
    }
}

macro_rules! fact_from {
    ($($type:ty => |$value:ident| $fact:expr,)*) => {
        $(impl From<$type> for Fact {
            fn from($value: $type) -> Self {
                $fact
            }
        })*
    };
}

fact_from! {
    u32 => |count| Fact::Count(count.into()),
    u64 => |count| Fact::Count(count),
    usize => |count| Fact::Count(count as u64),
    f64 => |real| Fact::Real(real),
    // Fluent chooses between wordings by text, so a flag is `yes` or `no`.
    bool => |flag| Fact::from(if flag { "yes" } else { "no" }),
    &str => |text| Fact::Text(text.to_owned()),
    String => |text| Fact::Text(text),
    &BitString => |bits| Fact::Text(bits.to_string()),
    Symbol => |symbol| Fact::Text(crate::symbol::visible(&symbol.to_string())),
    Message => |phrase| Fact::Phrase(Box::new(phrase)),
}
