//! Words messages with the Fluent catalogues that the page also uses.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use super::{Fact, Language, Message};
use crate::choice::Choice;

/// Puts [`Message`]s into the words of one language.
///
/// ```
/// use hufflab::message::{Language, Message, Wording};
///
/// let size = Message::new("bits").with("count", 1200_u32);
/// assert_eq!(Wording::new(Language::English).say(&size), "1,200 bits");
/// assert_eq!(Wording::new(Language::French).say(&size), "1\u{202f}200 bits");
/// ```
pub struct Wording {
    language: Language,
    bundle: FluentBundle<FluentResource>,
}

impl Wording {
    /// Loads the catalogues of `language`.
    pub fn new(language: Language) -> Self {
        // build.rs joins them.
        let source = match language {
            Language::English => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
            Language::French => include_str!(concat!(env!("OUT_DIR"), "/fr.ftl")),
        };
        let mut bundle = FluentBundle::new(language.name().parse().into_iter().collect());
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(match language {
            Language::English => |value, _| number_text(value, Language::English),
            Language::French => |value, _| number_text(value, Language::French),
        }));
        Self { language, bundle }.with_catalogue(source)
    }

    /// Adds a program's own sentences, written in Fluent.
    #[must_use]
    pub fn with_catalogue(mut self, source: &str) -> Self {
        // A faulty entry is dropped, and `try_say` then reports it by name.
        let resource = FluentResource::try_new(source.into()).unwrap_or_else(|(rest, _)| rest);
        self.bundle.add_resource_overriding(resource);
        self
    }

    /// The language that this words in.
    pub fn language(&self) -> Language {
        self.language
    }

    /// The sentence for `message`, or a description of what the catalogue lacks.
    pub fn say(&self, message: &Message) -> String {
        self.try_say(message).unwrap_or_else(|lack| lack)
    }

    /// The sentence `kind`, which has no blanks.
    pub fn term(&self, kind: &'static str) -> String {
        self.say(&Message::new(kind))
    }

    /// The sentence for `message`. Fails when the catalogue lacks it, or it lacks a fact.
    pub fn try_say(&self, message: &Message) -> Result<String, String> {
        let Message { kind, facts } = message;
        let pattern = (self.bundle.get_message(kind).and_then(|entry| entry.value()))
            .ok_or_else(|| format!("[no wording for {kind}]"))?;
        let mut args = FluentArgs::new();
        for (&name, fact) in facts {
            match fact {
                Fact::Count(count) => args.set(name, *count),
                Fact::Real(real) => args.set(name, *real),
                Fact::Text(text) => args.set(name, text.as_str()),
                Fact::Phrase(phrase) => args.set(name, self.try_say(phrase)?),
            }
        }
        let mut errors = Vec::new();
        let sentence = self.bundle.format_pattern(pattern, Some(&args), &mut errors);
        match errors.first() {
            None => Ok(sentence.into_owned()),
            Some(error) => Err(format!("[{kind}: {error}]")),
        }
    }

    /// `value` with the language's separators, and three decimals or else one significant digit.
    pub fn number(&self, value: f64) -> String {
        format_number(value, self.language)
    }
}

fn number_text(value: &FluentValue, language: Language) -> Option<String> {
    match value {
        FluentValue::Number(number) => Some(format_number(number.value, language)),
        _ => None,
    }
}

fn format_number(value: f64, language: Language) -> String {
    let (thousands, point) = match language {
        Language::English => (',', '.'),
        Language::French => ('\u{202f}', ','),
    };
    // A rare symbol's probability is not 0, though floating-point dust is.
    let is_small = (1e-9..0.001).contains(&value.abs());
    let decimals = if is_small { -value.abs().log10().floor() as usize } else { 3 };
    let digits = format!("{:.decimals$}", value.abs());
    let (whole, decimals) = digits.split_once('.').unwrap_or((&digits, ""));
    let mut text = String::from(if value < 0.0 { "-" } else { "" });
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index).is_multiple_of(3) {
            text.push(thousands);
        }
        text.push(digit);
    }
    let decimals = decimals.trim_end_matches('0');
    if !decimals.is_empty() {
        text.push(point);
        text.push_str(decimals);
    }
    text
}
