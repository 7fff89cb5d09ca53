//! Literals: how a symbol is spelt in bits before it has a code.

use serde::Serialize;

use crate::{
    bits::{BitReader, BitString},
    choice::choice,
    symbol::{Symbol, SymbolKind},
};

choice! {
    /// The `literal` option. Each spelling lets a reader tell where it ends.
    Literal {
        /// The symbol's UTF-8: 8 bits for ASCII or a byte; beyond, the first byte gives the length.
        Utf8 = "utf8",
        /// The ASCII code on 7 bits.
        Ascii7 = "ascii7",
        /// a = `00000` … z = `11001`.
        Letters5 = "letters5",
        /// Sayood's textbook: a to t on 5 bits, u to z on 4.
        Sayood = "sayood",
    }
}

/// Why no symbol could be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum LiteralFault {
    /// The bits ran out.
    CutShort,
    /// The bits spell no symbol.
    Unassigned,
}

/// With 26 = 2⁴ + 10 letters, the first 2 × 10 take 5 bits and the other six take 4.
const SAYOOD_LONG_LETTERS: u32 = 20;

impl Literal {
    /// The bits for `symbol`, or `None` if this literal cannot spell it.
    ///
    /// ```
    /// use hufflab::{literal::Literal, symbol::Symbol};
    ///
    /// assert_eq!(Literal::Sayood.spell(Symbol::Char('v')).unwrap().to_string(), "1011");
    /// assert_eq!(Literal::Ascii7.spell(Symbol::Char('é')), None);
    /// ```
    pub fn spell(self, symbol: Symbol) -> Option<BitString> {
        let value = symbol.value();
        let letter = value.checked_sub('a'.into()).filter(|&letter| letter < 26);
        let (number, width) = match self {
            Self::Utf8 => return Some(BitString::from_bytes(&symbol.utf8())),
            Self::Ascii7 => (Some(value).filter(|&value| value < 128)?, 7),
            Self::Letters5 => (letter?, 5),
            Self::Sayood if letter? < SAYOOD_LONG_LETTERS => (letter?, 5),
            Self::Sayood => (letter? - SAYOOD_LONG_LETTERS / 2, 4),
        };
        Some(BitString::from_number(number.into(), width))
    }

    /// Reads one literal as a symbol of this `kind`.
    pub fn read(self, reader: &mut BitReader, kind: SymbolKind) -> Result<Symbol, LiteralFault> {
        let mut number = |width| reader.read_number(width).ok_or(LiteralFault::CutShort);
        let letter = |index| match index {
            0..26 => Ok(index + u32::from('a')),
            _ => Err(LiteralFault::Unassigned),
        };
        let first_byte = match self {
            Self::Utf8 => number(8)?,
            Self::Ascii7 => number(7)?,
            Self::Letters5 => letter(number(5)?)?,
            Self::Sayood => match number(4)? {
                start if start < SAYOOD_LONG_LETTERS / 2 => letter(start << 1 | number(1)?)?,
                short => letter(short + SAYOOD_LONG_LETTERS / 2)?,
            },
        } as u8;
        match kind {
            SymbolKind::Bytes => Ok(Symbol::Byte(first_byte)),
            SymbolKind::Chars => finish_character(first_byte, reader).map(Symbol::Char),
        }
    }
}

/// In UTF-8, a first byte that starts with n ones (n > 1) announces n bytes in all.
fn finish_character(first_byte: u8, reader: &mut BitReader) -> Result<char, LiteralFault> {
    let mut bytes = vec![first_byte];
    if first_byte.leading_ones() <= 4 {
        for _ in 1..first_byte.leading_ones() {
            bytes.push(reader.read_number(8).ok_or(LiteralFault::CutShort)? as u8);
        }
    }
    let character = str::from_utf8(&bytes).ok().and_then(|text| text.chars().next());
    character.ok_or(LiteralFault::Unassigned)
}
