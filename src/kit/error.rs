//! One error type for whatever stops a scenario, keeping the cause's kind and facts.

use std::fmt;

use serde::Serialize;
use serde_json::value::RawValue;

/// A fault in a link, an option or the size of an input. Positions count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum TraceError {
    #[error("there is no view called “{found}”; the views are {known}")]
    UnknownView { found: String, known: String },
    #[error("there is no example called “{found}”; the link may be cut short")]
    UnknownExample { found: String },
    #[error("there is no option called “{found}” here; the options are {known}")]
    UnknownOption { found: String, known: String },
    #[error("“{found}” is not a value of {option}; its values are {known}")]
    UnknownValue { option: String, found: String, known: String },
    #[error("{option} must be a whole number, not “{found}”")]
    OptionNotANumber { option: String, found: String },
    #[error("give either {one} or {other}, not both")]
    OptionsClash { one: &'static str, other: &'static str },
    #[error("the link gives {option} twice, the second time at character {position}")]
    LinkRepeats { option: String, position: usize },
    #[error("the link stops at character {position}, in the middle of {option}: it is cut short")]
    LinkCutShort { option: String, position: usize },
    #[error("{option} is cut short or damaged from character {position} of the link")]
    LinkDamaged { option: String, position: usize },
    #[error("there is no step {step}: the last one is {last}")]
    NoSuchStep { step: usize, last: usize },
    #[error(
        "character {position} of {option} is half of a surrogate pair (U+{unit}), which is not a character"
    )]
    LoneSurrogate { option: String, position: usize, unit: String },
    #[error("the text has {} symbols and steps stop at {}: use file compression for a text this long", grouped(*.count), grouped(*.limit))]
    TooManySymbols { count: usize, limit: usize },
    #[error("the text has more than {} different symbols: use bytes as symbols, or file compression", grouped(*.limit))]
    TooManyDistinct { limit: usize },
    #[error("this makes more than {} bits, the limit for steps: use file compression", grouped(*.limit))]
    TooManyBits { limit: usize },
    #[error("{option} is longer than {} bytes: use file compression for an input this long", grouped(*.limit))]
    InputTooLong { option: String, limit: usize },
    #[error("the tree is {depth} levels deep, and the limit is {limit}")]
    TreeTooDeep { depth: usize, limit: usize },
    #[error("this view needs the module built with the wasm-full feature")]
    NeedsFullModule,
    #[error("{option} is too large: {found} is more than {}, which no option goes beyond", grouped(*.limit))]
    OptionTooLarge { option: String, found: String, limit: usize },
    #[error("the value of {option} is longer than {} bytes", grouped(*.limit))]
    OptionTooLong { option: String, limit: usize },
    #[error("the link has more than {limit} options, so it is not one of Hufflab's")]
    LinkTooManyOptions { limit: usize },
    #[error("the link's values come to more than {} bytes: use file compression for inputs this long", grouped(*.limit))]
    LinkValuesTooLong { limit: usize },
}

impl TraceError {
    /// Reads the value of a numeric option, or says why it is not one.
    pub fn read_number(option: &str, value: &str) -> Result<u32, Self> {
        value.parse().map_err(|_| {
            let (option, found) = (option.to_owned(), quoted(value));
            let digits = value.strip_prefix('+').unwrap_or(value);
            match !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit()) {
                true => Self::OptionTooLarge { option, found, limit: u32::MAX as usize },
                false => Self::OptionNotANumber { option, found },
            }
        })
    }
}

/// As much of a refused value as an error repeats. A link can pack megabytes into one.
pub fn quoted(value: &str) -> String {
    const LONGEST: usize = 60;
    value.chars().take(LONGEST).chain(value.chars().nth(LONGEST).map(|_| '…')).collect()
}

fn grouped(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// Any module's error, as an English sentence (`Display`) and as a kind with facts.
#[derive(Clone, Debug)]
pub struct Error {
    sentence: String,
    facts: Box<RawValue>,
}

impl Error {
    /// A JSON object with the error's `kind` and its facts.
    pub fn facts(&self) -> &RawValue {
        &self.facts
    }

    /// The kind, the facts, and the English sentence as `message`.
    pub(crate) fn described(&self) -> serde_json::Map<String, serde_json::Value> {
        let mut facts: serde_json::Map<_, _> =
            serde_json::from_str(self.facts.get()).unwrap_or_default();
        facts.insert("message".into(), self.to_string().into());
        facts
    }

    /// The error's kind, such as `cut-mid-code`.
    pub fn kind(&self) -> &str {
        // The tag is written first, and no kind needs escaping.
        self.facts.get().split('"').nth(3).unwrap_or_default()
    }

    /// Whether the request itself is malformed, rather than its data.
    pub fn is_usage(&self) -> bool {
        matches!(
            self.kind(),
            "unknown-view"
                | "unknown-option"
                | "unknown-value"
                | "option-not-a-number"
                | "option-too-large"
                | "options-clash"
        )
    }
}

impl<E: std::error::Error + Serialize> From<E> for Error {
    fn from(cause: E) -> Self {
        Self { sentence: cause.to_string(), facts: to_json(&cause) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

impl std::error::Error for Error {}

/// An error's facts or a summary, as JSON text.
pub fn to_json(value: &impl Serialize) -> Box<RawValue> {
    serde_json::value::to_raw_value(value).expect("summaries and facts have only text as keys")
}
