//! The ways to read an answer: by hand, as a program prints it, or as a program saves it.

use super::Answer;
use crate::{
    bits::BitString,
    input,
    message::Message,
    practice::{
        sequence::{Sequence, Unit, bit_values, byte_values, value_of},
        transcript::Transcript,
    },
    symbol::Symbol,
    trace::{Error, MAX_BITS},
};

/// An answer, understood in one way.
pub struct Reading {
    pub unit: Unit,
    pub values: Vec<u32>,
    /// Whether bits came in whole bytes, so that a few zeros at the end mean nothing.
    padded: bool,
    /// The message that says how it was understood, when that is not obvious.
    note: Option<&'static str>,
}

type Attempt = Result<Reading, Error>;

impl Reading {
    /// Every way to read the answer. A mistake is explained in terms of the first; the others
    /// count only if they are right throughout.
    pub fn all(answer: Answer, transcript: &Transcript) -> Vec<Attempt> {
        let typed = answer.text().map(|text| Self::of_text(text, transcript));
        let mut readings = typed.unwrap_or_else(|error| vec![Err(error)]);
        if let Answer::File { bytes, text } = answer {
            let is_text = text.is_some_and(|text| {
                let is_printable = text.chars().all(|c| c.is_whitespace() || !c.is_control());
                is_printable && (str::from_utf8(bytes).is_ok() || readings[0].is_ok())
            });
            let at = if is_text { readings.len() } else { 0 };
            readings.splice(at..at, Self::of_bytes(bytes, transcript, "check-read-file"));
        }
        readings
    }

    /// What was typed, in the notation of `unit` and no other.
    pub fn plain(typed: &str, unit: Unit, transcript: &Transcript) -> Attempt {
        let values = match unit {
            Unit::Bit => bit_values(&parse_bits(typed)?).collect(),
            Unit::Code => input::parse_numbers(typed)?,
            Unit::Byte => byte_values(&input::parse_hex(typed)?).collect(),
            Unit::Run => {
                let underscore = text_values("_", transcript)[0];
                (input::parse_runs(typed)?.into_iter())
                    .flat_map(|(symbol, count)| {
                        [
                            if symbol == Symbol::Char('_') { underscore } else { value_of(symbol) },
                            count as u32,
                        ]
                    })
                    .collect()
            }
            Unit::Symbol => text_values(typed, transcript),
        };
        Ok(Self::new(unit, values))
    }

    pub fn matches(&self, expected: &Sequence) -> bool {
        self.values.strip_prefix(expected.values.as_slice()).is_some_and(|extra| {
            extra.is_empty() || self.padded && extra.len() < 8 && !extra.contains(&1)
        })
    }

    pub fn note(&self) -> Option<Message> {
        self.note.map(Message::new)
    }

    fn new(unit: Unit, values: Vec<u32>) -> Self {
        Self { unit, values, padded: false, note: None }
    }

    fn noted(self, note: &'static str) -> Self {
        Self { note: Some(note), ..self }
    }

    fn of_text(typed: &str, transcript: &Transcript) -> Vec<Attempt> {
        let unit = transcript.answer().unit;
        let mut readings = vec![Self::plain(typed, unit, transcript)];
        if unit == Unit::Symbol {
            readings.insert(0, Self::plain(&tidied(typed, transcript), unit, transcript));
        }
        let bits = Self::plain(typed, Unit::Bit, transcript);
        // Zeros and ones alone are never hex: a wrong answer could then pass by luck.
        let hex = input::parse_hex(typed).ok().filter(|_| bits.is_err() || unit == Unit::Symbol);
        let hex = hex.map(|bytes| Self::of_bytes(&bytes, transcript, "check-read-hex"));
        match unit {
            Unit::Bit if is_mostly_bits(typed) => readings.extend(hex.into_iter().flatten()),
            Unit::Bit => _ = readings.splice(0..0, hex.into_iter().flatten()),
            Unit::Code if bits.is_ok() && !could_be_codes(typed, transcript) => {
                readings.insert(0, bits.map(|bits| bits.noted("check-read-bits")));
            }
            Unit::Code => {
                let codes = hex_codes(typed).filter(|_| bits.is_err());
                let at = usize::from(readings[0].is_ok() || !typed.contains("0x"));
                readings.splice(at..at, codes.map(Ok));
                readings.extend(hex.into_iter().flatten());
            }
            Unit::Byte => readings.push(Self::plain(typed, Unit::Run, transcript)),
            Unit::Run | Unit::Symbol => readings.extend(hex.into_iter().flatten()),
        }
        readings
    }

    fn of_bytes(bytes: &[u8], transcript: &Transcript, note: &'static str) -> Vec<Attempt> {
        // No right answer is longer, and each bit read takes a whole value.
        let bytes = &bytes[..bytes.len().min(MAX_BITS / 8 + 2)];
        let packed = |bytes: &[u8]| Self {
            padded: true,
            ..Self::new(Unit::Bit, bit_values(&BitString::from_bytes(bytes)).collect())
        };
        let low_first: Vec<u8> = bytes.iter().map(|byte| byte.reverse_bits()).collect();
        let whole = Self::new(Unit::Byte, byte_values(bytes).collect()).noted(note);
        let readings = match transcript.answer().unit {
            Unit::Bit => {
                vec![packed(bytes).noted(note), packed(&low_first).noted("check-read-low-first")]
            }
            Unit::Code => [packed(bytes).noted(note)]
                .into_iter()
                .chain([u16::from_be_bytes, u16::from_le_bytes].into_iter().filter_map(|word| {
                    let (words, []) = bytes.as_chunks() else { return None };
                    let codes = words.iter().map(|&two| word(two).into()).collect();
                    Some(Self::new(Unit::Code, codes).noted("check-read-words"))
                }))
                .collect(),
            Unit::Byte => vec![whole],
            Unit::Run => {
                let mut pairs: Vec<Self> = (0..2).filter_map(|at| byte_pairs(bytes, at)).collect();
                pairs.sort_by_key(|it| std::cmp::Reverse(transcript.coded.agreement(&it.values)));
                pairs.into_iter().chain([whole]).collect()
            }
            Unit::Symbol => {
                let symbols = bytes.iter().map(|&byte| value_of(Symbol::Byte(byte))).collect();
                vec![Self::new(Unit::Symbol, symbols).noted("check-read-bytes")]
            }
        };
        readings.into_iter().map(Ok).collect()
    }
}

/// Bits, with whatever a list or a worked answer puts between them.
pub fn parse_bits(typed: &str) -> Result<BitString, Error> {
    let is_separator = |c| ",;|.-·_[]()'\"".contains(c);
    // Each is replaced by as many spaces, so that an error's position stays right.
    let spaced = typed.replace(is_separator, " ");
    let prefixed = spaced.split_whitespace().all(|word| word.starts_with("0b") && word.len() > 2);
    Ok(if prefixed { spaced.replace("0b", "  ") } else { spaced }.parse()?)
}

/// A decoded text without what an editor or a program's last `print` adds to it.
fn tidied(typed: &str, transcript: &Transcript) -> String {
    let expected = &transcript.text.values;
    let text =
        if expected.contains(&'\r'.into()) { typed.into() } else { typed.replace("\r\n", "\n") };
    let ends_blank =
        expected.last().and_then(|&last| char::from_u32(last)).is_some_and(char::is_whitespace);
    if ends_blank { text.strip_suffix('\n').unwrap_or(&text) } else { text.trim_end() }.to_owned()
}

/// Whether a stray digit is more likely a slip among bits than part of a hex dump.
fn is_mostly_bits(typed: &str) -> bool {
    let digits = || typed.chars().filter(char::is_ascii_alphanumeric);
    let others = digits().filter(|digit| !matches!(digit, '0' | '1')).count();
    !typed.contains('x') && 4 * others <= digits().count()
}

/// `1 0 10` may be codes; `001 000` and `1000110` can only be bits.
fn could_be_codes(typed: &str, transcript: &Transcript) -> bool {
    let highest = transcript.coded.values.iter().max().map_or(0, |&code| code.max(9));
    typed
        .split(|c: char| !c.is_ascii_digit())
        .filter(|word| word.len() > 1)
        .all(|word| !word.starts_with('0') && word.len() <= highest.to_string().len())
}

fn hex_codes(typed: &str) -> Option<Reading> {
    let words = typed.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let codes = words.map(|word| u32::from_str_radix(word.trim_start_matches("0x"), 16).ok());
    Some(Reading::new(Unit::Code, codes.collect::<Option<_>>()?).noted("check-read-hex-codes"))
}

/// Pairs of bytes with the count at `count_at`. A full count goes on into the next pair.
fn byte_pairs(bytes: &[u8], count_at: usize) -> Option<Reading> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return None };
    let mut values: Vec<u32> = Vec::new();
    for pair in pairs {
        let (symbol, count) = (value_of(Symbol::Byte(pair[1 - count_at])), pair[count_at].into());
        match values.as_mut_slice() {
            [.., last, total] if *last == symbol && total.is_multiple_of(255) => *total += count,
            _ => values.extend([symbol, count]),
        }
    }
    Some(Reading::new(Unit::Run, values).noted("check-read-pairs"))
}

/// A decoded text. What the page draws for a space or a byte may be typed for one, and so
/// may `_` for a space.
fn text_values(typed: &str, transcript: &Transcript) -> Vec<u32> {
    let expected = &transcript.text.values;
    let holds = |c: char| expected.contains(&c.into());
    let has_bytes = expected.iter().any(|&value| char::from_u32(value).is_none());
    let mut text = typed.to_owned();
    if transcript.has_words && !holds(' ') {
        text.retain(|c| !c.is_whitespace());
    }
    for (drawn, meant) in
        [('␣', " "), ('_', if holds(' ') { " " } else { "_" }), ('↵', "\n"), ('⇥', "\t")]
    {
        if !holds(drawn) {
            text = text.replace(drawn, meant);
        }
    }
    if !has_bytes {
        return text.chars().map(u32::from).collect();
    }
    let (mut rest, mut values) = (text.as_bytes(), Vec::new());
    while let Some(&first) = rest.first() {
        let spelt = rest.strip_prefix(b"0x").and_then(|digits| {
            let byte = u8::from_str_radix(str::from_utf8(digits.get(..2)?).ok()?, 16).ok()?;
            (!byte.is_ascii()).then_some((byte, 4))
        });
        let (byte, length) = spelt.unwrap_or((first, 1));
        values.push(value_of(Symbol::Byte(byte)));
        rest = &rest[length..];
    }
    values
}
