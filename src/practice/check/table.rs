//! A code as a student writes it, and the faults that keep it from being a prefix code.

use std::collections::HashMap;

use super::{Verdict, reading::parse_bits};
use crate::{
    bits::BitString,
    huffman::{LeftBit, header::parse_preorder},
    input,
    message::Message,
    symbol::{SymbolKind, visible},
    trace::{Error, TraceError, check_length, huffman::MAX_DEPTH},
};

/// The most symbols that a sentence lists.
pub const LISTED: usize = 12;

/// What students write for the space, unless the question has such a symbol too.
const SPACE_NAMES: [&str; 4] = ["␣", "_", "space", "espace"];

/// A student's words, set against the symbols that need one.
pub struct Table {
    /// One for each symbol of the question.
    pub words: Vec<Option<BitString>>,
    /// Labels that the question does not have.
    strangers: Vec<String>,
    /// A tree says nothing of which bit goes on the left.
    pub is_tree: bool,
}

impl Table {
    /// Reads a table, a tree in preorder, or bare words in the order of `labels`.
    pub fn parse(
        typed: &str,
        labels: &[String],
        kind: SymbolKind,
        left: LeftBit,
    ) -> Result<Self, Error> {
        check_length(typed.len())?;
        let tree =
            typed.trim_start().starts_with(['#', '*']).then(|| parse_preorder(typed, kind, left));
        let is_tree = matches!(tree, Some(Ok(_)));
        let entries: Vec<(String, BitString)> = match (tree, input::parse_code(typed)) {
            (Some(Ok(tree)), _) => {
                check_depth(tree.tree.preorder().map(|(_, depth)| depth))?;
                tree.entries()
                    .into_iter()
                    .map(|(symbol, word)| (symbol.to_string(), word))
                    .collect()
            }
            (_, Ok(table)) => table.entries.into_iter().map(|it| (it.label, it.word)).collect(),
            (Some(Err(error)), _) => return Err(error.into()),
            (None, Err(error)) => return Err(error.into()),
        };
        check_depth(entries.iter().map(|(_, word)| word.len()))?;

        let is_bare = parse_bits(typed).is_ok() && entries.len() == labels.len();
        let index_of: HashMap<&str, usize> = labels.iter().map(String::as_str).zip(0..).collect();
        let mut table = Self { words: vec![None; labels.len()], strangers: Vec::new(), is_tree };
        for (place, (label, word)) in entries.into_iter().enumerate() {
            let space = index_of.get(" ").filter(|_| SPACE_NAMES.contains(&label.as_str()));
            match if is_bare { Some(&place) } else { index_of.get(label.as_str()).or(space) } {
                Some(&symbol) if table.words[symbol].is_some() => table.strangers.push(label),
                Some(&symbol) => table.words[symbol] = Some(word),
                None => table.strangers.push(label),
            }
        }
        Ok(table)
    }

    pub fn of_words(words: Vec<BitString>, is_tree: bool) -> Self {
        Self { words: words.into_iter().map(Some).collect(), strangers: Vec::new(), is_tree }
    }

    /// Each symbol that has a word, with it.
    pub fn entries(&self) -> impl Iterator<Item = (usize, &BitString)> {
        self.words.iter().enumerate().filter_map(|(symbol, word)| Some((symbol, word.as_ref()?)))
    }

    /// A symbol whose word starts another's, and that other.
    pub fn clash(&self) -> Option<[usize; 2]> {
        let mut sorted: Vec<_> = self.entries().map(|(symbol, word)| (word, symbol)).collect();
        sorted.sort();
        // Sorting puts a word just before those that start with it.
        let pair = sorted.windows(2).find(|pair| pair[1].0.starts_with(pair[0].0))?;
        Some([pair[0].1, pair[1].1])
    }

    /// Why this is not a prefix code for exactly these symbols.
    pub fn faults(&self, labels: &[String]) -> Vec<Message> {
        let has_none =
            |symbol: &usize| self.words[*symbol].as_ref().is_none_or(BitString::is_empty);
        let missing: Vec<&String> =
            (0..labels.len()).filter(has_none).map(|at| &labels[at]).collect();
        let listing = |kind, labels: &[&String]| {
            let symbols = list(labels.iter().map(|label| visible(label)));
            (!labels.is_empty())
                .then(|| Message::new(kind).with("count", labels.len()).with("symbols", symbols))
        };
        let clash = self.clash().filter(|[short, _]| !has_none(short)).map(|[short, long]| {
            let word = |symbol: usize| self.words[symbol].clone().unwrap_or_default();
            Message::new(if word(short) == word(long) { "check-same-word" } else { "check-clash" })
                .with("short", visible(&labels[short]))
                .with("long", visible(&labels[long]))
                .with("shortWord", &word(short))
                .with("longWord", &word(long))
        });
        let strangers: Vec<&String> = self.strangers.iter().collect();
        [listing("check-missing", &missing), listing("check-stranger", &strangers), clash]
            .into_iter()
            .flatten()
            .collect()
    }

    /// The verdict when only one code is right.
    pub fn compare(&self, labels: &[String], words: &[BitString]) -> Verdict {
        let differing = self.entries().find(|&(symbol, word)| *word != words[symbol]);
        let difference = differing.map(|(symbol, found)| {
            Message::new("check-other-word")
                .with("symbol", visible(&labels[symbol]))
                .with("expected", &words[symbol])
                .with("found", found)
        });
        let verdict = Verdict::default().and(self.faults(labels)).and(difference);
        if verdict.messages.is_empty() {
            Verdict::right(Message::new("check-right-words"))
        } else {
            verdict
        }
    }
}

/// The first few items, with commas between them.
pub fn list(items: impl Iterator<Item = String>) -> String {
    let mut shown: Vec<String> = items.take(LISTED + 1).collect();
    shown.iter_mut().skip(LISTED).for_each(|item| *item = "…".into());
    shown.join(", ")
}

fn check_depth(depths: impl Iterator<Item = usize>) -> Result<(), TraceError> {
    match depths.max().unwrap_or(0) {
        ..=MAX_DEPTH => Ok(()),
        depth => Err(TraceError::TreeTooDeep { depth, limit: MAX_DEPTH }),
    }
}
