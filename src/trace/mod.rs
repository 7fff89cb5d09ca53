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

pub mod adaptive;
pub mod code;
mod error;
pub mod huffman;
mod link;
pub mod lzw;
pub mod rle;
mod scenario;
mod scene;
mod sizes;
mod steps;
mod text;
mod view;

pub use error::{Error, TraceError};
pub use link::{Link, Route};
pub use scenario::Scenario;
pub use scene::{
    Cell, Figure, FigureNode, Glyph, Item, Mark, Part, PartKind, Progress, Row, Scene, Shape,
    Strip, Table, Windows,
};
pub use sizes::{Baseline, Sizes};
pub(crate) use steps::{At, Steps, phase_start, to_json};
pub use steps::{Detail, Narration, Outline, Phase, Snapshot, Trace};
pub use text::{MAX_BITS, MAX_DISTINCT, MAX_SYMBOLS};
pub(crate) use text::{Text, check_length};
pub use view::{Example, Kind, Parameter, View};

/// Every view, in the order of the page's menu.
pub static VIEWS: [&View; 5] = [
    &huffman::VIEW,
    &adaptive::VIEW,
    &code::VIEW.beyond_first_module(),
    &lzw::VIEW.beyond_first_module(),
    &rle::VIEW.beyond_first_module(),
];
