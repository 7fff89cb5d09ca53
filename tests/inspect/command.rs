//! `hufflab inspect`.

use std::io::Write;

use flate2::{Compression, GzBuilder};
use hufflab::inspect;
use serde_json::{Value, json};

/// The exit status, the output and the errors.
fn run(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_hufflab"));
    let output = command.arg("inspect").args(arguments).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn json_has_the_published_keys() {
    let file = inspect::gzip("abcabcabcabc");
    let found: Value = serde_json::from_str(&run(&["--json"], &file).1).unwrap();
    let bits = found["parts"].as_object().unwrap().values().map(|bits| bits.as_u64().unwrap());
    assert_eq!(bits.sum::<u64>(), 8 * file.len() as u64);
    let keys = ["format", "matches", "decodedLength", "decodedCrc32"].map(|key| &found[key]);
    assert_eq!(json!(keys), json!(["gzip", 1, 12, crc32fast::hash(b"abcabcabcabc")]));
    assert_eq!(found["blocks"][0]["type"], "fixed");
    assert_eq!(found["blocks"][0]["literals"], found["literals"]);
    let jpeg: Value = serde_json::from_str(&run(&["--example", "jpeg", "--json"], b"").1).unwrap();
    assert_eq!(json!([jpeg["format"], jpeg["blockCount"]]), json!(["jpeg", 6 * 6 * 4]));
}

#[test]
fn a_damaged_file_is_shown_and_then_its_fault_is_told() {
    let file = &inspect::gzip("abracadabra")[..14];
    let (status, out, errors) = run(&["--lang", "fr"], file);
    assert!(status == 1 && out.contains("Bloc 1\u{a0}: codes fixes"), "{out}");
    assert!(errors.ends_with("au bit 112 (octet 14)\u{a0}: il est tronqué.\n"), "{errors}");
    let (status, out, _) = run(&["--json"], file);
    let found: Value = serde_json::from_str(&out).unwrap();
    assert_eq!((status, &found["fault"]), (1, &json!({ "kind": "cut-short", "bit": 112 })));
    assert_eq!(found["decodedLength"], 3);
}

#[test]
fn a_name_cannot_drive_the_terminal() {
    let named = GzBuilder::new().filename("a\x1b[2J\n\u{202e}b");
    let mut encoder = named.write(Vec::new(), Compression::fast());
    encoder.write_all(b"\x1b[2J\x1b[2J\x1b[2J\x1b[2J").unwrap();
    let out = run(&["--steps"], &encoder.finish().unwrap()).1;
    assert!(out.contains("Name: aU+001B[2J↵U+202Eb.") && !out.contains('\x1b'), "{out}");
}

#[test]
fn what_is_out_of_range_or_of_another_format_is_refused() {
    let cases: [(&[&str], i32, &str); 5] = [
        (&["--text", "a", "--step", "99"], 1, "there is no step 99: the last one is 12"),
        (&["--text", "a", "--bytes", "99-"], 1, "no byte at offset 99: the last is at 20"),
        (&["--text", "a", "--steps", "5-2"], 2, "write a range such as 10-20"),
        (&["no-such-file.gz"], 1, "no-such-file.gz"),
        (&["--lang", "fr"], 1, "ce n’est pas un fichier gzip"),
    ];
    for (arguments, expected, reason) in cases {
        let (status, out, errors) = run(arguments, b"plain text");
        assert!(status == expected && out.is_empty() && errors.contains(reason), "{errors}");
    }
}
