//! The results for a whole file.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{error::FileFault, part::FilePart, shown::shown};
use crate::message::Message;

/// A format that can be inspected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is its format's name")]
pub enum InspectedFormat {
    Gzip,
    Zlib,
    Zip,
    Png,
    Gif,
    Jpeg,
}

impl InspectedFormat {
    /// As people write it.
    pub fn title(self) -> &'static str {
        ["gzip", "zlib", "zip", "PNG", "GIF", "JPEG"][self as usize]
    }
}

/// How a DEFLATE block is coded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DeflateBlockType {
    /// Not at all.
    Stored,
    /// With the codes that the standard gives.
    Fixed,
    /// With codes that its header describes.
    Dynamic,
}

impl DeflateBlockType {
    pub(super) fn name(self) -> &'static str {
        ["stored", "fixed", "dynamic"][self as usize]
    }
}

shown! {
    /// What `hufflab inspect --json` prints. A key that a format has no use for is left out.
    pub struct FileAccount {
        /// The format.
        pub format: InspectedFormat,
        /// In bytes.
        pub size: usize,
        /// The bits of each part that has any. They add up to eight times the size.
        #[cfg_attr(feature = "wasm", tsify(type = "Partial<Record<FilePart, number>>"))]
        pub parts: BTreeMap<FilePart, usize>,
        /// The number of steps; the last one is the result.
        pub step_count: usize,
        /// DEFLATE's blocks.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub blocks: Option<Vec<DeflateBlock>>,
        /// DEFLATE's literals, without the bytes of stored blocks.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub literals: Option<usize>,
        /// DEFLATE's matches.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub matches: Option<usize>,
        /// The bytes of all members, entries or IDAT data, or a GIF's colour indices as stored.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub decoded_length: Option<usize>,
        /// Their CRC-32.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub decoded_crc32: Option<u32>,
        /// A zip's entries.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub entries: Option<Vec<ZipEntry>>,
        /// A picture's width, in pixels.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub width: Option<usize>,
        /// Its height.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub height: Option<usize>,
        /// The filter of each row of a PNG, from 0 to 4, in the order that the rows are sent.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub filters: Option<Vec<u8>>,
        /// A GIF's frames.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub frame_count: Option<usize>,
        /// Its LZW codes, clears and ends included.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub code_count: Option<usize>,
        /// Its clear codes.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub clear_count: Option<usize>,
        /// How many 8×8 blocks of a JPEG were decoded.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub block_count: Option<usize>,
        /// What is wrong with a damaged file. The rest then holds for what comes before it.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub fault: Option<FileFault>,
    }

    /// A block of DEFLATE data.
    pub struct DeflateBlock {
        /// How it is coded.
        #[serde(rename = "type")]
        pub kind: DeflateBlockType,
        /// Its first step.
        pub step: usize,
        /// Its size, header included.
        pub bits: usize,
        /// How many literals it has.
        pub literals: usize,
        /// How many matches.
        pub matches: usize,
        /// How many bytes it gives.
        pub decoded_length: usize,
        /// What its words take beyond those of the best codes for the same symbols.
        pub wasted_bits: usize,
    }

    /// A file in a zip.
    pub struct ZipEntry {
        /// Its name.
        pub name: String,
        /// Its method's number: 0 is stored, and 8 is DEFLATE.
        pub method: u16,
        /// Whether it is encrypted.
        pub encrypted: bool,
        /// Whether it was left undecoded.
        pub skipped: bool,
    }

    /// The little that a page needs before it asks for steps.
    pub struct FileOutline {
        /// The format.
        pub format: InspectedFormat,
        /// In bytes.
        pub size: usize,
        /// The number of steps; the last one is the result.
        pub step_count: usize,
        /// The number of sections.
        pub section_count: usize,
        /// The parts that have any bits.
        pub parts: Vec<PartShare>,
        /// The results, as sentences.
        pub findings: Vec<Message>,
        /// Names the fault of a damaged file.
        pub fault: Option<Message>,
    }

    /// What one part of a file comes to.
    pub struct PartShare {
        /// The part.
        pub part: FilePart,
        /// Its bits.
        pub bits: usize,
        /// The first step that has any of them.
        pub step: usize,
    }

    /// A header, a block, a frame or a scan.
    pub struct FileSection {
        /// What it is.
        pub title: Message,
        /// Its first step.
        pub step: usize,
        /// Its size.
        pub bits: usize,
        /// The same, by part.
        pub parts: Vec<(FilePart, usize)>,
    }
}
