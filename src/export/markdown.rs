//! Tables in GitHub's Markdown.

use super::{
    listing::Listing,
    written::{Column, Grid, Role, Written},
};
use crate::{message::Wording, symbol, trace::Table};

/// Columns are padded to line up in the source, unless that takes more than this.
const MAX_PADDING: usize = 40;

/// The tables in turn. When there are several, each has its title.
pub fn tables(tables: &[Table], wording: &Wording) -> String {
    listings(&tables.iter().map(Listing::of).collect::<Vec<_>>(), wording)
}

pub(super) fn listings(listings: &[Listing], wording: &Wording) -> String {
    let mut document = String::new();
    for listing in listings {
        if listings.len() > 1 {
            let gap = if document.is_empty() { "" } else { "\n" };
            document += &format!("{gap}**{}**\n\n", wording.term(listing.head.id));
        }
        add_table(&mut document, &Grid { listing, wording });
    }
    document
}

/// What a user typed, with nothing in it that Markdown would act on.
pub(crate) fn typed(text: &str) -> String {
    cell(&Written { role: Role::Typed, text: text.to_owned() })
}

fn add_table(document: &mut String, grid: &Grid) {
    let headings: Vec<String> = grid.headings().iter().map(cell).collect();
    let mut columns = grid.columns(|written| cell(written).chars().count());
    for (column, heading) in columns.iter_mut().zip(&headings) {
        column.width = column.width.max(heading.chars().count()).clamp(3, MAX_PADDING);
    }
    let rule = |it: &Column| "-".repeat(it.width - 1) + if it.is_numeric { ":" } else { "-" };
    let rows = grid.rows().map(|row| row.iter().map(cell).collect());
    for row in [headings, columns.iter().map(rule).collect()].into_iter().chain(rows) {
        let padded = row.iter().zip(&columns).map(|(text, &Column { width, is_numeric })| {
            if is_numeric { format!("{text:>width$}") } else { format!("{text:<width$}") }
        });
        *document += &format!("| {} |\n", padded.collect::<Vec<_>>().join(" | "));
    }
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
