use std::{collections::BTreeMap, ops::RangeInclusive};

use hufflab::{
    compare::{self, Report},
    export::Slides,
    trace::View,
};
use roxmltree::Document;

use super::{tex::printed, *};

fn slides(view: &str, text: &str, steps: RangeInclusive<usize>) -> Result<Slides, String> {
    let scenario = Scenario::new(view, [("text", text)]).unwrap();
    Slides::new(&scenario.run().unwrap(), scenario.view().title(), steps)
        .map_err(|it| it.kind().into())
}

/// For each frame, the coordinates of the leaves of its first tree, by their symbols.
fn leaves_of(source: &str) -> Vec<BTreeMap<char, &str>> {
    let frames = source.split(r"\begin{frame}").skip(1).map(|frame| {
        let leaves =
            frame.lines().rev().filter(|line| line.starts_with(r"\node[leaf")).map(|line| {
                let symbol = line.split_once(r"\texttt{").unwrap().1.chars().next().unwrap();
                (symbol, line.split_once(" at ").unwrap().1.split(' ').next().unwrap())
            });
        leaves.collect()
    });
    frames.collect()
}

#[test]
fn huffmans_leaves_never_move_and_adaptive_ones_only_when_swapped() {
    let source = slides("huffman", "abracadabra", 0..=30).unwrap().beamer(&english()).unwrap();
    let frames = leaves_of(&source);
    assert_eq!((frames.len(), frames[30].len()), (31, 5));
    assert!(frames.iter().flatten().all(|(symbol, place)| frames[30][symbol] == *place));

    // Step 5 sends v and swaps. The steps before it only add leaves.
    let source = slides("adaptive", "aardvark", 2..=6).unwrap().beamer(&english()).unwrap();
    let places: Vec<&str> = leaves_of(&source).iter().map(|frame| frame[&'a']).collect();
    assert!(places[..4].iter().all(|it| *it == places[0]) && places[4] != places[0], "{places:?}");
}

#[test]
fn every_view_compiles_to_a_frame_a_step_and_draws_as_svg() {
    let french = Wording::new(Language::French);
    let (mut preamble, mut body, mut count) = (String::new(), String::new(), 0);
    let first = View::all().map(|view| Scenario::example(view.examples[0].name).unwrap());
    for scenario in first.chain([Scenario::new("adaptive", [("text", HOSTILE)]).unwrap()]) {
        let trace = scenario.run().unwrap();
        let last = trace.step_count() - 1;
        for step in [last / 2, last] {
            let slides = Slides::new(&trace, scenario.view().title(), step..=step).unwrap();
            let source = slides.beamer(&french).unwrap();
            let (before, frames) = source.split_once("\\begin{document}\n").unwrap();
            (preamble, count) = (before.into(), count + 1);
            body += frames.strip_suffix("\\end{document}\n").unwrap();
            for svg in
                [slides.pages(&french).remove(0), export::picture(&trace, step, &french).unwrap()]
            {
                let labels = Document::parse(&svg)
                    .unwrap()
                    .descendants()
                    .filter(|it| it.has_tag_name("text"))
                    .count();
                assert!(labels > 3 && !svg.contains("NaN"), "{}", scenario.view().name);
            }
        }
    }
    let text =
        printed("pdflatex", &format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}\n"));
    assert_eq!(text.matches('\u{c}').count(), count);
    assert!(!text.replace("U+1F600", "").contains("U+"), "a sign has no LaTeX spelling:\n{text}");
}

#[test]
fn slides_compile_with_lualatex_too() {
    let source = slides("lzw", "abab", 1..=2).unwrap().beamer(&english()).unwrap();
    assert!(printed("lualatex", &source).contains("Step 2 of"));
}

#[test]
fn impossible_ranges_are_refused() {
    let long = "ab".repeat(200);
    for (steps, kind) in [
        (RangeInclusive::new(3, 2), "backward-steps"),
        (0..=300, "too-many-slides"),
        (0..=9999, "no-such-step"),
    ] {
        assert_eq!(slides("adaptive", &long, steps).err().unwrap(), kind);
    }
}

#[test]
fn a_comparison_names_its_methods_in_full() {
    let reports = [compare::compare("a_b|c", b"abracadabra", None)];
    let markdown = Report::markdown(&reports, &english());
    assert!(
        markdown.starts_with("**a\\_b\\|c** (11 bytes, 5 different)\n\n| Method"),
        "{markdown}"
    );
    let page = printed("pdflatex", &Report::latex(&reports, &english()));
    for name in ["Adaptive Huffman (Vitter)", "Run-length encoding (RLE)", "Real gzip"] {
        assert!(markdown.contains(name) && page.contains(name), "{name}\n{page}");
    }
    assert!(page.contains("a_b|c") && !page.contains("MB/s"));
}
