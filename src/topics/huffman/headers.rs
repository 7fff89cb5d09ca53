//! Finds the code in a student's file: as a tree, or as a table of counts, lengths or words.
//!
//! The text's symbols are known, so a stretch of bits that lists each of them once is no accident.

use std::{collections::HashMap, ops::Range};

use crate::{
    bits::BitString,
    huffman::canonical_codes,
    kit::check::{Assumptions, Packed},
};

/// How many bytes may come before the code.
const MAX_LEAD: usize = 32;
const MAX_WORD: usize = 64;

/// The description of a code.
pub struct Header {
    /// The value of the assumption `header`.
    pub form: &'static str,
    pub range: Range<usize>,
    /// The bits of each symbol in it.
    pub symbol_bits: usize,
    /// Each symbol's word. Counts alone do not say how ties were broken.
    pub words: Option<Vec<BitString>>,
}

/// What a header must list.
pub struct Symbols {
    /// Each symbol's index, by its number. The end symbol has whichever number is not here.
    pub index_of: HashMap<u64, usize>,
    pub counts: Vec<u64>,
    pub end: Option<usize>,
}

impl Symbols {
    /// Every header that `file` may hold, those that give the words first.
    pub fn headers(&self, file: Packed, assumed: &Assumptions) -> Vec<Header> {
        let widths: Vec<usize> = [8, 9, 7, 16, 32]
            .into_iter()
            .filter(|it| assumed.allows("leaf-bits", &it.to_string()))
            .collect();
        let mut headers = Vec::new();
        // Three bits are enough to count the padding.
        for start in (0..=MAX_LEAD).map(|bytes| 8 * bytes).chain([3]).filter(|&it| it < file.size())
        {
            for is_swapped in [false, true] {
                let reader =
                    Reader { file, symbols: self, at: start, is_swapped, seen: Vec::new() };
                for &width in &widths {
                    for mark_bits in [1, 8] {
                        headers.extend(reader.clone().preorder(mark_bits, width));
                        headers.extend(
                            reader.clone().postorder(mark_bits, width).into_iter().flatten(),
                        );
                    }
                    headers.extend(reader.tables(width));
                }
                headers.extend(
                    [8, 16, 32, 64].into_iter().filter_map(|width| reader.clone().array(width)),
                );
            }
        }
        headers.retain(|header| assumed.allows("header", header.form));
        headers.sort_by_key(|header| (header.words.is_none(), header.form == "lengths"));
        headers
    }
}

/// How a table of words stores each one, after its length.
#[derive(Clone, Copy)]
enum Stored {
    Bits,
    /// In whole bytes, padded on the right.
    Bytes,
    /// As the characters `0` and `1`.
    Digits,
    Number(usize),
}

#[derive(Clone)]
struct Reader<'a> {
    file: Packed<'a>,
    symbols: &'a Symbols,
    at: usize,
    /// Whether numbers have their bytes the other way round, and leaves their bits.
    is_swapped: bool,
    /// The symbols read so far.
    seen: Vec<usize>,
}

impl Reader<'_> {
    fn number(&mut self, width: usize) -> Option<u64> {
        self.at += width;
        self.file.number(self.at - width, width, self.is_swapped)
    }

    fn symbol(&mut self, width: usize) -> Option<usize> {
        let mut number = self.number(width)?;
        // A coder that fills bytes from their lowest bit may still send a leaf's highest first.
        if self.is_swapped && self.file.is_low_first && width < 16 {
            number = number.reverse_bits() >> (64 - width);
        }
        let symbol = self.symbols.index_of.get(&number).copied().or(self.symbols.end)?;
        let is_new = !self.seen.contains(&symbol);
        self.seen.push(symbol);
        is_new.then_some(symbol)
    }

    fn is_complete(&self) -> bool {
        self.seen.len() == self.symbols.counts.len()
    }

    fn header(
        &self,
        form: &'static str,
        start: usize,
        symbol_bits: usize,
        words: Option<Vec<BitString>>,
    ) -> Header {
        // The words came in the order of `seen`.
        let words = words.map(|words| {
            let mut placed = vec![BitString::new(); words.len()];
            self.seen.iter().zip(words).for_each(|(&symbol, word)| placed[symbol] = word);
            placed
        });
        Header { form, range: start..self.at, symbol_bits, words }
    }

    /// The root comes first, so the first mark is a fork's, and any other is a leaf's.
    fn preorder(mut self, mark_bits: usize, width: usize) -> Option<Header> {
        let (start, fork) = (self.at, self.clone().number(mark_bits)?);
        let (mut places, mut words) = (vec![BitString::new()], Vec::new());
        while let Some(path) = places.pop() {
            if self.number(mark_bits)? != fork {
                self.symbol(width)?;
                words.push(path);
            } else if path.len() < MAX_WORD {
                places.extend([true, false].map(|bit| path.iter().chain([bit]).collect()));
            } else {
                return None;
            }
        }
        self.is_complete().then(|| self.header("preorder", start, width, Some(words)))
    }

    /// A leaf comes first, and each fork joins the last two trees. One more fork's mark may end it.
    fn postorder(mut self, mark_bits: usize, width: usize) -> Option<Vec<Header>> {
        let (start, leaf) = (self.at, self.clone().number(mark_bits)?);
        // Each tree is a stretch of the leaves, whose words grow at their front.
        let (mut firsts, mut words) = (Vec::new(), Vec::<BitString>::new());
        while firsts.len() != 1 || !self.is_complete() {
            if self.number(mark_bits)? == leaf {
                self.symbol(width)?;
                firsts.push(words.len());
                words.push(BitString::new());
            } else {
                let (right, &left) = (firsts.pop()?, firsts.last()?);
                for (at, word) in words.iter_mut().enumerate().skip(left) {
                    *word = [at >= right].into_iter().chain(word.iter()).collect();
                }
            }
        }
        if let [lone] = &mut words[..] {
            lone.push(false);
        }
        let mut headers = vec![self.header("postorder", start, width, Some(words.clone()))];
        if self.number(mark_bits).is_some_and(|mark| mark != leaf) {
            headers.push(self.header("postorder", start, width, Some(words)));
        }
        Some(headers)
    }

    /// Lists that give each symbol a number, and perhaps a word of that many bits.
    fn tables(&self, width: usize) -> Vec<Header> {
        const STORED: [Stored; 6] = [
            Stored::Bits,
            Stored::Bytes,
            Stored::Digits,
            Stored::Number(8),
            Stored::Number(16),
            Stored::Number(32),
        ];
        let mut headers = Vec::new();
        for number_bits in [8, 5, 16, 32, 64] {
            for is_number_first in [false, true] {
                let read = |stored| self.clone().table(width, number_bits, is_number_first, stored);
                headers.extend(read(None));
                if number_bits <= 8 {
                    headers.extend(STORED.into_iter().filter_map(|stored| read(Some(stored))));
                }
            }
        }
        headers
    }

    fn table(
        mut self,
        width: usize,
        number_bits: usize,
        is_number_first: bool,
        stored: Option<Stored>,
    ) -> Option<Header> {
        let (start, symbols) = (self.at, self.symbols);
        let (mut numbers, mut words) = (Vec::new(), Vec::new());
        while !self.is_complete() {
            let first = if is_number_first { Some(self.number(number_bits)?) } else { None };
            self.symbol(width)?;
            let number = first.or_else(|| self.number(number_bits))?;
            numbers.push(number);
            if let Some(stored) = stored {
                words.push(self.word(
                    usize::try_from(number).ok().filter(|it| (1..=32).contains(it))?,
                    stored,
                )?);
            }
            // The end symbol's count is always 1, so it need not be sent.
            let lacks_only_end = self.seen.len() + 1 == symbols.counts.len()
                && symbols.end.is_some_and(|end| !self.seen.contains(&end));
            if lacks_only_end && stored.is_none() && self.are_counts(&numbers) {
                let mut whole = self.clone();
                let lists_end = !is_number_first
                    && whole.symbol(width).is_some()
                    && whole.number(number_bits) == Some(1);
                return Some(
                    if lists_end { whole } else { self }.header("counts", start, width, None),
                );
            }
        }
        if stored.is_some() {
            let mut sorted = words.clone();
            sorted.sort();
            let is_prefix_code = sorted.windows(2).all(|pair| !pair[1].starts_with(&pair[0]));
            return is_prefix_code.then(|| self.header("codes", start, width, Some(words)));
        }
        self.counts_or_lengths(start, width, &numbers)
    }

    /// One number for each byte value, most of them 0.
    fn array(mut self, width: usize) -> Option<Header> {
        let (start, mut numbers) = (self.at, Vec::new());
        let end = self.symbols.end;
        for value in 0..256 {
            match (self.number(width)?, self.symbols.index_of.get(&value)) {
                (0, None) => {}
                (number @ 1.., symbol) => {
                    self.seen.push(symbol.copied().or(end).filter(|it| !self.seen.contains(it))?);
                    numbers.push(number);
                }
                _ => return None,
            }
        }
        if let Some(end) = end.filter(|end| !self.seen.contains(end)) {
            let mut longer = self.clone();
            let number = longer.number(width).filter(|&it| it == 1 || !self.are_counts(&numbers));
            self = if number.is_some() { longer } else { self };
            self.seen.push(end);
            numbers.push(number.unwrap_or(1));
        }
        self.is_complete().then(|| self.counts_or_lengths(start, 8, &numbers))?
    }

    fn are_counts(&self, numbers: &[u64]) -> bool {
        self.seen
            .iter()
            .zip(numbers)
            .all(|(&symbol, &number)| self.symbols.counts[symbol] == number)
    }

    fn counts_or_lengths(&self, start: usize, width: usize, numbers: &[u64]) -> Option<Header> {
        if self.are_counts(numbers) {
            return Some(self.header("counts", start, width, None));
        }
        let lengths: Vec<usize> = numbers
            .iter()
            .map(|&it| (1..=32).contains(&it).then_some(it as usize))
            .collect::<Option<_>>()?;
        let is_full = lengths.iter().map(|length| 1_u64 << (32 - length)).sum::<u64>() == 1 << 32;
        let words = canonical_codes(&lengths).filter(|_| is_full)?;
        Some(self.header("lengths", start, width, Some(words)))
    }

    fn word(&mut self, length: usize, stored: Stored) -> Option<BitString> {
        let start = self.at;
        let word: BitString = match stored {
            Stored::Bits | Stored::Bytes => {
                self.at +=
                    if let Stored::Bits = stored { length } else { length.next_multiple_of(8) };
                self.file.bits(start..start + length).collect()
            }
            Stored::Digits => {
                let digit =
                    |_| self.number(8).filter(|it| it | 1 == u64::from(b'1')).map(|it| it & 1 == 1);
                (0..length).map(digit).collect::<Option<_>>()?
            }
            Stored::Number(width) => BitString::from_number(
                self.number(width).filter(|it| it >> length == 0)?,
                length as u32,
            ),
        };
        (self.at <= self.file.size()).then_some(word)
    }
}
