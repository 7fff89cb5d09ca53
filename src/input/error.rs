//! What can be wrong with typed input.

use serde::Serialize;

use crate::{bits::NotABit, symbol::visible};

/// Typed input that cannot be read, or can be read in two ways. Lines and positions count from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[allow(missing_docs, reason = "each variant's sentence explains it and its facts")]
pub enum InputError {
    #[error("“{label}” on line {line} has no value: write each symbol with one, as in a:1")]
    MissingValue { label: String, line: usize },
    #[error(
        "“{value}” on line {line} has no symbol: put a space or a punctuation mark in quotes, as in \" \":1"
    )]
    MissingSymbol { value: String, line: usize },
    #[error(
        "line {line} has {columns} columns: keep only the symbols and one column of values, with no spaces inside numbers"
    )]
    ExtraColumns { columns: usize, line: usize },
    #[error("the rows do not match: {symbols} symbols stand above {values} values on line {line}")]
    UnevenRows { symbols: usize, values: usize, line: usize },
    #[error(
        "these four numbers can be read by rows or by columns: write each symbol with its value, as in 1:5 2:7"
    )]
    AmbiguousLayout,
    #[error("“{label}” is given twice, as entries {first} and {second}: keep one of them")]
    DuplicateSymbol { label: String, first: usize, second: usize },
    #[error("the table has {count} entries, and the limit is {limit}")]
    TooManyEntries { count: usize, limit: usize },
    #[error("this is far too long for a table, which can have {limit} entries")]
    TableTooLong { limit: usize },
    #[error("the symbol “{label}” on line {line} is longer than {limit} characters")]
    LabelTooLong { label: String, line: usize, limit: usize },
    #[error(
        "“{found}”, given for “{label}” on line {line}, is not a weight: write it like 20, 0.3, 30 % or 3/10"
    )]
    NotAWeight { label: String, found: String, line: usize },
    #[error("“{label}” has the negative weight {found}: a weight is zero or more")]
    NegativeWeight { label: String, found: String },
    #[error("the weight {found} of “{label}” divides by zero")]
    ZeroDenominator { label: String, found: String },
    #[error("the weight {found} of “{label}” can mean {whole} or {decimal}: write one of those")]
    AmbiguousNumber { label: String, found: String, whole: String, decimal: String },
    #[error("the weight of “{label}” has more than {limit} digits")]
    TooManyDigits { label: String, limit: usize },
    #[error(
        "from “{label}” on, the fractions need a common denominator of more than {limit} digits: use decimals"
    )]
    DenominatorTooLarge { label: String, limit: usize },
    #[error("“{found}”, given for “{label}” on line {line}, is not a code word: use only 0 and 1")]
    NotACodeWord { label: String, found: String, line: usize },
    #[error("“{found}” at character {position} of the text is not in the table: add it there")]
    SymbolNotInTable { found: String, position: usize },
    #[error("“{label}” has a weight but no code word: add it to the code")]
    WeightWithoutWord { label: String },
    #[error(
        "at character {position} the text can be cut as “{first}” or as “{second}”: put spaces between the symbols, or rename one"
    )]
    AmbiguousText { first: String, second: String, position: usize },
    #[error("“{found}”, item {position} of the list, is not a whole number from 0 to {limit}")]
    NotAWholeNumber { found: String, position: usize, limit: u32 },
    #[error("“{found}”, item {position} of the list, is not hexadecimal bytes such as FE or AA×3")]
    NotHexBytes { found: String, position: usize },
    #[error("the list stands for more than {limit} bytes")]
    TooManyTypedBytes { limit: usize },
    #[error(
        "near “{found}”, counts cannot be told from symbols: write pairs such as (a,4) (2,3) (\" \",1)"
    )]
    AmbiguousRuns { found: String },
    #[error("run {position} has the count {found}: a count is from 1 to {limit}")]
    BadRunCount { found: String, position: usize, limit: u32 },
    #[error("the file starts as {encoding} text, but byte {position} is not valid there")]
    BrokenEncoding { encoding: String, position: usize },
}

/// An [`InputError`], or a fault for which that closed enum has no variant.
///
/// One that has `readings` goes away when the user picks one of them.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum ReadError {
    #[error("more than one column could be meant: pick one of {names} as the reading")]
    AmbiguousColumns { names: String, line: usize, readings: Vec<String> },
    #[error("the table on line {line} has no column of weights")]
    NoWeightColumn { line: usize },
    #[error("the table on line {line} has no column of code words")]
    NoCodeColumn { line: usize },
    #[error("“{found}” on line {line} is not a symbol with its value")]
    NotAnEntry { found: String, line: usize },
    #[error("brackets are nested more than {limit} deep")]
    NestedTooDeep { limit: usize },
    #[error(
        "“{found}” is not a tree: write it like ((b,c),a), N(N(F 'b', F 'c'), F 'a') or ##*b*c*a"
    )]
    NotATree { found: String },
    #[error("“{found}” on line {line} is neither a leaf nor a node with two subtrees")]
    NotANode { found: String, line: usize },
    #[error(
        "“{found}” names an object without showing what it holds: print its symbols and subtrees"
    )]
    NotPrinted { found: String },
    #[error("these are packed bytes, and this input must be text")]
    PackedBytes,
    #[error("the list has more than {limit} items")]
    ListTooLong { limit: usize },
    #[error("“{found}”, item {position} of the list, is not a code in hexadecimal")]
    NotAHexCode { found: String, position: usize },
    #[error("the alphabet’s codes must follow each other, but “{label}” has {found}, not {due}")]
    AlphabetGap { label: String, found: String, due: u32 },
    #[error("{cause}, or pick the reading {} or {}", .readings[0], .readings[1])]
    #[serde(untagged)]
    TwoReadings {
        #[serde(flatten)]
        cause: InputError,
        readings: &'static [&'static str; 2],
    },
    #[error(transparent)]
    #[serde(untagged)]
    Input(#[from] InputError),
    #[error(transparent)]
    #[serde(untagged)]
    Bit(#[from] NotABit),
}

impl ReadError {
    /// The nearest [`InputError`], for the public functions.
    pub(super) fn narrowed(self) -> InputError {
        match self {
            Self::Input(cause) | Self::TwoReadings { cause, .. } => cause,
            Self::AmbiguousColumns { line, readings, .. } => {
                InputError::ExtraColumns { columns: readings.len() + 1, line }
            }
            Self::NoWeightColumn { line } | Self::NoCodeColumn { line } => {
                InputError::MissingValue { label: "…".into(), line }
            }
            Self::NotAnEntry { found: label, line } | Self::NotANode { found: label, line } => {
                InputError::MissingValue { label, line }
            }
            Self::NotATree { found: label }
            | Self::NotPrinted { found: label }
            | Self::AlphabetGap { label, .. } => InputError::MissingValue { label, line: 1 },
            Self::NestedTooDeep { limit } | Self::ListTooLong { limit } => {
                InputError::TableTooLong { limit }
            }
            Self::PackedBytes => InputError::AmbiguousRuns { found: "\\x".into() },
            Self::NotAHexCode { found, position } => InputError::NotHexBytes { found, position },
            Self::Bit(NotABit { found, position }) => {
                InputError::NotAWholeNumber { found: found.into(), position, limit: 1 }
            }
        }
    }
}

/// The user's own text as a fact of an error or a note: visible, and short enough for a sentence.
pub(crate) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 40;
    let (start, more) = match text.char_indices().nth(LENGTH) {
        Some((end, _)) => (&text[..end], "…"),
        None => (text, ""),
    };
    let shown = visible(start);
    // Spaces between words are plain enough.
    (if start.trim() == start { shown.replace('␣', " ") } else { shown }) + more
}
