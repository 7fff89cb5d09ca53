use assert_cmd::Command;
use serde_json::{Value, json};

use crate::{example_names, open};

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

fn piped(arguments: &[&str], input: &[u8]) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hufflab"));
    let output = command.args(arguments).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    let status = output.status.code().unwrap();
    Outcome { status, out: text(output.stdout), err: text(output.stderr) }
}

pub fn printed(arguments: &[&str]) -> String {
    let Outcome { status, out, err } = piped(arguments, b"");
    assert_eq!(status, 0, "{arguments:?}: {err}");
    out
}

fn summary(arguments: &[&str]) -> Value {
    serde_json::from_str(&printed(&[arguments, &["--json"]].concat())).unwrap()
}

#[test]
fn json_has_the_documented_keys() {
    let code = "A=0 B=1 C=00 D=01 E=10 F=11";
    for (arguments, key, expected) in [
        (&["huffman", "abracadabra"][..], "bitCount", json!(23)),
        (&["huffman", "aab"], "bits", json!("110")),
        (&["huffman", "aab"], "codes", json!({"a": "1", "b": "0"})),
        (&["huffman", ""], "bitCount", json!(0)),
        (&["huffman", "--weights", "a:20 b:15 c:7 d:14 e:44"], "cost", json!(212)),
        (&["adaptive", "abb", "--variant", "vitter"], "bitCount", json!(19)),
        (&["adaptive", "abb", "--variant", "vitter"], "bits", json!("0110000100110001011")),
        (&["adaptive", "--decode", "1100001110101001 001110100\n1"], "text", json!("été")),
        (&["lzw", "barbapapabap"], "codes", json!([1, 0, 3, 4, 2, 0, 8, 7])),
        (&["lzw", "--decode", "97 256 97", "--alphabet", "bytes"], "text", json!("aaaa")),
        (&["rle", "22333"], "runs", json!([["2", 2], ["3", 3]])),
        (&["code", "0 01 011"], "prefixFree", json!(false)),
        (&["code", "0", "01", "011"], "uniquelyDecodable", json!(true)),
        (&["code", "A=0 B=00"], "witness", json!("00")),
        (&["code", "A=0 B=10", "--text", "ABB"], "bitCount", json!(5)),
        (&["code", code, "--decode", "001011010011101101"], "readingCount", json!("4181")),
        (&["code", "A=0 B=10", "--decode", "100"], "readings", json!(["BA"])),
    ] {
        assert_eq!(summary(arguments)[key], expected, "{arguments:?}");
    }
}

#[test]
fn open_prints_what_the_links_own_command_prints() {
    let flags = ["huffman", "CHERCHECHA", "--ties", "newest", "--left", "1", "--step", "12"];
    let link = printed(&[&flags[..], &["--link"]].concat());
    assert_eq!(link, "#/huffman?text=CHERCHECHA&ties=newest&left=1&step=12\n");
    assert_eq!(printed(&["open", &format!("https://example.org/{link}")]), printed(&flags));
}

#[test]
fn every_example_prints_the_librarys_summary_and_a_line_per_step() {
    for link in example_names().map(|name| format!("#/example/{name}")) {
        let trace = open(&link).unwrap();
        if trace.fault().is_none() {
            assert_eq!(summary(&["open", &link]), trace.summary(), "{link}");
            assert_eq!(printed(&["open", &link, "--steps"]).lines().count(), trace.step_count());
            assert!(!printed(&["open", &link, "--lang", "fr"]).contains("[no wording"), "{link}");
        }
    }
}

#[test]
fn bad_data_exits_1_and_bad_usage_exits_2_with_the_cause() {
    for (arguments, status, cause) in [
        (&["adaptive", "abC", "--literal", "letters5"][..], 1, "cannot send “C”, symbol 3"),
        (&["adaptive", "--decode", "0110", "--json"], 1, "the bits stop at bit 4"),
        (&["adaptive", "--decode", "01x"], 1, "“x”"),
        (&["huffman", "ab", "--step", "99"], 1, "there is no step 99"),
        (&["huffman", "--file", "no-such-file"], 1, "no-such-file"),
        (&["open", "#/huffman?text=%C3"], 1, "cut short"),
        (&["huffman"], 2, "give TEXT or --file PATH"),
        (&["huffman", "ab", "--ties", "random"], 2, "oldest, newest"),
        (&["adaptive", "ab", "--decode", "0"], 2, "not both"),
    ] {
        let outcome = piped(arguments, b"");
        assert_eq!((outcome.status, &*outcome.out), (status, ""), "{arguments:?}");
        assert!(outcome.err.contains(cause), "{arguments:?}: {}", outcome.err);
    }
}

#[test]
fn a_file_is_read_in_its_own_encoding_and_that_is_said() {
    for (bytes, encoding) in [
        (&b"\xc3\xa9t\xc3\xa9"[..], "UTF-8"),
        (b"\xef\xbb\xbf\xc3\xa9t\xc3\xa9", "UTF-8"),
        (b"\xff\xfe\xe9\0t\0\xe9\0", "UTF-16LE"),
        (b"\xe9t\xe9", "Windows-1252"),
    ] {
        let Outcome { out, err, .. } = piped(&["adaptive", "--file", "-", "--json"], bytes);
        assert_eq!(serde_json::from_str::<Value>(&out).unwrap()["text"], "été");
        assert!(err.contains(encoding), "{err}");
    }
}

#[test]
fn a_links_text_cannot_drive_the_terminal() {
    for view in ["huffman", "adaptive", "lzw", "rle"] {
        let out = printed(&["open", &format!("#/{view}?text=%1B%5B2J%07")]);
        assert!(!out.contains(['\x1b', '\x07']), "{view}");
    }
}

#[test]
#[ignore = "needs HUFFLAB_CORPUS"]
fn real_texts_give_their_known_bit_counts() {
    let corpus = std::env::var("HUFFLAB_CORPUS").unwrap();
    for (file, arguments, bits) in [
        ("alice29.txt", &["huffman"][..], 701_502),
        ("rostand-cyrano.txt", &["huffman"], 1_117_477),
        ("rostand-cyrano.txt", &["huffman", "--symbols", "bytes"], 1_165_725),
        ("hongloumeng.txt", &["huffman"], 7_774_433),
        ("rostand-cyrano.txt", &["adaptive", "--variant", "vitter"], 1_118_829),
    ] {
        let path = format!("{corpus}/files/{file}");
        assert_eq!(summary(&[arguments, &["--file", &path]].concat())["bitCount"], bits, "{file}");
    }
}
