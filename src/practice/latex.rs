//! A worksheet as a LaTeX document, and the pieces that a paper shares with it.

use super::{Block, Captioned, Exercise, Layout, Side, Worksheet};
use crate::{
    export::{
        ExportError,
        latex::{self, sentence},
    },
    message::Wording,
    trace::{Item, Strip},
};

/// A table this short stands beside its tree.
const MAX_ROWS_BESIDE: usize = 16;

const SETTINGS: &str = r"\raggedright\setlength\parskip{1.2ex}\pagestyle{empty}
% A minipage cannot be split, so a variant that fits on a page is kept in one piece.
\newenvironment{together}{\par\begin{minipage}{\linewidth}\raggedright\setlength\parskip{1.2ex}}
  {\end{minipage}\par}
";

impl Worksheet {
    /// The statements or the answer key, for pdfLaTeX or LuaLaTeX. Needs the feature `wording`.
    pub fn latex(
        &self,
        side: Side,
        layout: Layout,
        wording: &Wording,
    ) -> Result<String, ExportError> {
        let variant = |(exercise, number)| self.variant(exercise, number, side, wording);
        let variants =
            self.exercises.iter().zip(1..).map(variant).collect::<Result<Vec<_>, _>>()?;
        Ok(document(&variants, layout))
    }

    fn variant(
        &self,
        exercise: &Exercise,
        number: usize,
        side: Side,
        wording: &Wording,
    ) -> Result<String, ExportError> {
        let top = masthead(&wording.say(&self.title), &wording.say(&side.heading(number)));
        let (statement, key) = side.sections(exercise);
        let (byline, key) = match key {
            None => (name_line(wording), String::new()),
            Some(key) => (
                format!(r"{{\footnotesize{}}}", latex::typed(&exercise.link)),
                worked_answer(&paragraphs(key, wording)?, wording),
            ),
        };
        let statement = paragraphs(statement, wording)?;
        Ok(format!(
            "\\begin{{together}}\n{top}{byline}\\medskip\n\n{statement}\\end{{together}}\n{key}"
        ))
    }
}

pub(super) fn document(variants: &[String], layout: Layout) -> String {
    let between = if layout == Layout::Pages { "\n\\newpage\n\n" } else { "\n\\vspace{4ex}\n\n" };
    latex::document(&format!("{SETTINGS}\n{}", variants.join(between)))
}

/// The title and the variant's heading, above a rule.
pub(super) fn masthead(title: &str, heading: &str) -> String {
    let [title, heading] = [title, heading].map(latex::text);
    format!(
        "{{\\Large\\bfseries {title}}}\\hfill\\mbox{{\\large {heading}}}\\par\n\\hrule height.4pt\\medskip\n"
    )
}

pub(super) fn name_line(wording: &Wording) -> String {
    format!(r"{}\enspace\makebox[9cm]{{\dotfill}}", latex::text(&wording.term("sheet-name")))
}

pub(super) fn worked_answer(body: &str, wording: &Wording) -> String {
    let label = latex::text(&wording.term("sheet-answer"));
    format!("\\medskip\\textbf{{{label}}}\\nopagebreak\n\n{body}")
}

pub(super) fn paragraphs(mut blocks: &[Block], wording: &Wording) -> Result<String, ExportError> {
    let mut source = String::new();
    while let [first, rest @ ..] = blocks {
        let (paragraph, rest) = match (first, rest) {
            (Block::Trees(_), [second @ Block::Table(table), rest @ ..])
                if table.total <= MAX_ROWS_BESIDE =>
            {
                let half = |it| {
                    Ok(format!(
                        "\\begin{{minipage}}{{.48\\linewidth}}\n{}\\end{{minipage}}",
                        block(it, wording)?
                    ))
                };
                (format!("{}\\hfill\n{}\\medskip", half(first)?, half(second)?), rest)
            }
            _ => (block(first, wording)?, rest),
        };
        source += &(paragraph + "\n\n");
        blocks = rest;
    }
    Ok(source)
}

fn block(block: &Block, wording: &Wording) -> Result<String, ExportError> {
    Ok(match block {
        Block::Sentence(message) => sentence(message, wording),
        Block::Data(data) => {
            let groups: Vec<String> = data.split(' ').map(latex::typed).collect();
            format!("{{\\leftskip=2em\\large {}\\par}}", groups.join("\\enskip\n"))
        }
        Block::Steps(steps) if steps.is_empty() => String::new(),
        Block::Steps(steps) => {
            let items: String =
                steps.iter().map(|it| format!("\\item {}\n", sentence(it, wording))).collect();
            format!("\\begin{{enumerate}}\\itemsep=0pt\\parskip=2pt\n{items}\\end{{enumerate}}")
        }
        Block::Table(table) => format!("\\medskip\n{}\\medskip", latex::table(table, wording)),
        Block::Strip(Strip { items, .. }) => {
            let columns: Vec<String> = items.iter().map(column).collect();
            format!("{{\\leftskip=2em\\lineskip=1.5ex {}\\par}}", columns.join("\\quad\n"))
        }
        Block::Trees(trees) => {
            let drawn = trees.iter().map(|it| tree(it, wording)).collect::<Result<Vec<_>, _>>()?;
            format!("{{\\centering\\lineskip=3ex\n{}\\par}}", drawn.join("\\qquad\n"))
        }
    })
}

fn column(Item { glyphs, parts, .. }: &Item) -> String {
    let above: String = glyphs.iter().map(|glyph| glyph.text.as_str()).collect();
    let below: String = parts.iter().map(|part| part.text.as_str()).collect();
    let [above, below] = [above, below].map(|text| latex::typed(&text));
    format!(r"\begin{{tabular}}{{@{{}}c@{{}}}}{above}\\\hline {below}\end{{tabular}}")
}

fn tree(
    Captioned { figure, caption }: &Captioned,
    wording: &Wording,
) -> Result<String, ExportError> {
    let scale = if caption.is_some() { 0.6 } else { 0.8 };
    let fitted = format!(
        "\\adjustbox{{scale={scale}, max width=\\linewidth, max totalheight=.8\\textheight}}{{%\n{}}}",
        latex::tree(figure, wording)?.trim_end()
    );
    Ok(match caption {
        None => fitted,
        Some(caption) => format!(
            "\\begin{{tabular}}[t]{{@{{}}c@{{}}}}\\small {}\\\\[.5ex]\n{fitted}\\end{{tabular}}",
            sentence(caption, wording)
        ),
    })
}
