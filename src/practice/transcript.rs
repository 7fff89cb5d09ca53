//! A scenario's text beside its coded form, step for step: what answers are compared with.

use std::ops::Range;

use super::sequence::{Sequence, Unit, bit_values, byte_values, symbol_values, value_of};
use crate::{
    adaptive::{self, Tree},
    bits::BitString,
    huffman::{CodeTree, LeftBit},
    input,
    lzw::{self, Coding},
    message::Message,
    rle::{self, Run, packbits},
    symbol::{Symbol, SymbolKind},
    trace::{
        self, Error, Item, MAX_SYMBOLS, Scenario, Trace, Windows, huffman::Code, rle::RunFormat,
    },
};

pub struct Transcript {
    /// Whether the student is given the coded form, and owes the text.
    pub decoding: bool,
    pub text: Sequence,
    pub coded: Sequence,
    /// LZW's codes as bits.
    pub packed: Option<Sequence>,
    /// Whether symbols are words, so that spaces between them mean nothing.
    pub has_words: bool,
}

impl Transcript {
    pub fn of(scenario: &Scenario) -> Result<Self, Error> {
        match scenario.view().name {
            "adaptive" => Self::adaptive(scenario),
            "lzw" => Ok(Self::lzw(is_decoding(scenario), &lzw_coding(scenario)?)),
            "rle" => Self::rle(scenario),
            "huffman" => Self::huffman(scenario),
            _ => Self::code(scenario),
        }
    }

    /// What the student owes.
    pub fn answer(&self) -> &Sequence {
        if self.decoding { &self.text } else { &self.coded }
    }

    /// What the student is given.
    pub fn given(&self) -> &Sequence {
        if self.decoding { &self.coded } else { &self.text }
    }

    /// What the student owes, if it can be written in `unit`.
    pub fn answer_in(&self, unit: Unit) -> Option<&Sequence> {
        [self.answer()].into_iter().chain(&self.packed).find(|sequence| sequence.unit == unit)
    }

    fn empty(decoding: bool, unit: Unit) -> Self {
        let (text, coded) = (Sequence::new(Unit::Symbol), Sequence::new(unit));
        Self { decoding, text, coded, packed: None, has_words: false }
    }

    fn push(&mut self, text: &[Symbol], coded: impl IntoIterator<Item = u32>) {
        self.text.push(symbol_values(text));
        self.coded.push(coded);
    }

    fn adaptive(scenario: &Scenario) -> Result<Self, Error> {
        let options = trace::adaptive::options(scenario);
        let text = match scenario.get("decode") {
            Some(bits) => adaptive::decode(&bits.parse()?, options)?,
            None => options.symbols.split(scenario.get("text").unwrap_or_default()),
        };
        let mut transcript = Self::empty(is_decoding(scenario), Unit::Bit);
        let mut tree = Tree::default();
        for (&symbol, position) in text.iter().zip(1..) {
            let sent = tree.send(symbol, position, options.literal)?;
            transcript.push(&[symbol], sent.bits().map(u32::from));
            tree.update(symbol, options.variant);
        }
        Ok(transcript)
    }

    fn lzw(decoding: bool, coding: &Coding) -> Self {
        let mut transcript = Self::empty(decoding, Unit::Code);
        let mut packed = Sequence::new(Unit::Bit);
        for step in coding.steps() {
            transcript.push(&coding.text()[step.span.clone()], [step.code]);
            packed.push(bit_values(&BitString::from_number(step.code.into(), step.width)));
        }
        Self { packed: (!decoding).then_some(packed), ..transcript }
    }

    fn rle(scenario: &Scenario) -> Result<Self, Error> {
        let (coded, text) = (scenario.get("decode"), scenario.get("text").unwrap_or_default());
        let bytes = scenario.get("hex").map(input::parse_hex).transpose()?;
        if scenario.choice::<RunFormat>("format") == RunFormat::PackBits {
            let packing = match coded {
                Some(typed) => packbits::unpack(&input::parse_hex(typed)?, MAX_SYMBOLS)?,
                None => packbits::pack(bytes.as_deref().unwrap_or(text.as_bytes())),
            };
            let mut transcript = Self::empty(coded.is_some(), Unit::Byte);
            for packet in packing.packets {
                let plain = byte_symbols(&packing.plain[packet.plain]);
                transcript.push(&plain, byte_values(&packing.packed[packet.packed]));
            }
            return Ok(transcript);
        }
        let runs = match (coded, bytes) {
            (Some(typed), _) => {
                let runs = input::parse_runs(typed)?.into_iter();
                runs.map(|(symbol, count)| Run { symbol, count }).collect()
            }
            (None, Some(bytes)) => rle::runs(&byte_symbols(&bytes)),
            (None, None) => rle::runs(&scenario.choice::<SymbolKind>("symbols").split(text)),
        };
        let mut transcript = Self::empty(coded.is_some(), Unit::Run);
        for run in runs {
            let pair = [value_of(run.symbol), run.count as u32];
            transcript.push(&rle::expand(&[run], MAX_SYMBOLS)?, pair);
        }
        Ok(transcript)
    }

    fn huffman(scenario: &Scenario) -> Result<Self, Error> {
        let (code, text) = Code::new(scenario)?;
        let spellings = match code.symbols() {
            Some(symbols) => symbols.into_iter().map(|symbol| vec![symbol]).collect(),
            None => spellings(&code.labels.iter().map(|label| label.text()).collect::<Vec<_>>()),
        };
        let text = match scenario.get("decode") {
            Some(bits) => read_all(&code.tree, &bits.parse()?)?,
            None => text.unwrap_or_default().into_iter().map(|index| index as usize).collect(),
        };
        Ok(Self::word_by_word(is_decoding(scenario), &spellings, &code.words, &text))
    }

    /// Bits are read with a prefix code only.
    fn code(scenario: &Scenario) -> Result<Self, Error> {
        let (labels, words) = code_table(scenario)?;
        let text = match scenario.get("decode") {
            Some(bits) => read_all(&CodeTree::from_words(&words, LeftBit::Zero)?, &bits.parse()?)?,
            None => input::split_labels(scenario.get("text").unwrap_or_default(), &labels)?,
        };
        Ok(Self::word_by_word(is_decoding(scenario), &spellings(&labels), &words, &text))
    }

    fn word_by_word(
        decoding: bool,
        spellings: &[Vec<Symbol>],
        words: &[BitString],
        text: &[usize],
    ) -> Self {
        let mut transcript = Self::empty(decoding, Unit::Bit);
        for &symbol in text {
            transcript.push(&spellings[symbol], bit_values(&words[symbol]));
        }
        Self { has_words: spellings.iter().any(|spelling| spelling.len() > 1), ..transcript }
    }
}

pub fn is_decoding(scenario: &Scenario) -> bool {
    scenario.get("decode").or(scenario.get("decode-bits")).is_some()
}

/// The encoder's work on a text, or the decoder's on codes.
pub fn lzw_coding(scenario: &Scenario) -> Result<Coding, Error> {
    let (options, kind) = trace::lzw::options(scenario)?;
    Ok(match (scenario.get("decode"), scenario.get("decode-bits")) {
        (Some(codes), _) => lzw::decode(&input::parse_numbers(codes)?, &options, MAX_SYMBOLS)?,
        (_, Some(bits)) => lzw::decode_bits(&bits.parse()?, &options, MAX_SYMBOLS)?,
        _ => lzw::encode(&kind.split(scenario.get("text").unwrap_or_default()), &options)?,
    })
}

/// The labels and words of the `code` view, be they typed or made by Shannon–Fano.
pub fn code_table(scenario: &Scenario) -> Result<(Vec<String>, Vec<BitString>), Error> {
    if let Some(typed) = scenario.get("code") {
        let entries = input::parse_code(typed)?.entries.into_iter();
        return Ok(entries.map(|entry| (entry.label, entry.word)).unzip());
    }
    let summary = scenario.run()?.summary();
    let entries = summary["codes"].as_object().into_iter().flatten();
    entries.map(|(label, word)| Ok((label.clone(), word.as_str().unwrap_or("").parse()?))).collect()
}

/// A piece as the finished view draws it. Its `step` is the one that handles the piece.
pub fn item(trace: &Trace, piece: usize) -> Option<Item> {
    let strip = |windows: &Windows| {
        let snapshot = trace.snapshot(trace.step_count() - 1, windows).ok()?;
        snapshot.scene.strips.into_iter().next()
    };
    let whole = strip(&Windows::of_size(1)).filter(|strip| piece < strip.total)?;
    strip(&Windows::of_size(1).showing(whole.id, piece))?.items.pop()
}

/// The steps of the phase called `name`.
pub fn steps_of(trace: &Trace, name: &str) -> Range<usize> {
    let phase = trace.outline().phases.into_iter().find(|phase| phase.name == name);
    phase.map_or(0..0, |phase| phase.start..phase.start + phase.count)
}

/// What the player says at these steps.
pub fn narrations(trace: &Trace, steps: impl IntoIterator<Item = usize>) -> Vec<Message> {
    steps.into_iter().filter_map(|step| Some(trace.narrate(step).ok()?.message)).collect()
}

fn read_all(tree: &CodeTree, bits: &BitString) -> Result<Vec<usize>, Error> {
    let (mut reader, mut text) = (bits.reader(), Vec::new());
    while reader.remaining() > 0 {
        text.push(tree.read_symbol(&mut reader)?);
    }
    Ok(text)
}

fn spellings(labels: &[String]) -> Vec<Vec<Symbol>> {
    labels.iter().map(|label| SymbolKind::Chars.split(label)).collect()
}

fn byte_symbols(bytes: &[u8]) -> Vec<Symbol> {
    bytes.iter().copied().map(Symbol::Byte).collect()
}
