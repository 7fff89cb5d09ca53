//! The ways to read an answer: by hand, as a program prints it, or as a program saves it.

use super::Answer;
use crate::{
    bits::BitString,
    input::{self, Listed},
    kit::{
        Error, MAX_BITS, Sequence, Transcript, Unit,
        transcript::{bit_values, byte_values, value_of},
    },
    message::Message,
    symbol::Symbol,
};

/// An answer, understood in one way.
pub struct Reading {
    pub unit: Unit,
    pub values: Vec<u32>,
    /// Whether bits came in whole bytes, so that a few zeros at the end mean nothing.
    padded: bool,
    is_of_file: bool,
    /// The message that says how it was understood, when that is not obvious.
    note: Option<&'static str>,
    /// The answer as it was written, if it has letters. What they stand for depends on the options.
    mixed: Option<Vec<Listed>>,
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
            let mut raw = Self::of_bytes(bytes, transcript, "check-read-file");
            raw.iter_mut().flatten().for_each(|reading| reading.is_of_file = true);
            readings.splice(at..at, raw);
        }
        readings
    }

    /// What was typed, in the notation of `unit` and no other.
    pub fn plain(typed: &str, unit: Unit, transcript: &Transcript) -> Attempt {
        let values = match unit {
            Unit::Bit => bit_values(&parse_bits(typed)?).collect(),
            Unit::Code => return Self::of_codes(typed, 10, unit, transcript),
            Unit::HexCode => return Self::of_codes(typed, 16, unit, transcript),
            Unit::Byte => byte_values(&input::parse_hex(typed)?).collect(),
            Unit::Token(token) => (token.read)(typed, &transcript.text)?,
            Unit::Symbol => text_values(typed, transcript),
        };
        Ok(Self::new(unit, values))
    }

    /// The same answer under other options, if they change what it stands for.
    pub fn under(&self, transcript: &Transcript) -> Option<Self> {
        Some(Self::of_mixed(self.mixed.clone()?, self.unit, transcript))
    }

    pub fn has_letters(&self) -> bool {
        self.mixed.is_some()
    }

    /// Whether it is codes in hexadecimal, where the options call for decimal.
    pub fn is_hex(&self) -> bool {
        self.note == Some("check-read-hex-codes")
    }

    /// Whether it is a file's raw bytes, rather than the text that they spell.
    pub fn is_of_file(&self) -> bool {
        self.is_of_file
    }

    /// Whether it is `expected`, zeros up to a byte's edge, and then more.
    pub fn ends_a_byte_with(&self, expected: &Sequence) -> bool {
        let extra = self.values.strip_prefix(&expected.values[..]).unwrap_or_default();
        extra.len() >= 8 && !extra[..extra.len() % 8].contains(&1)
    }

    /// Bits that were cut from a file.
    pub fn of_payload(bits: impl Iterator<Item = bool>) -> Self {
        Self::new(Unit::Bit, bits.map(u32::from).collect())
    }

    fn of_codes(typed: &str, radix: u32, unit: Unit, transcript: &Transcript) -> Attempt {
        let codes = input::read_codes(typed, radix)?;
        let is_known = |code: &Listed| match *code {
            Listed::Letter(letter) => transcript.text.values.contains(&letter.into()),
            Listed::Number(_) => true,
        };
        if !codes.iter().take(1000).all(is_known) {
            input::parse_numbers(typed)?;
        }
        Ok(Self::of_mixed(codes, unit, transcript))
    }

    fn of_mixed(items: Vec<Listed>, unit: Unit, transcript: &Transcript) -> Self {
        let mut values = Vec::new();
        for item in &items {
            match item {
                Listed::Number(number) => values.push(*number),
                Listed::Letter(letter) => match transcript.letters.get(letter) {
                    Some(spelt) => values.extend(spelt),
                    None => values.push((*letter).into()),
                },
            }
        }
        let has_letters = items.iter().any(|item| matches!(item, Listed::Letter(_)));
        let note = has_letters.then_some("check-read-letters");
        Self { mixed: has_letters.then_some(items), note, ..Self::new(unit, values) }
    }

    /// Bits among which each new symbol is written as itself: `a 0b 00r`.
    fn of_bits_and_letters(typed: &str, transcript: &Transcript) -> Option<Self> {
        let mut rest = input::without_label(typed).trim_end();
        let mut items = Vec::new();
        while let Some(first) = rest.chars().next() {
            let quoted = rest
                .strip_prefix(['\'', '"'])
                .and_then(|it| it.chars().next().filter(|c| it[c.len_utf8()..].starts_with(first)));
            let known = |letter: &char| transcript.letters.contains_key(letter);
            let named =
                input::character_named(&rest[..first.len_utf8()]).or((first == '_').then_some(' '));
            match (quoted.filter(known), first) {
                (Some(letter), _) => {
                    items.push(Listed::Letter(letter));
                    rest = &rest[1 + letter.len_utf8()..];
                }
                (_, '0' | '1') => items.push(Listed::Number(u32::from(first == '1'))),
                _ if first.is_whitespace() => {}
                _ if let Some(letter) = [first].into_iter().chain(named).find(known) => {
                    items.push(Listed::Letter(letter))
                }
                _ if ",;|.-·[]()'\"".contains(first) => {}
                _ => return None,
            }
            rest = &rest[first.len_utf8()..];
        }
        matches!(items.first(), Some(Listed::Letter(_)))
            .then(|| Self::of_mixed(items, Unit::Bit, transcript))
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
        Self { unit, values, padded: false, is_of_file: false, note: None, mixed: None }
    }

    fn noted(self, note: &'static str) -> Self {
        Self { note: Some(note), ..self }
    }

    fn of_text(typed: &str, transcript: &Transcript) -> Vec<Attempt> {
        let unit = transcript.answer().unit;
        let mut readings = vec![Self::plain(typed, unit, transcript)];
        if unit == Unit::Symbol {
            readings.insert(0, Self::plain(&tidied(typed, transcript), unit, transcript));
            let bare = input::without_label(typed).trim();
            let unquoted =
                bare.strip_prefix(['\'', '"']).and_then(|it| it.strip_suffix(['\'', '"']));
            readings.extend(
                [bare].into_iter().chain(unquoted).map(|it| Self::plain(it, unit, transcript)),
            );
        }
        let bits = Self::plain(typed, Unit::Bit, transcript);
        // Zeros and ones alone are never hex: a wrong answer could then pass by luck.
        let hex = input::parse_hex(typed).ok().filter(|_| bits.is_err() || unit == Unit::Symbol);
        let hex = hex.map(|bytes| Self::of_bytes(&bytes, transcript, "check-read-hex"));
        match unit {
            Unit::Bit if let Some(mixed) = Self::of_bits_and_letters(typed, transcript) => {
                readings.insert(usize::from(bits.is_ok()), Ok(mixed));
                readings.extend(hex.into_iter().flatten());
            }
            Unit::Bit if is_mostly_bits(typed) => readings.extend(hex.into_iter().flatten()),
            Unit::Bit => _ = readings.splice(0..0, hex.into_iter().flatten()),
            Unit::Code | Unit::HexCode if bits.is_ok() && !could_be_codes(typed, transcript) => {
                readings.insert(0, bits.map(|bits| bits.noted("check-read-bits")));
            }
            Unit::Code | Unit::HexCode => {
                let (radix, note) = if unit == Unit::Code {
                    (16, "check-read-hex-codes")
                } else {
                    (10, "check-read-decimal")
                };
                let other =
                    Self::of_codes(typed, radix, unit, transcript).ok().filter(|_| bits.is_err());
                readings.extend(other.map(|codes| Ok(codes.noted(note))));
                readings.extend(hex.into_iter().flatten());
            }
            Unit::Byte => readings
                .extend(transcript.other_unit.map(|unit| Self::plain(typed, unit, transcript))),
            Unit::Token(_) if transcript.packed.is_some() && is_only_bits(typed) => {
                readings.insert(0, bits.map(|bits| bits.noted("check-read-bits")));
            }
            Unit::Token(_) | Unit::Symbol => readings.extend(hex.into_iter().flatten()),
        }
        readings
    }

    fn of_bytes(bytes: &[u8], transcript: &Transcript, note: &'static str) -> Vec<Attempt> {
        // No right answer is longer, and each bit read takes a whole value.
        let longest = 8 * (transcript.text.values.len() + transcript.coded.values.len() + 8);
        let bytes = &bytes[..bytes.len().min(longest).min(MAX_BITS / 8 + 2)];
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
            unit @ (Unit::Code | Unit::HexCode) => [packed(bytes).noted(note)]
                .into_iter()
                .chain([u16::from_be_bytes, u16::from_le_bytes].into_iter().filter_map(|word| {
                    let (words, []) = bytes.as_chunks() else { return None };
                    let codes = words.iter().map(|&two| word(two).into()).collect();
                    Some(Self::new(unit, codes).noted("check-read-words"))
                }))
                .collect(),
            Unit::Byte => vec![whole],
            Unit::Token(token) => {
                let (unpack, note) = token.unpack;
                let mut ways = unpack(bytes);
                ways.sort_by_key(|values| std::cmp::Reverse(transcript.coded.agreement(values)));
                let tokens = |values| Self::new(transcript.coded.unit, values).noted(note);
                ways.into_iter().map(tokens).chain([whole]).collect()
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
    Ok(input::read_bits(typed)?)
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

fn is_only_bits(typed: &str) -> bool {
    typed.contains(['0', '1']) && input::without_label(typed).parse::<BitString>().is_ok()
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
    input::spelt_bytes(&text).into_iter().map(|byte| value_of(Symbol::Byte(byte))).collect()
}
