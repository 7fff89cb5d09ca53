//! What every command does with a broken stream, with other people's text, and in French.
#![cfg(target_os = "linux")]

use std::{collections::BTreeSet, fs, io, path::Path};

use serde_json::Value;

use crate::folder::{Folder, on_terminal};

/// Clears the screen in two ways, turns the text round, and starts a line of its own.
const HOSTILE: &str = "a\x1b[2J\u{9b}2J\u{202e}\u{2067}\r\nforged";

#[test]
fn a_full_or_closed_standard_error_keeps_the_status() {
    let folder = Folder::new();
    for (arguments, status) in [
        ("decompress nofile", 1),
        ("huffman --file nofile", 1),
        ("huffman --file a.txt", 0),
        ("huffman --weights '1 2'", 0),
        ("compress -vc a.txt", 0),
        ("huffman --nonsense", 2),
    ] {
        folder.expect(&format!("$H {arguments} 2> /dev/full"), status);
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let mut shell = folder.shell(&format!("$H {arguments} >&2"));
        assert_eq!(shell.stderr(writer).status().unwrap().code(), Some(status), "{arguments}");
    }
}

#[test]
fn a_full_standard_output_is_an_error() {
    for arguments in [
        "--help",
        "completions bash",
        "rle ab",
        "rle ab --json",
        "rle ab --export csv",
        "check rle ab --answer 1a1b",
        "exercise rle",
        "compare --no-speed --text a",
    ] {
        Folder::new().says(&format!("$H {arguments} > /dev/full"), 1, "No space left");
    }
}

#[test]
fn other_people_s_text_cannot_drive_the_terminal() {
    let folder = Folder::new();
    folder.write(HOSTILE, b"abc");
    folder.write("text", HOSTILE.as_bytes());
    for line in [
        "$H open \"#/huffman?text=a&ties=%1B%5B2J%E2%80%AE%0Aforged\"",
        "$H huffman \"$T\"",
        "$H lzw \"$T\" --steps",
        "$H rle \"$T\" --json",
        "$H check rle ab --answer \"($T)\"",
        "$H check rle ab --answer \"($T)\" --json",
        "$H exercise rle --text \"$T\" --key",
        "$H huffman --file \"$T\"",
        "$H decompress \"$T\"",
        "$H compress -v \"$T\" && $H compress -l \"$T.hlab\"",
        "$H compare --no-speed \"$T\"",
        "$H huffman a --ties \"$T\"",
        "$H huffman a --ties \"$T\" --lang fr",
        "$H \"$T\"",
        "$H huffman \"--$T\"",
    ] {
        let output = folder.shell(&format!("({line}) 2>&1")).env("T", HOSTILE).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(printed.contains("U+202E") || printed.contains("\\u202e"), "{line}: {printed}");
        let is_obeyed = printed.contains(['\x1b', '\u{9b}', '\u{202e}', '\u{2067}', '\r']);
        assert!(!is_obeyed && !printed.contains("\nforged"), "{line}: {printed}");
    }
    for line in ["$H compress < text | $H decompress", "$H compare --no-speed --csv a*forged"] {
        folder.says(&on_terminal(line), 0, "aU+001B[2JU+009B2JU+202EU+2067");
        folder.says(line, 0, HOSTILE);
    }
}

#[test]
fn json_keeps_the_text_that_it_escapes() {
    let output = Folder::new().shell("$H rle \"$T\" --json").env("T", HOSTILE).output().unwrap();
    assert_eq!(serde_json::from_slice::<Value>(&output.stdout).unwrap()["text"], HOSTILE);
}

#[test]
fn errors_are_in_the_language_asked_for() {
    let folder = Folder::new();
    for (arguments, status, words) in [
        ("adaptive abC --literal letters5", 1, "ne peut pas transmettre"),
        ("lzw abc --alphabet ab", 1, "n’est pas dans l’alphabet"),
        ("open '#/huffman?text=%C3'", 1, "tronqué"),
        ("huffman", 2, "donnez TEXT"),
        ("huffman --file nofile", 1, "n’existe pas"),
        ("huffman --file a.txt --link", 0, "a été lu en UTF-8"),
        ("huffman a --ties random", 2, "ses valeurs sont oldest, newest"),
        ("huffman a --nonsense", 2, "n’est pas attendu"),
        ("huffman a --json --link", 2, "pas les deux"),
        ("check code '0 1' --answer perhaps", 1, "n’est pas un verdict"),
        ("worksheet rle --variants 0", 2, "Une feuille compte"),
        ("decompress a.txt", 1, "Ce n’est pas un fichier .hlab"),
        ("compress a.txt -o a.zip", 2, "ce nom annonce"),
        ("compress -v a.txt", 0, "de l’original, gain"),
        ("compare --source runs --alphabet 0", 2, "source générée"),
    ] {
        folder.says(&format!("$H {arguments} --lang fr"), status, words);
    }
}

/// A missing sentence would otherwise show only on the day when its error occurs.
#[test]
fn the_command_s_catalogue_has_the_sentences_that_it_says_and_no_others() {
    fn source(folder: &Path) -> String {
        let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        paths
            .map(|it| if it.is_dir() { source(&it) } else { fs::read_to_string(it).unwrap() })
            .collect()
    }
    let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/bin"));
    let is_id = |word: &&str| {
        word.split_once('-')
            .is_some_and(|(group, _)| matches!(group, "command" | "usage" | "trial"))
    };
    let said: BTreeSet<_> = source.split('"').filter(is_id).collect();
    let catalogue = include_str!("../../locales/en/command.ftl");
    let defined = catalogue.lines().filter_map(|line| line.split(' ').next()).filter(is_id);
    assert_eq!(said, defined.collect());
}
