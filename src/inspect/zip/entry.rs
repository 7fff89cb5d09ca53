//! One file of a zip: its local header, its data, and perhaps a descriptor after them.

use std::ops::Range;

use crc32fast::Hasher;

use super::directory::{DESCRIPTOR, Directory, Stated, widen};
use crate::{
    inspect::{
        account::ZipEntry,
        coded::Coded,
        deflate::{Decoded, Wrapper, inflate},
        error::{Outcome, Stop},
        field::{Form, little},
        ledger::Ledger,
        part::FilePart::{Metadata, Skipped, Stored},
        shown::{characters, readable},
    },
    message::Message,
};

const ENCRYPTED: u64 = 1;
/// The sizes and the CRC were not known when the header was written, and follow the data.
const STREAMED: u64 = 8;

const STORED: u64 = 0;
const DEFLATED: u64 = 8;

/// So many skipped entries are named among the findings. The sections name them all.
const MOST_NOTES: usize = 10;

/// What a local header and a central one both hold.
pub struct Common {
    flags: u64,
    method: u64,
    /// The offset of the CRC, which the sizes follow.
    checks_at: usize,
    stated: Stated,
    pub name_length: usize,
    pub extra_length: usize,
}

pub fn common_fields(ledger: &mut Ledger) -> Outcome<Common> {
    ledger.little("version-needed", 2)?;
    let flags = little(ledger.hex("zip-flags", 2)?);
    let method = ledger.little("method", 2)?;
    ledger.field("dos-time", Metadata, Form::Hex, 4)?;
    let checks_at = ledger.at;
    ledger.crc(little, None)?;
    let crc = little(&ledger.file[checks_at..ledger.at]) as u32;
    let (packed, size) = (ledger.little("packed-size", 4)?, ledger.little("original-size", 4)?);
    let name_length = ledger.little("name-length", 2)? as usize;
    let extra_length = ledger.little("extra-length", 2)? as usize;
    let stated = Stated { crc, size, packed };
    Ok(Common { flags, method, checks_at, stated, name_length, extra_length })
}

/// Reads the entry, and gives its CRC and sizes as they turned out to be.
pub fn read(ledger: &mut Ledger, directory: &Directory) -> Outcome<Stated> {
    let start = ledger.at;
    let name_length = ledger.rest().get(26..28).map_or(0, little) as usize;
    let name_at = start + 30..start + 30 + name_length;
    ledger.labelled_section("entry", 0, name_at.clone())?;
    ledger.hex("zip-signature", 4)?;
    let Common { flags, method, checks_at, stated, extra_length, .. } = common_fields(ledger)?;
    let name = ledger.field("name", Metadata, Form::Text, name_length)?;
    let mut sizes = [stated.size, stated.packed];
    let is_wide = widen(&mut sizes, ledger.field("extra", Metadata, Form::Opaque, extra_length)?);
    let stated = Stated { size: sizes[0], packed: sizes[1], ..stated };

    let encrypted = flags & ENCRYPTED != 0;
    let skipped = encrypted || !matches!(method, STORED | DEFLATED);
    let (name, method_number) = (characters(name).collect(), method as u16);
    ledger.books.totals.entries.push(ZipEntry { name, method: method_number, encrypted, skipped });

    let is_streamed = flags & STREAMED != 0;
    let packed = match is_streamed {
        false => Some(stated.packed),
        true => directory.entries.get(&start).map(|listed| listed.packed),
    };
    let data_at = ledger.at;
    let decoded = if skipped {
        skip(ledger, packed, method, encrypted, name_at.clone()).map(|()| None)?
    } else if method == STORED {
        Some(stored(ledger, packed)?)
    } else {
        // DEFLATE finds its own end, which is then held against the stated size.
        Some(inflate(ledger, Coded::whole(data_at..ledger.file.len()), Wrapper::None)?)
    };

    let packed = (ledger.at - data_at) as u64;
    let (checks_at, stated) = match is_streamed {
        false => (checks_at, stated),
        true => descriptor(ledger, name_at, is_wide)?,
    };
    let (crc, size) = decoded.map_or((stated.crc, stated.size), |it| (it.crc, it.length as u64));
    let found = Stated { crc, size, packed };
    check(stated, found, checks_at).map(|()| found)
}

/// Holds a header's CRC and sizes, which start at the offset `at`, against the true ones.
pub fn check(stated: Stated, found: Stated, at: usize) -> Outcome {
    let sizes = [(4, stated.packed, found.packed), (8, stated.size, found.size)];
    match sizes.into_iter().find(|(_, stated, found)| stated != found) {
        _ if stated.crc != found.crc => Err(Stop::mismatch(8 * at, stated.crc, found.crc)),
        Some((offset, stated, found)) => {
            Err(Stop::fault("size", 8 * (at + offset)).with("stated", stated).with("found", found))
        }
        None => Ok(()),
    }
}

/// Without the directory, data that does not find its own end runs to a descriptor that counts it.
fn length_of(ledger: &Ledger, packed: Option<u64>) -> Outcome<usize> {
    let counts = |(at, bytes): (usize, &[u8])| {
        (bytes.starts_with(DESCRIPTOR) && little(&bytes[8..]) == at as u64).then_some(at)
    };
    let length = match packed {
        Some(packed) => packed.try_into().ok(),
        None => ledger.rest().windows(12).enumerate().find_map(counts),
    };
    length.ok_or_else(|| ledger.cut_short())
}

fn stored(ledger: &mut Ledger, packed: Option<u64>) -> Outcome<Decoded> {
    let length = length_of(ledger, packed)?;
    let mut crc = Hasher::new();
    crc.update(ledger.field("stored-entry", Stored, Form::Opaque, length)?);
    ledger.decoded(length, &crc)?;
    Ok(Decoded { length, crc: crc.finalize() })
}

fn skip(
    ledger: &mut Ledger,
    packed: Option<u64>,
    method: u64,
    encrypted: bool,
    name: Range<usize>,
) -> Outcome {
    if ledger.books.notes.len() < MOST_NOTES {
        let note =
            Message::new("inspect-skipped").with("name", readable(&ledger.file[name.clone()]));
        ledger.books.notes.push(note.with("method", method).with("encrypted", encrypted));
    }
    let kind = if encrypted { "encrypted" } else { "other-method" };
    ledger.labelled_section(kind, method as usize, name)?;
    ledger.opaque(kind, Skipped, length_of(ledger, packed)?)
}

/// Its signature is optional, and its sizes have eight bytes in zip64.
fn descriptor(ledger: &mut Ledger, name: Range<usize>, is_wide: bool) -> Outcome<(usize, Stated)> {
    ledger.labelled_section("descriptor", 0, name)?;
    if ledger.rest().starts_with(DESCRIPTOR) {
        ledger.hex("zip-signature", 4)?;
    }
    let at = ledger.at;
    // Some writers make it wide without saying so. The next record's signature then tells.
    let has_record_at = |offset: usize| ledger.rest().get(offset..offset + 2) == Some(b"PK");
    let is_wide = if has_record_at(12) == has_record_at(20) { is_wide } else { has_record_at(20) };
    let width = if is_wide { 8 } else { 4 };
    ledger.crc(little, None)?;
    let crc = little(&ledger.file[at..ledger.at]) as u32;
    let packed = ledger.little("packed-size", width)?;
    Ok((at, Stated { crc, packed, size: ledger.little("original-size", width)? }))
}
