//! Where the bytes of a compressed file went.

use serde::Serialize;

use crate::bits::Spending;

/// The sizes of a compressed file's parts, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename = "FileBreakdown", rename_all = "camelCase")]
pub struct Breakdown {
    /// The file before compression.
    pub original: u64,
    /// Magic, lengths, checksums and end marker.
    pub container: u64,
    /// What tells the decoder the code. Adaptive methods need none. When a `.gz` is read, it is
    /// counted as payload.
    pub code_header: u64,
    /// The coded data, and the stored blocks.
    pub payload: u64,
    /// How many blocks there are; 0 for `.Z`, which has none, and when a `.gz` is read.
    pub blocks: u64,
    /// How many of them are stored as they were, since coding would not have shortened them.
    pub stored_blocks: u64,
}

impl Breakdown {
    /// The size of the compressed file: container, code header and payload.
    pub fn compressed(&self) -> u64 {
        self.container + self.code_header + self.payload
    }

    pub(super) fn add_block(&mut self, length: usize, header: usize, payload: usize, stored: bool) {
        self.original += length as u64;
        self.code_header += header as u64;
        self.payload += payload as u64;
        self.blocks += 1;
        self.stored_blocks += u64::from(stored);
    }

    /// In a format whose parts do not end on bytes, the bits left over count as container.
    pub(super) fn of_bits(original: u64, compressed: u64, spending: Spending) -> Self {
        let Spending { header_bits, payload_bits, blocks, stored_blocks } = spending;
        let (code_header, payload) = (header_bits / 8, payload_bits / 8);
        let container = compressed - code_header - payload;
        Self { original, container, code_header, payload, blocks, stored_blocks }
    }

    /// A `.Z` file is three bytes of header, then codes.
    pub(super) fn of_z(original: u64, compressed: u64) -> Self {
        let container = compressed.min(3);
        Self { original, container, payload: compressed - container, ..Self::default() }
    }
}
