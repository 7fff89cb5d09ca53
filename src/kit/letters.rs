//! The `alphabet` option: `bytes`, `ascii`, a list, or by default the text's own symbols.

use std::collections::HashSet;

use serde::Serialize;

use super::{Error, Scenario};
use crate::{
    input,
    symbol::{self, Symbol, SymbolKind, visible},
};

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename = "alphabet-repeats")]
#[error("the alphabet has “{symbol}” twice, the second time at position {position}: remove one")]
struct Repeats {
    symbol: String,
    position: usize,
}

pub struct Letters {
    /// The symbols in order, unless the option is not given.
    pub listed: Option<Vec<Symbol>>,
    /// `bytes` or `ascii`, if it was given by that name.
    pub name: Option<&'static str>,
    /// The first symbol's code, if it was given as a table of codes.
    pub numbered_from: Option<u32>,
    /// What the text is cut into, which an alphabet of bytes settles.
    pub kind: SymbolKind,
}

impl Letters {
    pub fn of(scenario: &Scenario) -> Result<Self, Error> {
        let (name, kind) = (Self::name_in(scenario), scenario.choice("symbols"));
        let (listed, numbered_from): (Vec<Symbol>, _) = match (name, scenario.get("alphabet")) {
            (Some("ascii"), _) => (('\0'..='\x7f').map(Symbol::Char).collect(), None),
            (Some(_), _) => ((0..=u8::MAX).map(Symbol::Byte).collect(), None),
            (None, Some(list)) => input::read_alphabet(list)?,
            (None, None) => return Ok(Self { listed: None, name, numbered_from: None, kind }),
        };
        if kind == SymbolKind::Bytes || listed.iter().any(|it| matches!(it, Symbol::Byte(_))) {
            let listed = Some(symbol::join(&listed).into_iter().map(Symbol::Byte).collect());
            return Ok(Self { listed, name, numbered_from, kind: SymbolKind::Bytes });
        }
        Ok(Self { listed: Some(listed), name, numbered_from, kind })
    }

    pub fn name_in(scenario: &Scenario) -> Option<&'static str> {
        match scenario.get("alphabet")?.trim().to_lowercase().as_str() {
            "bytes" | "octets" => Some("bytes"),
            "ascii" => Some("ascii"),
            _ => None,
        }
    }

    /// The alphabet to code `text` with.
    pub fn for_text(&self, text: &[Symbol]) -> Result<Vec<Symbol>, Error> {
        let Some(listed) = &self.listed else { return Ok(symbol::sorted_alphabet(text)) };
        let mut seen = HashSet::new();
        match listed.iter().zip(1..).find(|&(symbol, _)| !seen.insert(symbol)) {
            Some((it, position)) => {
                Err(Repeats { symbol: visible(&it.to_string()), position }.into())
            }
            None => Ok(listed.clone()),
        }
    }

    /// The value of the option that gives `alphabet` again.
    pub fn written(&self, alphabet: &[Symbol]) -> String {
        self.name.map_or_else(|| input::format_alphabet(alphabet), String::from)
    }
}
