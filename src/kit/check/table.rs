//! A code as a student writes it, and the faults that keep it from being a prefix code.

use super::{naming::Naming, verdict::Verdict};
use crate::{
    bits::BitString,
    huffman::{LeftBit, header::parse_preorder},
    input::{self, CodeTable, ReadError, TypedTree},
    kit::{Error, MAX_DEPTH, TraceError, check_length},
    message::Message,
    symbol::{Symbol, SymbolKind, visible},
};

/// The most symbols that a sentence lists.
pub const LISTED: usize = 12;

/// A student's words, set against the symbols that need one.
pub struct CodeAnswer {
    /// One for each symbol of the question.
    pub words: Vec<Option<BitString>>,
    /// Labels that the question does not have.
    strangers: Vec<String>,
    /// A tree says nothing of which bit goes on the left.
    pub is_tree: bool,
    /// The weights written on a tree, each with the path to its node.
    pub weights: Vec<(BitString, String)>,
    /// How it was read, where that is not obvious.
    pub notes: Vec<Message>,
}

impl CodeAnswer {
    /// Reads a table, a tree, or bare words in the order of `labels`. Where that can be done in
    /// several ways, the question's symbols decide.
    pub fn parse(
        typed: &str,
        labels: &[String],
        kind: SymbolKind,
        left: LeftBit,
        pick: &str,
    ) -> Result<Self, Error> {
        check_length(typed.len())?;
        let unquoted = input::unquoted(input::without_label(typed));
        let typed = unquoted.as_deref().unwrap_or(typed);
        let marks = input::without_label(typed);
        let preorder =
            marks.trim_start().starts_with(['#', '*']).then(|| parse_preorder(marks, kind, left));
        if let Some(Ok(tree)) = &preorder {
            check_depth(tree.tree.preorder().map(|(_, depth)| depth))?;
            let entry =
                |(symbol, word): (Symbol, _)| input::CodeEntry { label: symbol.to_string(), word };
            let code = CodeTable {
                entries: tree.entries().into_iter().map(entry).collect(),
                notes: Vec::new(),
            };
            return Ok(Self { is_tree: true, ..Self::of_table(code, labels) });
        }
        let table = input::read_code(typed, pick).map(|table| Self::of_table(table, labels));
        let answer = match table {
            Ok(table) if table.strangers.is_empty() => table,
            table => {
                let of_tree = |TypedTree { code, weights }| Self {
                    is_tree: true,
                    weights,
                    ..Self::of_table(code, labels)
                };
                let trees = input::read_trees(typed, left == LeftBit::One, pick);
                let best =
                    trees.map(|trees| trees.into_iter().map(of_tree).min_by_key(Self::misfits));
                match (table, best, preorder) {
                    (Ok(table), Ok(Some(tree)), _) if tree.misfits() < table.misfits() => tree,
                    (Ok(table), ..) => table,
                    (_, Ok(Some(tree)), _) if tree.strangers.len() < tree.entries().count() => tree,
                    (_, _, Some(Err(fault))) => return Err(fault.into()),
                    (Err(ReadError::NotAnEntry { .. }), Ok(Some(tree)), _) => tree,
                    (Err(ReadError::NotAnEntry { .. }), Err(fault), _)
                        if !typed.contains([':', '=']) =>
                    {
                        return Err(fault.into());
                    }
                    (_, Err(fault), _) if typed.contains("((") => return Err(fault.into()),
                    (Err(fault), ..) => return Err(fault.into()),
                }
            }
        };
        check_depth(answer.entries().map(|(_, word)| word.len()))?;
        Ok(answer)
    }

    fn of_table(CodeTable { entries, mut notes }: CodeTable, labels: &[String]) -> Self {
        let is_bare =
            entries.len() == labels.len() && notes.iter().any(|note| note.kind == "input-named");
        let naming = Naming::new(labels, entries.iter().map(|entry| entry.label.as_str()));
        notes.retain(|note| ["input-column", "input-unquoted"].contains(&note.kind));
        notes.extend(naming.note().filter(|_| !is_bare));
        let mut table =
            Self { words: vec![None; labels.len()], notes, ..Self::of_words(Vec::new(), false) };
        for (place, (entry, symbol)) in entries.into_iter().zip(naming.symbols).enumerate() {
            match if is_bare { Some(place) } else { symbol } {
                Some(symbol) => table.words[symbol] = Some(entry.word),
                None => table.strangers.push(entry.label),
            }
        }
        table
    }

    pub fn of_words(words: Vec<BitString>, is_tree: bool) -> Self {
        let words = words.into_iter().map(Some).collect();
        Self { words, strangers: Vec::new(), is_tree, weights: Vec::new(), notes: Vec::new() }
    }

    fn misfits(&self) -> usize {
        self.strangers.len() + self.words.iter().filter(|word| word.is_none()).count()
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
