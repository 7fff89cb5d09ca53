//! GIF: a screen, then extensions and frames, whose data comes in sub-blocks of up to 255 bytes.

mod decode;
mod frame;
mod scene;

use std::ops::Range;

use frame::{Frame, Looks};

use super::{
    coded::Coded,
    error::{Outcome, check_decoded, check_pixels},
    field::Form,
    ledger::Ledger,
    part::FilePart::{Container, Metadata},
    raster::{Lattice, PLAIN, Raster},
    reader::Order,
    stream::Track,
};

const EXTENSION: u8 = b'!';
const FRAME: u8 = b',';
const TRAILER: u8 = b';';

const GRAPHIC_CONTROL: u8 = 0xF9;
const COMMENT: u8 = 0xFE;

const HAS_PALETTE: u8 = 0x80;
const IS_INTERLACED: u8 = 0x40;

/// The four passes of an interlaced frame.
const INTERLACED: &[Lattice] = &[[0, 0, 1, 8], [0, 4, 1, 8], [0, 2, 1, 4], [0, 1, 1, 2]];

pub fn read(ledger: &mut Ledger) -> Outcome {
    ledger.section("screen", 0)?;
    let signature = ledger.field("gif-signature", Container, Form::Text, 6)?;
    ledger.require(matches!(signature, b"GIF87a" | b"GIF89a"))?;
    let size = (ledger.little("width", 2)? as usize, ledger.little("height", 2)? as usize);
    ledger.books.canvas.size = Some(size);
    let flags = ledger.hex("screen-flags", 1)?[0];
    ledger.little("background", 1)?;
    ledger.little("aspect", 1)?;
    let mut looks = Looks { palette: palette(ledger, flags)?, ..Looks::default() };
    loop {
        match *ledger.rest().first().ok_or_else(|| ledger.cut_short())? {
            EXTENSION => extension(ledger, &mut looks)?,
            FRAME => {
                frame(ledger, looks.clone())?;
                looks.transparent = None;
            }
            TRAILER => {
                ledger.section("end", 0)?;
                ledger.hex("gif-trailer", 1)?;
                return ledger.leftovers();
            }
            // Some encoders end their sub-blocks twice.
            0 => _ = ledger.little("terminator", 1)?,
            _ => return Err(ledger.unexpected("no-record")),
        }
    }
}

fn palette(ledger: &mut Ledger, flags: u8) -> Outcome<Range<usize>> {
    let length = if flags & HAS_PALETTE == 0 { 0 } else { 3 * (2 << (flags & 7)) };
    ledger.opaque("palette", Container, length)?;
    Ok(ledger.at - length..ledger.at)
}

fn extension(ledger: &mut Ledger, looks: &mut Looks) -> Outcome {
    ledger.section("extension", 0)?;
    let label = ledger.hex("extension", 2)?[1];
    while ledger.rest().first() != Some(&0) {
        let length = ledger.little("sub-block-length", 1)? as usize;
        match label {
            GRAPHIC_CONTROL if length == 4 => {
                let control = ledger.hex("graphic-control", 4)?;
                looks.transparent = (control[0] & 1 == 1).then_some(control[3]);
            }
            COMMENT => _ = ledger.field("comment", Metadata, Form::Text, length)?,
            _ => ledger.opaque("extra", Metadata, length)?,
        }
    }
    ledger.little("terminator", 1).map(drop)
}

fn frame(ledger: &mut Ledger, mut looks: Looks) -> Outcome {
    ledger.books.totals.frames += 1;
    ledger.section("frame", ledger.books.totals.frames)?;
    ledger.hex("frame-start", 1)?;
    ledger.little("left", 2)?;
    ledger.little("top", 2)?;
    let size = check_pixels(ledger.little("width", 2)?, ledger.little("height", 2)?)?;
    check_decoded((ledger.books.totals.decoded_length + size.0 * size.1) as u64)?;
    let flags = ledger.hex("frame-flags", 1)?[0];
    if flags & HAS_PALETTE != 0 {
        looks.palette = palette(ledger, flags)?;
    }
    looks.is_interlaced = flags & IS_INTERLACED != 0;
    let colour_bits = ledger.little("colour-bits", 1)? as usize;
    ledger.require((1..=8).contains(&colour_bits))?;

    let raster = Raster::new(size, 8, 0, if looks.is_interlaced { INTERLACED } else { PLAIN });
    let mut track = Track::new(sub_blocks(ledger), Order::LowFirst, ledger.books.steps);
    track.framing = Some((Container, "sub-block-length"));
    Frame { track, colour_bits, raster, looks, checkpoints: Vec::new() }.decode(ledger)?;
    // The file may end just after a sub-block's length.
    let terminator = ledger.little("terminator", 1)?;
    if terminator == 0 { Ok(()) } else { Err(ledger.cut_short()) }
}

/// Each is its length and then its bytes. An empty one ends them.
fn sub_blocks(ledger: &Ledger) -> Coded {
    let (file, mut at) = (ledger.file, ledger.at);
    let mut data = Coded::starting_at(at);
    while let Some(&length @ 1..) = file.get(at) {
        let end = file.len().min(at + 1 + usize::from(length));
        data.append(file, at + 1..end);
        at = end;
    }
    data.is_closed = at < file.len();
    data
}
