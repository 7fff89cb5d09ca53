//! From a scenario's parameters to the coder's options.

use crate::{
    choice::choice,
    kit::*,
    lzw::{Alphabet, Options},
    symbol::SymbolKind,
};

choice! {
    /// How codes are written and read: the `base` option.
    Base {
        /// In base ten.
        Decimal = "decimal",
        /// In hexadecimal.
        Hex = "hex",
    }
}

impl Base {
    pub fn unit(self) -> Unit {
        if self == Self::Hex { Unit::HexCode } else { Unit::Code }
    }

    pub fn radix(self) -> u32 {
        if self == Self::Hex { 16 } else { 10 }
    }
}

/// The options of an LZW scenario, and what its text is cut into.
pub fn options(scenario: &Scenario) -> Result<(Options, SymbolKind), Error> {
    let Letters { listed, name, numbered_from, kind } = Letters::of(scenario)?;
    let alphabet = match name {
        Some("bytes") => Alphabet::Bytes,
        _ => listed.map_or(Alphabet::Text, Alphabet::List),
    };
    let options = Options {
        alphabet,
        first_code: scenario.number("first-code").or(numbered_from).unwrap_or(0),
        max_phrase: scenario.number("max-phrase"),
        width: scenario.choice("width"),
        max_entries: scenario.number("max-entries"),
        when_full: scenario.choice("when-full"),
    };
    Ok((options, kind))
}
