use hufflab::trace::{MAX_DISTINCT, MAX_SYMBOLS};

use crate::{run, snapshot};

fn refusal(view: &str, parameters: &[(&str, &str)]) -> String {
    run(view, parameters).err().expect("a refusal").to_string()
}

#[test]
fn a_million_symbols_are_followed_and_one_more_points_to_file_compression() {
    let text = "é".repeat(MAX_SYMBOLS);
    for view in ["huffman", "adaptive", "lzw", "rle"] {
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
