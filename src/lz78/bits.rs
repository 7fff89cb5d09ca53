//! Pairs as bits: an index that widens as the dictionary grows, then a symbol of fixed length.

use std::collections::HashMap;

use super::{Error, Pair};
use crate::{
    bits::{BitString, width_for},
    symbol::{Symbol, visible},
};

/// The bits of the index in pair n, from 1: ⌈log₂ n⌉. The first needs none, since it must be 0.
pub fn index_width(position: usize) -> u32 {
    position.next_power_of_two().trailing_zeros()
}

/// Writes each symbol as its place in `alphabet`.
pub fn to_bits(pairs: &[Pair], alphabet: &[Symbol]) -> Result<BitString, Error> {
    let places: HashMap<Symbol, u64> = alphabet.iter().copied().zip(0..).collect();
    let mut bits = BitString::new();
    for (&Pair { index, symbol }, position) in pairs.iter().zip(1..) {
        bits.push_number(index as u64, index_width(position));
        if let Some(symbol) = symbol {
            let unknown =
                || Error::Lz78UnknownSymbol { position, symbol: visible(&symbol.to_string()) };
            bits.push_number(*places.get(&symbol).ok_or_else(unknown)?, width_for(alphabet.len()));
        }
    }
    Ok(bits)
}

/// Reads what [`to_bits`] writes, one pair after the other.
pub fn from_bits(
    bits: &BitString,
    alphabet: &[Symbol],
) -> impl Iterator<Item = Result<Pair, Error>> {
    let (mut reader, count) = (bits.reader(), alphabet.len());
    (1..).map_while(move |position| {
        let is_over = reader.remaining() == 0;
        let mut read = || {
            let cut = || Error::Lz78CutPair { position };
            let index = reader.read_number(index_width(position)).ok_or_else(cut)? as usize;
            if reader.remaining() == 0 {
                return if index > 0 { Ok(Pair { index, symbol: None }) } else { Err(cut()) };
            }
            let number = reader.read_number(width_for(count)).ok_or_else(cut)? as usize;
            let symbol =
                alphabet.get(number).ok_or(Error::Lz78NoSuchSymbol { position, number, count })?;
            Ok(Pair { index, symbol: Some(*symbol) })
        };
        (!is_over).then(&mut read)
    })
}
