//! What a comparison finds.

use serde::{Deserialize, Serialize};

use super::{Contender, Statistics, profile::Profile};
use crate::choice::{Choice, choice};

/// Every method's result on one input. `M` is what names a method.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type_params = ""))]
#[serde(rename_all = "camelCase")]
pub struct Report<M = Contender> {
    /// What the input is called.
    pub name: String,
    /// The input as bytes, which are the symbols of "bits per symbol".
    pub bytes: Statistics,
    /// The input as characters, if it is UTF-8 text that goes beyond ASCII.
    pub characters: Option<Statistics>,
    /// The sizes to judge the methods by.
    pub references: Vec<Reference>,
    /// One result for each kind of file, then real gzip's.
    #[cfg_attr(feature = "wasm", tsify(type = "MethodResult[]"))]
    pub methods: Vec<MethodResult<M>>,
    /// Speeds are measured on this many bytes from the input's start.
    pub timed_bytes: usize,
}

choice! {
    /// A size that is worked out, where a method's is measured.
    ReferenceKind {
        /// The input as it is.
        Original = "original",
        /// Seven bits for each byte, if all of them are ASCII.
        Ascii7 = "ascii7",
        /// The order-0 entropy of the bytes.
        Entropy = "entropy",
        /// The order-0 entropy of the characters.
        EntropyChars = "entropy-chars",
    }
}

/// A size to judge the methods by.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Reference {
    /// Which one.
    pub reference: ReferenceKind,
    /// Its size.
    pub size: Size,
}

/// How one method did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type_params = ""))]
#[serde(rename_all = "camelCase")]
pub struct MethodResult<M = Contender> {
    /// Which one.
    #[cfg_attr(feature = "wasm", tsify(type = "Contender"))]
    pub method: M,
    /// The size of the whole compressed file.
    pub size: Size,
    /// How many of its bytes are coded data, and neither container nor code header.
    pub payload: u64,
    /// Whether decompressing it gave back the input, byte for byte.
    pub verified: bool,
    /// None if there was no clock, or nothing to time.
    pub speed: Option<Speed>,
}

/// A size, and what it is next to the input's. An empty input has no quotients.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Size {
    /// The size, rounded up.
    pub bytes: u64,
    /// The size over the input's: under 1 is a gain.
    pub ratio: Option<f64>,
    /// Bits for each byte of the input.
    pub bits_per_symbol: Option<f64>,
    /// Bits for each character, where the report counts characters.
    pub bits_per_character: Option<f64>,
}

/// Bytes of the original per second.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Speed {
    /// When compressing.
    pub compress: f64,
    /// When decompressing.
    pub decompress: f64,
}

impl Report {
    /// The result of `method`.
    pub fn result(&self, method: Contender) -> Option<&MethodResult> {
        self.methods.iter().find(|result| result.method == method)
    }
}

impl Report<String> {
    /// A report with its references, and no method yet.
    pub(super) fn new(name: &str, profile: &Profile, timed_bytes: usize) -> Self {
        let (bytes, characters) = (profile.bytes(), profile.characters());
        let (name, references, methods) = (name.to_owned(), Vec::new(), Vec::new());
        let mut report = Self { name, bytes, characters, references, methods, timed_bytes };
        let length = bytes.count as f64;
        for (reference, bits) in [
            (ReferenceKind::Original, Some(8.0 * length)),
            (ReferenceKind::Ascii7, profile.is_ascii().then_some(7.0 * length)),
            (ReferenceKind::Entropy, Some(bytes.entropy_bits())),
            (ReferenceKind::EntropyChars, characters.map(Statistics::entropy_bits)),
        ] {
            let size = bits.map(|bits| report.size_of(bits));
            report.references.extend(size.map(|size| Reference { reference, size }));
        }
        report
    }

    pub(super) fn of_contenders(self) -> Report {
        let Self { name, bytes, characters, references, methods, timed_bytes } = self;
        let known = |MethodResult::<String> { method, size, payload, verified, speed }| {
            Some(MethodResult {
                method: Contender::from_name(&method)?,
                size,
                payload,
                verified,
                speed,
            })
        };
        let methods = methods.into_iter().filter_map(known).collect();
        Report { name, bytes, characters, references, methods, timed_bytes }
    }

    pub(super) fn size_of(&self, bits: f64) -> Size {
        let per = |symbols: Statistics| (symbols.count > 0).then(|| bits / symbols.count as f64);
        Size {
            bytes: (bits / 8.0).ceil() as u64,
            ratio: per(self.bytes).map(|bits| bits / 8.0),
            bits_per_symbol: per(self.bytes),
            bits_per_character: self.characters.and_then(per),
        }
    }
}
