use std::{collections::BTreeSet, fs, process::Command};

use hufflab::practice::{Layout, MAX_VARIANTS, Side, Worksheet};

use super::*;

fn worksheet(query: &str, variants: usize) -> Worksheet {
    Worksheet::new(&recipe(query), variants).unwrap_or_else(|error| panic!("{query}: {error}"))
}

/// Easy exercises are the fewest.
#[test]
fn a_hundred_variants_have_no_two_alike() {
    for kind in every_kind().iter().filter(|kind| kind.contains("easy")) {
        let exercises = worksheet(kind, 100).exercises;
        let different: BTreeSet<Vec<_>> =
            exercises.iter().map(|it| it.scenario.parameters().collect()).collect();
        assert_eq!(different.len(), 100, "{kind}");
        let last = &exercises[99];
        assert_eq!(
            Exercise::new(&Recipe::from_link(&last.link).unwrap()).unwrap().scenario,
            last.scenario
        );
    }
}

#[test]
fn impossible_worksheets_are_refused() {
    let refusal =
        |query, variants| Worksheet::new(&recipe(query), variants).unwrap_err().kind().to_owned();
    assert_eq!([0, MAX_VARIANTS + 1].map(|count| refusal("", count)), ["variant-count"; 2]);
    assert_eq!(refusal("text=abc", 2), "own-input-has-no-variants");
}

/// The text of each page. No character may be missing, and nothing may overflow.
pub fn compiled(engine: &str, source: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("sheet.tex"), source).unwrap();
    let run = |program: &str, arguments: &[&str]| {
        let output = Command::new(program).args(arguments).current_dir(&folder).output();
        let output = output.unwrap_or_else(|error| {
            panic!("{program}: {error}; scripts/setup.sh test installs it")
        });
        let printed = String::from_utf8_lossy(&output.stdout).into_owned();
        assert!(output.status.success() && !printed.contains("Overfull"), "{printed}");
        printed
    };
    run(engine, &["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "sheet.tex"]);
    let log = fs::read(folder.path().join("sheet.log")).unwrap();
    assert!(!String::from_utf8_lossy(&log).contains("Missing character"));
    run("pdftotext", &["-layout", "sheet.pdf", "-"])
        .split_terminator('\u{c}')
        .map(String::from)
        .collect()
}

#[test]
fn each_student_gets_a_page_without_the_answer() {
    let sheet = worksheet("topic=adaptive&task=decode&difficulty=medium", 3);
    let source =
        |layout| sheet.latex(Side::Sheet, layout, &Wording::new(Language::English)).unwrap();
    let pages = compiled("pdflatex", &source(Layout::Pages));
    assert_eq!(pages.len(), 3);
    for ((page, exercise), number) in pages.iter().zip(&sheet.exercises).zip(1..) {
        assert!(page.contains(&format!("Variant {number}")) && page.contains("Name:"), "{page}");
        assert!(
            page.replace(char::is_whitespace, "")
                .contains(exercise.scenario.get("decode").unwrap())
        );
        assert!(!page.contains(&exercise.answer) && !page.contains("seed"), "{page}");
    }
    assert_eq!(compiled("pdflatex", &source(Layout::Compact)).len(), 1);
}

#[test]
fn the_key_to_every_task_compiles_in_french() {
    let kinds =
        every_kind().into_iter().filter(|kind| kind.ends_with("nothing&difficulty=hard&words=fr"));
    let kinds = kinds
        .filter(|kind| !kind.contains("adaptive&task=decode"))
        .chain(["topic=rle&format=packbits".into()]);
    let all =
        Worksheet { exercises: kinds.map(|kind| exercise(&kind)).collect(), ..worksheet("", 1) };
    let source = all.latex(Side::Key, Layout::Pages, &Wording::new(Language::French)).unwrap();
    let printed = compiled("pdflatex", &source).concat();
    assert_eq!(printed.matches("Corrigé du sujet").count(), all.exercises.len());
    assert!(!printed.contains("U+"), "a sign has no LaTeX spelling:\n{printed}");
    let lzw = all.exercises.iter().find(|it| it.scenario.view().name == "lzw").unwrap();
    assert!(printed.split_whitespace().collect::<Vec<_>>().join(" ").contains(&lzw.answer));
}

#[test]
fn a_teachers_text_stays_text() {
    let text = r#"\input{x}%#&_$~^"<=+@,[]é"#;
    for (topic, engine) in [("huffman", "pdflatex"), ("lzw", "lualatex")] {
        let recipe = Recipe::new([("topic", topic), ("text", &format!("{text}\n😀"))]).unwrap();
        let source = Worksheet::new(&recipe, 1).unwrap().latex(
            Side::Key,
            Layout::Pages,
            &Wording::new(Language::English),
        );
        let printed = compiled(engine, &source.unwrap()).concat().replace(' ', "");
        assert!(printed.contains(text) && printed.contains("U+1F600"), "{printed}");
    }
}
