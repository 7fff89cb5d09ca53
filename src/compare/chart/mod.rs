//! The data of the charts. Each reads only the start of a long input, and says how much.

mod adaptive;
mod growth;

use serde::{Deserialize, Serialize};

use super::{Clock, SAMPLE_LENGTH};
use crate::{choice::choice, symbol::SymbolKind};

choice! {
    /// Four experiments, each seen in two ways.
    ChartKind {
        /// The compressed file's bytes against the input's length, with the break-even points.
        Size = "size",
        /// The same, over the input's length.
        Ratio = "ratio",
        /// Milliseconds to compress against the input's length.
        CompressTime = "compress-time",
        /// Milliseconds to decompress against the original's length.
        DecompressTime = "decompress-time",
        /// Bits per symbol in each stretch of the text, for static and adaptive Huffman.
        Cost = "cost",
        /// Bits sent so far, the static code's header included.
        TotalCost = "total-cost",
        /// Mean swaps per adaptive update against the depth of the tree.
        Swaps = "swaps",
        /// The same against the depth of the symbol's leaf, where the update starts.
        SwapsByLeaf = "swaps-by-leaf",
    }
}

/// Series of values over one horizontal axis.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Chart {
    /// What is plotted.
    pub kind: ChartKind,
    /// What lengths and positions count.
    pub symbols: SymbolKind,
    /// How many bytes of the input were used.
    pub bytes_used: usize,
    /// Lengths, positions or depths, in increasing order.
    pub x: Vec<usize>,
    /// The curves.
    pub series: Vec<Series>,
}

/// One curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Series {
    /// A method, an adaptive variant, `static` or `original`.
    pub name: String,
    /// One for each `x`, where there is one.
    pub values: Vec<Option<f64>>,
    /// For swaps: how many updates each value is the mean of.
    pub updates: Option<Vec<u64>>,
    /// For sizes: the length, one of `x`, from which the compressed file is smaller than its
    /// input. None if it is not smaller at the greatest length.
    pub break_even: Option<usize>,
}

impl Chart {
    /// Runs the experiment on `input`. Only the charts of time read the clock.
    pub fn new(kind: ChartKind, input: &[u8], clock: Clock) -> Self {
        let sample = &input[..input.len().min(SAMPLE_LENGTH)];
        match kind {
            ChartKind::Size | ChartKind::Ratio => growth::sizes(kind, sample),
            ChartKind::CompressTime | ChartKind::DecompressTime => {
                growth::times(kind, sample, clock)
            }
            ChartKind::Cost | ChartKind::TotalCost => adaptive::costs(kind, sample),
            ChartKind::Swaps | ChartKind::SwapsByLeaf => adaptive::swaps(kind, sample),
        }
    }
}

impl Series {
    fn new(name: &str, values: impl Iterator<Item = Option<f64>>) -> Self {
        Self { name: name.to_owned(), values: values.collect(), updates: None, break_even: None }
    }
}
