//! Codes that are kept for signals, as in GIF, TIFF and PDF.
//!
//! They follow the alphabet, so every new entry is numbered that much higher. The plain coder finds
//! the phrases; this renumbers them, and adds a step with no phrase for each signal.

use super::{
    Change, Coding, Decoded, Entry, Error, Options, Step, WhenFull, Width, decode, encode,
};
use crate::{bits::BitString, choice::choice, symbol::Symbol};

choice! {
    /// The `reserved` option.
    Reserved {
        /// Every code is a phrase.
        None = "none",
        /// The code after the alphabet ends the text.
        Stop = "stop",
        /// That code empties the dictionary and starts the text, and the next one ends it.
        ClearStop = "clear-stop",
    }
}

impl Reserved {
    pub fn count(self) -> u32 {
        self as u32
    }

    pub fn encode(self, text: &[Symbol], options: &Options) -> Result<Coding, Error> {
        let plain = encode(text, &self.plain_options(options))?;
        if self == Self::None {
            return Ok(plain);
        }
        let mut signalled = Signalled::new(self, options, plain.alphabet.clone());
        let clear = signalled.clear();
        clear.into_iter().for_each(|code| signalled.signal(code));
        signalled.append(plain, clear);
        signalled.signal(signalled.stop());
        Ok(signalled.finish())
    }

    /// Decodes up to the stop code.
    pub fn decode(self, codes: &[u32], options: &Options, limit: usize) -> Result<Decoded, Error> {
        match self {
            Self::None => Decoded::of_codes(codes, options, limit),
            _ => self.decode_from(&mut |index, _| Ok(codes.get(index).copied()), options, limit),
        }
    }

    pub fn decode_bits(
        self,
        bits: &BitString,
        options: &Options,
        limit: usize,
    ) -> Result<Decoded, Error> {
        if self == Self::None || options.width == Width::Fixed && options.max_entries.is_none() {
            return Decoded::of_bits(bits, options, limit);
        }
        let mut reader = bits.reader();
        let mut read = |index: usize, width: u32| match reader.remaining() {
            0 => Ok(None),
            found => reader.read_number(width).map(Some).ok_or(Error::LzwCutCode {
                position: index + 1,
                width,
                found,
            }),
        };
        self.decode_from(&mut read, options, limit)
    }

    /// `read` is given the index and the width of each code.
    fn decode_from(
        self,
        read: &mut dyn FnMut(usize, u32) -> Result<Option<u32>, Error>,
        options: &Options,
        limit: usize,
    ) -> Result<Decoded, Error> {
        let mut plain_options = self.plain_options(options);
        if self == Self::ClearStop {
            plain_options.when_full = WhenFull::Freeze;
        }
        let mut signalled = Signalled::new(self, options, decode(&[], &plain_options, 0)?.alphabet);
        let (mut clock, mut codes) = (signalled.clock.clone(), Vec::new());
        let fault = loop {
            let (position, highest) = (signalled.coding.steps.len() + codes.len(), clock.tick());
            let next = read(position, clock.width(highest)).and_then(|code| match code {
                Some(code) if !(options.first_code..=highest).contains(&code) => {
                    Err(Error::LzwImpossibleCode {
                        code,
                        position: position + 1,
                        lowest: options.first_code,
                        highest,
                    })
                }
                code => Ok(code),
            });
            if let Ok(Some(code)) = next {
                clock.take(code);
                if !clock.is_signal(code) {
                    codes.push(if code < clock.first_signal { code } else { code - self.count() });
                    continue;
                }
            }
            let room = limit - signalled.coding.text.len();
            let too_long = |_| Error::LzwTooLong { position, limit };
            signalled.append(
                decode(&std::mem::take(&mut codes), &plain_options, room).map_err(too_long)?,
                None,
            );
            next.iter().flatten().for_each(|&code| signalled.signal(code));
            if next != Ok(signalled.clear()) || next == Ok(None) {
                break next.err();
            }
        };
        Ok(Decoded { coding: signalled.finish(), fault })
    }

    /// Signals take up room in the dictionary.
    fn plain_options(self, options: &Options) -> Options {
        Options {
            max_entries: options.max_entries.map(|it| it.saturating_sub(self.count())),
            ..options.clone()
        }
    }
}

/// A coding to which signals and the plain coder's steps are added in turn.
struct Signalled<'a> {
    coding: Coding,
    clock: Clock<'a>,
}

impl<'a> Signalled<'a> {
    fn new(reserved: Reserved, options: &'a Options, alphabet: Vec<Symbol>) -> Self {
        let first_signal = options.first_code + alphabet.len() as u32;
        let clock = Clock { reserved, options, first_signal, lengths: Vec::new(), previous: None };
        Self {
            coding: Coding { alphabet, text: Vec::new(), steps: Vec::new(), entries: Vec::new() },
            clock,
        }
    }

    fn clear(&self) -> Option<u32> {
        (self.clock.reserved == Reserved::ClearStop).then_some(self.clock.first_signal)
    }

    fn stop(&self) -> u32 {
        self.clock.first_entry() - 1
    }

    fn push(&mut self, step: Step) {
        let highest = self.clock.tick();
        self.clock.take(step.code);
        self.coding.steps.push(Step { width: self.clock.width(highest), ..step });
    }

    fn signal(&mut self, code: u32) {
        let (end, live) =
            self.coding.steps.last().map_or((0, 0..0), |last| (last.span.end, last.live.clone()));
        let (change, live) = if code == self.stop() {
            (Change::Nothing, live)
        } else {
            (Change::Reset, live.end..live.end)
        };
        self.push(Step { span: end..end, code, width: 0, change, not_yet_defined: false, live });
    }

    /// `clear` is sent after each reset.
    fn append(&mut self, plain: Coding, clear: Option<u32>) {
        let (first_signal, count) = (self.clock.first_signal, self.clock.reserved.count());
        let renumbered = |code: u32| if code < first_signal { code } else { code + count };
        let after =
            |range: std::ops::Range<usize>, start: usize| start + range.start..start + range.end;
        let (symbols, entries) = (self.coding.text.len(), self.coding.entries.len());
        self.coding.text.extend(plain.text);
        self.coding.entries.extend(plain.entries.into_iter().map(|entry| Entry {
            code: renumbered(entry.code),
            prefix: renumbered(entry.prefix),
            span: after(entry.span, symbols),
            ..entry
        }));
        for step in plain.steps {
            let clear = clear.filter(|_| step.change == Change::Reset);
            self.push(Step {
                code: renumbered(step.code),
                span: after(step.span, symbols),
                live: after(step.live, entries),
                ..step
            });
            clear.into_iter().for_each(|code| self.signal(code));
        }
    }

    fn finish(mut self) -> Coding {
        let widest = self.coding.steps.iter().map(|step| step.width).max().unwrap_or(0);
        if self.clock.options.width == Width::Fixed {
            self.coding.steps.iter_mut().for_each(|step| step.width = widest);
        }
        self.coding
    }
}

/// The size of the decoder's dictionary from code to code, which decides each code's width.
#[derive(Clone)]
struct Clock<'a> {
    reserved: Reserved,
    options: &'a Options,
    first_signal: u32,
    /// The length of each entry, and of the last phrase.
    lengths: Vec<u32>,
    previous: Option<u32>,
}

impl Clock<'_> {
    fn first_entry(&self) -> u32 {
        self.first_signal + self.reserved.count()
    }

    fn is_signal(&self, code: u32) -> bool {
        (self.first_signal..self.first_entry()).contains(&code)
    }

    /// Makes the entry that the last phrase calls for, and gives the highest code that can follow.
    fn tick(&mut self) -> u32 {
        let Options { first_code, max_phrase, max_entries, when_full, .. } = *self.options;
        if let Some(length) =
            self.previous.filter(|&length| max_phrase.is_none_or(|most| length < most))
        {
            if max_entries != Some(self.first_entry() - first_code + self.lengths.len() as u32) {
                self.lengths.push(length + 1);
            } else if when_full == WhenFull::Reset && self.reserved == Reserved::Stop {
                self.lengths.clear();
            }
        }
        self.first_entry() + self.lengths.len() as u32 - 1
    }

    fn take(&mut self, code: u32) {
        self.previous = match code.checked_sub(self.first_entry()) {
            Some(entry) => self.lengths.get(entry as usize).copied(),
            None => (!self.is_signal(code)).then_some(1),
        };
        if self.is_signal(code) {
            self.lengths.clear();
        }
    }

    fn width(&self, highest: u32) -> u32 {
        let fixed = self.options.max_entries.filter(|_| self.options.width == Width::Fixed);
        fixed
            .map_or(highest, |entries| self.options.first_code.saturating_add(entries - 1))
            .max(1)
            .ilog2()
            + 1
    }
}
