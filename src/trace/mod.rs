//! A [`Scenario`] goes in; a summary, narrated steps and snapshots come out.
//!
//! A link, the command's flags, the JavaScript API and a gallery entry are four spellings of one
//! scenario. Snapshots are made on demand, so any step of a novel costs about the same.
//!
//! ```
//! use hufflab::trace::{Link, Windows};
//!
//! let link = Link::parse("#/huffman?text=CHERCHECHA&ties=newest&left=1")?;
//! let trace = link.scenario.run()?;
//! assert_eq!(trace.summary()["bitCount"], 22);
//!
//! let last = trace.snapshot(trace.step_count() - 1, &Windows::default())?;
//! assert_eq!(last.scene.figures[0].nodes.len(), 9);
//! # Ok::<(), hufflab::trace::Error>(())
//! ```

mod link;
mod lookup;

pub use link::{Link, Route};

pub use crate::{
    kit::{
        AnswerForm, Baseline, Cell, Detail, Error, Example, Figure, FigureNode, Glyph, Guide, Item,
        Kind, Line, MAX_BITS, MAX_DISTINCT, MAX_SYMBOLS, Mark, Narration, Outline, Parameter, Part,
        PartKind, Phase, Progress, Row, Scenario, Scene, Shape, Sizes, Snapshot, Strip, Table,
        Trace, TraceError, View, Windows,
    },
    released::views::*,
    topics::Capabilities,
};
