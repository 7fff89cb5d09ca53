//! The decoder: it rebuilds the encoder's dictionary, one step behind.

use std::ops::Range;

use super::dictionary::{Dictionary, MAX_TEXT, Phrase};
use super::{Alphabet, Change, Coding, Error, Options, Step, Width};
use crate::{bits::BitString, symbol::Symbol};

/// Decodes `codes` into at most `limit` symbols, recording every step.
///
/// ```
/// use hufflab::lzw::{self, Alphabet, Options};
///
/// let options = Options { alphabet: Alphabet::Bytes, ..Options::default() };
/// let coding = lzw::decode(&[97, 256, 97], &options, 100)?;
/// assert_eq!(hufflab::symbol::join(coding.text()), b"aaaa");
/// assert!(coding.steps()[1].not_yet_defined);
/// # Ok::<(), lzw::Error>(())
/// ```
pub fn decode(codes: &[u32], options: &Options, limit: usize) -> Result<Coding, Error> {
    Decoded::of_codes(codes, options, limit)?.whole()
}

/// Decodes the [bits](Coding::bits) of some codes into at most `limit` symbols.
///
/// A fixed width must be known in advance, so it needs `max_entries`.
pub fn decode_bits(bits: &BitString, options: &Options, limit: usize) -> Result<Coding, Error> {
    Decoded::of_bits(bits, options, limit)?.whole()
}

/// The steps up to the first code that is impossible or cut short, and that fault.
pub(crate) struct Decoded {
    pub coding: Coding,
    pub fault: Option<Error>,
}

impl Decoded {
    pub fn of_codes(codes: &[u32], options: &Options, limit: usize) -> Result<Self, Error> {
        let mut decoder = Decoder::new(options, limit)?;
        let outcome = codes.iter().try_for_each(|&code| decoder.receive(code));
        decoder.finish(outcome)
    }

    pub fn of_bits(bits: &BitString, options: &Options, limit: usize) -> Result<Self, Error> {
        if options.width == Width::Fixed && options.max_entries.is_none() {
            return Err(Error::LzwUnknownWidth);
        }
        let mut decoder = Decoder::new(options, limit)?;
        let outcome = decoder.receive_bits(bits);
        decoder.finish(outcome)
    }

    fn whole(self) -> Result<Coding, Error> {
        self.fault.map_or(Ok(self.coding), Err)
    }
}

struct Decoder<'a> {
    options: &'a Options,
    limit: usize,
    dictionary: Dictionary<'a>,
    text: Vec<Symbol>,
    steps: Vec<Step>,
    /// What the encoder did to its dictionary after sending the last code received.
    change: Change,
}

impl<'a> Decoder<'a> {
    fn new(options: &'a Options, limit: usize) -> Result<Self, Error> {
        if options.alphabet == Alphabet::Text {
            return Err(Error::LzwNoAlphabet);
        }
        let dictionary = Dictionary::new(options.checked_alphabet(&[])?, options);
        let (limit, change) = (limit.min(MAX_TEXT), Change::Nothing);
        Ok(Self { options, limit, dictionary, text: Vec::new(), steps: Vec::new(), change })
    }

    /// One turn of the textbook's loop.
    fn receive(&mut self, code: u32) -> Result<(), Error> {
        let (width, not_yet_defined) = (self.width(), code == self.dictionary.next_code());
        let span = self.write_phrase(code)?;
        self.complete_entry(self.text[span.start]);

        let (length, change, live) = (span.len(), self.change, self.dictionary.live());
        self.steps.push(Step { span, code, width, change, not_yet_defined, live });
        self.follow_encoder(length);
        Ok(())
    }

    /// Appends the phrase that `code` stands for to the text, and gives its place there.
    fn write_phrase(&mut self, code: u32) -> Result<Range<usize>, Error> {
        let (start, position) = (self.text.len(), self.steps.len() + 1);
        match (self.dictionary.phrase(code), self.unfinished_entry()) {
            (Some(Phrase::Letter(symbol)), _) => self.text.push(symbol),
            (Some(Phrase::Earlier(span)), _) => self.text.extend_from_within(span),
            // The code is that of the unfinished entry. Its phrase starts with the previous one,
            // so the missing last symbol is the previous phrase's first.
            (None, Some((_, previous))) if code == self.dictionary.next_code() => {
                self.text.extend_from_within(previous);
                self.text.push(self.text[start]);
            }
            (None, _) => {
                let (lowest, highest) = (self.options.first_code, self.highest_code());
                return Err(Error::LzwImpossibleCode { code, position, lowest, highest });
            }
        }
        if self.text.len() > self.limit {
            return Err(Error::LzwTooLong { position, limit: self.limit });
        }
        Ok(start..self.text.len())
    }

    /// The encoder's newest entry is the previous phrase plus a symbol that the decoder has not
    /// seen yet. This is that phrase's code and place, if there is such an entry.
    fn unfinished_entry(&self) -> Option<(u32, Range<usize>)> {
        let previous = self.steps.last().filter(|_| self.change == Change::Added)?;
        Some((previous.code, previous.span.clone()))
    }

    /// The unfinished entry ends with the first symbol of the phrase just written.
    fn complete_entry(&mut self, first: Symbol) {
        if let Some((prefix, span)) = self.unfinished_entry() {
            self.dictionary.add(prefix, &span, first);
        }
    }

    /// Works out what the encoder did after a phrase of this length. Only a reset can be copied
    /// at once.
    fn follow_encoder(&mut self, length: usize) {
        self.change = self.dictionary.change_after(length);
        if self.change == Change::Reset {
            self.dictionary.reset();
        }
    }

    /// The highest code in the encoder's dictionary, which includes the unfinished entry.
    fn highest_code(&self) -> u32 {
        self.dictionary.next_code() - u32::from(self.change != Change::Added)
    }

    /// How many bits the next code takes.
    fn width(&self) -> u32 {
        self.dictionary.width(self.highest_code())
    }

    fn receive_bits(&mut self, bits: &BitString) -> Result<(), Error> {
        let mut reader = bits.reader();
        while reader.remaining() > 0 {
            let (position, width, found) = (self.steps.len() + 1, self.width(), reader.remaining());
            let cut = Error::LzwCutCode { position, width, found };
            self.receive(reader.read_number(width).ok_or(cut)?)?;
        }
        Ok(())
    }

    /// The steps before a bad code are worth showing. Those of a text that is too long are not.
    fn finish(self, outcome: Result<(), Error>) -> Result<Decoded, Error> {
        match outcome.err() {
            Some(error @ Error::LzwTooLong { .. }) => Err(error),
            fault => {
                Ok(Decoded { coding: self.dictionary.into_coding(self.text, self.steps), fault })
            }
        }
    }
}
