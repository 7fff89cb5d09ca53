//! Trees and forests for the `forest` package, which lays them out.

use super::escape::{monospaced, text};
use crate::{
    export::{ExportError, written},
    message::Wording,
    trace::{Figure, FigureNode, Mark, Shape},
};

/// Enough for a leaf per byte and an escape. Far beyond it, TeX runs out of memory and of page.
const MAX_NODES: usize = 513;
/// `forest` recurses, and TeX nests only so deep.
const MAX_DEPTH: usize = 64;

/// The styles that plain TikZ understands.
pub(super) const NODE_STYLES: [(&str, &str); 10] = [
    ("fork", "draw, circle, minimum size=1.7em, inner sep=1pt"),
    ("leaf", "draw, rounded corners=2pt, minimum size=1.7em, inner sep=3pt"),
    ("escape", "leaf, densely dashed"),
    ("vacant", "draw, circle, densely dotted, inner sep=3pt"),
    ("rank", r"label={[font=\tiny, text=black!65, inner sep=1.5pt]right:#1}"),
    ("focus", "very thick, fill=blue!18"),
    ("partner", "double, fill=orange!25"),
    ("route", "thick"),
    ("block", "fill=black!10"),
    ("fault", "double, thick, draw=red!75!black"),
];

const FOREST_STYLES: [(&str, &str); 3] = [
    ("note", r"no edge, font=\footnotesize, inner sep=0pt, before computing xy={l=2.2em}"),
    ("via", r"edge label={node[midway, fill=white, inner sep=1.5pt, font=\footnotesize]{#1}}"),
    ("lit", "edge=thick"),
];

/// A `forest` environment. In running text, `\adjustbox{max width=\linewidth}{…}` makes it fit.
pub fn tree(figure: &Figure, wording: &Wording) -> Result<String, ExportError> {
    let (depths, lit) = (figure.depths(), figure.lit_edges());
    check_size(&depths)?;
    let is_forest = depths.iter().filter(|&&depth| depth == 0).count() != 1;
    let margin = 1 + usize::from(is_forest);
    let mut used = Vec::new();
    let mut body = String::from(if is_forest { "\n  [, phantom" } else { "" });
    for (index, (node, &depth)) in figure.nodes.iter().zip(&depths).enumerate() {
        let next_depth = depths.get(index + 1).copied().unwrap_or(0);
        let has_children = next_depth > depth;
        // Hung below as a child, a note takes part in the layout and cannot overlap its neighbours.
        let hung_note = node.note.as_ref().filter(|_| !has_children);
        let content = content(node, has_children, wording);
        body += &format!("\n{}[{{{content}}}", "  ".repeat(margin + depth));
        for (style, argument) in styles(node, lit[index]) {
            used.push(style);
            body += &argument.map_or(format!(", {style}"), |it| format!(", {style}={{{it}}}"));
        }
        if let Some(note) = hung_note {
            used.push("note");
            body += &format!(" [{{{}}}, note]", monospaced(note));
        }
        body += &"]".repeat(depth + 1 - next_depth);
    }
    // The styles are inside each tree, so that it can be pasted into any document on its own.
    let definitions: String = (NODE_STYLES.iter().chain(&FOREST_STYLES))
        .filter(|(name, _)| used.contains(name) || *name == "leaf")
        .map(|(name, style)| format!("  {name}/.style={{{style}}},\n"))
        .collect();
    let layout = "for tree={s sep=1.3em, l sep=1.2em, l=4em, anchor=center}";
    let closing = if is_forest { "]" } else { "" };
    Ok(format!("\\begin{{forest}}\n{definitions}  {layout}{body}{closing}\n\\end{{forest}}\n"))
}

fn check_size(depths: &[usize]) -> Result<(), ExportError> {
    match (depths.len(), depths.iter().copied().max().unwrap_or(0)) {
        (count, _) if count > MAX_NODES => {
            Err(ExportError::TooLargeForTex { count, limit: MAX_NODES })
        }
        (_, depth) if depth > MAX_DEPTH => {
            Err(ExportError::TooDeepForTex { depth, limit: MAX_DEPTH })
        }
        _ => Ok(()),
    }
}

pub(super) fn content(node: &FigureNode, with_note: bool, wording: &Wording) -> String {
    let sign = written::sign(node).map(|sign| format!(r"\strut{}", monospaced(sign)));
    let size = if sign.is_some() { r"\footnotesize{}" } else { "" };
    let weight =
        node.weight.as_ref().map(|it| format!("{size}{}", text(&written::exact(it, wording))));
    let note = node.note.as_ref().filter(|_| with_note);
    let note = note.map(|note| format!(r"\footnotesize{}", monospaced(note)));
    let lines: Vec<String> = [sign, weight, note].into_iter().flatten().collect();
    if lines.len() > 1 { format!(r"\shortstack{{{}}}", lines.join(r"\\")) } else { lines.concat() }
}

/// The styles of the node's shape and mark.
pub(super) fn looks(node: &FigureNode) -> impl Iterator<Item = &'static str> {
    let shape = match node.shape {
        Shape::Inner => "fork",
        Shape::Leaf => "leaf",
        Shape::Escape => "escape",
        Shape::Empty => "vacant",
    };
    let mark = node.mark.map(|mark| match mark {
        Mark::Focus => "focus",
        Mark::Partner => "partner",
        Mark::Path => "route",
        Mark::Block => "block",
        Mark::Fault => "fault",
    });
    [shape].into_iter().chain(mark)
}

/// The names of the node's styles, each with its argument.
fn styles(node: &FigureNode, is_lit: bool) -> impl Iterator<Item = (&'static str, Option<String>)> {
    let edge = node.edge.as_ref().map(|edge| ("via", Some(monospaced(edge))));
    let number = node.number.map(|number| ("rank", Some(number.to_string())));
    let lit = is_lit.then_some(("lit", None));
    looks(node).map(|name| (name, None)).chain([lit, edge, number].into_iter().flatten())
}
