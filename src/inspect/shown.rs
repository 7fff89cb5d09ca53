//! What is shown of one step. The page and the terminal only draw it.

use serde::Serialize;

use super::part::FilePart;
use crate::{
    kit::{Figure, Glyph, Phase, Table},
    message::{Fact, Message},
    symbol::visible,
};

/// Declares what is handed out to be drawn.
macro_rules! shown {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        #[non_exhaustive]
        $item
    )*};
}
pub(super) use shown;

/// A rectangle of pixels: left, top, width and height.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PixelRegion(pub usize, pub usize, pub usize, pub usize);

shown! {
    /// One step: a field of a header, a piece of a code table, a token, or the result.
    pub struct InspectedStep {
        /// Its number, from 0.
        pub index: usize,
        /// What happens.
        pub message: Message,
        /// What is worth knowing about its block or its row.
        pub notes: Vec<Message>,
        /// The index of its section.
        pub section: usize,
        /// The stages of the nearest block, between what precedes and what follows it.
        pub phases: Vec<Phase>,
        /// What its bits are spent on. The result has no bits.
        pub part: Option<FilePart>,
        /// How many of the file's bits come before it.
        pub bit: usize,
        /// How many it has.
        pub bit_count: usize,
        /// The bytes that hold them, or the first few.
        pub bytes: Vec<StepByte>,
        /// Its bits in the order that they are read, and what they mean.
        pub readings: Vec<BitReading>,
        /// Explains that order.
        pub order: Option<Message>,
        /// Whether each byte is read from its lowest bit.
        pub low_first: bool,
        /// The Huffman codes in use, with the step's path.
        pub figures: Vec<Figure>,
        /// The same codes, or LZW's dictionary.
        pub tables: Vec<Table>,
        /// In a dynamic block's header, the code lengths that it sends.
        pub lengths: Vec<SentLength>,
        /// DEFLATE's output around the step.
        pub text: Option<CostedText>,
        /// The step that wrote the start of what this one copies.
        pub source: Option<usize>,
        /// Is the same for all the steps that have the same picture.
        pub picture: Option<usize>,
        /// The pixels that the step gives.
        pub regions: Vec<PixelRegion>,
        /// The pixels that it copies.
        pub source_regions: Vec<PixelRegion>,
        /// A JPEG block, or a quantisation table alone.
        pub block: Option<CoefficientBlock>,
        /// The size of LZW's dictionary around the step.
        pub growth: Option<DictionaryGrowth>,
    }

    /// A byte that holds some of a step's bits.
    pub struct StepByte {
        /// Where it is in the file.
        pub offset: usize,
        /// The byte.
        pub value: u8,
        /// For each bit, highest first, the reading that takes it.
        pub readings: Vec<Option<usize>>,
    }

    /// Some bits that are read together.
    pub struct BitReading {
        /// What they are.
        pub name: Message,
        /// The bits in the order that they are read, or nothing if there are too many.
        pub bits: String,
        /// Whether they are a path in a tree, rather than a number.
        pub is_path: bool,
        /// What they stand for.
        pub meaning: Message,
    }

    /// A symbol whose code length a header sends.
    pub struct SentLength {
        /// The symbol.
        pub glyph: Glyph,
        /// Nothing until it has been sent, and 0 if the symbol is not used.
        pub length: Option<u8>,
        /// Whether this step sends it.
        pub is_current: bool,
    }

    /// A page of decoded bytes. Offsets count from the start of their stream.
    pub struct CostedText {
        /// Its characters.
        pub characters: Vec<CostedCharacter>,
        /// Where it ends.
        pub end: usize,
        /// How many bytes the stream has.
        pub total: usize,
        /// The start and the end of what the step writes. What follows is yet to come.
        pub current: (usize, usize),
        /// The start and the end of what it copies.
        pub source: Option<(usize, usize)>,
        /// A step of the page before.
        pub before: Option<usize>,
        /// A step of the page after.
        pub after: Option<usize>,
    }

    /// A character of UTF-8, or a byte that is not text.
    pub struct CostedCharacter {
        /// The offset of its first byte.
        pub offset: usize,
        /// The character, a stand-in for it, or two hex digits.
        pub text: String,
        /// Whether it is hex digits.
        pub is_byte: bool,
        /// Its share of the bits. A match's are shared equally among its bytes.
        pub bits: f32,
        /// The step that writes its first byte.
        pub step: usize,
        /// Whether that step is a match.
        pub is_copied: bool,
    }

    /// An 8×8 block of a JPEG, row by row.
    pub struct CoefficientBlock {
        /// Which block it is.
        pub title: Message,
        /// The quantised coefficients that have been read so far. A table alone has none.
        pub coefficients: Vec<Option<i32>>,
        /// What each was divided by.
        pub quantisers: Vec<u16>,
        /// The cells that this step fills.
        pub current: Vec<usize>,
        /// The cells in the order that they are sent.
        pub zigzag: Vec<u8>,
    }

    /// How many entries LZW's dictionary has, over some steps.
    pub struct DictionaryGrowth {
        /// The corners of the curve: a step, and the entries after it.
        pub corners: Vec<(usize, usize)>,
        /// The entries after the current step, if it is among them.
        pub entries: Option<usize>,
    }
}

impl InspectedStep {
    pub(super) fn new(index: usize, message: Message) -> Self {
        Self {
            index,
            message,
            notes: Vec::new(),
            section: 0,
            phases: Vec::new(),
            part: None,
            bit: 0,
            bit_count: 0,
            bytes: Vec::new(),
            readings: Vec::new(),
            order: None,
            low_first: false,
            figures: Vec::new(),
            tables: Vec::new(),
            lengths: Vec::new(),
            text: None,
            source: None,
            picture: None,
            regions: Vec::new(),
            source_regions: Vec::new(),
            block: None,
            growth: None,
        }
    }
}

/// The name of a field or of a reading.
pub(super) fn named(name: &'static str) -> Message {
    Message::new("inspect-name").with("name", name)
}

/// A number or a text, with no words around it.
pub(super) fn value(fact: impl Into<Fact>) -> Message {
    Message::new("value").with("value", fact)
}

/// A name or a comment from a file: UTF-8 if it can be, or else Latin-1. What would be control
/// characters there are the accented letters of MS-DOS, which Windows still puts in zips.
pub(super) fn characters(bytes: &[u8]) -> Box<dyn Iterator<Item = char> + '_> {
    const DOS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ";
    let legacy = |&byte: &u8| {
        let dos = byte.checked_sub(0x80).and_then(|rank| DOS.chars().nth(rank.into()));
        dos.unwrap_or(byte.into())
    };
    match str::from_utf8(bytes) {
        Ok(text) => Box::new(text.chars()),
        Err(_) => Box::new(bytes.iter().map(legacy)),
    }
}

/// The start of the same, made safe to show.
pub(super) fn readable(bytes: &[u8]) -> String {
    const LONGEST: usize = 200;
    let shown =
        characters(bytes).take(LONGEST + 1).enumerate().map(|(at, character)| match character {
            _ if at == LONGEST => "…".to_owned(),
            ' ' => " ".to_owned(),
            // An accent that follows its letter, as macOS writes names.
            '\u{300}'..='\u{36f}' if at > 0 => character.to_string(),
            _ => visible(&character.to_string()),
        });
    shown.collect()
}
