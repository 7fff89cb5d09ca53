//! Draws figures, tables and strips in text.

mod strip;
mod table;
mod tree;

use std::io::{self, Write};

use hufflab::{
    message::{Message, Wording},
    trace::Scene,
};
pub use table::print_columns;
pub use tree::print_figure;

/// Each drawing under its title, followed by a blank line.
pub fn print_scene(out: &mut impl Write, scene: &Scene, wording: &Wording) -> io::Result<()> {
    for figure in scene.figures.iter().filter(|figure| !figure.nodes.is_empty()) {
        writeln!(out, "{}", wording.term(figure.id))?;
        print_figure(out, figure)?;
        writeln!(out)?;
    }
    for table in scene.tables.iter().filter(|table| table.total > 0) {
        writeln!(out, "{}", wording.term(table.id))?;
        table::print_table(out, table, wording)?;
        print_extent(out, table.first, table.rows.len(), table.total, wording)?;
    }
    for strip in scene.strips.iter().filter(|strip| strip.total > 0) {
        writeln!(out, "{}", wording.term(strip.id))?;
        strip::print_strip(out, strip)?;
        print_extent(out, strip.first, strip.items.len(), strip.total, wording)?;
    }
    Ok(())
}

fn print_extent(
    out: &mut impl Write,
    first: usize,
    shown: usize,
    total: usize,
    wording: &Wording,
) -> io::Result<()> {
    if shown < total {
        let extent = Message::new("extent").with("first", first + 1).with("last", first + shown);
        writeln!(out, "({})", wording.say(&extent.with("total", total)))?;
    }
    writeln!(out)
}
