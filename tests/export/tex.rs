use hufflab::{
    export::{ExportError, latex},
    trace::View,
};

use super::*;

const ENGINES: [&str; 2] = ["pdflatex", "lualatex"];

/// The text of the compiled document. No character may be missing, and no line may overflow.
pub fn printed(engine: &str, source: &str) -> String {
    let folder = folder_with("export.tex", source);
    let flags = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "export.tex"];
    run(folder.path(), engine, &flags);
    let log = fs::read(folder.path().join("export.log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    let fault =
        log.lines().find(|line| line.contains("Missing character") || line.contains("Overfull"));
    assert_eq!(fault, None, "{engine}");
    run(folder.path(), "pdftotext", &["-layout", "export.pdf", "-"])
}

#[test]
fn hostile_symbols_are_printed_in_trees_and_tables() {
    for engine in ENGINES {
        for format in [Format::Tikz, Format::Latex] {
            let source = result("adaptive", &[("text", HOSTILE)], format, Language::French);
            let page = printed(engine, &source);
            let words: Vec<&str> = page.split_whitespace().collect();
            for symbol in HOSTILE.chars().filter(|c| !c.is_whitespace()) {
                let wanted = if symbol == '😀' { "U+1F600".into() } else { symbol.to_string() };
                assert!(words.contains(&wanted.as_str()), "{engine}, {format}: {wanted}\n{page}");
            }
        }
    }
}

#[test]
fn commands_and_ligatures_are_printed_as_typed() {
    let labels =
        [r"(a)\input{x}", "[1cm]", "*a", "^^41", "a--b", ",,", "<<!`''>>", "a=b,c]", "#1%"];
    let mut figure = leaves(&labels);
    for (id, label) in labels.iter().enumerate().rev() {
        let (edge, note) = (Some(format!("e{label}")), Some(format!("n{label}")));
        let child =
            FigureNode { id: 100 + id, parent: Some(id), edge, note, ..FigureNode::default() };
        figure.nodes.insert(id + 1, child);
    }
    let tree = latex::tree(&figure, &english()).unwrap();
    let table = table_of(labels.iter().map(|&label| Cell::Text(format!("t{label}"))).collect());
    let prose = labels.map(|label| latex::text(&format!("p{label}"))).join(r"\\");
    let body = [
        format!(r"\adjustbox{{max width=\linewidth}}{{{tree}}}"),
        latex::table(&table, &english()),
        prose,
    ];
    for engine in ENGINES {
        let page = printed(engine, &latex::document(&body.join("\n\n")));
        for wanted in
            labels.iter().flat_map(|it| ["", "e", "n", "t", "p"].map(|at| format!("{at}{it}")))
        {
            assert!(
                page.split_whitespace().any(|word| word == wanted),
                "{engine}: {wanted}\n{page}"
            );
        }
    }
}

#[test]
fn any_character_compiles() {
    let text: String =
        ('\0'..'\u{460}').chain('\u{2000}'..'\u{2330}').chain("中😀\u{10ffff}".chars()).collect();
    let prose: String = text.chars().map(|c| latex::text(&c.to_string()) + "{}\n").collect();
    let body = format!("{}\n\n{prose}", latex::typed(&text));
    for engine in ENGINES {
        let source = latex::document(&format!(r"\raggedright\hfuzz=\maxdimen {body}"));
        assert!(printed(engine, &source).contains("U+4E2D"));
    }
}

#[test]
fn the_first_example_of_every_view_compiles_in_french() {
    let french = Wording::new(Language::French);
    let (mut body, mut titles) = (String::new(), Vec::new());
    for example in View::all().filter_map(|view| view.examples.first()) {
        let trace = Scenario::example(example.name).unwrap().run().unwrap();
        for step in [trace.step_count() / 4, trace.step_count() - 1] {
            let scene = trace.snapshot(step, &Windows::whole()).unwrap().scene;
            for figure in &scene.figures {
                let tree = latex::tree(figure, &french).unwrap();
                body += &format!("\\adjustbox{{max width=\\linewidth}}{{{tree}}}\n\n");
            }
            for table in &scene.tables {
                body += &(latex::table(table, &french) + "\n");
                titles.push(french.term(table.columns[0]));
            }
        }
    }
    let page = printed("pdflatex", &latex::document(&body));
    assert!(titles.iter().all(|title| page.contains(title)), "{page}");
    assert!(!page.contains("U+"), "a sign in the French wording has no LaTeX spelling:\n{page}");
}

#[test]
fn long_tables_and_long_cells_stay_on_their_pages() {
    let mut cells = vec![Cell::Text("ab".repeat(400)), Cell::Bits("01".repeat(100))];
    cells.extend((0..200).map(|index| Cell::Text(format!("row{index}"))));
    let page = printed("pdflatex", &latex::document(&latex::table(&table_of(cells), &english())));
    assert!(page.contains("row199"));
    assert!(page.matches("Symbol").count() > 3, "each page repeats the headings");
}

fn chain(depth: usize) -> Figure {
    let link = |id: usize| FigureNode {
        id,
        parent: id.checked_sub(1),
        weight: Some(format!("w{id}")),
        ..FigureNode::default()
    };
    Figure { id: "figure-tree", nodes: (0..=depth).map(link).collect() }
}

#[test]
fn the_deepest_tree_allowed_compiles_and_larger_ones_are_refused() {
    let tree = latex::tree(&chain(64), &english()).unwrap();
    let body = format!(r"\adjustbox{{max totalheight=20cm}}{{{tree}}}");
    assert!(printed("pdflatex", &latex::document(&body)).contains("w64"));
    let refusal = |figure| latex::tree(&figure, &english()).unwrap_err();
    assert_eq!(refusal(chain(65)), ExportError::TooDeepForTex { depth: 65, limit: 64 });
    assert_eq!(
        refusal(leaves(&["a"; 514])),
        ExportError::TooLargeForTex { count: 514, limit: 513 }
    );
}
