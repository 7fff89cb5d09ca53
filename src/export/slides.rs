//! A range of steps, one to a frame or to a page.

use std::ops::RangeInclusive;

use super::{ExportError, deck::Deck, html, latex, svg};
use crate::{
    choice::Choice,
    message::{Message, Wording},
    trace::{Error, Trace},
};

const PRINTING: &str = "@page { size: landscape; margin: 10mm }
body { margin: 0 }
svg { display: block; width: 100%; height: auto; break-inside: avoid }
svg + svg { break-before: page }
@media print { svg { max-height: 185mm } }";

/// Up to 300 steps, each with its sentence, trees, table and coded text. A node keeps its place
/// from slide to slide, unless the algorithm moves it.
///
/// ```
/// use hufflab::{export::Slides, message::{Language, Wording}, trace::Scenario};
///
/// let scenario = Scenario::new("huffman", [("weights", "a:5 b:2 c:1")])?;
/// let slides = Slides::new(&scenario.run()?, scenario.view().title(), 0..=4)?;
/// let source = slides.beamer(&Wording::new(Language::English))?;
/// assert_eq!(source.matches(r"\begin{frame}").count(), 5);
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
pub struct Slides(Deck);

impl Slides {
    /// The slides of these steps, all under one title.
    pub fn new(trace: &Trace, title: Message, steps: RangeInclusive<usize>) -> Result<Self, Error> {
        Deck::new(trace, title, steps).map(Self)
    }

    /// A Beamer document, for pdfLaTeX or LuaLaTeX.
    pub fn beamer(&self, wording: &Wording) -> Result<String, ExportError> {
        latex::beamer(&self.0, wording)
    }

    /// One landscape SVG picture for each step.
    pub fn pages(&self, wording: &Wording) -> Vec<String> {
        self.0.slides.iter().map(|slide| svg::page(&self.0, slide, wording)).collect()
    }

    /// The [`pages`](Self::pages) as one HTML file, which prints a step to a page.
    pub fn html(&self, wording: &Wording) -> String {
        format!(
            "<!doctype html>\n<html lang=\"{}\">\n<meta charset=\"utf-8\">\n<title>{}</title>\n\
             <style>\n{PRINTING}\n</style>\n{}</html>\n",
            wording.language().name(),
            html::text(&wording.say(&self.0.title)),
            self.pages(wording).concat()
        )
    }
}
