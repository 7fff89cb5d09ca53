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
    #[error("the trees are larger than TeX can draw: use a shorter input, or fewer steps")]
    TooWideForTex,
    #[error("the first step, {first}, comes after the last one, {last}")]
    BackwardSteps { first: usize, last: usize },
    #[error("that makes {count} slides, and the limit is {limit}: choose a shorter range of steps")]
    TooManySlides { count: usize, limit: usize },
    #[error(
        "the tree of step {step} has {count} nodes, and a slide holds {limit}: use a shorter input"
    )]
    TooLargeForSlides { step: usize, count: usize, limit: usize },
}
