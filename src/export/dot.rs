//! Trees and forests for Graphviz.

use super::written;
use crate::{
    message::Wording,
    trace::{Figure, FigureNode, Mark, Shape},
};

const OPENING: &str = r#"digraph hufflab {
  graph [ordering=out, nodesep=0.35, ranksep=0.35, fontname="Helvetica", peripheries=0];
  node [fontname="Helvetica", fontsize=12, width=0.4, height=0.4, margin="0.08,0.04"];
  edge [fontname="Courier", fontsize=11, arrowhead=none];
"#;

/// One graph with the figures side by side. Each has its title, unless it is alone and whole.
pub fn graph(figures: &[Figure], wording: &Wording) -> String {
    let mut dot = String::from(OPENING);
    for (figure, prefix) in figures.iter().zip(('a'..='z').cycle()) {
        let statements = statements(figure, prefix, wording);
        if figures.len() == 1 && !figure.is_part() {
            dot.extend(statements.iter().map(|statement| format!("  {statement};\n")));
        } else {
            let title = quoted(&[wording.term(figure.id)]);
            dot += &format!("  subgraph cluster_{prefix} {{\n    label={title};\n");
            dot.extend(statements.iter().map(|statement| format!("    {statement};\n")));
            dot += "  }\n";
        }
    }
    dot + "}\n"
}

fn statements(figure: &Figure, prefix: char, wording: &Wording) -> Vec<String> {
    let mut statements = Vec::new();
    let mut roots = Vec::new();
    for (node, is_lit) in figure.nodes.iter().zip(figure.lit_edges()) {
        let name = format!("{prefix}{}", node.id);
        statements.push(format!("{name} [{}]", node_attributes(node, wording)));
        match node.parent {
            Some(parent) => {
                let attributes = edge_attributes(node, is_lit);
                statements.push(format!("{prefix}{parent} -> {name}{attributes}"));
            }
            None => roots.push(name),
        }
    }
    if roots.len() > 1 {
        // The order of a forest is its queue's, so Graphviz must not choose another.
        statements.push(format!("{{ rank=same; {} [style=invis] }}", roots.join(" -> ")));
    }
    statements
}

fn node_attributes(node: &FigureNode, wording: &Wording) -> String {
    let weight = node.weight.as_ref().map(|weight| written::exact(weight, wording));
    let lines = [written::sign(node).map(str::to_owned), weight, node.note.clone()];
    let label = quoted(&lines.into_iter().flatten().collect::<Vec<_>>());
    let (shape, style) = match node.shape {
        Shape::Inner => ("circle, margin=0.02", "solid"),
        Shape::Leaf => ("box", "rounded"),
        Shape::Escape => ("box", "dashed"),
        Shape::Empty => ("circle, width=0.15, height=0.15", "dotted"),
    };
    let (filled, emphasis) = match node.mark {
        None => ("", ""),
        Some(Mark::Focus) => (",filled", r##", fillcolor="#cfe0ff", penwidth=2.5"##),
        Some(Mark::Partner) => (",filled", r##", fillcolor="#ffe2bf", peripheries=2"##),
        Some(Mark::Path) => ("", ", penwidth=2"),
        Some(Mark::Block) => (",filled", r##", fillcolor="#e6e6e6""##),
        Some(Mark::Fault) => ("", r##", color="#c00000", peripheries=2, penwidth=2"##),
    };
    let number = node.number.map(|number| {
        format!(r##", xlabel=<<font point-size="9" color="#666666">{number}</font>>"##)
    });
    format!(
        r#"label={label}, shape={shape}, style="{style}{filled}"{emphasis}{}"#,
        number.unwrap_or_default()
    )
}

fn edge_attributes(node: &FigureNode, is_lit: bool) -> String {
    let label = node.edge.as_ref().map(|edge| format!("label={}", quoted(&[format!(" {edge}")])));
    let weight = is_lit.then(|| "penwidth=2".to_owned());
    let attributes: Vec<String> = label.into_iter().chain(weight).collect();
    if attributes.is_empty() { String::new() } else { format!(" [{}]", attributes.join(", ")) }
}

/// A label of these lines. Graphviz reads escapes such as `\N`, and HTML entities, inside quotes.
fn quoted(lines: &[String]) -> String {
    let escape =
        |line: &String| line.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;");
    format!("\"{}\"", lines.iter().map(escape).collect::<Vec<_>>().join(r"\n"))
}
