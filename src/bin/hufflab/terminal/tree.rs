//! A forest as an indented outline, left child first.

use std::{
    collections::HashMap,
    io::{self, Write},
};

use hufflab::trace::{Figure, FigureNode, Mark, Shape};
use unicode_width::UnicodeWidthStr;

pub fn print_figure(out: &mut impl Write, figure: &Figure) -> io::Result<()> {
    let last_child: HashMap<usize, usize> =
        figure.nodes.iter().filter_map(|node| Some((node.parent?, node.id))).collect();
    // What each ancestor below the root adds to the left of its descendants.
    let mut margins: Vec<String> = Vec::new();
    for (node, depth) in figure.nodes.iter().zip(figure.depths()) {
        margins.truncate(depth.saturating_sub(1));
        write!(out, "{}", margins.concat())?;
        if let Some(parent) = node.parent {
            let (corner, line) =
                if last_child[&parent] == node.id { ('└', ' ') } else { ('├', '│') };
            let branch = format!("─{}─ ", node.edge.as_deref().unwrap_or("─"));
            write!(out, "{corner}{branch}")?;
            margins.push(format!("{line}{}", " ".repeat(branch.width())));
        }
        writeln!(out, "{}", describe(node))?;
    }
    Ok(())
}

fn describe(node: &FigureNode) -> String {
    let name = match (&node.glyph, node.shape) {
        (Some(glyph), _) => Some(glyph.text.clone()),
        (None, Shape::Escape) => Some("#".into()),
        (None, Shape::Empty) => Some("·".into()),
        (None, _) => node.weight.is_none().then(|| "○".into()),
    };
    let words = [
        name,
        node.weight.as_ref().map(|weight| format!("({weight})")),
        node.number.map(|number| format!("[{number}]")),
        node.note.clone(),
        matches!(node.mark, Some(Mark::Focus | Mark::Partner | Mark::Fault)).then(|| "◀".into()),
    ];
    words.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
