//! Beamer frames. Each thing has a box of a fixed size, and each node fixed coordinates, so that
//! nothing jumps from one frame to the next.

use super::{
    escape::{monospaced, sentence, text},
    forest, tabular, wrap,
};
use crate::{
    export::{
        ExportError,
        deck::{Deck, Shown, Slide},
        layout, written,
    },
    message::Wording,
    trace::{Progress, Strip},
};

/// The points to a pixel of the layout, for which labels of 10 points have room.
const UNIT: f64 = 0.75;
/// TeX has no length beyond 16,383 points.
const MAX_SIDE: f64 = 16_000.0 / UNIT;

const CLASS: &str = r"\documentclass[aspectratio=169,10pt]{beamer}
\usepackage{colortbl,tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=6mm, text margin right=6mm}
% \slidebox{width}{height}{contents}: the contents, shrunk if need be, at the top of a fixed box.
\newcommand\slidealign{\raggedright}
\newcommand\slidebox[3]{\parbox[t][#2][t]{#1}{\vspace{0pt}\slidealign
  \adjustbox{max width=\linewidth, max totalheight=#2}{#3}}}";

pub(in crate::export) fn beamer(deck: &Deck, wording: &Wording) -> Result<String, ExportError> {
    let [width, height] = deck.slot_size;
    if height.max(width * deck.slots as f64) > MAX_SIDE {
        return Err(ExportError::TooWideForTex);
    }
    let styles: String = forest::NODE_STYLES
        .iter()
        .map(|(name, style)| format!("  {name}/.style={{{style}}},\n"))
        .collect();
    let class = format!(
        "{CLASS}\n\\tikzset{{\n{styles}  tag/.style={{fill=white, inner sep=1pt, font=\\footnotesize}}}}"
    );
    let frames: Vec<String> = deck.slides.iter().map(|it| frame(deck, it, wording)).collect();
    Ok(wrap(&class, &frames.join("\n")))
}

fn frame(deck: &Deck, slide: &Slide, wording: &Wording) -> String {
    let [title, counter] = [&deck.title, &slide.counter].map(|it| text(&wording.say(it)));
    let boxed = |share: f64, height: u32, contents: &str| {
        format!("\\slidebox{{{share}\\textwidth}}{{{height}mm}}{{%\n{}}}", contents.trim_end())
    };
    let said =
        format!(r"\parbox{{\linewidth}}{{\raggedright {}}}", sentence(&slide.sentence, wording));
    let titled = |table| {
        let tabular = tabular::unbroken(table, wording);
        let title = text(&wording.term(table.id));
        format!("\\vtop{{\\hbox{{\\strut\\textbf{{{title}}}}}\\hbox{{%\n{tabular}}}}}")
    };
    let tables = slide.tables.iter().map(titled).collect::<Vec<_>>().join("\\qquad\n");
    let trees = || picture(deck, slide, wording);
    let stage = match (deck.slots, deck.has_tables) {
        (0, _) => boxed(1.0, 51, &tables),
        (_, false) => boxed(1.0, 51, &trees()),
        (_, true) => format!("{}\\hfill\n{}", boxed(0.57, 51, &trees()), boxed(0.41, 51, &tables)),
    };
    let stage = format!("{{\\let\\slidealign\\centering\n{stage}}}");
    let strip = slide.strip.as_ref().map(strip).unwrap_or_default();
    let boxes = [boxed(1.0, 11, &said), stage, boxed(1.0, 9, &strip)];
    format!(
        "\\begin{{frame}}[t]{{\\strut {title}\\hskip0pt plus1filll\\small {counter}}}\n{}\n\\end{{frame}}\n",
        boxes.join("\\par\\nointerlineskip\\vspace{1mm}\n")
    )
}

fn picture(deck: &Deck, slide: &Slide, wording: &Wording) -> String {
    let [width, height] = deck.slot_size;
    let top = if deck.slots > 1 { -20 } else { 0 };
    let mut source = format!(
        "\\begin{{tikzpicture}}[x={UNIT}pt, y=-{UNIT}pt]\n\\useasboundingbox (0,{top}) rectangle ({},{height});\n",
        width * deck.slots as f64
    );
    for (slot, shown) in slide.figures.iter().enumerate() {
        let middle = width * (slot as f64 + 0.5);
        if deck.slots > 1 {
            let title = text(&wording.term(shown.figure.id));
            source += &format!("\\node at ({middle},-10) {{{title}}};\n");
        }
        source += &tree(deck, shown, middle, wording);
    }
    source + "\\end{tikzpicture}"
}

fn tree(deck: &Deck, shown: &Shown, middle: f64, wording: &Wording) -> String {
    let (figure, layout) = (&shown.figure, &deck.layouts[shown.layout]);
    let edges = layout::parents(figure).into_iter().zip(figure.lit_edges());
    let nodes = figure.nodes.iter().zip(&layout.centres[shown.index]).zip(edges);
    let (mut source, mut notes) = (String::new(), String::new());
    for (index, ((node, [x, y]), (parent, is_lit))) in nodes.enumerate() {
        let mut styles: Vec<String> = forest::looks(node).map(String::from).collect();
        styles.extend(node.number.map(|number| format!("rank={number}")));
        source += &format!(
            "\\node[{}] (n{index}) at ({},{y}) {{{}}};\n",
            styles.join(", "),
            x + middle - layout.width / 2.0,
            forest::content(node, false, wording)
        );
        if let Some(parent) = parent {
            let weight = if is_lit { "[very thick]" } else { "" };
            let label = node.edge.as_ref().map(|it| format!(" node[tag] {{{}}}", monospaced(it)));
            let label = label.unwrap_or_default();
            source += &format!("\\draw{weight} (n{parent}) --{label} (n{index});\n");
        }
        if let Some(note) = &node.note {
            notes +=
                &format!("\\node[tag, below=1pt] at (n{index}.south) {{{}}};\n", monospaced(note));
        }
    }
    source + &notes
}

fn strip(strip: &Strip) -> String {
    let column = |([above, below], progress): ([String; 2], Progress)| {
        let [above, below] = [above, below].map(|line| monospaced(&line));
        let column =
            format!(r"\begin{{tabular}}{{@{{}}c@{{}}}}{above}\\\hline\strut{below}\end{{tabular}}");
        match progress {
            Progress::Done => format!(r"\fcolorbox{{white}}{{white}}{{{column}}}"),
            Progress::Current => format!(r"\fcolorbox{{black}}{{blue!12}}{{{column}}}"),
            Progress::Waiting => {
                format!(r"\fcolorbox{{white}}{{white}}{{\color{{black!55}}{column}}}")
            }
        }
    };
    format!(
        "\\fboxsep=1.5pt\n{}",
        written::columns(strip).map(column).collect::<Vec<_>>().join("%\n")
    )
}
