//! From a scenario's parameters to the coder's options.

use crate::{
    input,
    lzw::{Alphabet, Options},
    symbol::{self, Symbol, SymbolKind},
    trace::{Error, Scenario},
};

/// The options of an LZW scenario, and what its text is cut into.
pub(crate) fn options(scenario: &Scenario) -> Result<(Options, SymbolKind), Error> {
    let kind = scenario.choice("symbols");
    let (alphabet, kind) = match scenario.get("alphabet") {
        None => (Alphabet::Text, kind),
        Some("bytes") => (Alphabet::Bytes, SymbolKind::Bytes),
        Some(list) => {
            let letters = input::parse_alphabet(list)?;
            if kind == SymbolKind::Bytes || letters.iter().any(|it| matches!(it, Symbol::Byte(_))) {
                let bytes = symbol::join(&letters).into_iter().map(Symbol::Byte).collect();
                (Alphabet::List(bytes), SymbolKind::Bytes)
            } else {
                (Alphabet::List(letters), kind)
            }
        }
    };
    let options = Options {
        alphabet,
        first_code: scenario.number("first-code").unwrap_or(0),
        max_phrase: scenario.number("max-phrase"),
        width: scenario.choice("width"),
        max_entries: scenario.number("max-entries"),
        when_full: scenario.choice("when-full"),
    };
    Ok((options, kind))
}
