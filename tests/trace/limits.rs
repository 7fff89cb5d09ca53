use hufflab::{
    export::{self, Format},
    message::{Language, Wording},
    trace::{MAX_DISTINCT, MAX_SYMBOLS, Route, TraceError, Windows},
};

use crate::{command::printed, open, run, snapshot};

fn refusal(view: &str, parameters: &[(&str, &str)]) -> String {
    run(view, parameters).err().expect("a refusal").to_string()
}

#[test]
fn a_million_symbols_are_followed_and_one_more_points_to_file_compression() {
    let text = "é".repeat(MAX_SYMBOLS);
    for view in ["huffman", "adaptive", "lzw", "rle", "lz77", "lz78", "bwt", "mtf", "entropy"] {
        let trace = run(view, &[("text", &text)]).unwrap();
        assert_eq!(snapshot(&trace, trace.step_count() - 1).phase, "result");
        assert_eq!(
            refusal(view, &[("text", &format!("{text}a"))]),
            "the text has 1,000,001 symbols and steps stop at 1,000,000: \
             use file compression for a text this long"
        );
    }
}

#[test]
fn too_many_different_symbols_can_still_be_coded_as_bytes() {
    let text: String = ('\u{4e00}'..).take(MAX_DISTINCT + 1).collect();
    assert!(refusal("huffman", &[("text", &text)]).contains("use bytes as symbols"));
    assert!(run("huffman", &[("text", &text), ("symbols", "bytes")]).is_ok());
}

#[test]
fn a_typed_tree_too_deep_to_draw_is_refused() {
    let comb: String = ('\u{4e00}'..).take(5000).map(|symbol| format!("#*{symbol}")).collect();
    assert!(refusal("huffman", &[("tree", &format!("{comb}*a"))]).contains("5000 levels deep"));
}

fn packed(parameters: &[(&str, &str)]) -> String {
    let parameters = parameters.iter().map(|&(name, value)| (name.into(), value.into()));
    Route { path: "lzw".into(), parameters: parameters.collect() }.to_string()
}

#[test]
fn a_link_s_values_are_limited_together() {
    let one = packed(&[("a", &"0".repeat(13_000_000))]);
    let value = one.split_once('=').unwrap().1;
    let link = |count| (0..count).map(|at| format!("v{at}-z={value}&")).collect::<String>();
    assert!(Route::parse(&format!("#/lzw?{}", link(3))).is_ok());
    let refusal = Route::parse(&format!("#/lzw?{}", link(4))).unwrap_err();
    assert_eq!(refusal, TraceError::LinkValuesTooLong { limit: 50_000_000 });

    let many: String = (0..101).map(|at| format!("v{at}=&")).collect();
    let refusal = Route::parse(&format!("#/lzw?{many}")).unwrap_err();
    assert_eq!(refusal, TraceError::LinkTooManyOptions { limit: 100 });
}

#[test]
fn a_long_option_is_refused_in_a_short_sentence() {
    let long = "0 ".repeat(500_001);
    for (option, kind) in [
        ("alphabet", "option-too-long"),
        ("width", "unknown-value"),
        ("first-code", "option-not-a-number"),
        ("step", "option-not-a-number"),
    ] {
        let error = open(&packed(&[(option, &long)])).err().unwrap();
        assert_eq!((error.kind(), error.to_string().len() < 200), (kind, true));
    }
}

#[test]
fn a_number_that_is_too_large_is_called_that() {
    for option in ["max-entries", "step"] {
        let error = open(&format!("#/lzw?{option}=99999999999999")).err().unwrap();
        assert!(error.to_string().starts_with(&format!("{option} is too large")), "{error}");
    }
}

#[test]
fn a_large_tree_is_cut_in_the_terminal_and_keeps_what_the_step_is_about() {
    let text: String = ('\u{4e00}'..).take(2000).collect();
    let result = printed(&["huffman", &text]);
    let tree: Vec<_> = result.lines().skip(1).take_while(|line| !line.is_empty()).collect();
    assert_eq!((tree.len(), tree[400]), (401, "(400 of 3,999 nodes)"));
    assert!(tree.iter().any(|line| line.ends_with(" …")));
    assert!(result.contains("Bits: (too long to show here: see --json)"));

    let step = printed(&["adaptive", &text, "--step", "1500"]);
    assert!(step.contains("(400 of ") && step.contains('◀'));
}

#[test]
fn the_export_of_a_part_of_a_trie_says_so() {
    let text: String = (0..300).map(|number| number.to_string()).collect();
    let code: String = (0..512).map(|word| format!("{word:09b} ")).collect();
    for format in ["dot", "tikz"] {
        for (view, large, small) in [("lzw", &text, "abab"), ("code", &code, "0 1")] {
            let is_part =
                |input| printed(&[view, input, "--export", format]).contains("Part of the trie");
            assert_eq!([is_part(large), is_part(small)], [true, false]);
        }
    }
}

#[test]
fn an_export_has_every_row_of_a_table_of_several_pages() {
    let trace = run("rle", &[("text", &"abb".repeat(13_000))]).unwrap();
    let (last, english) = (trace.step_count() - 1, Wording::new(Language::English));
    let tables = trace.plain_scene(last, &Windows::whole()).unwrap().tables;
    let exported = |format| export::step(&trace, last, format, None, &english).unwrap();
    assert!(tables.iter().all(|table| table.rows.len() == 26_000));
    assert!(exported(Format::Csv) == export::csv::table(&tables[0], &english));
    assert!(exported(Format::Markdown) == export::markdown::tables(&tables, &english));
}

#[test]
fn an_update_is_told_the_same_in_any_order_of_steps() {
    let text: String = (0..400_u32).map(|at| char::from(b'a' + (at * at % 23) as u8)).collect();
    for variant in ["level", "vitter"] {
        let trace =
            run("adaptive", &[("text", &text), ("variant", variant), ("grain", "operation")]);
        let trace = trace.unwrap();
        let told: Vec<_> = (0..trace.step_count()).map(|step| trace.narrate(step)).collect();
        for step in (0..200).map(|turn| turn * 7919 % told.len()) {
            assert_eq!(trace.narrate(step), told[step]);
        }
    }
}
