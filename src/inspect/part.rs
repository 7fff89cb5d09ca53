//! What a bit of a file is spent on.

use serde::Serialize;

use crate::message::Message;

macro_rules! parts {
    ($($(#[$doc:meta])* $part:ident = $name:literal,)*) => {
        /// What a bit of a file is spent on. Each bit belongs to exactly one part.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum FilePart {
            $($(#[$doc])* #[serde(rename = $name)] $part,)*
        }

        impl FilePart {
            pub(super) const ALL: &[Self] = &[$(Self::$part),*];

            /// Its key in JSON.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$part => $name,)*
                }
            }
        }
    };
}

parts! {
    /// Signatures, sizes, palettes and the like.
    Container = "container",
    /// Names, dates and comments.
    Metadata = "metadata",
    /// The description of Huffman codes.
    Tables = "tables",
    /// Block headers and ends, clear codes and restart markers.
    Control = "control",
    /// Bytes or pixels that are coded one at a time.
    Literals = "literals",
    /// DEFLATE's lengths and distances.
    Matches = "matches",
    /// LZW codes that stand for several pixels.
    Phrases = "phrases",
    /// The first coefficient of each JPEG block.
    Dc = "dc",
    /// The 63 others.
    Ac = "ac",
    /// Data that is not compressed.
    Stored = "stored",
    /// CRCs and Adler-32.
    Checksums = "checksums",
    /// What only fills a byte or a gap.
    Padding = "padding",
    /// Data that is encrypted, or coded in a way that is not read here.
    Skipped = "skipped",
    /// What follows the end of the data.
    Trailing = "trailing",
    /// What could not be read, because of a fault.
    Unread = "unread",
}

impl FilePart {
    /// Its name, for people.
    pub fn label(self) -> Message {
        Message::new("inspect-part").with("part", self.name())
    }
}

/// Bits by part. The limit on a file's size keeps them within 32 bits.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally([u32; FilePart::ALL.len()]);

impl Tally {
    pub fn add(&mut self, part: FilePart, bits: usize) {
        self.0[part as usize] += bits as u32;
    }

    /// The parts that are not empty.
    pub fn iter(&self) -> impl Iterator<Item = (FilePart, usize)> {
        let bits = self.0.map(|bits| bits as usize);
        FilePart::ALL.iter().copied().zip(bits).filter(|&(_, bits)| bits > 0)
    }

    pub fn total(&self) -> usize {
        self.iter().map(|(_, bits)| bits).sum()
    }
}
