//! A forest as an indented outline, left child first.

use std::{
    collections::{HashMap, HashSet},
    io,
};

use hufflab::{
    message::Message,
    trace::{Figure, FigureNode, Mark, Shape},
};
use unicode_width::UnicodeWidthStr;

use super::LONGEST_LISTING;
use crate::{console::Screen, language};

/// Of a large forest, only the top and the marked nodes are drawn, and a last line says so.
pub fn print_figure(out: &mut Screen, figure: &Figure) -> io::Result<()> {
    let drawn = chosen(figure);
    let children = |nodes: &mut dyn Iterator<Item = &FigureNode>| -> HashMap<usize, usize> {
        nodes.filter_map(|node| Some((node.parent?, node.id))).collect()
    };
    let last_child = children(&mut drawn.iter().map(|&(node, _)| node));
    let ids: HashSet<usize> = drawn.iter().map(|(node, _)| node.id).collect();
    let left_out = children(&mut figure.nodes.iter().filter(|node| !ids.contains(&node.id)));
    // What each ancestor below the root adds to the left of its descendants.
    let mut margins: Vec<String> = Vec::new();
    for &(node, depth) in &drawn {
        margins.truncate(depth.saturating_sub(1));
        let mut start = margins.concat();
        if let Some(parent) = node.parent {
            let (corner, line) =
                if last_child[&parent] == node.id { ('└', ' ') } else { ('├', '│') };
            let branch = format!("─{}─ ", node.edge.as_deref().unwrap_or("─"));
            start += &format!("{corner}{branch}");
            margins.push(format!("{line}{}", " ".repeat(branch.width())));
        }
        let more = if left_out.contains_key(&node.id) { " …" } else { "" };
        out.line(start + &describe(node) + more)?;
    }
    if drawn.len() < figure.nodes.len() {
        let extent = Message::new("command-tree-extent").with("shown", drawn.len());
        out.line(language::say(&extent.with("total", figure.nodes.len())))?;
    }
    Ok(())
}

/// The nodes to draw, with their depths: what the step is about, then the nearest to a root.
fn chosen(figure: &Figure) -> Vec<(&FigureNode, usize)> {
    let mut wanted = HashSet::new();
    for node in figure.nodes.iter().rev() {
        if is_pointed_at(node) || wanted.contains(&node.id) {
            wanted.extend([node.id].into_iter().chain(node.parent));
        }
    }
    let mut nodes: Vec<_> = figure.nodes.iter().zip(figure.depths()).enumerate().collect();
    nodes.sort_by_key(|&(_, (node, depth))| (!wanted.contains(&node.id), depth));
    nodes.truncate(LONGEST_LISTING);
    nodes.sort_by_key(|&(index, _)| index);
    nodes.into_iter().map(|(_, node)| node).collect()
}

fn is_pointed_at(node: &FigureNode) -> bool {
    matches!(node.mark, Some(Mark::Focus | Mark::Partner | Mark::Fault))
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
        is_pointed_at(node).then(|| "◀".into()),
    ];
    words.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
