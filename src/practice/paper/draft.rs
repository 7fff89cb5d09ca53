//! A paper as it is written: keys and values, right or wrong. TOML and the page's form both give one.

use std::ops::Range;

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::error::{Fault, PaperError};
use crate::{
    input,
    kit::quoted,
    trace::{Route, TraceError},
};

pub(super) const VERSION: u32 = 1;
pub(super) const PATH: &str = "paper";

const MAX_BYTES: usize = 1_000_000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Draft {
    pub settings: Section,
    pub questions: Vec<Section>,
}

/// The top of the file, or one question.
#[derive(Clone, Debug, Default)]
pub(crate) struct Section {
    pub line: Option<usize>,
    pub entries: Vec<Entry>,
}

/// Only `answer` may have several values.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub key: String,
    pub values: Vec<String>,
    pub line: Option<usize>,
}

impl Draft {
    pub fn from_toml(source: &str) -> Result<Self, PaperError> {
        if source.len() > MAX_BYTES {
            return Err(PaperError::new(Fault::PaperTooLong { limit: MAX_BYTES }));
        }
        let text = source.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let source =
            Source { breaks: text.match_indices('\n').map(|it| it.0).collect(), text: &text };
        let document = DeTable::parse(&text).map_err(|error| {
            let cause = Fault::NotToml { reason: error.message().trim().into() };
            PaperError::at(error.span().map(|span| source.line(span)), cause)
        })?;
        let mut top = document.into_inner();
        // A later version may have any keys, so it is told by its number before they are read.
        if let Some(version) = top.remove("version") {
            let found = source.scalar(&version).unwrap_or_default();
            check_version(&found)
                .map_err(|it| PaperError::at(Some(source.line(version.span())), it))?;
        }
        let misshapen = |span| PaperError::at(Some(source.line(span)), Fault::PaperQuestionTable);
        let mut questions = Vec::new();
        if let Some(list) = top.remove("question") {
            let DeValue::Array(tables) = list.get_ref() else { return Err(misshapen(list.span())) };
            for (index, table) in tables.iter().enumerate() {
                let DeValue::Table(keys) = table.get_ref() else {
                    return Err(misshapen(table.span()));
                };
                let section = source.section(keys).map_err(|error| error.within(index))?;
                questions.push(Section { line: Some(source.line(table.span())), ..section });
            }
        }
        let is_question = |it: &DeValue| matches!(it, DeValue::Array(_) | DeValue::Table(_));
        if let Some((key, _)) = top.iter().find(|(key, it)| {
            key.get_ref().to_lowercase().starts_with("question") && is_question(it.get_ref())
        }) {
            return Err(misshapen(key.span()));
        }
        Ok(Self { settings: source.section(&top)?, questions })
    }

    pub fn from_link(link: &str) -> Result<Self, PaperError> {
        let route = Route::parse(link).map_err(PaperError::new)?;
        let version = route.get("v").filter(|_| route.path == PATH);
        version.map_or(Err(Fault::NotAPaperLink), check_version).map_err(PaperError::new)?;
        let source = route.get("paper").ok_or_else(|| PaperError::new(Fault::NotAPaperLink))?;
        // Cut between two lines, the rest would still be a paper.
        if route.get("sum") != Some(&checksum(source)) {
            let position = link.trim().chars().count();
            return Err(PaperError::new(TraceError::LinkCutShort {
                option: PATH.into(),
                position,
            }));
        }
        // Nobody sees the lines of a link.
        let mut draft = Self::from_toml(source).map_err(|it| PaperError { line: None, ..it })?;
        for section in draft.questions.iter_mut().chain([&mut draft.settings]) {
            section.line = None;
            section.entries.iter_mut().for_each(|entry| entry.line = None);
        }
        Ok(draft)
    }

    /// A paper of one question, with these keys.
    pub fn of_one(keys: Vec<(&str, String)>, variants: usize) -> Self {
        let section = |keys: Vec<(&str, String)>| Section {
            line: None,
            entries: keys.into_iter().map(|(key, it)| Entry::new(key, vec![it])).collect(),
        };
        Self {
            settings: section(vec![("variants", variants.to_string())]),
            questions: vec![section(keys)],
        }
    }

    pub fn toml(&self) -> String {
        format!("version = {VERSION}\n{}", self.body("\n"))
    }

    pub fn link(&self) -> String {
        let source = self.body("");
        let parameters =
            [("v", VERSION.to_string()), ("sum", checksum(&source)), ("paper", source)];
        let parameters = parameters.map(|(name, value)| (name.to_owned(), value)).into();
        Route { path: PATH.into(), parameters }.to_string()
    }

    fn body(&self, gap: &str) -> String {
        let question = |section: &Section| format!("{gap}[[question]]\n{}", section.toml());
        self.settings.toml() + &self.questions.iter().map(question).collect::<String>()
    }
}

impl Entry {
    pub fn new(key: &str, values: Vec<String>) -> Self {
        Self { key: key.into(), values, line: None }
    }
}

impl Section {
    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.key == key)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        Some(self.entry(key)?.values.first()?)
    }

    /// A fault on the line of `key`, or else on the section's first.
    pub fn fault(&self, key: &str, cause: impl Into<crate::trace::Error>) -> PaperError {
        PaperError::at(self.entry(key).map_or(self.line, |entry| entry.line), cause)
    }

    fn toml(&self) -> String {
        let line = |Entry { key, values, .. }: &Entry| {
            let is_bare =
                !key.is_empty() && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
            let name = if is_bare { key.clone() } else { string(key) };
            let is_number = |it: &str| {
                it.parse::<f64>().is_ok_and(|n| (0.0..1e15).contains(&n) && n.to_string() == it)
            };
            match &values[..] {
                [one]
                    if ["variants", "seed", "marks"].contains(&key.as_str()) && is_number(one) =>
                {
                    format!("{name} = {one}\n")
                }
                [one] => format!("{name} = {}\n", string(one)),
                _ => format!(
                    "{name} = [{}]\n",
                    values.iter().map(|it| string(it)).collect::<Vec<_>>().join(", ")
                ),
            }
        };
        self.entries.iter().map(line).collect()
    }
}

/// TOML's strings are JSON's, but that they must also escape DEL.
fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string().replace('\u{7f}', "\\u007f")
}

fn checksum(source: &str) -> String {
    format!("{:04x}", crc32fast::hash(source.as_bytes()) & 0xFFFF)
}

fn check_version(found: &str) -> Result<(), Fault> {
    match found.parse() {
        Ok(VERSION) => Ok(()),
        _ => Err(Fault::PaperVersion { found: quoted(found), known: VERSION }),
    }
}

struct Source<'a> {
    text: &'a str,
    breaks: Vec<usize>,
}

impl Source<'_> {
    fn line(&self, span: Range<usize>) -> usize {
        1 + self.breaks.partition_point(|&at| at < span.start)
    }

    fn section(&self, table: &DeTable) -> Result<Section, PaperError> {
        let mut entries = Vec::new();
        for (key, value) in in_order(table) {
            let line = Some(self.line(value.span()));
            let values = match value.get_ref() {
                DeValue::Array(items) if key == "answer" => {
                    items.iter().map(|it| self.scalar(it)).collect()
                }
                DeValue::Table(pairs) if key == "weights" => self.pairs(pairs).map(|it| vec![it]),
                _ => self.scalar(value).map(|it| vec![it]),
            };
            let values = values
                .ok_or_else(|| PaperError::at(line, Fault::PaperValue { key: quoted(key) }))?;
            entries.push(Entry { key: key.into(), values, line });
        }
        Ok(Section { line: None, entries })
    }

    /// A number is taken as it is written, since `decode = 1e10` is not meant as one.
    fn scalar(&self, value: &Spanned<DeValue>) -> Option<String> {
        match value.get_ref() {
            DeValue::String(text) => Some(text.to_string()),
            DeValue::Array(_) | DeValue::Table(_) => None,
            _ => Some(self.text.get(value.span())?.into()),
        }
    }

    /// `{ a = 5, b = 2 }`, as weights are typed.
    fn pairs(&self, table: &DeTable) -> Option<String> {
        let pairs =
            in_order(table).into_iter().map(|(key, it)| Some((key.into(), self.scalar(it)?)));
        Some(input::format_pairs(&pairs.collect::<Option<Vec<_>>>()?))
    }
}

fn in_order<'a, 'b>(table: &'a DeTable<'b>) -> Vec<(&'a str, &'a Spanned<DeValue<'b>>)> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    entries.into_iter().map(|(key, value)| (key.get_ref().as_ref(), value)).collect()
}
