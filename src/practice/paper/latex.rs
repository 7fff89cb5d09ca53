//! A paper as a LaTeX document.

use super::{Paper, PaperError, PaperQuestion, PaperVariant};
use crate::{
    export::{ExportError, latex},
    message::{Message, Wording},
    practice::{
        latex::{document, masthead, name_line, paragraphs, worked_answer},
        worksheet::{Layout, Side},
    },
};

impl Paper {
    /// The statements of some of its [`variants`](Self::variants), or their key, for pdfLaTeX or
    /// LuaLaTeX.
    pub fn latex(
        &self,
        variants: &[PaperVariant],
        side: Side,
        layout: Layout,
        wording: &Wording,
    ) -> Result<String, PaperError> {
        let title = self.shown_title(wording);
        let total = Message::new("paper-marks").with("marks", self.marks());
        let total = latex::text(&wording.say(&Message::new("paper-total").with("marks", total)));
        let name = if side == Side::Sheet { name_line(wording) } else { String::new() };
        let variant = |variant: &PaperVariant| {
            let heading = wording.say(&side.heading(variant.number));
            let mut top = format!(
                "{}{}{name}\\hfill {total}\n\n",
                masthead(&title, &heading),
                prose(self.heading())
            );
            let mut source = String::new();
            for (index, posed) in variant.questions.iter().enumerate() {
                let question = question(&std::mem::take(&mut top), posed, side, wording);
                source += &question.map_err(|error| PaperError::new(error).within(index))?;
            }
            Ok(source)
        };
        Ok(document(&variants.iter().map(variant).collect::<Result<Vec<_>, _>>()?, layout))
    }

    /// Its title, or a word that stands for one.
    pub fn shown_title(&self, wording: &Wording) -> String {
        if self.title().is_empty() { wording.term("paper-untitled") } else { self.title().into() }
    }
}

/// `top` is kept on the same page as the statement.
fn question(
    top: &str,
    posed: &PaperQuestion,
    side: Side,
    wording: &Wording,
) -> Result<String, ExportError> {
    let statement = posed.exercise.iter().map(|it| paragraphs(&it.statement, wording));
    let mut source = format!(
        "\\begin{{together}}\n{top}\\vspace{{2ex}}{{\\large\\bfseries {}}}\n\n{}{}\\end{{together}}\n",
        latex::text(&wording.say(&posed.heading)),
        prose(&posed.ask),
        statement.collect::<Result<String, _>>()?
    );
    match &posed.exercise {
        _ if side == Side::Sheet => {}
        Some(exercise) => {
            source += &worked_answer(&paragraphs(&exercise.key, wording)?, wording);
            source += &format!("{{\\footnotesize{}\\par}}\n", latex::typed(&exercise.link));
        }
        None if posed.answers.is_empty() => {}
        None => source += &worked_answer(&prose(&posed.answers.join("\n")), wording),
    }
    Ok(source)
}

/// The teacher's own words, a paragraph to a line.
fn prose(text: &str) -> String {
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    lines.map(|line| latex::text(line) + "\n\n").collect()
}
