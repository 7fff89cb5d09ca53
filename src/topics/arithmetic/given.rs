//! Reads the model, and the text or the number.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::{
    coder::Method,
    error::{GivenError, MAX_EXACT},
    number::Sent,
};
use crate::{
    arithmetic::{self, Model, Share},
    choice::choice,
    input::{self, InputError},
    kit::*,
    symbol::{self, Symbol, SymbolKind},
};

choice! {
    /// Where the probabilities come from: the `model` option.
    ModelKind {
        /// The weights, or the text's counts.
        Static = "static",
        /// Counts that start at 1, and grow as symbols are coded.
        Adaptive = "adaptive",
    }
}

/// The symbols in the order of their shares.
pub struct Alphabet {
    pub source: Source,
    /// The weights that the model starts with, as the smallest whole numbers if they were typed.
    pub counts: Vec<u64>,
    pub is_adaptive: bool,
    pub end: Option<u32>,
    kind: SymbolKind,
}

impl Alphabet {
    fn new(scenario: &Scenario, source: Source) -> Result<Self, GivenError> {
        let is_adaptive = scenario.choice::<ModelKind>("model") == ModelKind::Adaptive;
        let is_fine = source.total.bits() > 61;
        let common = source
            .weights
            .iter()
            .filter(|_| is_fine)
            .fold(BigUint::ZERO, |common, it| common.gcd(it));
        let common = common.max(1_u8.into());
        if !is_adaptive && (&source.total / &common).bits() > 61 {
            return Err(GivenError::FineWeights);
        }
        let count = |weight: &BigUint| {
            if is_adaptive { 1 } else { (weight / &common).to_u64().unwrap_or(0) }
        };
        let end = scenario.get("end").map(|end| {
            let place = source.labels.iter().position(|label| label == end);
            place.map(|it| it as u32).ok_or(GivenError::UnknownEnd { symbol: input::excerpt(end) })
        });
        let (counts, kind) =
            (source.weights.iter().map(count).collect(), scenario.choice("symbols"));
        Ok(Self { end: end.transpose()?, source, counts, is_adaptive, kind })
    }

    pub fn model(&self) -> Model {
        if self.is_adaptive {
            Model::adaptive(self.counts.len())
        } else {
            Model::fixed(&self.counts)
        }
    }

    /// The model's counts once `text` has been coded.
    pub fn counts_after(&self, text: &[u32]) -> Vec<u64> {
        let mut counts = self.counts.clone();
        text.iter()
            .take_while(|_| self.is_adaptive)
            .for_each(|&symbol| counts[symbol as usize] += 1);
        counts
    }

    pub fn shares(&self, text: &[u32]) -> Result<Vec<Share>, Error> {
        self.model().shares(text).map_err(|error| match error {
            arithmetic::Error::ArithmeticNoShare { position } => {
                let symbol = self.source.palette.glyph(text[position - 1]).text.clone();
                GivenError::ZeroWeight { symbol, position }.into()
            }
            _ => error.into(),
        })
    }

    /// What each label stands for in a text.
    pub fn spellings(&self) -> Vec<Vec<Symbol>> {
        let spelling = |label: &String| match input::spelt_bytes(label)[..] {
            [byte] if !byte.is_ascii() => vec![Symbol::Byte(byte)],
            _ => self.kind.split(label),
        };
        self.source.labels.iter().map(spelling).collect()
    }

    pub fn sizes(&self, text: &[u32], bits: usize) -> Sizes {
        let labels: Vec<Vec<u8>> = self.spellings().iter().map(|it| symbol::join(it)).collect();
        let mut counts = vec![0; labels.len()];
        text.iter().for_each(|&symbol| counts[symbol as usize] += 1);
        Sizes::of_labels(&labels, &counts, bits as u64, None)
    }
}

/// The text as indices into its alphabet. It gets the end symbol if it lacks it.
pub fn encode(
    scenario: &Scenario,
    typed: &str,
    notes: &mut Vec<Message>,
) -> Result<(Alphabet, Vec<u32>), Error> {
    let kind: SymbolKind = scenario.choice("symbols");
    let missing_end = scenario.get("end").filter(|end| !typed.ends_with(end));
    notes.extend(
        missing_end
            .map(|end| Message::new("arithmetic-note-end").with("symbol", input::excerpt(end))),
    );
    let typed = [typed, missing_end.unwrap_or_default()].concat();
    check_length(kind.count(&typed))?;
    let (source, text) = match Source::typed(scenario)? {
        Some(source) => {
            let text = split(&typed, kind, &source.labels)?;
            (source, text.into_iter().map(|symbol| symbol as u32).collect())
        }
        None => {
            let symbols = kind.split(&typed);
            let text = Text::over(&symbol::sorted_alphabet(&symbols), &symbols)?;
            (Source::counted(&text), text.indices)
        }
    };
    let alphabet = Alphabet::new(scenario, source)?;
    match text.iter().zip(1..text.len()).find(|&(&symbol, _)| Some(symbol) == alphabet.end) {
        Some((&end, position)) => {
            let symbol = alphabet.source.palette.glyph(end).text.clone();
            Err(GivenError::EarlyEnd { symbol, position }.into())
        }
        None => Ok((alphabet, text)),
    }
}

fn split(typed: &str, kind: SymbolKind, labels: &[String]) -> Result<Vec<usize>, InputError> {
    if kind == SymbolKind::Chars {
        return input::split_labels(typed, labels);
    }
    let names: Vec<String> = (0..=u8::MAX).map(|byte| Symbol::Byte(byte).to_string()).collect();
    let places: Vec<_> = names.iter().map(|name| labels.iter().position(|it| it == name)).collect();
    let place = |(byte, position): (u8, usize)| {
        let found = || input::excerpt(&names[usize::from(byte)]);
        places[usize::from(byte)]
            .ok_or_else(|| InputError::SymbolNotInTable { found: found(), position })
    };
    typed.bytes().zip(1..).map(place).collect()
}

/// The text that `typed` stands for: `length` symbols, or those up to the end symbol.
pub fn decode(
    scenario: &Scenario,
    typed: &str,
    method: Method,
    notes: &mut Vec<Message>,
) -> Result<(Alphabet, Vec<u32>, Option<Sent>), Error> {
    let (source, length) = (Source::typed(scenario)?, scenario.number("length"));
    if typed.trim().is_empty() {
        let source = source.unwrap_or_else(|| Source::counted(&Text::default()));
        return Ok((Alphabet::new(scenario, source)?, Vec::new(), None));
    }
    let sent = Sent::parse(typed)?;
    notes.extend(Sent::as_binary(typed).map(|_| Message::new("arithmetic-note-decimal")));
    let alphabet = Alphabet::new(scenario, source.ok_or(GivenError::NoWeights)?)?;
    let limit = if let Method::Exact(_) = method { MAX_EXACT } else { MAX_SYMBOLS };
    match length.map(|length| length as usize) {
        _ if alphabet.counts.iter().all(Zero::is_zero) => return Err(GivenError::NoWeights.into()),
        None if alphabet.end.is_none() => return Err(GivenError::NoStop.into()),
        Some(length) if length > limit && limit == MAX_EXACT => {
            return Err(GivenError::TooLong { limit }.into());
        }
        length => check_length(length.unwrap_or(0))?,
    }
    let mut text = Vec::new();
    for symbol in
        method.decode(&sent, alphabet.model())?.take(length.map_or(limit, |it| it as usize))
    {
        text.push(symbol);
        if Some(symbol) == alphabet.end {
            break;
        }
    }
    match length.is_some() || text.last() == alphabet.end.as_ref() {
        true => Ok((alphabet, text, Some(sent))),
        false => Err(GivenError::NoEnd { count: limit }.into()),
    }
}
