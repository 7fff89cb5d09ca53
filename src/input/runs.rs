//! Runs, in the many ways that courses write them.

use super::{
    InputError,
    error::excerpt,
    tokens::{self, Token},
};
use crate::symbol::Symbol;

/// A symbol, or digits that are a count or, if there is only one, perhaps a symbol.
enum Atom<'a> {
    Symbol(Symbol),
    Digits(&'a str),
}

impl Atom<'_> {
    fn symbol(&self) -> Option<Symbol> {
        match *self {
            Self::Symbol(symbol) => Some(symbol),
            Self::Digits(digits) => digits.parse().ok().map(Symbol::Char),
        }
    }

    fn digits(&self) -> Option<&str> {
        match self {
            Self::Symbol(_) => None,
            Self::Digits(digits) => Some(digits),
        }
    }
}

/// Reads runs as symbols with their counts: `(a,4) (b,1)`, `a:4 b:1`, `a4b1`, `4a 1b`, `a×4` or
/// `[["a",4]]`. A count of 1 may be left out. In pairs of digits the symbol comes first, and
/// `0xC3` is a byte.
///
/// ```
/// use hufflab::{input::parse_runs, symbol::Symbol::Char};
///
/// assert_eq!(parse_runs("4a b")?, [(Char('a'), 4), (Char('b'), 1)]);
/// assert_eq!(parse_runs("(2,2) (3,3)")?, [(Char('2'), 2), (Char('3'), 3)]);
/// assert!(parse_runs("2233").is_err());
/// # Ok::<(), hufflab::input::InputError>(())
/// ```
pub fn parse_runs(text: &str) -> Result<Vec<(Symbol, usize)>, InputError> {
    let words = tokens::words(text);
    let mut atoms = Vec::new();
    for word in &words {
        push_atoms(word, &mut atoms)?;
    }
    let paired = |symbol: usize| -> Option<Vec<_>> {
        (atoms.chunks(2))
            .map(|pair| Some((pair.get(symbol)?.symbol()?, pair.get(1 - symbol)?.digits()?)))
            .collect()
    };
    let runs = match paired(0).or_else(|| paired(1)) {
        Some(runs) => runs,
        None => with_ones_left_out(&atoms, text)?,
    };
    let counted =
        runs.into_iter().zip(1..).map(|((symbol, digits), position)| match digits.parse::<u32>() {
            Ok(count @ 1..) => Ok((symbol, count as usize)),
            _ => Err(InputError::BadRunCount { found: excerpt(digits), position, limit: u32::MAX }),
        });
    counted.collect()
}

/// The byte that a word such as `0xC3` stands for.
pub(super) fn byte_of(word: &str) -> Option<u8> {
    u8::from_str_radix(word.strip_prefix("0x").filter(|digits| digits.len() == 2)?, 16).ok()
}

fn push_atoms<'a>(word: &'a Token, atoms: &mut Vec<Atom<'a>>) -> Result<(), InputError> {
    let mut rest = word.text.as_str();
    if let Some(byte) = byte_of(rest) {
        atoms.push(Atom::Symbol(Symbol::Byte(byte)));
        return Ok(());
    }
    if word.literal {
        let symbol =
            rest.parse().map_err(|_| InputError::AmbiguousRuns { found: excerpt(rest) })?;
        atoms.push(Atom::Symbol(Symbol::Char(symbol)));
        return Ok(());
    }
    let start = atoms.len();
    while let Some(first) = rest.chars().next() {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        atoms.push(match first {
            '0'..='9' => Atom::Digits(&rest[..digits]),
            _ => Atom::Symbol(Symbol::Char(tokens::meant_by(first))),
        });
        rest = &rest[digits.max(first.len_utf8())..];
    }
    match atoms[start..] {
        [_, Atom::Symbol(Symbol::Char('×' | '*' | '^')), _] => drop(atoms.remove(start + 1)),
        [Atom::Symbol(Symbol::Char('×'))] if word.gap == tokens::Gap::Space => drop(atoms.pop()),
        _ => {}
    }
    Ok(())
}

/// Reads `a4bc2` or `4ab2c`. Only the ends show on which side of its symbol a count stands.
fn with_ones_left_out<'a>(
    atoms: &'a [Atom],
    text: &str,
) -> Result<Vec<(Symbol, &'a str)>, InputError> {
    let is_count = |atom: Option<&Atom>| atom.is_some_and(|atom| atom.digits().is_some());
    if let Some([Atom::Digits(a), Atom::Digits(b)]) =
        atoms.windows(2).find(|pair| pair.iter().all(|atom| atom.digits().is_some()))
    {
        return Err(InputError::AmbiguousRuns { found: excerpt(&format!("{a} {b}")) });
    }
    let count_first = is_count(atoms.first());
    if count_first == is_count(atoms.last()) && atoms.iter().any(|atom| atom.digits().is_some()) {
        return Err(InputError::AmbiguousRuns { found: excerpt(text.trim()) });
    }
    let runs = atoms.iter().enumerate().filter_map(|(index, atom)| {
        let Atom::Symbol(symbol) = atom else { return None };
        let count = atoms.get(if count_first { index - 1 } else { index + 1 });
        Some((*symbol, count.and_then(Atom::digits).unwrap_or("1")))
    });
    Ok(runs.collect())
}
