//! The Huffman coding of a sequential JPEG scan (ITU T.81, annex F), read as the standard tells it.

use crate::inspect::{canonical::Canonical, error::Outcome, part::FilePart, reader::Reader};

pub const END_OF_BLOCK: usize = 0x00;
pub const SIXTEEN_ZEROS: usize = 0xF0;

/// A word, and the bits after it that give a number of the size that its symbol states.
#[derive(Clone, Copy)]
pub struct Amount {
    pub symbol: usize,
    pub word_bits: usize,
    pub number: i32,
}

/// What one step reads. `index` is a coefficient's rank in the zigzag.
#[derive(Clone, Copy)]
pub enum Item {
    /// Its number is the difference from the last block of the same component.
    Dc {
        read: Amount,
        value: i32,
    },
    /// Its symbol is a run of zeros and a size, four bits each.
    Ac {
        read: Amount,
        index: usize,
    },
    /// Zeros from `index` on.
    SixteenZeros {
        index: usize,
    },
    EndOfBlock {
        index: usize,
    },
    Padding,
    Restart(usize),
}

impl Item {
    pub fn part(&self) -> FilePart {
        match self {
            Self::Dc { .. } => FilePart::Dc,
            Self::Ac { .. } | Self::SixteenZeros { .. } | Self::EndOfBlock { .. } => FilePart::Ac,
            Self::Padding => FilePart::Padding,
            Self::Restart(_) => FilePart::Control,
        }
    }

    /// The rank of the first coefficient that it gives, and of the one after its last.
    pub fn ranks(&self) -> std::ops::Range<usize> {
        match *self {
            Self::Dc { .. } => 0..1,
            Self::Ac { read, index } => index - (read.symbol >> 4)..index + 1,
            Self::SixteenZeros { index } => index..index + 16,
            Self::EndOfBlock { index } => index..64,
            Self::Padding | Self::Restart(_) => 0..0,
        }
    }
}

pub type Input<'a> = Reader<'a, Item>;

/// The DC of each component's last block.
pub type Predictions = [i32; 4];

/// How a scan's data is laid out. It is a row of units, each with a few blocks of each component.
pub struct Layout {
    /// For each component of the scan, its DC code and its AC code.
    pub codes: Vec<[Canonical; 2]>,
    /// For each block of a unit, its component and its column and row among that component's.
    pub slots: Vec<(usize, usize, usize)>,
    pub units: usize,
    /// A restart marker comes after so many units. With 0, there is none.
    pub interval: usize,
    /// The offsets of the restart markers in the data.
    pub markers: Vec<usize>,
}

/// Reads from the start of a unit to the end of the scan. Each block is one of output.
pub fn units(input: &mut Input, layout: &Layout, mut predictions: Predictions) -> Outcome {
    let data = input.bytes;
    let interval = if layout.interval == 0 { layout.units } else { layout.interval };
    let mut unit = input.place.output / layout.slots.len();
    loop {
        // No word may run into a marker.
        let stretch = unit / interval;
        input.bytes = &data[..layout.markers.get(stretch).copied().unwrap_or(data.len())];
        while unit < layout.units.min((stretch + 1) * interval) {
            for &(component, ..) in &layout.slots {
                block(input, &layout.codes[component], &mut predictions[component])?;
            }
            unit += 1;
        }
        input.align(Item::Padding)?;
        if input.bytes[input.at / 8..].iter().any(|&byte| byte != 0) {
            return Err(input.fault(if unit < layout.units { "restart" } else { "scan-too-long" }));
        }
        input.pass(input.left(), Item::Padding)?;

        input.bytes = data;
        if unit == layout.units {
            // Some encoders put one more marker after the last unit.
            return match input.left() {
                0 | 16 => input.pass(input.left(), Item::Padding),
                _ => Err(input.fault("scan-too-long")),
            };
        }
        if input.number(16)? != 0xFFD0 + stretch % 8 {
            return Err(input.fault("restart"));
        }
        input.tell(Item::Restart(stretch % 8), 0)?;
        predictions = Predictions::default();
    }
}

fn block(input: &mut Input, [dc, ac]: &[Canonical; 2], prediction: &mut i32) -> Outcome {
    let (symbol, word_bits) = dc.read(input)?;
    if symbol > 15 {
        return Err(input.fault("no-such-symbol").with("symbol", symbol));
    }
    let read = Amount { symbol, word_bits, number: signed(input, symbol)? };
    *prediction = prediction.wrapping_add(read.number);
    input.tell(Item::Dc { read, value: *prediction }, 1)?;

    // A block whose last coefficient is not 0 needs no end.
    let mut index = 1;
    while index < 64 {
        let (symbol, word_bits) = ac.read(input)?;
        let (run, size) = (symbol >> 4, symbol & 15);
        if symbol == END_OF_BLOCK {
            return input.tell(Item::EndOfBlock { index }, 0);
        } else if size == 0 && symbol != SIXTEEN_ZEROS {
            return Err(input.fault("no-such-symbol").with("symbol", symbol));
        } else if index + run > 63 {
            return Err(input.fault("block-too-long"));
        } else if symbol == SIXTEEN_ZEROS {
            input.tell(Item::SixteenZeros { index }, 0)?;
        } else {
            let read = Amount { symbol, word_bits, number: signed(input, size)? };
            input.tell(Item::Ac { read, index: index + run }, 0)?;
        }
        index += run + 1;
    }
    Ok(())
}

/// A number of `size` bits. One that starts with 0 is negative, and has its bits inverted.
fn signed(input: &mut Input, size: usize) -> Outcome<i32> {
    let bits = input.number(size)? as i32;
    Ok(if 2 * bits < 1 << size { bits - ((1 << size) - 1) } else { bits })
}

/// The cells of a block, numbered row by row, in the order that they are sent: along each
/// diagonal, going up and down in turn.
pub fn zigzag() -> [u8; 64] {
    let mut cells: [u8; 64] = std::array::from_fn(|cell| cell as u8);
    cells.sort_by_key(|&cell| {
        let (row, column) = (cell / 8, cell % 8);
        (row + column, if (row + column) % 2 == 0 { column } else { row })
    });
    cells
}
