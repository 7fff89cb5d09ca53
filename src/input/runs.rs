//! Runs, in the many ways that courses write them.

use super::{
    MAX_ITEMS,
    bits::packed_bytes,
    error::{InputError, ReadError, excerpt},
    lexer::words,
    marks::{Comma, Gap, is_digits, without_label},
    names::{byte_of, character_named, meant_by},
    records, sheet,
    token::Token,
    value::Value,
};
use crate::{message::Message, symbol::Symbol};

/// Room for `("\u00A0", 1000000), `.
const MAX_RUN_BYTES: usize = 24;

/// Runs, with a note if their digits could be paired the other way round.
pub(crate) struct TypedRuns {
    pub runs: Vec<(Symbol, usize)>,
    pub note: Option<Message>,
}

/// A symbol, or digits that are a count or, if there is only one, perhaps a symbol.
#[derive(Clone, Copy)]
struct Atom {
    symbol: Option<Symbol>,
    count: Option<u64>,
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
    Ok(read_runs(text, "").map_err(ReadError::narrowed)?.runs)
}

/// As [`parse_runs`]. With the reading `count-first`, `(3,1)` is `111`.
pub(crate) fn read_runs(text: &str, pick: &str) -> Result<TypedRuns, ReadError> {
    if packed_bytes(text).is_some() {
        return Err(ReadError::PackedBytes);
    }
    let atoms = atoms(text)?;
    let paired = |symbol_at: usize| -> Option<Vec<(Symbol, u64)>> {
        let run =
            |pair: &[Atom]| Some((pair.get(symbol_at)?.symbol?, pair.get(1 - symbol_at)?.count?));
        atoms.chunks(2).map(run).collect()
    };
    let (runs, note) = match (paired(0), paired(1)) {
        (Some(symbol_first), Some(count_first)) if !atoms.is_empty() => {
            let has_zero = |runs: &[(Symbol, u64)]| runs.iter().any(|run| run.1 == 0);
            let is_turned = pick == "count-first"
                || pick != "symbol-first" && has_zero(&symbol_first) && !has_zero(&count_first);
            let (runs, other) = if is_turned {
                (count_first, "symbol-first")
            } else {
                (symbol_first, "count-first")
            };
            let note =
                Message::new("input-digit-runs").with("symbol", runs[0].0).with("count", runs[0].1);
            (runs, Some(note.with("reading", other)))
        }
        (Some(runs), _) | (_, Some(runs)) => (runs, None),
        (None, None) => (with_ones_left_out(&atoms, text, pick)?, None),
    };
    let counted =
        runs.into_iter().zip(1..).map(|((symbol, count), position)| match u32::try_from(count) {
            Ok(count @ 1..) => Ok((symbol, count as usize)),
            _ => Err(bad_count(&count.to_string(), position)),
        });
    Ok(TypedRuns { runs: counted.collect::<Result<_, _>>()?, note })
}

fn bad_count(found: &str, position: usize) -> InputError {
    InputError::BadRunCount { found: excerpt(found), position, limit: u32::MAX }
}

fn atoms(text: &str) -> Result<Vec<Atom>, ReadError> {
    if text.len() > MAX_RUN_BYTES * MAX_ITEMS {
        return Err(ReadError::ListTooLong { limit: MAX_ITEMS });
    }
    let mut atoms = Vec::new();
    if let Some(rows) = sheet::under(text, ["symb lett char carac", "length longueur count nombre"])
    {
        rows.iter().try_for_each(|[symbol, count]| push_pair(symbol, count, &mut atoms))?;
        return Ok(atoms);
    }
    let printed = Value::parse(text, Comma::Separator)?.filter(|it| it.is_bracketed);
    // `[Many (3, 'a'); One 'b']`, in which `One` may have been taken for a bit.
    let lone = |run: &Value| match &run.items[..] {
        [one, symbol] if one.word.text == "One" => Some(symbol.word.clone()),
        _ => run.atom().filter(|_| run.name.len() > 2).cloned(),
    };
    if let Some(list) = printed.as_ref().filter(|it| it.items.iter().any(|run| lone(run).is_some()))
    {
        for run in &list.items {
            match (lone(run), &run.items[..]) {
                (Some(symbol), _) => push_pair(&symbol, &Token::new("1", false, 1), &mut atoms)?,
                (_, [count, symbol]) if symbol.word.literal => {
                    push_pair(&symbol.word, &count.word, &mut atoms)?
                }
                (_, [first, second]) => push_pair(&first.word, &second.word, &mut atoms)?,
                _ => {
                    return Err(InputError::AmbiguousRuns {
                        found: excerpt(&text[run.span.clone()]),
                    }
                    .into());
                }
            }
        }
        return Ok(atoms);
    }
    if let Some(Ok(grid)) = printed.as_ref().map(records::grid)
        && grid.rows.iter().all(|row| row.len() == 2)
    {
        for row in &grid.rows {
            push_pair(&row[0], &row[1], &mut atoms)?;
        }
        return Ok(atoms);
    }
    let list = Some(without_label(text)).filter(|rest| rest.starts_with(char::is_whitespace));
    let mut words = words(list.unwrap_or(text)).peekable();
    while let Some((word, before)) = words.next() {
        // `(a,4)` and `a:4` are one run each, whatever they hold.
        let opens = before.trim_end().ends_with(['(', '[', '{']);
        let is_second = |(next, between): &(Token, &str)| {
            next.is_assigned() || opens && matches!(between.trim(), "," | ";")
        };
        let is_compact = !word.is_value()
            && word.text.contains(|c: char| c.is_ascii_digit())
            && byte_of(&word.text).is_none();
        match words.next_if(|next| !is_compact && is_second(next)) {
            Some((second, _)) => push_pair(&word, &second, &mut atoms)?,
            None => push_word(&word, &mut atoms)?,
        }
        if atoms.len() > 2 * MAX_ITEMS {
            return Err(ReadError::ListTooLong { limit: MAX_ITEMS });
        }
    }
    Ok(atoms)
}

/// The word as one symbol or one count.
fn atom(word: &Token) -> Option<Atom> {
    let character = word.text.parse().ok().map(|c| if word.literal { c } else { meant_by(c) });
    let symbol = byte_of(&word.text).map(Symbol::Byte).or(character.map(Symbol::Char));
    let is_count = !word.literal && !word.text.is_empty() && is_digits(&word.text);
    let count = is_count.then(|| word.text.parse().unwrap_or(u64::MAX));
    (symbol.is_some() || is_count).then_some(Atom { symbol, count })
}

fn push_pair(first: &Token, second: &Token, atoms: &mut Vec<Atom>) -> Result<(), InputError> {
    let named = |word: &Token| {
        Some(Atom { symbol: Some(Symbol::Char(character_named(&word.text)?)), count: None })
    };
    let pair = [first, second].map(|word| {
        named(word).filter(|_| !word.literal).or_else(|| atom(word)).or_else(|| named(word))
    });
    let position = atoms.len() / 2 + 1;
    match pair {
        [Some(one), Some(other)] if one.count.or(other.count).is_some() => {
            atoms.extend([one, other])
        }
        [None, _] if first.is_value() => return Err(bad_count(&first.text, position)),
        [None, _] => return Err(InputError::AmbiguousRuns { found: excerpt(&first.text) }),
        [Some(Atom { count: Some(_), .. }), None] if !second.is_value() => {
            return Err(InputError::AmbiguousRuns { found: excerpt(&second.text) });
        }
        _ => return Err(bad_count(&second.text, position)),
    }
    Ok(())
}

/// Cuts a word such as `a4b1`, `a⁴b` or `a×4`.
fn push_word(word: &Token, atoms: &mut Vec<Atom>) -> Result<(), InputError> {
    let is_sign = |atom: &Atom| matches!(atom.symbol, Some(Symbol::Char('×' | '*' | '^')));
    if word.text == "×" && !word.literal && word.gap == Gap::Space {
        return Ok(());
    } else if let Some(atom) = atom(word) {
        atoms.push(atom);
        return Ok(());
    } else if word.literal && !word.text.contains(|c: char| c.is_ascii_digit()) {
        return Err(InputError::AmbiguousRuns { found: excerpt(&word.text) });
    }
    // After a symbol that has no count yet, `-3` and `1.5` are meant as its count.
    let awaits_count =
        atoms.len() % 2 == 1 && atoms[atoms.len() - 1].count.is_none() && atoms[0].count.is_none();
    if awaits_count && word.is_value() && !word.text.contains(char::is_alphabetic) {
        return Err(bad_count(&word.text, atoms.len() / 2 + 1));
    }
    let lowered = |c| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..).find(|it| it.0 == c).map_or(c, |it| it.1);
    let is_raised = !word.text.contains(|c: char| c.is_ascii_digit());
    let plain = (is_raised && !word.text.is_ascii())
        .then(|| word.text.chars().map(lowered).collect::<String>());
    let (start, mut rest) = (atoms.len(), plain.as_deref().unwrap_or(&word.text));
    while let Some(first) = rest.chars().next().filter(|_| atoms.len() <= 2 * MAX_ITEMS) {
        let length = rest.bytes().take_while(u8::is_ascii_digit).count().max(first.len_utf8());
        atoms.extend(atom(&Token::new(&rest[..length], false, word.line)));
        rest = &rest[length..];
    }
    if matches!(&atoms[start..], [_, sign, _] if is_sign(sign)) {
        atoms.remove(start + 1);
    }
    Ok(())
}

/// Reads `a4bc2` or `4ab2c`. Only the ends show on which side of its symbol a count stands.
fn with_ones_left_out(
    atoms: &[Atom],
    text: &str,
    pick: &str,
) -> Result<Vec<(Symbol, u64)>, ReadError> {
    let count_at = |index: usize| atoms.get(index)?.count;
    if let Some((a, b)) = (1..atoms.len()).find_map(|at| count_at(at - 1).zip(count_at(at))) {
        return Err(InputError::AmbiguousRuns { found: format!("{a} {b}") }.into());
    }
    let cause = InputError::AmbiguousRuns { found: excerpt(text.trim()) };
    let count_first = match [0, atoms.len() - 1].map(|end| count_at(end).is_some()) {
        [true, true] => return Err(cause.into()),
        [false, false] if atoms.iter().any(|it| it.count.is_some()) => match pick {
            _ if text.contains('(') => return Err(cause.into()),
            "symbol-first" | "count-first" => pick == "count-first",
            _ => {
                return Err(ReadError::TwoReadings {
                    cause,
                    readings: &["symbol-first", "count-first"],
                });
            }
        },
        [starts, _] => starts,
    };
    let runs = atoms.iter().enumerate().filter(|(_, atom)| atom.count.is_none()).filter_map(
        |(at, atom)| {
            Some((
                atom.symbol?,
                count_at(if count_first { at.wrapping_sub(1) } else { at + 1 }).unwrap_or(1),
            ))
        },
    );
    Ok(runs.collect())
}
