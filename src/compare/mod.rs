//! Every method on the same input: sizes, speeds and charts, beside the entropy and real gzip.
//!
//! ```
//! use hufflab::compare::{self, Contender, Source, Recipe};
//!
//! let input = Recipe { source: Source::Runs, ..Recipe::default() }.generate()?;
//! let report = compare::compare("runs", &input, None);
//! assert!(report.methods.iter().all(|result| result.verified));
//!
//! let bytes = |method| report.result(method).unwrap().size.bytes;
//! assert!(bytes(Contender::Rle) < bytes(Contender::Huffman));
//! # Ok::<(), compare::RecipeError>(())
//! ```

mod chart;
mod comparison;
mod contender;
mod profile;
mod report;
mod round_trip;
mod source;
#[cfg(feature = "wording")]
mod tables;
mod timing;

pub use chart::{Chart, ChartKind, Series};
pub use comparison::{Comparison, SAMPLE_LENGTH, compare};

pub use profile::Statistics;
pub use report::{MethodResult, Reference, ReferenceKind, Report, Size, Speed};
pub use source::{Recipe, RecipeError, Source};
#[cfg(feature = "wording")]
pub use tables::{any_reports_csv, chart_csv, reports_csv};
pub use timing::Clock;

pub use crate::released::Contender;
