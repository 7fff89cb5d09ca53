//! DEFLATE (RFC 1951) and its zlib wrapper (RFC 1950), read as the specifications tell it.

use std::cmp::Ordering;

use crate::inspect::{
    account::DeflateBlockType,
    canonical::Canonical,
    error::{Outcome, Stop},
    part::FilePart,
    reader::Reader,
};

pub const END_OF_BLOCK: usize = 256;
pub const FIRST_LENGTH: usize = 257;

/// The lengths of the code-length code are sent in this order, so that the rarest can be left out.
pub const SENDING_ORDER: [usize; 19] =
    [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/// A symbol stands for a range of numbers, and extra bits then choose one.
#[derive(Clone, Copy, Debug)]
pub struct Ranged {
    pub symbol: usize,
    pub word_bits: usize,
    pub extra_bits: usize,
    pub least: usize,
    pub value: usize,
}

/// What one step reads.
#[derive(Clone, Copy, Debug)]
pub enum Item {
    ZlibHeader {
        window: usize,
        level: usize,
    },
    Start {
        is_last: bool,
        kind: DeflateBlockType,
    },
    StoredLength(usize),
    StoredByte(u8),
    Sizes {
        literals: usize,
        distances: usize,
        code_lengths: usize,
    },
    /// The length of a word of the code-length code.
    CodeLength {
        symbol: usize,
        length: u8,
    },
    CodeLengthTree,
    /// The symbols from `first` on, `run.value` of them, have words of this length.
    Lengths {
        first: usize,
        length: u8,
        run: Ranged,
    },
    /// Each with its number of leaves.
    LiteralTree(usize),
    DistanceTree(usize),
    Literal(u8),
    Match {
        length: Ranged,
        distance: Ranged,
    },
    End,
    Padding,
    Adler(u32),
    Leftover,
}

impl Item {
    pub fn part(&self) -> FilePart {
        match self {
            Self::ZlibHeader { .. } => FilePart::Container,
            Self::Start { .. } | Self::StoredLength(_) | Self::End => FilePart::Control,
            Self::StoredByte(_) => FilePart::Stored,
            Self::Sizes { .. } | Self::CodeLength { .. } | Self::Lengths { .. } => FilePart::Tables,
            Self::CodeLengthTree | Self::LiteralTree(_) | Self::DistanceTree(_) => FilePart::Tables,
            Self::Literal(_) => FilePart::Literals,
            Self::Match { .. } => FilePart::Matches,
            Self::Padding => FilePart::Padding,
            Self::Adler(_) => FilePart::Checksums,
            Self::Leftover => FilePart::Trailing,
        }
    }
}

pub type Input<'a> = Reader<'a, Item>;

/// What a block's header says about the rest of the block.
pub struct Header {
    pub is_last: bool,
    pub body: Body,
}

pub enum Body {
    /// Plain bytes, up to this bit.
    Stored {
        end: usize,
    },
    Coded(Box<Codes>),
}

pub struct Codes {
    /// For literals, the end of the block, and the lengths of matches.
    pub literals: Canonical,
    pub distances: Canonical,
}

pub fn zlib_header(input: &mut Input) -> Outcome {
    let (method, flags) = (input.number(8)?, input.number(8)?);
    if method & 15 != 8 || method >> 4 > 7 || !(256 * method + flags).is_multiple_of(31) {
        return Err(input.fault("zlib-header"));
    }
    if flags & 32 != 0 {
        return Err(input.fault("preset-dictionary"));
    }
    input.tell(Item::ZlibHeader { window: 256 << (method >> 4), level: flags >> 6 }, 0)
}

pub fn zlib_trailer(input: &mut Input) -> Outcome {
    // Unlike every number in DEFLATE, this one has its highest byte first.
    let (first, second) = (input.number(16)? as u32, input.number(16)? as u32);
    input.tell(Item::Adler((second << 16 | first).swap_bytes()), 0)?;
    input.pass(input.left(), Item::Leftover)
}

/// Reads blocks up to the last. A replay that starts within a block gives that block's header.
pub fn blocks(input: &mut Input, mut resumed: Option<Header>) -> Outcome {
    loop {
        let header = resumed.take().map_or_else(|| header(input), Ok)?;
        match &header.body {
            Body::Stored { end } => stored_bytes(input, *end)?,
            Body::Coded(codes) => tokens(input, codes)?,
        }
        if header.is_last {
            return input.align(Item::Padding);
        }
    }
}

pub fn header(input: &mut Input) -> Outcome<Header> {
    use DeflateBlockType::*;
    let is_last = input.number(1)? == 1;
    let kind = [Stored, Fixed, Dynamic].get(input.number(2)?).copied();
    let kind = kind.ok_or_else(|| input.fault("block-type"))?;
    input.tell(Item::Start { is_last, kind }, 0)?;
    let body = match kind {
        Stored => stored_length(input)?,
        Fixed => Body::Coded(Box::new(fixed_codes())),
        Dynamic => Body::Coded(Box::new(dynamic_codes(input)?)),
    };
    Ok(Header { is_last, body })
}

/// The length starts on a whole byte, and is followed by its complement as a check.
fn stored_length(input: &mut Input) -> Outcome<Body> {
    input.align(Item::Padding)?;
    let (length, complement) = (input.number(16)?, input.number(16)?);
    if length ^ complement != 0xFFFF {
        return Err(input.fault("stored-length"));
    }
    input.tell(Item::StoredLength(length), 0)?;
    Ok(Body::Stored { end: input.at + 8 * length })
}

fn stored_bytes(input: &mut Input, end: usize) -> Outcome {
    while input.at < end {
        let byte = input.number(8)? as u8;
        input.tell(Item::StoredByte(byte), 1)?;
    }
    Ok(())
}

/// Two length symbols and two distance symbols have words here, though they mean nothing.
fn fixed_codes() -> Codes {
    let lengths: [u8; 288] = std::array::from_fn(|symbol| match symbol {
        144..256 => 9,
        256..280 => 7,
        _ => 8,
    });
    Codes {
        literals: Canonical::from_lengths(&lengths),
        distances: Canonical::from_lengths(&[5; 32]),
    }
}

/// The two codes are sent as their lengths, which are themselves written in a third code.
fn dynamic_codes(input: &mut Input) -> Outcome<Codes> {
    let literals = FIRST_LENGTH + input.number(5)?;
    let distances = 1 + input.number(5)?;
    let code_lengths = 4 + input.number(4)?;
    if literals > 286 || distances > 30 {
        return Err(input.fault("too-many-symbols"));
    }
    input.tell(Item::Sizes { literals, distances, code_lengths }, 0)?;

    let mut lengths = [0; 19];
    for &symbol in &SENDING_ORDER[..code_lengths] {
        lengths[symbol] = input.number(3)? as u8;
        input.tell(Item::CodeLength { symbol, length: lengths[symbol] }, 0)?;
    }
    let code = complete_code(input, &lengths)?;
    input.tell(Item::CodeLengthTree, 0)?;

    // A run may go on from the first list into the second.
    let lengths = lengths_in(input, &code, literals + distances)?;
    if lengths[END_OF_BLOCK] == 0 {
        return Err(input.fault("no-end-code"));
    }
    let (literals, distances) = lengths.split_at(literals);
    let literals = token_code(input, literals)?;
    input.tell(Item::LiteralTree(literals.len()), 0)?;
    let distances = token_code(input, distances)?;
    input.tell(Item::DistanceTree(distances.len()), 0)?;
    Ok(Codes { literals, distances })
}

/// A code must fill its tree exactly.
fn complete_code(input: &Input, lengths: &[u8]) -> Outcome<Canonical> {
    let code = Canonical::from_lengths(lengths);
    match code.room().cmp(&0) {
        Ordering::Less => Err(input.fault("overfull-code")),
        Ordering::Equal => Ok(code),
        Ordering::Greater => Err(input.fault("incomplete-code")),
    }
}

/// But a block may use a single symbol, which then takes one bit, or no distance at all.
fn token_code(input: &Input, lengths: &[u8]) -> Outcome<Canonical> {
    match lengths.iter().map(|&length| usize::from(length)).sum::<usize>() {
        0 | 1 => Ok(Canonical::from_lengths(lengths)),
        _ => complete_code(input, lengths),
    }
}

fn lengths_in(input: &mut Input, code: &Canonical, count: usize) -> Outcome<Vec<u8>> {
    let mut lengths = Vec::with_capacity(count);
    while lengths.len() < count {
        let word = code.read(input)?;
        let length = match word.0 {
            16 => *lengths.last().ok_or_else(|| input.fault("nothing-to-repeat"))?,
            17 | 18 => 0,
            length => length as u8,
        };
        let (first, run) = (lengths.len(), ranged(input, word, run_range(word.0))?);
        if first + run.value > count {
            return Err(input.fault("too-many-lengths"));
        }
        lengths.resize(first + run.value, length);
        input.tell(Item::Lengths { first, length, run }, 0)?;
    }
    Ok(lengths)
}

fn tokens(input: &mut Input, codes: &Codes) -> Outcome {
    loop {
        match codes.literals.read(input)? {
            (byte @ ..END_OF_BLOCK, _) => input.tell(Item::Literal(byte as u8), 1)?,
            (END_OF_BLOCK, _) => return input.tell(Item::End, 0),
            word => {
                let range = length_range(word.0).ok_or_else(|| meaningless(input, word.0))?;
                let length = ranged(input, word, range)?;
                let word = codes.distances.read(input)?;
                let range = distance_range(word.0).ok_or_else(|| meaningless(input, word.0))?;
                let distance = ranged(input, word, range)?;
                if distance.value > input.place.output {
                    let fault = input.fault("distance").with("distance", distance.value);
                    return Err(fault.with("written", input.place.output));
                }
                input.tell(Item::Match { length, distance }, length.value)?;
            }
        }
    }
}

fn meaningless(input: &Input, symbol: usize) -> Stop {
    input.fault("no-such-symbol").with("symbol", symbol)
}

/// Reads the extra bits that follow a symbol's word.
fn ranged(
    input: &mut Input,
    (symbol, word_bits): (usize, usize),
    (least, extra_bits): (usize, usize),
) -> Outcome<Ranged> {
    Ok(Ranged { symbol, word_bits, extra_bits, least, value: least + input.number(extra_bits)? })
}

/// How many lengths a symbol of the code-length code gives at least, and its extra bits.
fn run_range(symbol: usize) -> (usize, usize) {
    match symbol {
        16 => (3, 2),
        17 => (3, 3),
        18 => (11, 7),
        _ => (1, 0),
    }
}

/// A symbol's least length, and its extra bits. After the first eight, every four take one more.
pub fn length_range(symbol: usize) -> Option<(usize, usize)> {
    match symbol - FIRST_LENGTH {
        rank @ 0..8 => Some((3 + rank, 0)),
        rank @ 8..28 => Some((3 + ((4 + rank % 4) << (rank / 4 - 1)), rank / 4 - 1)),
        28 => Some((258, 0)),
        _ => None,
    }
}

/// The same for a distance. After the first four, every two take one more.
pub fn distance_range(symbol: usize) -> Option<(usize, usize)> {
    match symbol {
        0..4 => Some((1 + symbol, 0)),
        4..30 => Some((1 + ((2 + symbol % 2) << (symbol / 2 - 1)), symbol / 2 - 1)),
        _ => None,
    }
}

/// Adds what a step gives to the output, which holds at least the last 32 KiB.
pub fn write(item: &Item, output: &mut Vec<u8>) {
    match *item {
        Item::Literal(byte) | Item::StoredByte(byte) => output.push(byte),
        Item::Match { length, distance } => {
            let (source, end) = (output.len() - distance.value, output.len() + length.value);
            // A match may be longer than its distance, and then repeats what it has just written.
            while output.len() < end {
                output.extend_from_within(source..output.len().min(source + end - output.len()));
            }
        }
        _ => {}
    }
}
