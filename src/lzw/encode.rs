//! The encoder: take the longest known phrase, send its code, add it with the next symbol.

use std::collections::HashMap;

use super::dictionary::{Dictionary, MAX_TEXT};
use super::{Alphabet, Change, Coding, Error, Options, Step};
use crate::symbol::{self, Symbol};

/// Encodes `text`, recording every step.
///
/// ```
/// use hufflab::lzw::{self, Alphabet, Options};
/// use hufflab::symbol::SymbolKind;
///
/// let options = Options { alphabet: Alphabet::Bytes, ..Options::default() };
/// assert_eq!(lzw::encode(&SymbolKind::Chars.split("aaaa"), &options)?.codes(), [97, 256, 97]);
/// # Ok::<(), lzw::Error>(())
/// ```
pub fn encode(text: &[Symbol], options: &Options) -> Result<Coding, Error> {
    let text = match options.alphabet {
        Alphabet::Bytes => symbol::join(text).into_iter().map(Symbol::Byte).collect(),
        _ => text.to_vec(),
    };
    if text.len() > MAX_TEXT {
        return Err(Error::LzwTooLong { position: MAX_TEXT + 1, limit: MAX_TEXT });
    }
    let mut dictionary = Dictionary::new(options.checked_alphabet(&text)?, options);
    let letters: HashMap<Symbol, u32> = dictionary.letters().collect();
    // The trie's edges: a phrase's code and a symbol give the code of the longer phrase.
    let mut longer: HashMap<(u32, Symbol), u32> = HashMap::new();
    let mut steps = Vec::new();
    let mut start = 0;

    while let Some(&symbol) = text.get(start) {
        let unknown = Error::LzwUnknownSymbol { symbol, position: start + 1 };
        let mut code = *letters.get(&symbol).ok_or(unknown)?;
        let mut span = start..start + 1;
        while let Some(&found) = text.get(span.end).and_then(|&next| longer.get(&(code, next))) {
            code = found;
            span.end += 1;
        }

        let highest = dictionary.next_code() - 1;
        let next = text.get(span.end);
        let change = next.map_or(Change::Nothing, |_| dictionary.change_after(span.len()));
        if let (Change::Added, Some(&next)) = (change, next) {
            longer.insert((code, next), dictionary.add(code, &span, next));
        } else if change == Change::Reset {
            dictionary.reset();
            longer.clear();
        }

        start = span.end;
        let just_added = steps.last().is_some_and(|last: &Step| last.change == Change::Added);
        steps.push(Step {
            span,
            code,
            width: dictionary.width(highest),
            change,
            not_yet_defined: just_added && code == highest,
            live: dictionary.live(),
        });
    }
    Ok(dictionary.into_coding(text, steps))
}
