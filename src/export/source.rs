//! A step's tree and results as values to paste into a program's test.

use serde_json::Value;

use crate::{
    choice::Choice,
    input,
    trace::{Figure, FigureNode, Glyph, Shape},
};

/// The keys of a summary that a test would compare its own results with.
const RESULTS: &[&str] =
    &["codes", "tokens", "pairs", "last", "row", "ranks", "lengths", "runs", "bits", "entropy"];

/// A programming language to export in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum SourceLanguage {
    /// Nested tuples, dictionaries and lists.
    #[default]
    Python,
    /// A variant type, and lists of pairs.
    Ocaml,
}

impl Choice for SourceLanguage {
    const ALL: &'static [Self] = &[Self::Python, Self::Ocaml];

    fn name(self) -> &'static str {
        match self {
            Self::Python => "python",
            Self::Ocaml => "ocaml",
        }
    }
}

impl SourceLanguage {
    /// One definition for the tree, if `figure` is a code's whole tree, and one for each result.
    pub(super) fn definitions(self, figure: Option<&Figure>, summary: &Value) -> String {
        let tree = figure.and_then(|figure| self.tree(&figure.nodes));
        let results = RESULTS
            .iter()
            .filter_map(|&name| Some(self.definition(name, &self.value(summary.get(name)?))));
        tree.into_iter().chain(results).collect()
    }

    fn definition(self, name: &str, value: &str) -> String {
        match self {
            Self::Python => format!("{name} = {value}\n"),
            Self::Ocaml => format!("let {name} = {value}\n"),
        }
    }

    /// The nodes come in preorder, so read backward each fork finds its two subtrees on the stack.
    fn tree(self, nodes: &[FigureNode]) -> Option<String> {
        let are_whole = nodes
            .iter()
            .all(|node| node.weight.as_ref().is_some_and(|it| it.parse::<u32>().is_ok()));
        let symbols = || nodes.iter().filter_map(|node| node.glyph.as_ref().map(symbol));
        let are_chars = symbols().all(|symbol| symbol.len() == 1)
            && nodes.iter().all(|it| it.shape != Shape::Escape);
        let mut stack: Vec<(Option<usize>, String)> = Vec::new();
        for node in nodes.iter().rev() {
            let weight = node
                .weight
                .as_ref()
                .filter(|_| are_whole)
                .map(|it| format!("{it}, "))
                .unwrap_or_default();
            let (constructor, fields) = match (node.shape, &node.glyph) {
                (Shape::Inner, None) => {
                    let mut child =
                        || Some(stack.pop_if(|(parent, _)| *parent == Some(node.id))?.1);
                    ("Node", format!("{}, {}", child()?, child()?))
                }
                (Shape::Leaf, Some(glyph)) => ("Leaf", self.text(&symbol(glyph), are_chars)),
                (Shape::Escape, _) => ("Leaf", self.text("NYT", false)),
                _ => return None,
            };
            let is_bare = constructor == "Leaf" && !are_whole;
            stack.push((
                node.parent,
                match self {
                    Self::Python if is_bare => fields,
                    Self::Python => format!("({weight}{fields})"),
                    Self::Ocaml if is_bare => format!("Leaf {fields}"),
                    Self::Ocaml => format!("{constructor} ({weight}{fields})"),
                },
            ));
        }
        let [(_, root)] = &stack[..] else { return None };
        let (weight, leaf) =
            (if are_whole { "int * " } else { "" }, if are_chars { "char" } else { "string" });
        let declaration =
            format!("type tree = Leaf of {weight}{leaf} | Node of {weight}tree * tree\n");
        Some(
            if self == Self::Ocaml { declaration } else { String::new() }
                + &self.definition("tree", root),
        )
    }

    fn value(self, value: &Value) -> String {
        let list = |items: Vec<String>| {
            format!("[{}]", items.join(if self == Self::Python { ", " } else { "; " }))
        };
        match value {
            Value::String(text) => self.text(text, false),
            Value::Object(entries) => {
                let are_chars = entries.keys().all(|key| key.len() == 1);
                let pairs = entries
                    .iter()
                    .map(|(key, value)| (self.text(key, are_chars), self.value(value)));
                match self {
                    Self::Python => format!(
                        "{{{}}}",
                        pairs
                            .map(|(key, it)| format!("{key}: {it}"))
                            .collect::<Vec<_>>()
                            .join(", ")
                    ),
                    Self::Ocaml => list(pairs.map(|(key, it)| format!("({key}, {it})")).collect()),
                }
            }
            Value::Array(items) => {
                let fields = || items.iter().filter_map(Value::as_array).flatten();
                let are_chars = fields().filter_map(Value::as_str).all(|text| text.len() == 1);
                let field = |it: &Value| {
                    it.as_str().map_or_else(|| self.value(it), |text| self.text(text, are_chars))
                };
                // The items of an OCaml list have one type, which symbols and matches lack.
                let is_mixed = items.iter().any(Value::is_string) && fields().next().is_some();
                let tag = |name| if is_mixed && self == Self::Ocaml { name } else { "" };
                let item = |item: &Value| match item.as_array() {
                    Some(fields) if is_mixed || !fields.iter().all(Value::is_number) => {
                        let fields: Vec<_> = fields.iter().map(field).collect();
                        format!("{}({})", tag("`Match "), fields.join(", "))
                    }
                    _ => tag("`Symbol ").to_owned() + &self.value(item),
                };
                list(items.iter().map(item).collect())
            }
            other => other.to_string(),
        }
    }

    /// A literal. OCaml's characters are single bytes, so `is_char` holds only for ASCII.
    fn text(self, text: &str, is_char: bool) -> String {
        let quote = if self == Self::Python || is_char { '\'' } else { '"' };
        let escaped = |character: char| match (character, u32::from(character)) {
            ('\n', _) => "\\n".into(),
            _ if character == quote || character == '\\' => format!("\\{character}"),
            (' '..='~', _) => character.to_string(),
            (_, code @ ..0x80) => format!("\\x{code:02x}"),
            _ if character.is_alphanumeric() => character.to_string(),
            (_, code) if self == Self::Python => format!("\\U{code:08x}"),
            (_, code) => format!("\\u{{{code:x}}}"),
        };
        format!("{quote}{}{quote}", text.chars().map(escaped).collect::<String>())
    }
}

/// The symbol itself, where the glyph shows a stand-in for it.
fn symbol(glyph: &Glyph) -> String {
    let invisible = glyph.name.and_then(|_| input::character_named(&glyph.text));
    invisible.map_or_else(
        || if glyph.text == "␣" { "␣".into() } else { glyph.text.replace('␣', " ") },
        String::from,
    )
}
