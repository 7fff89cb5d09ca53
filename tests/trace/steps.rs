use hufflab::{
    adaptive::{Tree, Variant},
    choice::Choice,
    symbol::SymbolKind,
    trace::{Figure, FigureNode, Shape, Trace, Windows},
};
use proptest::prelude::*;

use crate::{run, seeded, snapshot};

/// A forest as `weight(left,right)`, its trees apart by spaces.
fn written(figure: &Figure) -> String {
    fn below(figure: &Figure, parent: Option<usize>) -> Vec<String> {
        let write = |node: &FigureNode| {
            let weight = node.weight.as_deref().unwrap_or_default();
            match (&node.glyph, node.shape) {
                (_, Shape::Escape) => "#".to_owned(),
                (Some(glyph), _) => format!("{}{weight}", glyph.text),
                _ => format!("{weight}({})", below(figure, Some(node.id)).join(",")),
            }
        };
        figure.nodes.iter().filter(|node| node.parent == parent).map(write).collect()
    }
    below(figure, None).join(" ")
}

fn as_json(trace: &Trace, step: usize) -> String {
    serde_json::to_string(&snapshot(trace, step)).unwrap()
}

fn phase(trace: &Trace, name: &str) -> std::ops::Range<usize> {
    let phase = trace.outline().phases.into_iter().find(|phase| phase.name == name).unwrap();
    phase.start..phase.start + phase.count
}

#[test]
fn static_steps_count_join_code_encode_send_and_decode() {
    let trace = run("huffman", &[("text", "abracadabra")]).unwrap();
    let phases: Vec<_> = trace.outline().phases.iter().map(|it| (it.name, it.count)).collect();
    let expected = [
        ("count", 11),
        ("join", 9),
        ("codes", 5),
        ("encode", 11),
        ("header", 9),
        ("decode", 23),
        ("result", 1),
    ];
    assert_eq!(phases, expected);

    let forests = phase(&trace, "join").step_by(2).map(|step| snapshot(&trace, step).scene);
    assert_eq!(
        forests.map(|scene| written(&scene.figures[0])).collect::<Vec<_>>(),
        [
            "c1 d1 b2 r2 a5",
            "b2 r2 2(c1,d1) a5",
            "2(c1,d1) 4(b2,r2) a5",
            "a5 6(2(c1,d1),4(b2,r2))",
            "11(a5,6(2(c1,d1),4(b2,r2)))",
        ]
    );
}

#[test]
fn a_step_past_the_end_is_refused_with_the_last_one() {
    let trace = run("adaptive", &[("text", "abb")]).unwrap();
    let refusal = trace.snapshot(5, &Windows::default()).unwrap_err();
    assert_eq!(refusal.to_string(), "there is no step 5: the last one is 4");
}

#[test]
fn bits_that_stop_mid_code_keep_the_steps_before() {
    let trace = run("huffman", &[("table", "a=0 b=10 c=11"), ("decode", "0 10\n1")]).unwrap();
    assert_eq!(trace.summary()["text"], "ab");
    assert_eq!(
        trace.fault().unwrap().to_string(),
        "the bits stop at bit 4, in the middle of the code that starts at bit 4"
    );
}

#[test]
fn a_window_follows_the_step_unless_it_is_moved() {
    let trace = run("adaptive", &[("text", &"abc".repeat(100))]).unwrap();
    let first = |windows| trace.snapshot(131, &windows).unwrap().scene.strips[0].first;
    assert_eq!(first(Windows::default()), 120);
    assert_eq!(first(Windows::default().showing("strip-bits", 299)), 240);
}

proptest! {
    #![proptest_config(seeded(12))]

    /// Texts long enough to pass several checkpoints.
    #[test]
    fn a_jump_shows_the_tree_that_stepping_reaches(
        text in "[a-h]{600,900}",
        jumps in prop::collection::vec(0..600_usize, 20),
    ) {
        for &variant in Variant::ALL {
            let mut tree = Tree::default();
            let mut trees = vec![tree.to_string()];
            for symbol in SymbolKind::Chars.split(&text) {
                tree.update(symbol, variant);
                trees.push(tree.to_string());
            }
            let options = [("text", &*text), ("variant", variant.name()), ("sides", "both")];
            let trace = run("adaptive", &options).unwrap();
            for &step in &jumps {
                let figures = snapshot(&trace, step).scene.figures;
                let drawn: Vec<_> = figures.iter().map(written).collect();
                // The encoder's and the decoder's, as the step uses them and as it leaves them.
                let due = trees[step.saturating_sub(1)..=step].iter().flat_map(|tree| [&**tree; 2]);
                prop_assert_eq!(drawn, due.collect::<Vec<_>>());
            }
        }
    }

    #[test]
    fn a_snapshot_does_not_depend_on_those_asked_for_before(text in "[a-e ]{280,320}") {
        let text = ("text", &*text);
        for (view, options) in [
            ("huffman", vec![text]),
            ("adaptive", vec![text, ("grain", "operation")]),
            ("lzw", vec![text]),
            ("rle", vec![text]),
        ] {
            let (stepped, jumped) = (run(view, &options).unwrap(), run(view, &options).unwrap());
            let all: Vec<_> = (0..stepped.step_count()).map(|step| as_json(&stepped, step)).collect();
            for step in (0..all.len()).rev().step_by(37) {
                prop_assert_eq!(&as_json(&jumped, step), &all[step], "{} at {}", view, step);
            }
        }
    }

    #[test]
    fn the_strip_spells_the_summarys_bits(text in "\\PC{1,40}") {
        for view in ["huffman", "adaptive"] {
            let trace = run(view, &[("text", &text)]).unwrap();
            let strip = snapshot(&trace, trace.step_count() - 1).scene.strips.remove(0);
            let parts = strip.items.into_iter().flat_map(|item| item.parts);
            prop_assert_eq!(&trace.summary()["bits"], &parts.map(|part| part.text).collect::<String>());
        }
    }
}
