//! A tree or a forest, in the page's colours.

use super::{ACCENT, ACCENT_TINT, Drawing, MONO, MUTED, STROKE, label, rectangle};
use crate::{
    export::{
        layout::{self, Layout, SMALL_LETTER},
        written,
    },
    message::Wording,
    trace::{Figure, FigureNode, Glyph, Mark, Shape},
};

/// The light tints of www/styles/hues.css.
const TINTS: [&str; 12] = [
    "#d3eafe", "#fee0c7", "#bff6d1", "#fedce3", "#ede0fe", "#f1e8ae", "#aaf6fa", "#feded6",
    "#dfe5fe", "#d6f1bc", "#ffd9f5", "#b0f7e6",
];

/// The figure that is number `index` of those in `layout`.
pub(in crate::export) fn tree(
    figure: &Figure,
    layout: &Layout,
    index: usize,
    wording: &Wording,
) -> Drawing {
    let centres = &layout.centres[index];
    let (mut paths, mut labels, mut nodes) =
        ([String::new(), String::new()], Vec::new(), Vec::new());
    let edges = layout::parents(figure).into_iter().zip(figure.lit_edges());
    for ((node, &[x, y]), (parent, is_lit)) in figure.nodes.iter().zip(centres).zip(edges) {
        let [from_x, from_y] = parent.map_or([x, y], |parent| centres[parent]);
        if parent.is_some() {
            paths[usize::from(is_lit)] += &format!("M{from_x} {from_y}L{x} {y}");
        }
        let middle = [(x + from_x) / 2.0, (y + from_y) / 2.0 - 2.0];
        labels.extend(node.edge.as_deref().map(|edge| on_white(middle, edge)));
        nodes.push(outline(node, [x, y]) + &contents(node, [x, y], x < from_x, wording));
    }
    let strokes =
        [(STROKE, 1.3), (ACCENT, 3.0)].into_iter().zip(paths).filter(|it| !it.1.is_empty());
    let lines = strokes.map(|((colour, width), path)| {
        format!("<path d=\"{path}\" stroke=\"{colour}\" stroke-width=\"{width}\"/>\n")
    });
    let body = format!(
        "{}<g {MONO} font-size=\"11\">\n{}</g>\n{}",
        lines.collect::<String>(),
        labels.concat(),
        nodes.concat()
    );
    Drawing { width: layout.width, height: layout.height, body }
}

fn on_white([x, y]: [f64; 2], text: &str) -> String {
    let width = layout::columns(text) * SMALL_LETTER + 2.0;
    rectangle([x - width / 2.0, y - 6.0], [width, 12.0], r##"fill="#fff""##)
        + &label(x, y + 4.0, "", text)
}

/// A mark also changes the line, since colour is lost in print.
fn outline(node: &FigureNode, [x, y]: [f64; 2]) -> String {
    let [width, height] = layout::size(node);
    let symbol = node.glyph.as_ref().filter(|glyph| glyph.id != Glyph::sign("").id);
    let fill = match (symbol, node.mark) {
        (Some(glyph), _) => TINTS[glyph.id % TINTS.len()],
        (None, Some(Mark::Focus | Mark::Partner | Mark::Block)) => ACCENT_TINT,
        (None, _) => "#fff",
    };
    let (stroke, weight) = match node.mark {
        None => (STROKE, ""),
        Some(Mark::Focus) => (ACCENT, r#" stroke-width="3.5""#),
        Some(Mark::Partner) => ("#b45309", r#" stroke-width="3.5""#),
        Some(Mark::Path | Mark::Block) => (ACCENT, r#" stroke-width="2""#),
        Some(Mark::Fault) => ("#a81f2b", r#" stroke-width="3.5""#),
    };
    let is_dashed = matches!(node.shape, Shape::Escape | Shape::Empty)
        || matches!(node.mark, Some(Mark::Partner | Mark::Fault));
    let dashes = if is_dashed { r#" stroke-dasharray="5 2""# } else { "" };
    let radius = if matches!(node.shape, Shape::Leaf | Shape::Escape) { 5 } else { 14 };
    let paint = format!(r#"rx="{radius}" fill="{fill}" stroke="{stroke}"{weight}{dashes}"#);
    rectangle([x - width / 2.0, y - height / 2.0], [width, height], &paint)
}

fn contents(node: &FigureNode, [x, y]: [f64; 2], is_left: bool, wording: &Wording) -> String {
    let [width, height] = layout::size(node);
    let weight = node.weight.as_ref().map(|weight| written::exact(weight, wording));
    let mut drawn = match (written::sign(node), weight) {
        (Some(sign), Some(weight)) => {
            label(x, y - 3.0, MONO, sign) + &label(x, y + 13.0, r#"font-size="12""#, &weight)
        }
        (Some(sign), None) => label(x, y + 5.0, MONO, sign),
        (None, Some(weight)) => label(x, y + 5.0, "", &weight),
        (None, None) => String::new(),
    };
    if let Some(number) = node.number {
        // It goes on the side that the edge from the parent leaves free.
        let (side, anchor) = if is_left { (-1.0, "end") } else { (1.0, "start") };
        let style = format!(r#"font-size="10" text-anchor="{anchor}" fill="{MUTED}""#);
        drawn += &label(x + side * (width / 2.0 + 3.0), y - 6.0, &style, &number.to_string());
    }
    if let Some(note) = &node.note {
        let note = on_white([x, y + height / 2.0 + 9.0], note);
        drawn += &format!("<g {MONO} font-size=\"11\">{note}</g>\n");
    }
    drawn
}
