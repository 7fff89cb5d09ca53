//! Weights and codes as people type them.

use hufflab::{
    input::{format_pairs, parse_code, parse_weights},
    message::{Language, Wording},
};
use proptest::prelude::*;

use crate::{kind_of, seeded};

/// The table as `label=numerator`s, then its denominator.
fn weights(text: &str) -> String {
    let table = parse_weights(text).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    let entries = table.entries.iter().map(|entry| format!("{}={} ", entry.label, entry.weight));
    format!("{}/{}", entries.collect::<String>(), table.denominator)
}

fn code(text: &str) -> String {
    let table = parse_code(text).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    let entries = table.entries.iter().map(|entry| format!("{}={}", entry.label, entry.word));
    entries.collect::<Vec<_>>().join(" ")
}

#[test]
fn every_layout_gives_the_same_table() {
    for text in [
        "a:20 b:15 c:7",
        "a=20, b=15, c=7",
        "a=20,b=15,c=7",
        "a : 20 ; b : 15 ; c : 7",
        "a 20; b 15; c 7",
        "a 20 b 15 c 7",
        "a20 b15 c7",
        "a(20) b(15) c(7)",
        "a → 20\nb -> 15\nc => 7",
        "\u{feff}a\t20\r\n\r\nb\t15\r\nc\t7\r\n",
        "a,20\rb,15\rc,7",
        "a\n20\nb\n15\nc\n7",
        "20 a\n15 b\n7 c",
        "Lettre;Fréquence\na;20\nb;15\nc;7\n;\nTotal;42",
        "sep=;\n\"Letter\";\"Count\"\n\"a\";\"20\"\n\"b\";\"15\"\n\"c\";\"7\"",
        "Exercice 3\nLettre Nombre d'occurrences\na 20\nb 15\nc 7",
        "a b c\n20 15 7",
        "a,b,c\n20,15,7",
        "Lettre\ta\tb\tc\nNombre d'occurrences\t20\t15\t7",
        "Lettre : a b c\nFréquence (%) : 20 15 7",
        "x a b c\np 20 15 7",
        "| Symbol | a | b | c |\n|:--|---|---|--:|\n| Weight | 20 | 15 | 7 |",
        "| Symbol | Weight |\n|---|---|\n| a | 20 |\n| b | 15 |\n| c | 7 |",
        "{'a': 20, 'b': 15, 'c': 7}",
        "[(\"a\", 20), (\"b\", 15), (\"c\", 7)]",
        "« a » : 20, “b” : 15, ‘c’ : 7",
        "p(a) = 20, p(b) = 15, p(c)=7",
        "Weights: a=20 b=15 c=7",
        "```csv\na,20\nb,15\nc,7\n```",
        "# Exported: 2024-05-01\n# by hand\nLetter,Count\na,20\nb,15\nc,7",
        "a - 20\nb – 15\nc — 7",
        "- a: 20\n• b : 15\n* c = 7",
        "a\nb\nc\n20\n15\n7",
        "Lettre\na\nb\nc\nFréquence\n20\n15\n7",
    ] {
        assert_eq!(weights(text), "a=20 b=15 c=7 /1", "{text:?}");
    }
}

#[test]
fn a_wide_table_may_come_in_bands() {
    for text in [
        "a b c\n5 4 3\nd e\n2 1",
        "Tableau 2\nLettre a b c\nFréquence 5 4 3\n\nLettre d e\nFréquence 2 1",
    ] {
        assert_eq!(weights(text), "a=5 b=4 c=3 d=2 e=1 /1", "{text:?}");
    }
    // A band that does not fit must never be skipped as a title.
    assert!(parse_weights("Lettre a b c\nNombre 5 4\nLettre d e\nNombre 2 1").is_err());
}

#[test]
fn numbers_are_exact() {
    for (text, table) in [
        ("", "/1"),
        ("a:0.1 b:0,2 c:.3", "a=1 b=2 c=3 /10"),
        ("a=0,3, b=0,7", "a=3 b=7 /10"),
        ("a=0,3,b=0,7", "a=3 b=7 /10"),
        ("a 30 % b 70\u{a0}%", "a=30 b=70 /100"),
        ("a:1/3 b:1 / 6", "a=2 b=1 /6"),
        ("a b c\n½ ⅜ 1/8", "a=4 b=3 c=1 /8"),
        ("a:2.5e-3 b:1E2", "a=25 b=1000000 /10000"),
        ("a;1 200\nb;3\u{202f}400", "a=1200 b=3400 /1"),
        ("a:1,250 b:0,5", "a=1250 b=500 /1000"),
        ("a:1,250 b:0.5", "a=12500 b=5 /10"),
        ("a,\"1,250,000\"\nb,\"2,500\"", "a=1250000 b=2500 /1"),
        ("a,5\n1,7", "a=5 1=7 /1"),
        ("1,2,4", "A=1 B=2 C=4 /1"),
        ("0,3 0,7", "A=3 B=7 /10"),
        ("1 2 3\n4 5 6", "1=4 2=5 3=6 /1"),
        ("1:5\n2:7", "1=5 2=7 /1"),
    ] {
        assert_eq!(weights(text), table, "{text:?}");
    }
}

#[test]
fn any_symbol_can_have_a_weight() {
    for (text, table) in [
        ("\" \":3 ',':2 \":\":1", " =3 ,=2 :=1 /1"),
        ("p(s1)=3 p(s2) = 2 p())=1", "s1=3 s2=2 )=1 /1"),
        ("# 10\na 5", "#=10 a=5 /1"),
        ("a 5 - 3", "a=5 -=3 /1"),
        ("s1:3 the:2 😀:1", "s1=3 the=2 😀=1 /1"),
        ("':3 ,:2 ::1 %:4 ␣:5", "'=3 ,=2 :=1 %=4  =5 /1"),
        (" \t3\n,\t2\n;\t1\n\"\"\"\"\t4", " =3 ,=2 ;=1 \"=4 /1"),
        ("a\t \t:\n1\t2\t3", "a=1  =2 :=3 /1"),
        (r#""\n":1 "\":2 "\ud83d\ude00":3"#, "\n=1 \\=2 😀=3 /1"),
    ] {
        assert_eq!(weights(text), table, "{text:?}");
    }
}

#[test]
fn what_is_skipped_or_odd_is_noted() {
    for (text, kind) in [
        ("Lettre Poids\na 1", "input-heading"),
        ("15 7 6", "input-named"),
        ("a:1 b:2 total:3", "input-total"),
        ("a:1 b:2 total:4", "input-total-kept"),
        ("a:0 b:2", "input-zero"),
        ("a:1.200 b:35", "input-point"),
        ("a:30% b:60%", "input-sum"),
        ("a:30% b:70", "input-mixed"),
    ] {
        let notes = parse_weights(text).unwrap().notes;
        assert_eq!(notes.iter().map(|note| note.kind).collect::<Vec<_>>(), [kind]);
        for language in [Language::English, Language::French] {
            Wording::new(language).try_say(&notes[0]).unwrap();
        }
    }
    assert_eq!(parse_weights("a:0.3 b:70%").unwrap().notes, []);
}

#[test]
fn bad_weights_name_their_cause() {
    let fractions: String = (1..900).map(|n| format!("s{n}:1/{n} ")).collect();
    for (text, kind) in [
        ("a:1 b", "missing-value"),
        ("a: b:1", "missing-value"),
        ("a:1  :3", "missing-symbol"),
        ("a 5 0.1\nb 5 0.9", "extra-columns"),
        ("a;5;seen\nb;5;unseen", "extra-columns"),
        ("Word,Count\nthe,n/a\nof,3", "not-a-weight"),
        ("Word,Count\nthe,\nof,3", "missing-value"),
        (&"1 ".repeat(200_001), "table-too-long"),
        ("a b c\n1 2", "uneven-rows"),
        ("Lettre a b c\nPoids 1 2", "uneven-rows"),
        ("Lettre a b\nPoids 1 2 3", "uneven-rows"),
        ("1 2\n3 4", "ambiguous-layout"),
        ("a:1 b:2 a:3", "duplicate-symbol"),
        (&"1 ".repeat(20_001), "too-many-entries"),
        (&format!("{}:1", "a".repeat(101)), "label-too-long"),
        ("a:x\nb:1", "not-a-weight"),
        ("a:1.2.3", "not-a-weight"),
        ("a:-1", "negative-weight"),
        ("a:1/0", "zero-denominator"),
        ("a:1,250 b:300", "ambiguous-number"),
        ("a:1e999", "too-many-digits"),
        (&fractions, "denominator-too-large"),
    ] {
        assert_eq!(kind_of(&parse_weights(text).expect_err(text)), kind, "{text:?}");
    }
    let stray = parse_weights("a:1 250 b:3").unwrap_err().to_string();
    assert!(stray.starts_with("“250” on line 1 has no symbol"), "{stray}");
    let error = parse_weights("a:1 b:-2").unwrap_err().to_string();
    assert_eq!(error, "“b” has the negative weight -2: a weight is zero or more");
}

#[test]
fn codes_are_read_with_or_without_symbols() {
    for text in [
        "0 01 011",
        "0,01,011",
        "0 01\n011",
        "C = {0, 01, 011}",
        "C1 = {0, 01, 011}",
        "c(A) = 0, c(B) = 01, c(C) = 011",
        "A=0 B=01 C=011",
        "A → 0\nB → 01\nC → 011",
        "0=A 01=B 011=C",
        "Symbole;A;B;C\nCode;0;01;011",
    ] {
        assert_eq!(code(text), "A=0 B=01 C=011", "{text:?}");
    }
    assert_eq!(code("A= B=\"\" C=ε D=1 E=1 F="), "A= B= C= D=1 E=1 F=");
    assert_eq!(code("0:10 1:11"), "0=10 1=11");
    assert!(code(&"0 ".repeat(28)).ends_with("Z=0 AA=0 AB=0"));
    assert_eq!(kind_of(&parse_code("0 012").unwrap_err()), "not-a-code-word");
    assert_eq!(kind_of(&parse_code("A=0 A=1").unwrap_err()), "duplicate-symbol");
}

const AWKWARD: &str = "[ab01 \t\r\n,;:=|\"'\\\\()%/.>␣ε«»é\u{a0}\u{feff}-]";

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn formatted_rows_parse_back(
        rows in prop::collection::btree_map(
            prop::string::string_regex(&format!("{AWKWARD}{{1,3}}|total|code|C|p")).unwrap(),
            "[01]{1,3}|0,[0-9]|[1-9]/[1-9]|[1-9] ?%",
            0..5,
        )
    ) {
        let rows: Vec<_> = rows.into_iter().collect();
        let text = format_pairs(&rows);
        let table = parse_weights(&text).map_err(|e| TestCaseError::fail(format!("{text:?}: {e}")))?;
        let read: Vec<_> = table.entries.into_iter().map(|e| (e.label, e.typed)).collect();
        prop_assert_eq!(read, rows, "{:?}", text);
    }

    #[test]
    fn any_text_gives_a_table_or_a_worded_error(
        text in prop::string::string_regex(&format!("{AWKWARD}{{0,14}}")).unwrap()
    ) {
        let errors = [parse_weights(&text).err(), parse_code(&text).err(), hufflab::input::parse_runs(&text).err()];
        for error in errors.iter().flatten() {
            prop_assert!(!error.to_string().contains('\n'));
        }
    }
}
