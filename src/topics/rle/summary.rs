//! The results of the run-length view.

use serde::Serialize;

use super::{RleSteps, RunFormat, hex, pair_bytes};
use crate::{input, kit::*, rle::Run, symbol::Symbol};

/// The results of the run-length view.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct RleSummary {
    /// Each run's symbol and count.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "[string, number][]"))]
    pub runs: Option<Vec<(Symbol, usize)>>,
    /// The text that was encoded or decoded. Bytes that are not UTF-8 become U+FFFD.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// Its bytes in hexadecimal, when they are not text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hex: Option<String>,
    /// The result in the chosen format, as the `decode` option reads it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoded: Option<String>,
    /// How many bits the chosen format takes.
    pub bit_count: u64,
    /// How many bytes each form takes.
    pub bytes: RleBytes,
    /// The size against baselines.
    pub sizes: Sizes,
}

/// The size of each form, in bytes.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RleBytes {
    /// As it is.
    pub plain: usize,
    /// As pairs.
    pub pairs: usize,
    /// As PackBits.
    pub packbits: usize,
}

impl RleSteps {
    pub(super) fn summarise(&self, detail: Detail) -> RleSummary {
        let (plain, full) = (&self.packing.plain, detail == Detail::Full);
        RleSummary {
            runs: full.then(|| self.runs.iter().map(|run| (run.symbol, run.count)).collect()),
            text: full.then(|| String::from_utf8_lossy(plain).into()),
            hex: (full && self.is_binary).then(|| hex(plain)),
            encoded: full.then(|| self.encoded()),
            bit_count: self.sizes.payload,
            bytes: self.bytes(),
            sizes: self.sizes.clone(),
        }
    }

    pub(super) fn bytes(&self) -> RleBytes {
        RleBytes {
            plain: self.packing.plain.len(),
            pairs: self.runs.iter().map(pair_bytes).sum(),
            packbits: self.packing.packed.len(),
        }
    }

    fn encoded(&self) -> String {
        let pair = |&Run { symbol, count }: &Run| {
            let label = match symbol {
                Symbol::Byte(byte) if self.is_binary => format!("0x{byte:02X}"),
                _ => input::format_label(&symbol.to_string()),
            };
            self.pair(&label, count)
        };
        match self.format {
            RunFormat::Pairs => self.runs.iter().map(pair).collect::<Vec<_>>().join(" "),
            RunFormat::PackBits => hex(&self.packing.packed),
        }
    }
}
