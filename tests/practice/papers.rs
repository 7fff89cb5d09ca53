use std::collections::BTreeSet;

use hufflab::practice::{Layout, Paper, Side};

use super::{worksheets::compiled, *};

pub const MIDTERM: &str = r#"
title = "Partiel 100 % & <b>"
heading = "L3 \\input{x}\nUne heure"
variants = 120
seed = 7

[[question]]
topic = "huffman"
task = "weights"
require = "no-ties"
marks = 4

[[question]]
topic = "lzw"
text = "barbapapabap"
ask = "Comme en cours :"
marks = 2.5

[[question]]
ask = "Combien de nœuds pour 6 feuilles ?"
answer = 11

[[question]]
ask = "Pourquoi ?"
answer = ["Les tiroirs, bien sûr.", "tiroirs"]
"#;

fn paper(source: &str) -> Paper {
    Paper::from_toml(source).unwrap_or_else(|error| panic!("{error}"))
}

/// Each variant's exercises, by their links in the player.
fn exercises(paper: &Paper) -> Vec<Vec<String>> {
    let variants = paper.variants(1..=paper.variant_count()).unwrap();
    let link = |it: &Exercise| Link { scenario: it.scenario.clone(), step: None }.to_string();
    let links = variants.iter().map(|it| it.questions.iter().flat_map(|it| &it.exercise).map(link));
    links.map(Iterator::collect).collect()
}

#[test]
fn a_paper_keeps_its_exercises_for_good() {
    let paper = paper(
        "seed = 1\nvariants = 2\n[[question]]\ntopic = 'huffman'\ntask = 'weights'\nrequire = 'no-ties'",
    );
    let weights = |variant: &hufflab::practice::PaperVariant| {
        variant.questions[0].exercise.as_ref().unwrap().scenario.get("weights").unwrap().to_owned()
    };
    let drawn: Vec<_> = paper.variants(1..=2).unwrap().iter().map(weights).collect();
    assert_eq!(drawn, ["a:5 b:8 c:2 d:12", "a:4 b:9 c:1 d:7"]);
}

#[test]
fn variants_differ_and_do_not_depend_on_how_many_there_are() {
    let all = exercises(&paper(MIDTERM));
    assert_eq!(all.iter().map(|it| &it[0]).collect::<BTreeSet<_>>().len(), 120);
    assert!(all.iter().all(|it| it[1] == "#/lzw?text=barbapapabap"));
    assert_eq!(exercises(&paper(MIDTERM).with_variants("5").unwrap()), all[..5]);
    assert_ne!(exercises(&paper(&MIDTERM.replace("seed = 7", "seed = 8")))[0], all[0]);
}

#[test]
fn a_question_with_few_exercises_repeats_them_and_says_so() {
    let question = "[[question]]\ntopic = 'entropy'\ntask = 'blocks'\n";
    let paper = paper(&format!("variants = 40\n{question}{question}"));
    assert!(said(&paper.notes().unwrap()).starts_with("Question 1 has only"));
    assert!(exercises(&paper).iter().all(|it| it[0] != it[1]), "nobody gets one exercise twice");
}

#[test]
fn the_file_and_the_links_give_the_same_paper() {
    let original = paper(MIDTERM).with_variants("3").unwrap();
    let students = Paper::from_link(&original.student_link(Some(2)).unwrap()).unwrap();
    for copy in [&paper(&original.toml()), &Paper::from_link(&original.link()).unwrap()] {
        assert_eq!(copy.toml(), original.toml());
        assert_eq!((copy.heading(), copy.marks()), ("L3 \\input{x}\nUne heure", 8.5));
    }
    assert!(
        original.toml().starts_with("version = 1\n") && original.link().starts_with("#/paper?v=1&")
    );
    assert_eq!(exercises(&students), exercises(&original));
    assert!(original.toml().contains("tiroirs") && !students.toml().contains("answer"));
}

#[test]
fn a_link_that_is_cut_anywhere_is_refused() {
    let link = paper("[[question]]\nask = 'a'\n[[question]]\nask = 'b'").link();
    assert!((0..link.len()).all(|length| Paper::from_link(&link[..length]).is_err()));
    let later = Paper::from_link(&link.replace("v=1", "v=2")).unwrap_err();
    assert_eq!(later.cause.kind(), "paper-version");
}

#[test]
fn a_fault_is_told_by_its_line_and_its_cause() {
    for (source, sentence) in [
        ("title = Exam", "line 1: this is not valid TOML"),
        ("version = 2\nfuture = [1]", "line 1: this paper is of version 2"),
        ("\u{feff}title = 'a'\r\nvarients = 3\r\n", "line 2: there is no key called “varients”"),
        ("variants = 1001", "line 1: a paper has from 1 to 1000 variants"),
        ("\nseed = -1", "line 2: the seed must be"),
        ("title = 'a'", "a paper has from 1 to 50 questions"),
        ("\n[question]\nask = 'a'", "line 2: each question must start with the line [[question]]"),
        ("[[questions]]\nask = 'a'", "line 1: each question must start"),
        (
            "[[question]]\nask = 'a'\n\n[[question]]\nmarks = 2",
            "line 4, question 2: a question needs",
        ),
        ("[[question]]\ntopic = 'hufman'", "line 2, question 1: “hufman” is not a value of topic"),
        ("[[question]]\ntopic = 'lzw'\ntask = 'weights'", "line 3, question 1: lzw has no task"),
        (
            "[[question]]\ntopic = 'lzw'\nmark = 2",
            "line 3, question 1: there is no key called “mark”",
        ),
        ("[[question]]\ntopic = 'lzw'\nmarks = -2", "line 3, question 1: marks must be a number"),
        (
            "[[question]]\ntopic = 'lzw'\ntext = ['a', 'b']",
            "line 3, question 1: text must be one text",
        ),
        (
            "[[question]]\ntopic = 'lzw'\nanswer = '1'",
            "line 3, question 1: an exercise’s answer is",
        ),
        ("[[question]]\ntopic = 'huffman'\n\nweights = 'a:1 a:2'", "line 4, question 1: "),
    ] {
        let error = Paper::from_toml(source).unwrap_err().to_string();
        assert!(error.starts_with(sentence), "{source}: {error}");
    }
}

#[test]
fn weights_may_be_a_table_and_keep_their_order() {
    let paper =
        paper("[[question]]\ntopic = 'huffman'\nweights = { z = 0.50, ' ' = 0.2, a = 0.3 }");
    let variant = paper.variants(1..=1).unwrap().remove(0);
    let scenario = &variant.questions[0].exercise.as_ref().unwrap().scenario;
    assert_eq!(scenario.get("weights"), Some(r#"z:0.50 " ":0.2 a:0.3"#));
}

#[test]
fn the_sheet_and_its_key_compile() {
    let (paper, french) = (paper(MIDTERM), Wording::new(Language::French));
    let printed = |engine, side, numbers| {
        let variants = paper.variants(numbers).unwrap();
        compiled(engine, &paper.latex(&variants, side, Layout::Pages, &french).unwrap())
    };
    let pages = printed("pdflatex", Side::Sheet, 119..=120);
    assert_eq!(pages.len(), 2);
    for wanted in
        ["Partiel 100 % & <b>", r"L3 \input{x}", "Sujet 120", "8,5 points", "(1 point)", "Nom"]
    {
        assert!(pages[1].contains(wanted), "{wanted}\n{}", pages[1]);
    }
    assert!(!pages[1].contains("tiroirs") && !pages[1].contains("seed"));
    let key = printed("pdflatex", Side::Key, 120..=120).concat();
    assert!(
        key.contains("Corrigé du sujet 120") && key.contains("Les tiroirs, bien sûr."),
        "{key}"
    );
}
