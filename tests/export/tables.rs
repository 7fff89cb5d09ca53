use hufflab::export::{csv, markdown};
use proptest::{prelude::*, test_runner::RngSeed};

use super::*;

/// Reads as a spreadsheet does: quotes count only where they open a cell.
fn read_csv(file: &str, separator: char) -> Vec<Vec<String>> {
    let (mut rows, mut row, mut cell) = (Vec::new(), Vec::new(), String::new());
    let (mut characters, mut quoted, mut fresh) = (file.chars().peekable(), false, true);
    while let Some(character) = characters.next() {
        let opens_cell = std::mem::take(&mut fresh);
        match character {
            '"' if opens_cell => quoted = true,
            '"' if quoted && characters.next_if_eq(&'"').is_none() => quoted = false,
            '\r' | '\n' if !quoted => {
                characters.next_if_eq(&'\n');
                row.push(std::mem::take(&mut cell));
                rows.push(std::mem::take(&mut row));
                fresh = true;
            }
            _ if character == separator && !quoted => {
                row.push(std::mem::take(&mut cell));
                fresh = true;
            }
            _ => cell.push(character),
        }
    }
    rows
}

#[test]
fn csv_follows_the_language() {
    let csv = |language| result("adaptive", &[("text", "a=a,")], Format::Csv, language);
    assert!(csv(Language::English).starts_with("Symbol,Count,Probability,Code,Bits spent\r\n"));
    assert!(csv(Language::English).contains("\r\n'=,1,0.25,'01,9\r\n\",\",1,0.25,'001,10\r\n"));
    assert!(csv(Language::French).contains("\r\n'=;1;0,25;'01;9\r\n"));
}

#[test]
fn csv_protects_what_a_spreadsheet_would_alter_and_nothing_else() {
    let text = |text: &str| Cell::Text(text.into());
    for (cell, expected) in [
        (text("=1+1"), "'=1+1"),
        (text("-"), "'-"),
        (text("@a"), "'@a"),
        (text(" +a"), "' +a"),
        (text("＝a"), "'＝a"),
        (text("'a"), "''a"),
        (text("007"), "'007"),
        (text("1e3"), "'1e3"),
        (text("7"), "7"),
        (text("a=b"), "a=b"),
        (text("a;=b"), "\"a;'=b\""),
        (text("say \"é\""), "\"say \"\"é\"\"\""),
        (Cell::Bits("0010".into()), "'0010"),
        (Cell::Exact("7/12".into()), "'7/12"),
        (Cell::Exact("0.35".into()), "0.35"),
        (Cell::Count(1200), "1200"),
        (Cell::Count(u64::MAX), "'18446744073709551615"),
        (Cell::Real(-1.0 / 3.0), "-0.333333"),
    ] {
        assert_eq!(csv::line(&[cell], &english()), format!("{expected}\r\n"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(4180), failure_persistence: None, ..ProptestConfig::with_cases(2000)
    })]

    #[test]
    fn no_cell_is_a_formula_whichever_separator_reads_it(
        text in "[-=+@,;\"\t\r\n a]{0,6}",
        french: bool,
    ) {
        let (language, own) = if french { (Language::French, ';') } else { (Language::English, ',') };
        let cell = Cell::Text(text.clone());
        let file = csv::line(&[Cell::Count(1), cell.clone(), cell], &Wording::new(language));
        for separator in [',', ';'] {
            for cell in read_csv(&file, separator).concat() {
                prop_assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{file:?}");
            }
        }
        prop_assert_eq!(read_csv(&file.replace('\'', ""), own), [["1", &text, &text]]);
    }
}

#[test]
fn a_table_is_exported_whole() {
    let text: String = ('一'..).take(300).collect();
    let file = result("adaptive", &[("text", &text)], Format::Csv, Language::English);
    let symbols: String = read_csv(&file, ',')[2..].iter().map(|row| row[0].as_str()).collect();
    assert_eq!(symbols, text);
}

#[test]
fn markdown_escapes_typed_text_and_lines_up() {
    let cells =
        vec![Cell::Text("a|b".into()), Cell::Text("<i>*\n".into()), Cell::Bits("001".into())];
    let expected = r"
| Symbol   | Count |
| -------- | ----: |
| a\|b     |     0 |
| \<i\>\*↵ |     1 |
| `001`    |     2 |
";
    assert_eq!(markdown::tables(&[table_of(cells)], &english()), expected.trim_start());
}

#[test]
fn one_tree_can_be_picked_and_a_missing_one_is_an_error() {
    let trace = Scenario::example("lockstep").unwrap().run().unwrap();
    let export = |step, format, only| export::step(&trace, step, format, only, &english());
    assert_eq!(export(3, Format::Tikz, None).unwrap().matches(r"\begin{forest}").count(), 4);
    let decoder = export(3, Format::Tikz, Some("adaptive-decoder")).unwrap();
    assert_eq!(decoder.matches(r"\begin{forest}").count(), 1);
    assert_eq!(export(3, Format::Csv, Some("other")).unwrap_err().kind(), "no-table-to-export");
    assert_eq!(export(99, Format::Dot, None).unwrap_err().kind(), "no-such-step");
}
