//! Reads the view's input: a text, bytes, pairs or packets.

use super::RunFormat;
use crate::{
    input,
    rle::{
        self, Run,
        packbits::{self, Packing},
    },
    symbol::{Symbol, SymbolKind},
    trace::{Error, MAX_SYMBOLS, Text, check_length},
};

/// What the user gave, in the form that they gave it.
#[derive(Default)]
pub struct Given {
    pub symbols: Vec<Symbol>,
    pub runs: Option<Vec<Run>>,
    pub packing: Option<Packing>,
    pub fault: Option<Error>,
    pub stray: Vec<u8>,
}

impl Given {
    /// Reads what was typed for the parameter `input`.
    pub fn read(
        input: &str,
        typed: &str,
        format: RunFormat,
        kind: SymbolKind,
    ) -> Result<Self, Error> {
        let symbols = match (input, format) {
            ("decode", RunFormat::Pairs) => return Self::pairs(typed),
            ("decode", RunFormat::PackBits) => return Self::packets(typed),
            ("hex", _) => byte_symbols(&input::parse_hex(typed)?)?,
            (_, RunFormat::PackBits) => byte_symbols(typed.as_bytes())?,
            (_, RunFormat::Pairs) => Text::new(typed, kind)?.symbols(),
        };
        Ok(Self { symbols, ..Self::default() })
    }

    fn pairs(typed: &str) -> Result<Self, Error> {
        let runs: Vec<Run> = input::parse_runs(typed)?
            .into_iter()
            .map(|(symbol, count)| Run { symbol, count })
            .collect();
        Ok(Self { symbols: rle::expand(&runs, MAX_SYMBOLS)?, runs: Some(runs), ..Self::default() })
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
