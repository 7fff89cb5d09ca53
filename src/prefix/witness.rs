//! A shortest bit string with two readings.
//!
//! Sardinas–Patterson takes the fewest *words* to reach an ambiguity, which need not be the fewest
//! bits. So this searches the same dangling suffixes with Dijkstra's algorithm, where the distance
//! is the length of the reading that is ahead.

use std::collections::BTreeSet;

use super::Code;
use crate::bits::BitString;

/// Proof that a code is ambiguous.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    /// The bits.
    pub bits: BitString,
    /// Two different lists of symbols that both encode to the bits.
    pub readings: [Vec<usize>; 2],
}

/// One word added to one of two readings in progress.
struct Move {
    before: Option<usize>,
    symbol: usize,
    side: usize,
    /// The reading that is behind after this move, and the bits by which it is.
    behind: usize,
    dangling: BitString,
}

impl Witness {
    pub(super) fn shortest(code: &Code) -> Option<Self> {
        let (words, trie) = (code.words(), code.trie());
        if let Some(&empty) = trie.nodes()[0].symbols.first() {
            return Some(Self { bits: BitString::new(), readings: [vec![], vec![empty]] });
        }
        // The first moves each put one word in reading 0, which leaves all of it dangling.
        let first = |(symbol, word): (usize, &BitString)| Move {
            before: None,
            symbol,
            side: 0,
            behind: 1,
            dangling: word.clone(),
        };
        let mut moves: Vec<Move> = words.iter().enumerate().map(first).collect();
        let mut queue = BTreeSet::new();
        words.iter().enumerate().for_each(|(index, word)| _ = queue.insert((word.len(), index)));
        let mut settled = BTreeSet::new();

        while let Some((length, index)) = queue.pop_first() {
            let Move { before, symbol: last, behind: side, ref dangling, .. } = moves[index];
            let dangling = dangling.clone();
            if dangling.is_empty() {
                return Some(Self::ending_with(index, &moves, code));
            }
            if before.is_some() && !settled.insert(dangling.clone()) {
                continue;
            }
            let mut add = |symbol: usize, behind: usize, dangling: BitString, length: usize| {
                if !settled.contains(&dangling) {
                    queue.insert((length, moves.len()));
                    moves.push(Move { before: Some(index), symbol, side, behind, dangling });
                }
            };
            for (end, symbols) in trie.words_at(&dangling, 0) {
                // The two readings must start with different symbols.
                if let Some(&symbol) = symbols.iter().find(|&&s| before.is_some() || s != last) {
                    add(symbol, side, dangling.slice(end..dangling.len()), length);
                }
            }
            for symbol in trie.extensions(&dangling) {
                let rest = words[symbol].slice(dangling.len()..words[symbol].len());
                let length = length + rest.len();
                add(symbol, 1 - side, rest, length);
            }
        }
        None
    }

    fn ending_with(last: usize, moves: &[Move], code: &Code) -> Self {
        let mut readings = [Vec::new(), Vec::new()];
        for step in std::iter::successors(Some(&moves[last]), |step| Some(&moves[step.before?])) {
            readings[step.side].push(step.symbol);
        }
        readings.iter_mut().for_each(|reading| reading.reverse());
        Self { bits: code.encode(&readings[0]), readings }
    }
}
