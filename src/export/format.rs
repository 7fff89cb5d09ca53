//! The formats. The type is named in full here because TypeScript has one namespace for all.

use crate::choice::choice;

choice! {
    /// What a step is exported as.
    ExportFormat {
        /// Its trees, as a LaTeX document that uses the `forest` package.
        Tikz = "tikz",
        /// Its trees, for Graphviz.
        Dot = "dot",
        /// One of its tables, for a spreadsheet.
        Csv = "csv",
        /// Its tables, in GitHub's Markdown.
        Markdown = "markdown",
        /// Its tables, as a LaTeX document.
        Latex = "latex",
    }
}
