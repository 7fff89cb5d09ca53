//! `hufflab test files`.

use std::fs;

use hufflab::file::{self, Method};
use serde_json::json;

use crate::{Desk, assert_has};

const RUNS: &str = "=a b_1.txt";
const PAIRS: &str = r#"--compress '"$C" pack' --decompress '"$C" unpack'"#;

fn runs() -> Vec<u8> {
    [&b"xy"[..], &[b'z'; 398]].concat()
}

fn desk() -> Desk {
    let desk = Desk::new();
    fs::write(desk.path(RUNS), runs()).unwrap();
    fs::write(desk.path("empty"), "").unwrap();
    desk
}

#[test]
fn sizes_stand_beside_those_of_hufflab() {
    let report = desk().json(&format!("files {PAIRS} =* empty"), 0);
    assert_eq!(
        [&report["passed"], &report["failed"], &report["shortest"]],
        [&json!(2), &json!(0), &json!(null)]
    );
    let (program, methods) = (&report["files"][0]["program"], &report["files"][0]["methods"]);
    assert_eq!([&program["bytes"], &program["ratio"]], [&json!(8), &json!(0.02)]);
    assert!(program["decompressSeconds"].as_f64().unwrap() > 0.0);
    let lzw = methods.as_array().unwrap().iter().find(|it| it["method"] == "lzw").unwrap();
    assert_eq!(lzw["bytes"], file::compress(&runs(), Method::Lzw.into()).len());
    assert!(methods.as_array().unwrap().iter().all(|it| it["outcome"] == "right"));
}

#[test]
fn a_program_may_name_its_files_and_cannot_harm_the_original() {
    let desk = desk();
    let line = r#"files --against rle --compress 'mv {in} "{out}"' --decompress 'echo busy; cp {in} {out}' =*"#;
    assert_eq!(desk.json(line, 0)["files"][0]["program"]["bytes"], 400);
    assert_eq!(fs::read(desk.path(RUNS)).unwrap(), runs());
}

#[test]
fn each_way_to_fail_is_named() {
    let desk = desk();
    for (compress, decompress, words) in [
        (r#""$C" pack count-wraps"#, r#""$C" unpack"#, "the length is 144 in place of 400"),
        ("cat", "tr y Y", "byte 2 comes back as 59 in place of 79"),
        ("cat", "cat; echo", "more follows the original"),
        ("cat", "echo oops >&2; exit 3", "the decompressor ended with status 3\n  │ oops"),
        ("true {out}", "cat", "the compressor wrote no file at {out}"),
    ] {
        let line =
            format!("files --against rle --compress '{compress}' --decompress '{decompress}' =*");
        assert_has(&desk.printed(&line, 1), &[words, "0 of 1 file came back whole"]);
        desk.printed(&format!("{line} --lang fr"), 1);
    }
    assert_eq!(
        desk.json("files --against rle --compress cat --decompress echo =* empty", 1)["shortest"],
        "empty"
    );
    assert_has(
        &desk.printed(&format!("files --against rle {PAIRS} missing empty"), 1),
        &["missing: No such", "1 of 1"],
    );
}

#[test]
fn the_table_is_exported_with_names_as_text() {
    let desk = desk();
    for (flags, row) in [
        ("csv", "'=a b_1.txt,Your program,400,8,2.0,"),
        ("csv --lang fr", "'=a b_1.txt;Votre programme;400;8;2,0;"),
        ("markdown", r"| \=a b\_1\.txt | Your program |"),
        ("latex", "& Your program & 400 & 8 & 2.0 &"),
    ] {
        let line = format!("files --against huffman,gzip {PAIRS} =* --export {flags}");
        assert_has(&desk.printed(&line, 0), &[row, "Huffman", "gzip"]);
    }
}
