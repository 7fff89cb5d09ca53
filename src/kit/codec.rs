//! What a topic adds to `.hlab` files.

/// A way to compress a block. Its functions take the header's setting byte first.
pub struct Codec {
    /// The method's name in flags and JSON.
    pub name: &'static str,
    /// The method's number in the header, which docs/file-format.md lists.
    pub number: u8,
    pub setting: Setting,
    /// Whether it learns as it goes, and so does better on long blocks.
    pub learns: bool,
    /// Appends the coded block, and gives the size of its code header.
    pub encode: fn(u8, &[u8], &mut Vec<u8>) -> usize,
    /// Fills the block, and gives the size of the code header.
    pub decode: fn(u8, &[u8], &mut [u8]) -> Decoded,
}

/// The size of a block's code header, or why the block cannot be decoded.
type Decoded = Result<usize, String>;

/// What the header's setting byte holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    /// 0.
    Nothing,
    /// 0 to code bytes, and 1 to code characters.
    Symbols,
    /// The widest code, in bits.
    MaxWidth,
    /// How many bytes of context predict the next.
    Context,
}

impl Codec {
    /// The outcome of a decoder that reads no code header.
    pub fn headerless(outcome: Result<(), impl ToString>) -> Decoded {
        outcome.map(|()| 0).map_err(|cause| cause.to_string())
    }
}
