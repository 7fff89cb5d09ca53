//! The decoder: it rebuilds the encoder's dictionary, one step behind.

use super::dictionary::{Dictionary, MAX_TEXT, Phrase};
use super::{Alphabet, Change, Coding, Error, Options, Step, Width};
use crate::bits::BitString;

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
        decode_from(&mut |index, _width| Ok(codes.get(index).copied()), options, limit)
    }

    pub fn of_bits(bits: &BitString, options: &Options, limit: usize) -> Result<Self, Error> {
        if options.width == Width::Fixed && options.max_entries.is_none() {
            return Err(Error::LzwUnknownWidth);
        }
        let mut reader = bits.reader();
        let mut read = |index: usize, width: u32| match reader.remaining() {
            0 => Ok(None),
            found => match reader.read_number(width) {
                None => Err(Error::LzwCutCode { position: index + 1, width, found }),
                code => Ok(code),
            },
        };
        decode_from(&mut read, options, limit)
    }

    fn whole(self) -> Result<Coding, Error> {
        self.fault.map_or(Ok(self.coding), Err)
    }
}

/// `read` is given the index and the width of each code, and returns it, or `None` at the end.
fn decode_from(
    read: &mut dyn FnMut(usize, u32) -> Result<Option<u32>, Error>,
    options: &Options,
    limit: usize,
) -> Result<Decoded, Error> {
    if options.alphabet == Alphabet::Text {
        return Err(Error::LzwNoAlphabet);
    }
    let limit = limit.min(MAX_TEXT);
    let mut dictionary = Dictionary::new(options.checked_alphabet(&[])?, options);
    let mut text = Vec::new();
    let mut steps: Vec<Step> = Vec::new();

    let fault = loop {
        // What the encoder did after sending the previous code, and we have yet to do.
        let previous = steps.last();
        let change =
            previous.map_or(Change::Nothing, |step| dictionary.change_after(step.span.len()));
        if change == Change::Reset {
            dictionary.reset();
        }
        let pending = previous.filter(|_| change == Change::Added);
        let highest = dictionary.next_code() - u32::from(pending.is_none());
        let width = dictionary.width(highest);
        let code = match read(steps.len(), width) {
            Ok(Some(code)) => code,
            ending => break ending.err(),
        };

        let (position, start) = (steps.len() + 1, text.len());
        let not_yet_defined = code == dictionary.next_code();
        match (dictionary.phrase(code), pending) {
            (Some(Phrase::Letter(symbol)), _) => text.push(symbol),
            (Some(Phrase::Earlier(span)), _) => text.extend_from_within(span),
            // The pending entry is the previous phrase plus this phrase's first symbol. If this
            // phrase is that very entry, it starts as the previous phrase does.
            (None, Some(previous)) if not_yet_defined => {
                text.extend_from_within(previous.span.clone());
                text.push(text[start]);
            }
            (None, _) => {
                let lowest = options.first_code;
                break Some(Error::LzwImpossibleCode { code, position, lowest, highest });
            }
        }
        if text.len() > limit {
            return Err(Error::LzwTooLong { position, limit });
        }
        if let Some(previous) = pending {
            dictionary.add(previous.code, &previous.span, text[start]);
        }
        let (span, live) = (start..text.len(), dictionary.live());
        steps.push(Step { span, code, width, change, not_yet_defined, live });
    };
    Ok(Decoded { coding: dictionary.into_coding(text, steps), fault })
}
