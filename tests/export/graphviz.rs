use hufflab::{export::dot, symbol::visible, trace::View};
use serde_json::Value;

use super::*;

/// Each node that `dot` draws: its lines of text, and how far right it stands.
fn drawn(source: &str) -> Vec<(Vec<String>, f64)> {
    let folder = folder_with("tree.dot", source);
    let graph: Value =
        serde_json::from_str(&run(folder.path(), "dot", &["-Tjson", "tree.dot"])).unwrap();
    let node = |node: &Value| {
        let x = node["pos"].as_str()?.split(',').next()?.parse().ok()?;
        let operations = node["_ldraw_"].as_array().into_iter().flatten();
        Some((operations.filter_map(|it| Some(it["text"].as_str()?.to_owned())).collect(), x))
    };
    graph["objects"].as_array().unwrap().iter().filter_map(node).collect()
}

#[test]
fn every_symbol_is_drawn_as_itself() {
    let nodes = drawn(&result("adaptive", &[("text", HOSTILE)], Format::Dot, Language::English));
    assert_eq!(nodes.len(), 2 * HOSTILE.chars().count() + 1);
    for symbol in HOSTILE.chars() {
        let wanted = [visible(&symbol.to_string()), "1".into()];
        assert!(nodes.iter().any(|(lines, _)| lines.starts_with(&wanted)), "{symbol:?}");
    }
}

#[test]
fn labels_stay_text_and_a_forest_keeps_its_order() {
    let labels = [r"\N", "&amp;", "<b>x</b>", r#""];a->b["#, r"a\", r"\l", "{a|b}"];
    let mut nodes = drawn(&dot::graph(&[leaves(&labels)], &english()));
    nodes.sort_by(|one, other| one.1.total_cmp(&other.1));
    assert_eq!(nodes.iter().map(|(lines, _)| lines.concat()).collect::<Vec<_>>(), labels);
}

#[test]
fn every_example_is_drawn_whole_with_left_children_on_the_left() {
    for example in View::all().flat_map(|view| view.examples) {
        let trace = Scenario::example(example.name).unwrap().run().unwrap();
        for step in [trace.step_count() / 4, trace.step_count() - 1] {
            let figures = trace.snapshot(step, &Windows::default()).unwrap().scene.figures;
            let source = export::step(&trace, step, Format::Dot, None, &english());
            if figures.iter().all(|figure| figure.nodes.is_empty()) {
                assert_eq!(source.unwrap_err().kind(), "no-tree-to-export");
                continue;
            }
            let mut places = drawn(&source.unwrap()).into_iter().map(|(_, x)| x);
            for figure in figures {
                let mut rightmost = std::collections::HashMap::new();
                for node in figure.nodes {
                    let x = places.next().unwrap();
                    let sibling = rightmost.insert(node.parent, x);
                    assert!(sibling.is_none_or(|left| left < x), "{} at step {step}", example.name);
                }
            }
            assert_eq!(places.next(), None);
        }
    }
}
