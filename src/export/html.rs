//! Text and tables as HTML, for a site whose style sheet is unknown.

use super::{
    listing::Listing,
    written::{self, Grid, Role, Written},
};
use crate::{
    message::{Message, Wording},
    symbol,
    trace::Table,
};

/// Any text as HTML or XML that shows it and does nothing else.
pub fn text(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            // XML has no way to write these.
            '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {
                escaped.push_str(&symbol::visible(&character.to_string()));
            }
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Symbols or bits.
pub fn typed(typed: &str) -> String {
    format!("<code>{}</code>", text(typed))
}

pub fn sentence(message: &Message, wording: &Wording) -> String {
    written::sentence(message, wording).iter().map(cell).collect()
}

pub fn table(table: &Table, wording: &Wording) -> String {
    let grid = Grid { listing: &Listing::of(table), wording };
    let line = |tag: &str, row: Vec<Written>| -> String {
        row.iter().map(|it| format!("<{tag}>{}</{tag}>", cell(it))).collect()
    };
    ruled([line("th", grid.headings())].into_iter().chain(grid.rows().map(|it| line("td", it))))
}

/// A table of these rows of cells.
pub fn ruled(rows: impl IntoIterator<Item = String>) -> String {
    let rows: String = rows.into_iter().map(|cells| format!("<tr>{cells}</tr>")).collect();
    format!(r#"<table border="1" cellpadding="4" style="margin-bottom:1em">{rows}</table>"#)
}

fn cell(written: &Written) -> String {
    match written.role {
        Role::Typed | Role::Bits => typed(&written.text),
        Role::Prose | Role::Number => text(&written.text),
    }
}
