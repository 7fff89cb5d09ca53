//! The record of an encoding or a decoding: the trace table, and the dictionary at every step.

use std::ops::Range;

use crate::{bits::BitString, symbol::Symbol};

/// A phrase added to the dictionary: an older phrase and one more symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// Its code.
    pub code: u32,
    /// The code of all but its last symbol: its parent in the trie.
    pub prefix: u32,
    /// Its last symbol.
    pub symbol: Symbol,
    /// Where the whole phrase stands in [`Coding::text`].
    pub span: Range<usize>,
}

/// What a step does to the dictionary.
///
/// The encoder makes its change after sending a code. The decoder makes that same change one step
/// later, when the next code has shown it the new entry's last symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// Nothing: this is the encoder's last step or the decoder's first.
    Nothing,
    /// An entry is added: see [`Coding::added`].
    Added,
    /// Nothing, since the entry would be longer than `max-phrase`.
    TooLong,
    /// Nothing, since the dictionary is full and frozen.
    Frozen,
    /// The dictionary is full and goes back to the alphabet. The decoder does this before it looks
    /// its code up.
    Reset,
}

/// One code sent or received: a row of the trace table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// Where its phrase stands in [`Coding::text`]. The next symbol is at `span.end`.
    pub span: Range<usize>,
    /// The code.
    pub code: u32,
    /// How many bits the code takes.
    pub width: u32,
    /// What happens to the dictionary.
    pub change: Change,
    /// Whether the decoder meets this code before it has defined it. The phrase is then the
    /// previous one plus that phrase's first symbol.
    pub not_yet_defined: bool,
    /// Which of the entries ever added are in the dictionary after this step.
    pub(super) live: Range<usize>,
}

/// A text, its codes, and how one became the other. Any step is looked up in constant time.
///
/// ```
/// use hufflab::{lzw, symbol::SymbolKind};
///
/// let coding = lzw::encode(&SymbolKind::Chars.split("abab"), &lzw::Options::default())?;
/// assert_eq!(coding.codes(), [0, 1, 2]);
/// assert_eq!(coding.bits().to_string(), "00110");
///
/// // After two steps, the dictionary has gained 2 = ab and 3 = ba.
/// let entries = coding.entries_after(2);
/// assert_eq!((entries[1].code, entries[1].prefix, entries[1].span.clone()), (3, 1, 1..3));
/// # Ok::<(), lzw::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coding {
    pub(super) alphabet: Vec<Symbol>,
    pub(super) text: Vec<Symbol>,
    pub(super) steps: Vec<Step>,
    pub(super) entries: Vec<Entry>,
}

impl Coding {
    /// The dictionary's first entries, in the order of their codes from `first-code`.
    pub fn alphabet(&self) -> &[Symbol] {
        &self.alphabet
    }

    /// The text: bytes if the alphabet is [`Bytes`](super::Alphabet::Bytes).
    pub fn text(&self) -> &[Symbol] {
        &self.text
    }

    /// One step per code.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The codes.
    pub fn codes(&self) -> Vec<u32> {
        self.steps.iter().map(|step| step.code).collect()
    }

    /// The length of [`bits`](Self::bits).
    pub fn bit_count(&self) -> u64 {
        self.steps.iter().map(|step| u64::from(step.width)).sum()
    }

    /// The codes as bits, each at its width.
    pub fn bits(&self) -> BitString {
        let mut bits = BitString::new();
        self.steps.iter().for_each(|step| bits.push_number(step.code.into(), step.width));
        bits
    }

    /// The entry that one of this coding's steps adds.
    pub fn added(&self, step: &Step) -> Option<&Entry> {
        self.entries.get(step.live.clone())?.last().filter(|_| step.change == Change::Added)
    }

    /// The dictionary beyond the alphabet, in the order of its codes, once `count` steps are done.
    pub fn entries_after(&self, count: usize) -> &[Entry] {
        let done = &self.steps[..count.min(self.steps.len())];
        done.last().map_or(&[], |step| &self.entries[step.live.clone()])
    }
}
