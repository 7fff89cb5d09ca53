//! Archives made by `zip`.

use hufflab::inspect::{Error, FilePart, Inspection};

use crate::support::*;

fn archive(script: &str) -> Vec<u8> {
    made_by(script, &[("a.txt", &prose(700)), ("b.bin", &noise(500)), ("empty", b"")])
}

#[test]
fn every_way_of_writing_an_archive_gives_its_files_in_order() {
    let scripts = [
        "zip -q x a.txt b.bin empty; cat x.zip",
        "zip -q0 x a.txt b.bin empty; cat x.zip",
        "zip -q -fz x a.txt b.bin empty; cat x.zip",
        "zip -q -fd x a.txt b.bin empty; cat x.zip",
        "zip -q - a.txt b.bin empty | cat",
        "zip -q0 - a.txt b.bin empty | cat",
        "cat a.txt b.bin | zip -q | cat",
        "mkdir d; mv a.txt b.bin d; echo note | zip -qz x d d/a.txt d/b.bin; cat x.zip",
        "zip -q x a.txt b.bin; echo '#!/bin/sh'; cat x.zip",
    ];
    for script in scripts {
        assert_decodes_to(&sound(&archive(script)), &[prose(700), noise(500)].concat());
    }
    assert_decodes_to(&sound(&[&b"PK\x05\x06"[..], &[0; 18]].concat()), b"");
}

#[test]
fn an_encrypted_or_otherwise_coded_entry_is_named_and_skipped() {
    let file =
        archive("cp a.txt c; zip -qP pass x b.bin; zip -q x a.txt; zip -qZ bzip2 x c; cat x.zip");
    let account = sound(&file);
    assert_decodes_to(&account, &prose(700));
    let entries = account.entries.as_ref().unwrap().iter();
    let entries: Vec<_> = entries.map(|it| (it.name.as_str(), it.encrypted, it.skipped)).collect();
    assert_eq!(entries, [("b.bin", true, true), ("a.txt", false, false), ("c", false, true)]);
    assert!(account.parts[&FilePart::Skipped] > 8 * 500);
    let findings: Vec<_> = open(&file).outline().findings.iter().map(english).collect();
    assert_eq!(
        findings[3..],
        ["b.bin is skipped: it is encrypted.", "c is skipped: its method is bzip2."]
    );
}

#[test]
fn an_archive_that_has_lost_its_directory_still_shows_its_entries() {
    for script in ["zip -q - a.txt b.bin | cat", "zip -q0 - a.txt b.bin | cat"] {
        let file = archive(script);
        let file = &file[..file.windows(4).position(|it| it == b"PK\x01\x02").unwrap()];
        assert_eq!(fault(file), ("cut-short", 8 * file.len()));
        assert_decodes_to(&open(file).account(), &[prose(700), noise(500)].concat());
    }
}

#[test]
fn a_wrong_crc_is_found_in_either_header() {
    let file = archive("zip -q x a.txt; cat x.zip");
    let central = file.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    for at in [14, central + 16] {
        let mut damaged = file.clone();
        damaged[at] ^= 1;
        assert_eq!(fault(&damaged), ("checksum", 8 * at));
    }
}

#[test]
fn sizes_past_the_limit_are_refused_before_anything_is_decoded() {
    let mut file = made_by("zip -q0 x big; cat x.zip", &[("big", &vec![0; 600_000])]);
    let central = file.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    file[central + 24..central + 28].copy_from_slice(&600_000_000_u32.to_le_bytes());
    let refusal = Inspection::with_progress(file, &mut |_| panic!("it began to read")).err();
    assert_eq!(refusal, Some(Error::InspectOutputLimit { megabytes: 500 }));
}

#[test]
fn a_name_from_windows_keeps_its_accents() {
    let file =
        archive(r"name=$(printf '\202t\202'); mv a.txt $name; LC_ALL=C zip -q x $name; cat x.zip");
    assert_eq!(sound(&file).entries.unwrap()[0].name, "été");
}
