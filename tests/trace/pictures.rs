//! What a step draws agrees with what it says.

use std::collections::HashMap;

use hufflab::{
    message::Fact,
    trace::{Cell, Figure, Glyph, Mark, Snapshot, Trace, Windows},
};
use proptest::prelude::*;

use crate::{example_names, open, run, seeded, snapshot};

fn lit_bits(figure: &Figure) -> String {
    let lit = figure.nodes.iter().zip(figure.lit_edges()).filter(|&(_, is_lit)| is_lit);
    lit.filter_map(|(node, _)| node.edge.as_deref()).collect()
}

fn fact<'a>(snapshot: &'a Snapshot, name: &str) -> Option<&'a str> {
    match snapshot.narration.message.facts.get(name)? {
        Fact::Text(text) => Some(text),
        _ => None,
    }
}

/// Checks each step whose sentence follows bits down a tree, and says how many there were.
fn check_paths(trace: &Trace) -> usize {
    let mut checked = 0;
    for step in 0..trace.step_count() {
        let snapshot = snapshot(trace, step);
        let (updated, used): (Vec<_>, Vec<_>) =
            snapshot.scene.figures.iter().partition(|figure| figure.id.ends_with("-updated"));
        assert!(updated.iter().all(|figure| lit_bits(figure).is_empty()), "step {step}");
        let named = match snapshot.narration.message.kind {
            "adaptive-first"
            | "adaptive-new"
            | "adaptive-known"
            | "huffman-code"
            | "huffman-encode"
            | "huffman-decode-leaf" => fact(&snapshot, "code").unwrap(),
            "code-word" | "code-encode" => fact(&snapshot, "word").unwrap(),
            "code-clash" | "code-clash-same" => fact(&snapshot, "longer").unwrap(),
            "huffman-decode-down" => {
                assert!(lit_bits(used[0]).ends_with(fact(&snapshot, "bit").unwrap()));
                continue;
            }
            _ => continue,
        };
        assert!(used.iter().all(|figure| lit_bits(figure) == named), "step {step}: {named}");
        if let Some(row) =
            snapshot.scene.tables[0].rows.iter().find(|it| it.mark == Some(Mark::Focus))
        {
            assert!(row.cells.contains(&Cell::Bits(named.into())), "step {step}: {row:?}");
        }
        checked += 1;
    }
    checked
}

#[test]
fn a_symbol_is_sent_on_the_old_tree_and_then_the_tree_is_updated() {
    let scene = snapshot(&open("#/adaptive?text=abracadabra&literal=letters5").unwrap(), 9).scene;
    let figures: Vec<_> = scene.figures.iter().map(|it| (it.id, lit_bits(it))).collect();
    assert_eq!(figures, [("figure-tree", "110".into()), ("figure-tree-updated", String::new())]);
    let tables: Vec<_> = scene.tables.iter().map(|it| (it.id, &it.rows[2].cells)).collect();
    for ((id, cells), (due, count, code)) in
        tables.into_iter().zip([("table-codes", 1, "110"), ("table-codes-updated", 2, "111")])
    {
        assert_eq!(
            (id, &cells[1], &cells[3]),
            (due, &Cell::Count(count), &Cell::Bits(code.into()))
        );
    }
    assert!(scene.figures[1].nodes.iter().any(|node| node.mark == Some(Mark::Partner)));
}

#[test]
fn a_symbol_has_one_glyph_id_wherever_it_is_drawn() {
    let long_run = format!("#/rle?text={}%E2%80%A6b", "a".repeat(40));
    let links = example_names().map(|name| format!("#/example/{name}")).chain([long_run]);
    for link in links {
        let trace = open(&link).unwrap();
        let (mut ids, mut texts) = (HashMap::new(), HashMap::new());
        for step in 0..trace.step_count() {
            let scene = trace.snapshot(step, &Windows::whole()).unwrap().scene;
            let nodes = scene.figures.into_iter().flat_map(|it| it.nodes).filter_map(|it| it.glyph);
            let items = scene.strips.into_iter().flat_map(|it| it.items).flat_map(|it| it.glyphs);
            let cells = scene.tables.into_iter().flat_map(|it| it.rows).flat_map(|it| it.cells);
            let cells =
                cells.filter_map(|it| if let Cell::Symbol(it) = it { Some(it) } else { None });
            let glyphs = nodes.chain(items).chain(cells).filter(|it| *it != Glyph::sign(&it.text));
            for Glyph { id, text, .. } in glyphs {
                assert_eq!(*ids.entry(text.clone()).or_insert(id), id, "{link}: {text}");
                assert_eq!(*texts.entry(id).or_insert(text.clone()), text, "{link}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn an_adaptive_path_spells_the_bits_that_its_sentence_names(text in "[a-g]{1,24}") {
        for variant in ["level", "fgk", "vitter"].map(|name| ("variant", name)) {
            let summary = run("adaptive", &[("text", &text), variant]).unwrap().summary();
            for input in [("text", &*text), ("decode", summary["bits"].as_str().unwrap())] {
                for grain in ["symbol", "operation"].map(|name| ("grain", name)) {
                    for sides in ["one", "both"].map(|name| ("sides", name)) {
                        let trace = run("adaptive", &[input, variant, grain, sides]).unwrap();
                        prop_assert_eq!(check_paths(&trace), text.len());
                    }
                }
            }
        }
    }

    #[test]
    fn a_static_path_spells_the_bits_that_its_sentence_names(
        text in "ab[a-g]{0,20}",
        left in "0|1",
        first in "left|right",
    ) {
        let trace = run("huffman", &[("text", &text), ("left", &left), ("first", &first)]).unwrap();
        prop_assert!(check_paths(&trace) > 2 * text.len());
    }

    /// Most of these codes have words on the way to other words.
    #[test]
    fn a_path_in_any_code_spells_the_word_that_its_sentence_names(
        words in prop::collection::vec("[01]{1,4}", 3),
        text in "[a-c]{1,6}",
    ) {
        let code = format!("a={} b={} c={}", words[0], words[1], words[2]);
        let trace = run("code", &[("code", &code), ("text", &text)]).unwrap();
        prop_assert!(check_paths(&trace) >= 3 + text.len());
    }
}
