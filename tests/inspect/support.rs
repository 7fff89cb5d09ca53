//! Inputs, and the tools that make files of them.

use std::{fs, io::Write, process::Command};

use flate2::{Compression, write::ZlibEncoder};
use hufflab::{
    inspect::{FileAccount, InspectedStep, Inspection},
    message::{Language, Message, Wording},
};

use crate::invariants;

/// The results of a file that must be sound.
pub fn sound(file: &[u8]) -> FileAccount {
    let account = invariants::check(file, 12).expect("it is not refused");
    assert_eq!(account.fault, None);
    account
}

/// The kind and the bit of a file's fault.
pub fn fault(file: &[u8]) -> (&'static str, usize) {
    let fault = invariants::check(file, 6).expect("it is not refused").fault.expect("a fault");
    assert!(Wording::new(Language::French).try_say(&fault.message()).is_ok());
    (fault.kind, fault.bit)
}

pub fn assert_decodes_to(account: &FileAccount, original: &[u8]) {
    assert_eq!(account.decoded_length, Some(original.len()));
    assert_eq!(account.decoded_crc32, Some(crc32fast::hash(original)));
}

pub fn open(file: &[u8]) -> Inspection {
    Inspection::new(file.to_vec()).unwrap()
}

pub fn steps(file: &[u8]) -> Vec<InspectedStep> {
    let inspection = open(file);
    (0..).map_while(|index| inspection.step(index)).collect()
}

pub fn english(message: &Message) -> String {
    Wording::new(Language::English).try_say(message).unwrap().trim_end().to_owned()
}

pub fn noise(length: usize) -> Vec<u8> {
    let mut state = 0x9E37_79B9_7F4A_7C15_u64;
    let next = |_| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 56) as u8
    };
    (0..length).map(next).collect()
}

/// Words in a random order, some with characters of several bytes.
pub fn prose(words: usize) -> Vec<u8> {
    let all =
        ["the ", "tree ", "été ", "of ", "bits\n", "木", "a ", "leaf, ", "😀", "code ", "path. "];
    noise(words).iter().flat_map(|&it| all[usize::from(it) % all.len()].bytes()).collect()
}

pub fn zlib(original: &[u8], level: u32) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(level));
    encoder.write_all(original).unwrap();
    encoder.finish().unwrap()
}

/// What a shell command prints, in a folder that holds these files.
pub fn made_by(script: &str, files: &[(&str, &[u8])]) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    let output = Command::new("sh").args(["-ec", script]).current_dir(&folder).output().unwrap();
    assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

/// Bytes from bits in the order that DEFLATE reads them, lowest first. Spaces are for the reader.
pub fn low_first(bits: &str) -> Vec<u8> {
    let bits: Vec<u8> = bits.bytes().filter(|&bit| bit != b' ').map(|bit| bit - b'0').collect();
    bits.chunks(8).map(|byte| byte.iter().rev().fold(0, |all, bit| all << 1 | bit)).collect()
}
