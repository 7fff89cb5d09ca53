//! gzip (RFC 1952): one or more members, each a header, DEFLATE data and two checks.

use super::{
    coded::Coded,
    deflate::{Wrapper, inflate},
    error::{Outcome, Stop},
    field::{Form, little},
    ledger::Ledger,
    part::FilePart::{Checksums, Metadata},
};

const SIGNATURE: &[u8] = b"\x1F\x8B";

const HAS_HEADER_CRC: u8 = 2;
const HAS_EXTRA: u8 = 4;
const HAS_NAME: u8 = 8;
const HAS_COMMENT: u8 = 16;
const RESERVED: u8 = 0xE0;

pub fn read(ledger: &mut Ledger) -> Outcome {
    let mut members = 1..;
    while let Some(member) = members.next().filter(|_| ledger.rest().starts_with(SIGNATURE)) {
        ledger.section("gzip-header", member)?;
        header(ledger)?;
        let decoded = inflate(ledger, Coded::whole(ledger.at..ledger.file.len()), Wrapper::None)?;
        ledger.section("gzip-trailer", member)?;
        ledger.crc(little, Some(decoded.crc))?;
        let stated = little(ledger.field("original-size", Checksums, Form::Little, 4)?);
        if stated != decoded.length as u64 {
            return Err(ledger.wrong("size").with("stated", stated).with("found", decoded.length));
        }
    }
    if ledger.rest() == &SIGNATURE[..1] { Err(ledger.cut_short()) } else { ledger.leftovers() }
}

fn header(ledger: &mut Ledger) -> Outcome {
    let start = ledger.at;
    ledger.hex("gzip-signature", 2)?;
    let method = ledger.little("method", 1)?;
    ledger.require(method == 8)?;
    let flags = ledger.hex("gzip-flags", 1)?[0];
    ledger.require(flags & RESERVED == 0)?;
    ledger.field("unix-time", Metadata, Form::Little, 4)?;
    ledger.field("effort", Metadata, Form::Little, 1)?;
    ledger.field("system", Metadata, Form::Little, 1)?;
    if flags & HAS_EXTRA != 0 {
        let length = ledger.little("extra-length", 2)?;
        ledger.opaque("extra", Metadata, length as usize)?;
    }
    for (flag, name) in [(HAS_NAME, "name"), (HAS_COMMENT, "comment")] {
        if flags & flag != 0 {
            let end = ledger.rest().iter().position(|&byte| byte == 0);
            ledger.field(name, Metadata, Form::Text, 1 + end.ok_or_else(|| ledger.cut_short())?)?;
        }
    }
    if flags & HAS_HEADER_CRC != 0 {
        let computed = crc32fast::hash(&ledger.file[start..ledger.at]) & 0xFFFF;
        let stated = little(ledger.field("header-check", Checksums, Form::Hex, 2)?) as u32;
        if stated != computed {
            return Err(Stop::mismatch(8 * (ledger.at - 2), stated, computed));
        }
    }
    Ok(())
}
