//! Why a step cannot be exported.

use serde::Serialize;

/// What stops an export.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum ExportError {
    #[error("step {step} has no tree to export: choose another step, or a table format")]
    NoTreeToExport { step: usize },
    #[error("step {step} has no table to export: choose another step, or a tree format")]
    NoTableToExport { step: usize },
    #[error("the tree has {count} nodes, and TeX can draw {limit}: export it as DOT or SVG")]
    TooLargeForTex { count: usize, limit: usize },
    #[error("the tree is {depth} levels deep, and TeX can draw {limit}: export it as DOT or SVG")]
    TooDeepForTex { depth: usize, limit: usize },
}
