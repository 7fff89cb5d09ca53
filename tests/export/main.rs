//! Exports, read back by the programs that they are for: TeX, Graphviz and a CSV reader.
#![cfg(all(not(target_arch = "wasm32"), feature = "wording"))]

mod graphviz;
mod slides;
mod tables;
mod tex;

use std::{fs, path::Path, process::Command};

use hufflab::{
    export::{self, Format},
    message::{Language, Wording},
    trace::{Cell, Figure, FigureNode, Glyph, Row, Scenario, Shape, Table, Windows},
};

/// Everything that means something to one of the formats.
const HOSTILE: &str = "\\{}%#&_$~^\"<=+@,[]\n é😀>|'`-;*";

fn english() -> Wording {
    Wording::new(Language::English)
}

/// The export of a scenario's result.
fn result(view: &str, parameters: &[(&str, &str)], format: Format, language: Language) -> String {
    let trace = Scenario::new(view, parameters.iter().copied()).unwrap().run().unwrap();
    export::step(&trace, trace.step_count() - 1, format, None, &Wording::new(language)).unwrap()
}

fn table_of(cells: Vec<Cell>) -> Table {
    let row = |index: usize| Row::from(vec![cells[index].clone(), Cell::Count(index as u64)]);
    let columns = ["column-symbol", "column-count"];
    Table::new("table-codes", &columns, cells.len(), None, &Windows::whole(), row)
}

/// A forest of lone leaves.
fn leaves(labels: &[&str]) -> Figure {
    let leaf = |(id, label): (usize, &&str)| FigureNode {
        id,
        shape: Shape::Leaf,
        glyph: Some(Glyph::new(id, label)),
        ..FigureNode::default()
    };
    Figure { id: "figure-tree", nodes: labels.iter().enumerate().map(leaf).collect() }
}

/// Runs a program in `folder`, and gives what it printed. It must succeed without a warning.
fn run(folder: &Path, program: &str, arguments: &[&str]) -> String {
    let output = (Command::new(program).args(arguments).current_dir(folder).output())
        .unwrap_or_else(|error| panic!("{program}: {error}; scripts/setup.sh test installs it"));
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    let warnings = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && warnings.is_empty(), "{program}: {warnings}\n{printed}");
    printed
}

fn folder_with(name: &str, contents: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), contents).unwrap();
    folder
}

#[test]
fn a_lit_path_keeps_every_edge() {
    for (view, input, step, edges) in
        [("adaptive", ("text", "abracadabra"), 9, 3), ("code", ("code", "0 01 011"), 2, 3)]
    {
        let trace = Scenario::new(view, [input]).unwrap().run().unwrap();
        let source = |format| export::step(&trace, step, format, None, &english()).unwrap();
        let is_lit = |line: &&str| line.contains("->") && line.contains("penwidth=2");
        assert_eq!(source(Format::Dot).lines().filter(is_lit).count(), edges, "{view}");
        assert_eq!(source(Format::Tikz).matches(", lit").count(), edges, "{view}");
    }
}
