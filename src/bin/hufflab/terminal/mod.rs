//! Draws figures, tables and strips in text.

mod strip;
mod table;
mod tree;

use std::io;

use hufflab::{
    message::{Message, Wording},
    trace::Scene,
};
pub use table::{decimal, percent, print_columns, print_table};
pub use tree::print_figure;

use crate::console::Screen;

/// How many nodes of a tree, rows of a table or symbols of a text a person is shown.
pub const LONGEST_LISTING: usize = 400;

/// Each drawing under its title, followed by a blank line.
pub fn print_scene(out: &mut Screen, scene: &Scene, wording: &Wording) -> io::Result<()> {
    for figure in scene.figures.iter().filter(|figure| !figure.nodes.is_empty()) {
        out.line(wording.term(figure.id))?;
        print_figure(out, figure)?;
        out.blank()?;
    }
    for table in scene.tables.iter().filter(|table| table.total > 0) {
        out.line(wording.term(table.id))?;
        print_table(out, table, wording)?;
        print_extent(out, table.first, table.rows.len(), table.total, wording)?;
    }
    for strip in scene.strips.iter().filter(|strip| strip.total > 0) {
        out.line(wording.term(strip.id))?;
        strip::print_strip(out, strip)?;
        print_extent(out, strip.first, strip.items.len(), strip.total, wording)?;
    }
    Ok(())
}

fn print_extent(
    out: &mut Screen,
    first: usize,
    shown: usize,
    total: usize,
    wording: &Wording,
) -> io::Result<()> {
    if shown < total {
        let extent = Message::new("extent").with("first", first + 1).with("last", first + shown);
        out.line(format_args!("({})", wording.say(&extent.with("total", total))))?;
    }
    out.blank()
}
