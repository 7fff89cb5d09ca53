//! Trees as TikZ, DOT or SVG, tables as CSV, Markdown or LaTeX, and steps as slides.
//!
//! Everything is drawn from a step's [`Figure`]s and [`Table`]s, so it serves every view. What a
//! user typed stays text in every format. Needs the feature `wording`.
//!
//! ```
//! use hufflab::{export::{self, Format}, message::{Language, Wording}, trace::Scenario};
//!
//! let trace = Scenario::new("adaptive", [("text", "abb")])?.run()?;
//! let wording = Wording::new(Language::English);
//! let table = export::step(&trace, trace.step_count() - 1, Format::Csv, None, &wording)?;
//! assert!(table.starts_with("Symbol,Count,"));
//! # Ok::<(), hufflab::trace::Error>(())
//! ```
#![cfg(feature = "wording")]

pub mod csv;
mod deck;
pub mod dot;
mod error;
mod format;
pub(crate) mod html;
pub mod latex;
mod layout;
mod listing;
pub mod markdown;
mod slides;
mod source;
pub(crate) mod svg;
mod written;

pub use error::ExportError;
pub use format::ExportFormat as Format;
pub use slides::Slides;
pub use source::SourceLanguage;

use self::{layout::Layout, listing::Listing, svg::Drawing};
use crate::{
    message::Wording,
    trace::{Error, Figure, Trace, Windows},
};

/// A picture of tables and strips holds this many of their rows and pieces.
const PICTURED_ROWS: usize = 40;

/// A step's trees or whole tables, as the contents of a file.
///
/// `only` picks one tree or table by its id. Otherwise all are written, except that a CSV file
/// holds just the main table.
pub fn step(
    trace: &Trace,
    step: usize,
    format: Format,
    only: Option<&str>,
    wording: &Wording,
) -> Result<String, Error> {
    let wanted = |id: &str| only.is_none_or(|only| only == id);
    let figures = || -> Result<Vec<Figure>, Error> {
        let mut figures = trace.snapshot(step, &Windows::default())?.scene.figures;
        figures.retain(|figure| wanted(figure.id) && !figure.nodes.is_empty());
        if figures.is_empty() {
            Err(ExportError::NoTreeToExport { step }.into())
        } else {
            Ok(figures)
        }
    };
    let tables = || -> Result<Vec<Listing>, Error> {
        let mut tables = Listing::all(trace, step)?;
        tables.retain(|table| wanted(table.head.id));
        if tables.is_empty() {
            Err(ExportError::NoTableToExport { step }.into())
        } else {
            Ok(tables)
        }
    };
    Ok(match format {
        Format::Tikz => latex::figures_document(&figures()?, wording)?,
        Format::Dot => dot::graph(&figures()?, wording),
        Format::Csv => csv::listing(&tables()?[0], wording),
        Format::Markdown => markdown::listings(&tables()?, wording),
        Format::Latex => latex::tables_document(&tables()?, wording),
    })
}

/// A step's trees as an SVG file. A step that has none gives its tables and its coded text.
///
/// ```
/// use hufflab::{export, message::{Language, Wording}, trace::Scenario};
///
/// let trace = Scenario::new("huffman", [("text", "aab")])?.run()?;
/// let svg = export::picture(&trace, trace.step_count() - 1, &Wording::new(Language::English))?;
/// assert!(svg.starts_with("<svg") && svg.contains(">b</text>"));
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
pub fn picture(trace: &Trace, step: usize, wording: &Wording) -> Result<String, Error> {
    let mut scene = trace.plain_scene(step, &Windows::of_size(PICTURED_ROWS))?;
    scene.figures.retain(|figure| !figure.nodes.is_empty());
    let titled = |figure: &Figure| {
        svg::tree(figure, &Layout::of(&[figure]), 0, wording).titled(&wording.term(figure.id))
    };
    let drawing = match &scene.figures[..] {
        [only] if !only.is_part() => return Ok(svg::figure(only, wording)),
        [] => {
            let tables = Drawing::beside(scene.tables.iter().map(|it| svg::table(it, wording)));
            scene.strips.iter().map(svg::strip).fold(tables, Drawing::above)
        }
        figures => Drawing::beside(figures.iter().map(titled)),
    };
    if drawing.width == 0.0 {
        return Err(ExportError::NoTreeToExport { step }.into());
    }
    Ok(drawing.file(&wording.say(&trace.narrate(step)?.message)))
}

/// The run's tree and results, as definitions to paste into a test.
///
/// ```
/// use hufflab::{export::{self, SourceLanguage}, trace::Scenario};
///
/// let trace = Scenario::new("huffman", [("text", "aab")])?.run()?;
/// let python = export::source(&trace, SourceLanguage::Python)?;
/// assert!(python.starts_with("tree = (3, (1, 'b'), (2, 'a'))\ncodes = {'a': '1', 'b': '0'}"));
/// # Ok::<(), hufflab::trace::Error>(())
/// ```
pub fn source(trace: &Trace, language: SourceLanguage) -> Result<String, Error> {
    let step = trace.step_count() - 1;
    let figures = trace.snapshot(step, &Windows::default())?.scene.figures;
    let definitions = language.definitions(figures.first(), &trace.summary());
    if definitions.is_empty() {
        Err(ExportError::NoTableToExport { step }.into())
    } else {
        Ok(definitions)
    }
}
