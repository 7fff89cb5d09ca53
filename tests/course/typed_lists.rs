//! Texts, numbers, bytes, runs and files as people give them.

use hufflab::input::{Encoding, decode_text, parse_hex, parse_numbers, parse_runs, split_labels};

use crate::kind_of;

fn runs(text: &str) -> String {
    let runs = parse_runs(text).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    runs.iter().map(|(symbol, count)| format!("({symbol},{count})")).collect()
}

#[test]
fn texts_are_cut_into_labels() {
    assert_eq!(split_labels("a é", &["é", " ", "a"]).unwrap(), [2, 1, 0]);
    assert_eq!(split_labels("abc", &["ab", "a", "bc"]).unwrap(), [1, 2]);
    assert_eq!(split_labels("a b ab", &["a", "b", "ba"]).unwrap(), [0, 1, 0, 1]);
    assert_eq!(kind_of(&split_labels("ab", &["a", "b", "ab"]).unwrap_err()), "ambiguous-text");
    for labels in [["é", "a"], ["éa", "b"]] {
        let error = split_labels("éaz", &labels).unwrap_err();
        assert_eq!(kind_of(&error), "symbol-not-in-table");
        assert!(error.to_string().starts_with("“z” at character 3"), "{error}");
    }
}

#[test]
fn numbers_and_bytes_take_any_punctuation() {
    for text in ["1 0 30", "[1, 0, 30]", "1;0;30.", "<1><0><30>", "1-0-30", "\u{feff}1\r\n0\r\n30"]
    {
        assert_eq!(parse_numbers(text).unwrap(), [1, 0, 30], "{text:?}");
    }
    for text in ["1 -3", "1 x", "1.5", "4294967296"] {
        assert_eq!(kind_of(&parse_numbers(text).unwrap_err()), "not-a-whole-number");
    }
    for text in ["FE 02 02", "fe0202", "0xFE, 0x2, 0x02", r"\xfe\x02\x02", "FE 02×2"] {
        assert_eq!(parse_hex(text).unwrap(), [0xFE, 2, 2], "{text:?}");
    }
    assert_eq!(kind_of(&parse_hex("FE A0A").unwrap_err()), "not-hex-bytes");
    assert_eq!(kind_of(&parse_hex("00*999999999").unwrap_err()), "too-many-typed-bytes");
}

#[test]
fn runs_are_read_in_every_notation() {
    for text in [
        "(a,4) (b,1) (c,12)",
        "(4,a)(1,b)(12,c)",
        "a:4, b:1, c:12",
        "a4 b1 c12",
        "a4bc12",
        "4a1b12c",
        "4a b 12c",
        "a×4 b×1 c × 12",
        "a\t4\r\nb\t1\r\nc\t12",
        r#"[["a",4],["b",1],["c",12]]"#,
    ] {
        assert_eq!(runs(text), "(a,4)(b,1)(c,12)", "{text:?}");
    }
    assert_eq!(runs("(2,2) (3,3) ( ,1) (,,2) (␣,1) (0xC3,2)"), "(2,2)(3,3)( ,1)(,,2)( ,1)(0xC3,2)");
    for text in ["2233", "22 33", "ab2c", "a4 2b1", "(\"ab\",2)"] {
        assert_eq!(kind_of(&parse_runs(text).unwrap_err()), "ambiguous-runs", "{text:?}");
    }
    assert_eq!(kind_of(&parse_runs("(a,0)").unwrap_err()), "bad-run-count");
}

#[test]
fn files_are_read_in_their_encoding() {
    let text = "l’été €\r\n";
    for mark in ["", "\u{feff}"] {
        let marked = format!("{mark}{text}");
        let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
        for (bytes, encoding) in [
            (marked.clone().into_bytes(), Encoding::Utf8),
            (utf16(u16::to_le_bytes), Encoding::Utf16Le),
            (utf16(u16::to_be_bytes), Encoding::Utf16Be),
            (b"l\x92\xE9t\xE9 \x80\r\n".to_vec(), Encoding::Windows1252),
        ] {
            assert_eq!(decode_text(&bytes).unwrap(), (text.into(), encoding));
        }
    }
    let error = decode_text(b"\xEF\xBB\xBFab\xE9t").unwrap_err();
    assert_eq!(kind_of(&error), "broken-encoding");
    assert!(error.to_string().contains("byte 6"), "{error}");
}
