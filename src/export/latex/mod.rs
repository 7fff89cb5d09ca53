//! Text, trees and tables for LaTeX. What is written compiles with pdfLaTeX and with LuaLaTeX.
//!
//! ```
//! use hufflab::export::latex;
//!
//! assert_eq!(latex::text("50% of a_b"), r"50\% of a\_b");
//! assert!(latex::document(&latex::typed("a b")).contains(r"\texttt{a\textvisiblespace{}b}"));
//! ```

mod beamer;
mod escape;
mod forest;
mod tabular;

pub(super) use beamer::beamer;
pub(crate) use escape::sentence;
pub use escape::{text, typed};
pub use forest::tree;
pub use tabular::table;
pub(crate) use tabular::unbroken;

use super::{ExportError, listing::Listing};
use crate::{message::Wording, trace::Figure};

/// What follows `\documentclass`: all that [`text`], [`typed`], [`tree`] and [`table`] need.
const PREAMBLE: &str = r##"\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}\else\usepackage{fontspec}\fi
\usepackage{adjustbox,array,booktabs,forest,longtable}
% A character where the font has it, and otherwise its code point in a frame.
\newcommand\codepoint[1]{{\fboxsep=1pt\fbox{\scriptsize\ttfamily U+#1}}}
\DeclareRobustCommand\unichar[2]{\ifPDFTeX\codepoint{#1}\else
  \iffontchar\font"#1 #2\else\codepoint{#1}\fi\fi}
"##;

/// A whole A4 document around `body`.
pub fn document(body: &str) -> String {
    let class = "\\documentclass[a4paper,11pt]{article}\n\\usepackage[margin=2cm]{geometry}";
    wrap(&format!("{class}\n\\setlength\\parindent{{0pt}}"), body)
}

/// A document whose page is cropped to the figures, which stand side by side.
pub(super) fn figures_document(
    figures: &[Figure],
    wording: &Wording,
) -> Result<String, ExportError> {
    let titled = |figure: &Figure| {
        let (title, tree) = (text(&wording.term(figure.id)), tree(figure, wording)?);
        Ok(match figures.len() {
            1 if !figure.is_part() => tree,
            _ => format!(
                "\\begin{{tabular}}[t]{{c}}\n\\textbf{{{title}}}\\\\[1ex]\n{tree}\\end{{tabular}}\n"
            ),
        })
    };
    let trees = figures.iter().map(titled).collect::<Result<Vec<_>, _>>()?;
    Ok(wrap(r"\documentclass[border=8pt]{standalone}", &trees.join("\\qquad\n")))
}

pub(super) fn tables_document(tables: &[Listing], wording: &Wording) -> String {
    let titled = |one: &Listing| {
        format!(
            "\\subsection*{{{}}}\n{}",
            text(&wording.term(one.head.id)),
            tabular::listing(one, wording)
        )
    };
    document(&tables.iter().map(titled).collect::<Vec<_>>().join("\n"))
}

fn wrap(class: &str, body: &str) -> String {
    format!("{class}\n{PREAMBLE}\\begin{{document}}\n{}\n\\end{{document}}\n", body.trim_end())
}
