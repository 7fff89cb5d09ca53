//! Tokens as they are written and read. As values, each is a pointer, a length and a symbol.

use serde::Serialize;

use crate::{
    choice::choice,
    input::{self, Tuple, TupleField},
    kit::{
        transcript::{
            self, NO_SYMBOL, SymbolReader, optional_symbol, optional_value, written_symbol,
        },
        *,
    },
    lz77::{Token, Tokens},
    symbol::SymbolKind,
};

choice! {
    /// How the start of a match is written: the `pointer` option.
    Pointer {
        /// Back from the next symbol: 1 is the previous one.
        Distance = "distance",
        /// From the window's left end, which is 0.
        Position = "position",
    }
}

const TRIPLE: transcript::Token = transcript::Token {
    name: "tokens",
    size: 3,
    write: |token| format!("({},{},{})", token[0], token[1], written_symbol(token[2])),
    read: |typed, text| values(&input::read_tuples(typed, 3)?, Tokens::Triples, text),
    unpack: (|_| Vec::new(), "check-read-file"),
};

const LZSS: transcript::Token = transcript::Token {
    write: |token| match *token {
        [_, 0, symbol] => written_symbol(symbol),
        [pointer, length, NO_SYMBOL] => format!("({pointer},{length})"),
        _ => (TRIPLE.write)(token),
    },
    read: |typed, text| values(&input::read_tuples(typed, 1)?, Tokens::Lzss, text),
    ..TRIPLE
};

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename = "lz77-outside")]
#[error("token {position} starts at position {found}, past the end of a window of {window}")]
struct Outside {
    position: usize,
    found: u32,
    window: usize,
}

#[derive(Clone, Copy)]
pub struct Notation {
    pub tokens: Tokens,
    pub pointer: Pointer,
    pub window: usize,
}

impl Notation {
    pub fn is_lzss(self) -> bool {
        self.tokens == Tokens::Lzss
    }

    pub fn unit(self) -> Unit {
        Unit::Token(if self.is_lzss() { &LZSS } else { &TRIPLE })
    }

    /// A distance as it is written, or the other way round.
    pub fn convert(self, number: usize) -> usize {
        match self.pointer {
            Pointer::Distance => number,
            Pointer::Position => self.window.saturating_sub(number),
        }
    }

    pub fn values(self, Token { distance, length, symbol }: Token) -> [u32; 3] {
        let pointer = if length == 0 { 0 } else { self.convert(distance) };
        [pointer as u32, length as u32, optional_value(symbol)]
    }

    pub fn write(self, token: Token) -> String {
        self.unit().write(&self.values(token))
    }

    /// Tokens show by their shape whether they are LZSS's, so the option gives way to them.
    pub fn read_to_decode(&mut self, typed: &str, kind: SymbolKind) -> Result<Vec<Token>, Error> {
        let tuples = input::read_tuples(typed, if self.is_lzss() { 1 } else { 3 })?;
        let is_triple = |Tuple(fields): &Tuple| fields.len() == 3 && fields[2].number().is_none();
        let is_pair =
            |Tuple(fields): &Tuple| matches!(&fields[..], [_, it] if it.number() > Some(0));
        if tuples.iter().any(is_triple) {
            self.tokens = Tokens::Triples;
        } else if tuples.first().is_some_and(|first| first.0.len() == 1)
            && tuples.iter().any(is_pair)
        {
            self.tokens = Tokens::Lzss;
        }
        let values = values(&tuples, self.tokens, &Sequence::new(Unit::Symbol))?;
        let token = |(&[found, length, symbol], position): (&[u32; 3], usize)| {
            let distance = if length == 0 { 0 } else { self.convert(found as usize) };
            if length > 0 && distance == 0 && self.pointer == Pointer::Position {
                return Err(Outside { position, found, window: self.window }.into());
            }
            let symbol = optional_symbol(symbol).map(|symbol| kind.own(symbol));
            Ok(Token { distance, length: length as usize, symbol })
        };
        values.as_chunks().0.iter().zip(1..).map(token).collect()
    }
}

fn values(tuples: &[Tuple], tokens: Tokens, text: &Sequence) -> Result<Vec<u32>, Error> {
    let (reader, is_lzss) = (SymbolReader::of(text), tokens == Tokens::Lzss);
    let (mut values, mut rest) = (Vec::new(), tuples.iter().peekable());
    while let Some(tuple) = rest.next() {
        // Some courses write a triple as `(3,4)b`.
        let next = rest.next_if(|next| !is_lzss && tuple.0.len() == 2 && next.0.len() == 1);
        let fields: Vec<&TupleField> =
            tuple.0.iter().chain(next.iter().flat_map(|it| &it.0)).collect();
        let numbers: Vec<Option<u32>> = fields.iter().map(|field| field.number()).collect();
        let symbol = reader.read(fields[fields.len() - 1], rest.peek().is_none());
        let token = match (&numbers[..], symbol) {
            // Others write LZSS's flag, as in `(0,a) (1,3,4)`.
            (&[Some(0 | 1), Some(pointer), Some(length @ 1..)], _) if is_lzss => {
                [pointer, length, NO_SYMBOL]
            }
            (&[Some(pointer), Some(length @ 1..)], _) => [pointer, length, NO_SYMBOL],
            (&[Some(pointer), Some(length @ 1..), _], Some(symbol)) => [pointer, length, symbol],
            ([_] | [Some(0 | 1), _] | [Some(_), Some(0), _], Some(symbol))
                if symbol != NO_SYMBOL =>
            {
                [0, 0, symbol]
            }
            _ => {
                let example = if is_lzss { "a (3,4)" } else { "(3,4,a)" };
                return Err(tuple.refusal(values.len() / 3 + 1, example).into());
            }
        };
        values.extend(token);
    }
    Ok(values)
}
