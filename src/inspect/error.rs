//! What stops an inspection: a refusal, which leaves nothing to show, or damage, which does.

use serde::Serialize;

use crate::message::{Fact, Message};

/// The largest file, in bytes.
pub const MAX_FILE_BYTES: usize = 200_000_000;
/// The most bytes that a file may decode to. A GIF's pixels count one each, over all its frames.
pub const MAX_DECODED_BYTES: usize = 500_000_000;
/// The most pixels of a picture or a frame.
pub const MAX_PIXELS: usize = 100_000_000;
/// A PNG alone could be wider or taller.
const MAX_SIDE: usize = 65_535;
pub(super) const MAX_SECTIONS: usize = 1_000_000;
pub(super) const MAX_FIELDS: usize = 4_000_000;

/// Why a file is refused. A damaged file is not: see [`FileFault`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's sentence documents it and its fields")]
pub enum Error {
    #[error("the file is empty")]
    InspectEmpty,
    #[error("this is not a gzip, zlib, zip, PNG, GIF or JPEG file")]
    InspectUnknownFormat,
    #[error("this file's format is {format}; only gzip, zlib, zip, PNG, GIF and JPEG are opened")]
    InspectOtherFormat { format: String },
    #[error("the file is larger than {megabytes} MB, the limit for inspecting")]
    InspectFileLimit { megabytes: usize },
    #[error("the file decodes to more than {megabytes} MB, the limit for inspecting")]
    InspectOutputLimit { megabytes: usize },
    #[error(
        "the picture has {width} × {height} pixels; the limit is {millions} million, and 65,535 a side"
    )]
    InspectPixelLimit { width: u64, height: u64, millions: usize },
    #[error("the file has more than a million blocks or 4 million header fields, the limit")]
    InspectPieceLimit,
}

impl Error {
    /// Refuses a file of this many bytes if it is too large, so that it need not be read.
    pub fn check_file_size(bytes: u64) -> Result<(), Self> {
        let refusal = Self::InspectFileLimit { megabytes: MAX_FILE_BYTES / 1_000_000 };
        if bytes > MAX_FILE_BYTES as u64 { Err(refusal) } else { Ok(()) }
    }
}

/// The first thing that is wrong with a file.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FileFault {
    /// Such as `cut-short` or `checksum`.
    pub kind: &'static str,
    /// How many of the file's bits come before it.
    pub bit: usize,
    #[serde(skip)]
    cause: Message,
}

impl FileFault {
    /// The fault and its place, in a sentence.
    pub fn message(&self) -> Message {
        let cause = self.cause.clone().with("kind", self.kind);
        let place = Message::new("inspect-fault").with("bit", self.bit).with("byte", self.bit / 8);
        place.with("kind", self.kind).with("cause", cause)
    }
}

/// Why a decoder goes no further. It is boxed, since every read of a bit may return one.
#[derive(Debug)]
pub(super) enum Stop {
    Damaged(Box<FileFault>),
    Refused(Box<Error>),
    /// Whoever was listening has heard what they wanted.
    Enough,
}

pub(super) type Outcome<T = ()> = Result<T, Stop>;

/// The data ends where more was expected.
pub(super) const CUT_SHORT: &str = "cut-short";

impl Stop {
    #[cold]
    pub fn fault(kind: &'static str, bit: usize) -> Self {
        Self::Damaged(Box::new(FileFault { kind, bit, cause: Message::new("inspect-cause") }))
    }

    /// Adds a fact to the fault's sentence.
    pub fn with(mut self, name: &'static str, fact: impl Into<Fact>) -> Self {
        if let Self::Damaged(fault) = &mut self {
            fault.cause.facts.insert(name, fact.into());
        }
        self
    }

    pub fn mismatch(bit: usize, stated: u32, computed: u32) -> Self {
        let fault = Self::fault("checksum", bit).with("stated", format!("{stated:08X}"));
        fault.with("computed", format!("{computed:08X}"))
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(Box::new(error))
    }
}

pub(super) fn check_decoded(bytes: u64) -> Outcome {
    if bytes > MAX_DECODED_BYTES as u64 {
        return Err(Error::InspectOutputLimit { megabytes: MAX_DECODED_BYTES / 1_000_000 }.into());
    }
    Ok(())
}

pub(super) fn check_pixels(width: u64, height: u64) -> Outcome<(usize, usize)> {
    if width.max(height) > MAX_SIDE as u64 || width * height > MAX_PIXELS as u64 {
        let millions = MAX_PIXELS / 1_000_000;
        return Err(Error::InspectPixelLimit { width, height, millions }.into());
    }
    Ok((width as usize, height as usize))
}
