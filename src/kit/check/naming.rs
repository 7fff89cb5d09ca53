//! Finds which of the question's symbols each of a student's labels means.

use std::collections::HashMap;

use crate::{input, message::Message};

pub struct Naming {
    /// For each label, its symbol, if it has one.
    pub symbols: Vec<Option<usize>>,
    differs_in_case: bool,
}

impl Naming {
    /// All labels are read in one way: as they are, as the numbers of characters, or in either case.
    pub fn new<'a>(known: &[String], labels: impl Iterator<Item = &'a str> + Clone) -> Self {
        let ways: [fn(&str) -> Option<String>; 4] = [
            |label| Some(label.into()),
            |label| {
                input::character_numbered(label).filter(|&it| it != '\u{100}').map(String::from)
            },
            |label| Some(label.to_lowercase()),
            |label| Some(label.to_uppercase()),
        ];
        let index_of: HashMap<&str, usize> = known.iter().map(String::as_str).zip(0..).collect();
        let named = ways.into_iter().enumerate().map(|(way, read)| {
            let mut is_taken = vec![false; known.len()];
            let symbol = |label: &str| {
                let find = |name: &str| index_of.get(name).copied();
                let found =
                    read(label).and_then(|name| find(&name).or_else(|| find(&alias(&name)?)));
                let found = found.or_else(|| find(&alias(label)?));
                found.filter(|&symbol| !std::mem::replace(&mut is_taken[symbol], true))
            };
            Self { symbols: labels.clone().map(symbol).collect(), differs_in_case: way > 1 }
        });
        let strangers = |naming: &Self| naming.symbols.iter().filter(|it| it.is_none()).count();
        named.min_by_key(strangers).unwrap_or(Self { symbols: Vec::new(), differs_in_case: false })
    }

    pub fn note(&self) -> Option<Message> {
        self.differs_in_case.then(|| Message::new("check-read-case"))
    }
}

/// What a label stands for when the question has no such symbol.
fn alias(label: &str) -> Option<String> {
    const ENDS: [&str; 7] = ["eof", "pseudo_eof", "pseudo-eof", "eot", "end", "fin", "256"];
    let byte =
        label.parse::<char>().ok().and_then(|it| u8::try_from(it).ok()).filter(|it| !it.is_ascii());
    match label {
        "_" => Some(" ".into()),
        _ if ENDS.contains(&label.trim_matches(['<', '>']).to_lowercase().as_str()) => {
            Some("EOF".into())
        }
        _ => byte
            .map(|byte| format!("0x{byte:02X}"))
            .or(input::character_named(label).map(String::from)),
    }
}
