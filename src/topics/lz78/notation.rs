//! Pairs as they are written and read. As values, each is an index and a symbol.

use crate::{
    input::{self, Tuple},
    kit::{
        transcript::{
            NO_SYMBOL, SymbolReader, Token, optional_symbol, optional_value, written_symbol,
        },
        *,
    },
    lz78::Pair,
    symbol::SymbolKind,
};

pub const PAIR: Unit = Unit::Token(&Token {
    name: "tokens",
    size: 2,
    write: |pair| format!("({},{})", pair[0], written_symbol(pair[1])),
    read,
    unpack: (|_| Vec::new(), "check-read-file"),
});

pub fn values(pair: Pair) -> [u32; 2] {
    [pair.index as u32, optional_value(pair.symbol)]
}

pub fn write(pair: Pair) -> String {
    PAIR.write(&values(pair))
}

pub fn read_to_decode(typed: &str, kind: SymbolKind) -> Result<Vec<Pair>, Error> {
    let pair = |&[index, symbol]: &[u32; 2]| Pair {
        index: index as usize,
        symbol: optional_symbol(symbol).map(|symbol| kind.own(symbol)),
    };
    Ok(read(typed, &Sequence::new(Unit::Symbol))?.as_chunks().0.iter().map(pair).collect())
}

fn read(typed: &str, text: &Sequence) -> Result<Vec<u32>, Error> {
    // A last index with no symbol may stand alone, or alone in its brackets.
    let bare = typed.trim_end().trim_end_matches(')');
    let before = bare.trim_end_matches(|c: char| c.is_ascii_digit());
    let opened = before.trim_end().strip_suffix('(');
    let follows_a_pair = bare.len() == typed.trim_end().len() && before.trim_end().ends_with(')');
    let whole = match opened.or(follows_a_pair.then_some(before)) {
        Some(start) if before.len() < bare.len() => &format!("{start}({},)", &bare[before.len()..]),
        _ => typed,
    };
    let (tuples, reader) = (input::read_tuples(whole, 2)?, SymbolReader::of(text));
    let pair = |Tuple(fields): &Tuple, is_last: bool| match &fields[..] {
        [index] if is_last => Some([index.number()?, NO_SYMBOL]),
        [symbol, index] if symbol.number().is_none() => {
            Some([index.number()?, reader.read(symbol, is_last)?])
        }
        [index, symbol] => Some([index.number()?, reader.read(symbol, is_last)?]),
        _ => None,
    };
    let mut values = Vec::new();
    for (tuple, position) in tuples.iter().zip(1..) {
        let read = pair(tuple, position == tuples.len()).filter(|&it| it != [0, NO_SYMBOL]);
        values.extend(read.ok_or_else(|| tuple.refusal(position, "(2,a)"))?);
    }
    Ok(values)
}
