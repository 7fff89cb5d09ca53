//! PNG: a signature, then chunks. The IDAT chunks, end to end, are one zlib stream.

use std::ops::Range;

use super::{
    coded::Coded,
    deflate::{Wrapper, inflate},
    error::{CUT_SHORT, Outcome, Stop, check_decoded, check_pixels},
    field::{Form, big},
    ledger::Ledger,
    part::FilePart::{Container, Metadata, Skipped},
    raster::{Lattice, PLAIN, Raster},
};

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1A\n";

/// The seven passes of an interlaced picture.
const ADAM7: &[Lattice] = &[
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
];

pub fn read(ledger: &mut Ledger) -> Outcome {
    ledger.section("signature", 0)?;
    let signature = ledger.hex("png-signature", SIGNATURE.len())?;
    ledger.require(signature == SIGNATURE)?;
    let mut has_data = false;
    loop {
        let start = ledger.at;
        ledger.labelled_section("chunk", 0, start + 4..start + 8)?;
        let (length, kind) = chunk_header(ledger)?;
        match (kind, ledger.books.canvas.raster.clone()) {
            (b"IHDR", None) if length == 13 => image_header(ledger)?,
            (b"IDAT", Some(raster)) if !has_data => {
                has_data = true;
                image_data(ledger, raster)?;
                continue;
            }
            (b"IEND", _) if !has_data => return Err(ledger.wrong("chunk-order")),
            (b"IHDR" | b"IDAT", _) | (_, None) => return Err(ledger.wrong("chunk-order")),
            (b"PLTE", _) => ledger.opaque("palette", Container, length)?,
            (b"tEXt", _) => _ = ledger.field("comment", Metadata, Form::Text, length)?,
            (b"fdAT", _) => ledger.opaque("animation", Skipped, length)?,
            _ => ledger.opaque("chunk-data", Metadata, length)?,
        }
        chunk_crc(ledger, start)?;
        match kind {
            b"eXIf" => ledger.books.canvas.turning.push(start..ledger.at),
            b"IEND" => return ledger.leftovers(),
            _ => {}
        }
    }
}

fn chunk_header<'a>(ledger: &mut Ledger<'a>) -> Outcome<(usize, &'a [u8])> {
    let length = ledger.big("chunk-length", 4)?;
    ledger.require(length < 1 << 31)?;
    let kind = ledger.field("chunk-type", Container, Form::Text, 4)?;
    ledger.require(kind.iter().all(u8::is_ascii_alphabetic))?;
    Ok((length as usize, kind))
}

/// It covers the type and the data of the chunk that begins at `start`.
fn chunk_crc(ledger: &mut Ledger, start: usize) -> Outcome {
    ledger.crc(big, Some(crc32fast::hash(&ledger.file[start + 4..ledger.at])))
}

fn image_header(ledger: &mut Ledger) -> Outcome {
    let start = ledger.at - 8;
    let mut side = |name| ledger.big(name, 4).and_then(|it| ledger.require(it > 0).map(|()| it));
    let (width, height) = (side("width")?, side("height")?);
    let depth = ledger.big("depth", 1)? as usize;
    ledger.require(matches!(depth, 1 | 2 | 4 | 8 | 16))?;
    let channels = match (ledger.big("colour-type", 1)?, depth) {
        (0, _) | (3, ..=8) => 1,
        (4, 8..) => 2,
        (2, 8..) => 3,
        (6, 8..) => 4,
        _ => return Err(ledger.wrong("value")),
    };
    for name in ["png-method", "filter-method"] {
        let method = ledger.big(name, 1)?;
        ledger.require(method == 0)?;
    }
    let lattices = [PLAIN, ADAM7].get(ledger.big("interlace", 1)? as usize).copied();
    let lattices = lattices.ok_or_else(|| ledger.wrong("value"))?;
    // A size that only damage has made huge is no reason to refuse. Its CRC is the fault.
    if is_sound(ledger.file, start + 8..ledger.at) {
        let size = check_pixels(width, height)?;
        let raster = Raster::new(size, channels * depth, 1, lattices);
        check_decoded(raster.length)?;
        (ledger.books.canvas.size, ledger.books.canvas.raster) = (Some(size), Some(raster));
    }
    Ok(())
}

/// Whether the chunk whose data this is ends with the right CRC.
fn is_sound(file: &[u8], data: Range<usize>) -> bool {
    let computed = || u64::from(crc32fast::hash(&file[data.start - 4..data.end]));
    file.get(data.end..).and_then(|rest| rest.get(..4)).is_some_and(|crc| big(crc) == computed())
}

/// The data of this IDAT chunk and of those that follow it, up to the first that is damaged.
fn idat_pieces(file: &[u8], mut at: usize) -> Vec<Range<usize>> {
    let mut pieces = Vec::new();
    while let Some(header) = file.get(at..at + 8).filter(|it| it.ends_with(b"IDAT") && it[0] < 128)
    {
        let data = at + 8..file.len().min(at + 8 + big(&header[..4]) as usize);
        pieces.push(data.clone());
        if !is_sound(file, data.clone()) {
            break;
        }
        at = data.end + 4;
    }
    pieces
}

/// A block may run over many chunks, so their CRCs and headers get their steps after the data's.
fn image_data(ledger: &mut Ledger, raster: Raster) -> Outcome {
    let pieces = idat_pieces(ledger.file, ledger.at - 8);
    let mut data = Coded::starting_at(ledger.at);
    pieces.iter().for_each(|piece| data.append(ledger.file, piece.clone()));
    // The CRC and the next chunk's header show that no more was to come.
    data.is_closed = pieces[pieces.len() - 1].end + 12 <= ledger.file.len();
    let decoded = inflate(ledger, data, Wrapper::Png(raster)).map(drop);

    // If the data only ran out, the chunk that cut it off may have more to say.
    let reached = match &decoded {
        Err(Stop::Damaged(fault)) if ![CUT_SHORT, "data-ends"].contains(&fault.kind) => ledger.at,
        Err(Stop::Refused(_)) => return decoded,
        _ => usize::MAX,
    };
    ledger.section("idat-chunks", pieces.len())?;
    for (index, piece) in pieces.iter().enumerate().take_while(|(_, piece)| piece.end < reached) {
        ledger.at = piece.end;
        chunk_crc(ledger, piece.start - 8)?;
        if index + 1 < pieces.len() {
            chunk_header(ledger)?;
        }
    }
    decoded
}
