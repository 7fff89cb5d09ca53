//! Trees as TikZ or DOT, and tables as CSV, Markdown or LaTeX.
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
pub mod dot;
mod error;
mod format;
pub mod latex;
pub mod markdown;
mod written;

pub use error::ExportError;
pub use format::ExportFormat as Format;

use crate::{
    message::Wording,
    trace::{Error, Figure, Table, Trace, Windows},
};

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
    let tables = || -> Result<Vec<Table>, Error> {
        let mut tables = trace.snapshot(step, &Windows::whole())?.scene.tables;
        tables.retain(|table| wanted(table.id));
        if tables.is_empty() {
            Err(ExportError::NoTableToExport { step }.into())
        } else {
            Ok(tables)
        }
    };
    Ok(match format {
        Format::Tikz => latex::figures_document(&figures()?, wording)?,
        Format::Dot => dot::graph(&figures()?, wording),
        Format::Csv => csv::table(&tables()?[0], wording),
        Format::Markdown => markdown::tables(&tables()?, wording),
        Format::Latex => latex::tables_document(&tables()?, wording),
    })
}
