//! The Sardinas–Patterson test: can every bit string be read in at most one way?
//!
//! Two readings that start with different words can only agree if one word begins the other. The
//! bits by which one reading is then ahead are a *dangling suffix*. The reading that is behind adds
//! a word, which leaves a new dangling suffix, and so on. The two can end together exactly when a
//! dangling suffix is itself a word. Suffixes of words are finite in number, so the search ends.
//!
//! For `0 01 10`, round 1 finds `1` (`01` after `0`). Round 2 finds `0` (`10` after `1`), which is
//! a word: `010` reads as `0 10` and as `01 0`.

use std::collections::BTreeSet;

use super::{Code, Witness};
use crate::bits::BitString;

/// How a dangling suffix came about: `longer` is `shorter` followed by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// Round 1: one word begins another.
    Words,
    /// A word begins a suffix of the round before.
    WordBeginsSuffix,
    /// A suffix of the round before begins a word.
    SuffixBeginsWord,
}

/// The bits left over when one string is taken off the front of another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dangling {
    /// The bits left over.
    pub suffix: BitString,
    /// The bits taken off.
    pub shorter: BitString,
    /// What the two strings were.
    pub origin: Origin,
    /// Whether no earlier round found it. Only new suffixes are followed up.
    pub is_new: bool,
    /// The symbol that has the suffix as its word, which makes the code ambiguous.
    pub symbol: Option<usize>,
}

/// The test's rounds and its verdict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SardinasPatterson {
    /// The suffixes of each round. The last round finds a word or nothing new. A code with an empty
    /// or a repeated word is ambiguous before any round.
    pub rounds: Vec<Vec<Dangling>>,
    /// A shortest string with two readings. `None` means uniquely decodable.
    pub witness: Option<Witness>,
}

impl SardinasPatterson {
    /// Runs the test on `code`.
    pub fn of(code: &Code) -> Self {
        let nodes = code.trie().nodes();
        if !nodes[0].symbols.is_empty() || nodes.iter().any(|node| node.symbols.len() > 1) {
            return Self { rounds: Vec::new(), witness: Witness::shortest(code) };
        }
        let mut seen = BTreeSet::new();
        let mut rounds = Vec::new();
        let mut fresh = code.words().to_vec();
        while !fresh.is_empty() {
            let round = next_round(code, &fresh, rounds.is_empty(), &seen);
            fresh = round.iter().filter(|d| d.is_new).map(|d| d.suffix.clone()).collect();
            fresh.iter().for_each(|suffix| _ = seen.insert(suffix.clone()));
            let is_ambiguous = round.iter().any(|dangling| dangling.symbol.is_some());
            rounds.push(round);
            if is_ambiguous {
                return Self { rounds, witness: Witness::shortest(code) };
            }
        }
        Self { rounds, witness: None }
    }
}

/// What is left when `strings` are set against the words, each suffix once.
fn next_round(
    code: &Code,
    strings: &[BitString],
    is_first: bool,
    seen: &BTreeSet<BitString>,
) -> Vec<Dangling> {
    let mut found = BTreeSet::new();
    let mut round = Vec::new();
    let mut add = |longer: &BitString, cut: usize, origin: Origin| {
        let suffix = longer.slice(cut..longer.len());
        if found.insert(suffix.clone()) {
            let whole = code.trie().words_at(&suffix, 0).find(|&(end, _)| end == suffix.len());
            let symbol = whole.map(|(_, symbols)| symbols[0]);
            let (shorter, is_new) = (longer.slice(0..cut), !seen.contains(&suffix));
            round.push(Dangling { suffix, shorter, origin, is_new, symbol });
        }
    };
    for string in strings {
        let origin = if is_first { Origin::Words } else { Origin::SuffixBeginsWord };
        for symbol in code.trie().extensions(string) {
            add(&code.words()[symbol], string.len(), origin);
        }
        if !is_first {
            for (end, _) in code.trie().words_at(string, 0) {
                add(string, end, Origin::WordBeginsSuffix);
            }
        }
    }
    round
}
