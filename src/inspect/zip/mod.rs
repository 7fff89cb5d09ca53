//! zip, read in the order of its bytes, so that one that is cut short still shows its entries.

mod directory;
mod entry;

use std::collections::BTreeMap;

use directory::{CENTRAL, DESCRIPTOR, Directory, END, END_64, LOCAL, LOCATOR_64, Stated};

use super::{
    error::{Outcome, Stop, check_decoded},
    field::Form,
    ledger::Ledger,
    part::FilePart::{Metadata, Skipped},
};

pub fn is_zip(file: &[u8]) -> bool {
    [LOCAL, END, DESCRIPTOR].iter().any(|signature| file.starts_with(signature))
        || Directory::of(file)
            .entries
            .keys()
            .next()
            .is_some_and(|&at| file[at..].starts_with(LOCAL))
}

pub fn read(ledger: &mut Ledger) -> Outcome {
    let directory = Directory::of(ledger.file);
    check_decoded(directory.decodable)?;
    let mut found = BTreeMap::new();
    loop {
        let (at, rest) = (ledger.at, ledger.rest());
        if rest.starts_with(LOCAL) {
            found.insert(at, entry::read(ledger, &directory)?);
        } else if [CENTRAL, END_64, END].iter().any(|signature| rest.starts_with(signature)) {
            break;
        } else {
            // Such as a program that extracts the zip, or an Android package's signatures.
            let next = directory.next_record(at).filter(|&next| next > at);
            let next = next.ok_or_else(|| no_record(ledger))?;
            ledger.section("gap", 0)?;
            ledger.opaque("gap", Skipped, next - at)?;
        }
    }
    central_directory(ledger, &directory, &found)?;
    end_records(ledger)?;
    ledger.leftovers()
}

fn no_record(ledger: &Ledger) -> Stop {
    if ledger.rest().len() < 4 { ledger.cut_short() } else { ledger.unexpected("no-record") }
}

fn central_directory(
    ledger: &mut Ledger,
    directory: &Directory,
    found: &BTreeMap<usize, Stated>,
) -> Outcome {
    ledger.section("directory", 0)?;
    while ledger.rest().starts_with(CENTRAL) {
        let start = ledger.at;
        ledger.hex("zip-signature", 4)?;
        ledger.field("made-by", Metadata, Form::Hex, 2)?;
        let common = entry::common_fields(ledger)?;
        let comment_length = ledger.little("comment-length", 2)? as usize;
        ledger.little("disk", 2)?;
        ledger.field("attributes", Metadata, Form::Hex, 6)?;
        ledger.little("entry-offset", 4)?;
        ledger.field("name", Metadata, Form::Text, common.name_length)?;
        ledger.opaque("extra", Metadata, common.extra_length)?;
        ledger.field("comment", Metadata, Form::Text, comment_length)?;
        if let Some((offset, stated)) = directory.headers.get(&start) {
            let missing = || Stop::fault("no-entry", 8 * (start + 42));
            entry::check(*stated, *found.get(offset).ok_or_else(missing)?, start + 16)?;
        }
    }
    Ok(())
}

fn end_records(ledger: &mut Ledger) -> Outcome {
    ledger.section("directory-end", 0)?;
    if ledger.rest().starts_with(END_64) {
        ledger.hex("zip-signature", 4)?;
        let more = ledger.little("length", 8)?.checked_sub(44);
        let more =
            more.and_then(|more| more.try_into().ok()).ok_or_else(|| ledger.wrong("value"))?;
        ledger.field("made-by", Metadata, Form::Hex, 2)?;
        ledger.little("version-needed", 2)?;
        directory_facts(ledger, [4, 8, 8])?;
        ledger.opaque("extra", Metadata, more)?;
    }
    if ledger.rest().starts_with(LOCATOR_64) {
        ledger.hex("zip-signature", 4)?;
        ledger.little("disk", 4)?;
        ledger.little("end-offset", 8)?;
        ledger.little("disk-count", 4)?;
    }
    if !ledger.rest().starts_with(END) {
        return Err(no_record(ledger));
    }
    ledger.hex("zip-signature", 4)?;
    directory_facts(ledger, [2, 2, 4])?;
    let length = ledger.little("comment-length", 2)? as usize;
    ledger.field("comment", Metadata, Form::Text, length).map(drop)
}

/// Both end records hold the same facts, in fields of different widths.
fn directory_facts(ledger: &mut Ledger, [disk, count, size]: [usize; 3]) -> Outcome {
    let fields = [
        ("disk", disk),
        ("disk", disk),
        ("entries-here", count),
        ("entries", count),
        ("directory-size", size),
        ("directory-offset", size),
    ];
    fields.into_iter().try_for_each(|(name, length)| ledger.little(name, length).map(drop))
}
