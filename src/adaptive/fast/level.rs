//! Blocks of the `level` variant, through the readable coder.

use super::Error;
use crate::adaptive::{AdaptiveError, Literal, Options, Tree, Variant};
use crate::bits::BitString;
use crate::symbol::{Symbol, SymbolKind};

const OPTIONS: Options =
    Options { variant: Variant::Level, literal: Literal::Utf8, symbols: SymbolKind::Bytes };

pub fn encode(plain: &[u8], packed: &mut Vec<u8>) {
    let text: Vec<Symbol> = plain.iter().copied().map(Symbol::Byte).collect();
    let bits = crate::adaptive::encode(&text, OPTIONS).expect("every byte has a literal");
    packed.extend_from_slice(bits.as_bytes());
}

/// Fills `plain`, and returns how many bits that took.
pub fn decode(packed: &[u8], plain: &mut [u8]) -> Result<u64, Error> {
    let (bits, expected) = (BitString::from_bytes(packed), plain.len());
    let (mut tree, mut reader) = (Tree::default(), bits.reader());
    for (found, byte) in plain.iter_mut().enumerate() {
        let symbol = tree.receive(&mut reader, OPTIONS).map_err(|error| match error {
            AdaptiveError::LiteralRepeated { .. } => {
                Error::AdaptiveBlockLiteral { position: found + 1 }
            }
            _ => Error::AdaptiveBlockTooShort { expected, found },
        })?;
        tree.update(symbol, Variant::Level);
        *byte = symbol.value() as u8;
    }
    Ok((bits.len() - reader.remaining()) as u64)
}
