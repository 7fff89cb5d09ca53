//! Reads the view's input: a text, bytes, pairs or packets.

use super::RunFormat;
use crate::{
    input,
    kit::*,
    message::Message,
    rle::{
        self, Run,
        packbits::{self, Packing},
    },
    symbol::{Symbol, SymbolKind},
};

/// What the user gave, in the form that they gave it.
#[derive(Default)]
pub struct Given {
    pub symbols: Vec<Symbol>,
    pub runs: Option<Vec<Run>>,
    pub packing: Option<Packing>,
    pub fault: Option<Error>,
    pub stray: Vec<u8>,
    pub note: Option<Message>,
}

impl Given {
    /// Reads what was typed for the parameter `input`.
    pub fn read(
        input: &str,
        typed: &str,
        format: RunFormat,
        kind: SymbolKind,
        pick: &str,
    ) -> Result<Self, Error> {
        let symbols = match (input, format) {
            ("decode", RunFormat::Pairs) => return Self::pairs(typed, pick),
            ("decode", RunFormat::PackBits) => return Self::packets(typed),
            ("hex", _) => byte_symbols(&input::parse_hex(typed)?)?,
            (_, RunFormat::PackBits) => byte_symbols(typed.as_bytes())?,
            (_, RunFormat::Pairs) => Text::new(typed, kind)?.symbols(),
        };
        Ok(Self { symbols, ..Self::default() })
    }

    fn pairs(typed: &str, pick: &str) -> Result<Self, Error> {
        let typed = input::read_runs(typed, pick)?;
        let runs: Vec<Run> =
            typed.runs.into_iter().map(|(symbol, count)| Run { symbol, count }).collect();
        Ok(Self {
            symbols: rle::expand(&runs, MAX_SYMBOLS)?,
            runs: Some(runs),
            note: typed.note,
            ..Self::default()
        })
    }

    fn packets(typed: &str) -> Result<Self, Error> {
        let mut packed = input::parse_hex(typed)?;
        check_length(packed.len() / 2)?;
        let mut given = Self::default();
        let packing = packbits::unpack(&packed, MAX_SYMBOLS).or_else(|error| {
            let rle::Error::PackbitsCutPacket { position, .. } = error else { return Err(error) };
            (given.stray, given.fault) = (packed.split_off(position - 1), Some(error.into()));
            packbits::unpack(&packed, MAX_SYMBOLS)
        })?;
        Ok(Self { symbols: byte_symbols(&packing.plain)?, packing: Some(packing), ..given })
    }
}

fn byte_symbols(bytes: &[u8]) -> Result<Vec<Symbol>, Error> {
    check_length(bytes.len())?;
    Ok(bytes.iter().copied().map(Symbol::Byte).collect())
}
