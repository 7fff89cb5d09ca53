//! Tables in GitHub's Markdown.

use super::written::{Grid, Role, Written};
use crate::{message::Wording, symbol, trace::Table};

/// Columns are padded to line up in the source, unless that takes more than this.
const MAX_PADDING: usize = 40;

/// The tables in turn. When there are several, each has its title.
pub fn tables(tables: &[Table], wording: &Wording) -> String {
    let titled = |one: &Table| match tables.len() {
        1 => table(one, wording),
        _ => format!("**{}**\n\n{}", wording.term(one.id), table(one, wording)),
    };
    tables.iter().map(titled).collect::<Vec<_>>().join("\n")
}

fn table(table: &Table, wording: &Wording) -> String {
    let grid = Grid::new(table, wording);
    let mut rows: Vec<Vec<String>> =
        grid.0.iter().map(|row| row.iter().map(cell).collect()).collect();
    let layout: Vec<(usize, bool)> = (0..table.columns.len())
        .map(|index| {
            let widths = rows.iter().filter_map(|row| Some(row.get(index)?.chars().count()));
            (widths.max().unwrap_or(0).clamp(3, MAX_PADDING), grid.is_numeric(index))
        })
        .collect();
    let rule =
        |&(width, numeric): &(usize, bool)| "-".repeat(width - 1) + if numeric { ":" } else { "-" };
    rows.insert(1, layout.iter().map(rule).collect());
    let line = |row: &Vec<String>| {
        let padded = row.iter().zip(&layout).map(|(text, &(width, numeric))| {
            if numeric { format!("{text:>width$}") } else { format!("{text:<width$}") }
        });
        format!("| {} |\n", padded.collect::<Vec<_>>().join(" | "))
    };
    rows.iter().map(line).collect()
}

fn cell(Written { role, text }: &Written) -> String {
    if *role == Role::Bits && !text.is_empty() && !text.contains(['`', '|', '\n']) {
        return format!("`{text}`");
    }
    let mut escaped = String::new();
    for character in text.chars() {
        // Dialects give a meaning to nearly every sign, so in a user's text all are escaped.
        let is_markup = match role {
            Role::Typed | Role::Bits => character.is_ascii_punctuation(),
            Role::Prose | Role::Number => r"\`*_{}[]<>|#&~$^@".contains(character),
        };
        if is_markup {
            escaped.push('\\');
        }
        if character.is_control() {
            escaped.push_str(&symbol::visible(&character.to_string()));
        } else {
            escaped.push(character);
        }
    }
    escaped
}
