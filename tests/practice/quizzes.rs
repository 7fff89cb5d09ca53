//! Question banks, read back with an XML parser. tests/browser/paper.spec.js reads GIFT.

use std::collections::BTreeSet;

use base64::{Engine, engine::general_purpose::STANDARD};
use hufflab::{
    practice::{AnswerFile, Outcome, Paper, QuizFormat, Submission, Worksheet},
    trace::View,
};
use roxmltree::{Document, Node};

use super::{papers::MIDTERM, *};

/// A question of a bank, with all that is right in each of its gaps.
struct Question {
    kind: String,
    name: String,
    statement: String,
    feedback: String,
    gaps: Vec<Vec<String>>,
    pictures: usize,
}

fn text_in(node: Node, name: &str) -> String {
    let child = node.children().find(|it| it.has_tag_name(name)).unwrap();
    let text = child.children().find(|it| it.has_tag_name("text")).unwrap();
    text.text().unwrap_or_default().into()
}

fn questions(xml: &str) -> Vec<Question> {
    let question = |node: Node| {
        let (statement, feedback) =
            (text_in(node, "questiontext"), text_in(node, "generalfeedback"));
        let right = node.children().filter(|it| it.attribute("fraction") == Some("100"));
        let right: Vec<String> =
            right.map(|it| it.first_child().unwrap().text().unwrap().into()).collect();
        let gap = |inside: &str| {
            let [_, kind, answers] =
                inside.split_once('}').unwrap().0.splitn(3, ':').collect::<Vec<_>>()[..]
            else {
                panic!("{inside}")
            };
            let answers =
                if kind == "NUMERICAL" { answers.split(':').next().unwrap() } else { answers };
            answers.split('~').map(|it| it.strip_prefix('=').unwrap().to_owned()).collect()
        };
        let gaps =
            statement.split('{').skip(1).map(gap).chain((!right.is_empty()).then_some(right));
        let files: Vec<_> = node.descendants().filter(|it| it.has_tag_name("file")).collect();
        for file in &files {
            assert!(
                feedback
                    .contains(&format!("\"@@PLUGINFILE@@/{}\"", file.attribute("name").unwrap()))
            );
            let svg = String::from_utf8(STANDARD.decode(file.text().unwrap()).unwrap()).unwrap();
            assert!(Document::parse(&svg).unwrap().root_element().has_tag_name("svg"));
        }
        assert_eq!(feedback.matches("<img").count(), files.len());
        let (kind, name) = (node.attribute("type").unwrap().into(), text_in(node, "name"));
        Question { kind, name, gaps: gaps.collect(), pictures: files.len(), statement, feedback }
    };
    let document = Document::parse(xml).unwrap();
    let all = document.root_element().children().filter(Node::is_element);
    all.filter(|it| it.attribute("type") != Some("category")).map(question).collect()
}

fn bank(query: &str, variants: usize, language: usize) -> Vec<Question> {
    let write = |it: &[Wording; 2]| {
        Worksheet::quiz(&recipe(query), variants, QuizFormat::Moodle, "", &it[language])
    };
    let xml = WORDINGS.with(write).unwrap_or_else(|error| panic!("{query}: {error}"));
    assert!(!xml.contains("[no wording") && !xml.contains("[quiz-"), "{query}");
    questions(&xml)
}

/// Every task of every topic, and the options that change how an answer is written.
fn kinds() -> Vec<String> {
    let tasks = View::all().flat_map(|view| view.tasks().iter().map(move |task| (view.name, task)));
    let plain = tasks.flat_map(|(topic, task)| {
        let requirements = ["nothing"].into_iter().chain(task.requirement);
        requirements.map(move |it| format!("topic={topic}&task={}&require={it}", task.name))
    });
    let options = [
        "rle&format=packbits",
        "rle&format=count-first",
        "rle&format=lengths",
        "lz77&tokens=lzss",
        "lz77&match=farthest&pointer=position",
        "lzw&base=hex&alphabet=ascii&reserved=stop",
        "bwt&sentinel=%24",
        "arithmetic&precision=8",
        "huffman&end=eof&left=1",
    ];
    let with_options = options
        .iter()
        .flat_map(|it| ["encode", "decode"].map(|task| format!("topic={it}&task={task}")));
    plain.chain(with_options).collect()
}

/// Whether the checker finds nothing wrong in an answer made of these gaps.
fn passes(exercise: &Exercise, question: &Question, gaps: &[&str]) -> bool {
    let labels = question.statement.split("<code>").filter_map(|it| it.split_once("</code>"));
    let labels = labels.filter(|(_, after)| after.trim_start().starts_with(": {")).map(|it| it.0);
    let (answer, side) = match (exercise.scenario.view().name, gaps) {
        ("huffman", [words @ .., total]) if exercise.scenario.get("decode").is_none() => {
            let code: Vec<_> =
                labels.zip(words).map(|(label, word)| format!("{label}={word}")).collect();
            (
                if words.is_empty() { exercise.answer.clone() } else { code.join(" ") },
                Some(("size", *total)),
            )
        }
        ("entropy", [entropy, mean]) if exercise.scenario.get("block").is_none() => {
            (entropy.to_string(), Some(("average", *mean)))
        }
        ("arithmetic", [low, high]) => (format!("[{low}; {high})"), None),
        _ => (gaps.join(", "), None),
    };
    let mut submission = Submission::new(Answer::Typed(&answer));
    submission.parts = side.as_slice();
    practice::assess(&exercise.scenario, &submission).unwrap().outcome == Outcome::Right
}

#[test]
fn every_expected_answer_passes_the_checker() {
    for (kind, language) in kinds().iter().flat_map(|kind| [(kind, 0), (kind, 1)]) {
        let query = format!("{kind}&difficulty={}", ["easy", "hard"][language]);
        let exercises = Worksheet::new(&recipe(&query), 4).unwrap().exercises;
        let bank = bank(&query, 4, language);
        assert_eq!(bank.len(), 4);
        for (question, exercise) in bank.iter().zip(&exercises) {
            assert!(!question.gaps.is_empty() && !question.feedback.is_empty(), "{query}");
            assert!(!question.statement.contains("seed="), "{query}");
            let first: Vec<&str> = question.gaps.iter().map(|gap| &*gap[0]).collect();
            assert!(passes(exercise, question, &first), "{query}: {first:?}");
            for spelling in question.gaps[0].iter().filter(|_| first.len() == 1) {
                assert!(passes(exercise, question, &[spelling]), "{query}: {spelling}");
            }
        }
    }
}

#[test]
fn only_what_has_one_answer_is_asked() {
    let only = |query: &str| bank(query, 1, 0).remove(0);
    let tied = only("topic=huffman&text=abracadabra");
    assert_eq!(
        (&*tied.kind, &tied.gaps, tied.pictures),
        ("numerical", &vec![vec!["23".to_owned()]], 1)
    );
    assert!(!tied.statement.contains("Give the code"));
    assert_eq!(only("topic=huffman&weights=a:1+b:2+c:4").gaps, [["00"], ["01"], ["1"], ["10"]]);
    assert_eq!(only("topic=arithmetic&text=AB&weights=A:0.5+B:0.5").gaps, [["0.25"], ["0.5"]]);
    assert_eq!(only("topic=bwt&text=abab").gaps[1], ["0", "1"]);
    assert!(only("topic=lz77&text=abcabxab").statement.contains("take the nearest"));

    let bits = only("topic=code&code=a:00+b:01&text=ab");
    assert_eq!((&*bits.kind, &*bits.gaps[0][0]), ("shortanswer", "0001"));
    assert!(bits.statement.contains("with no spaces"));
    assert_eq!(only("topic=lzw&alphabet=a+*&decode=0+1+0").gaps, [[r"a\*a"]]);
    let ranks = only("topic=mtf&text=ab,");
    assert!(ranks.gaps[0][0] == "1 2 2" && ranks.statement.contains("with one space between them"));
    // A line break cannot be typed in a gap.
    assert_eq!(only("topic=bwt&text=a%0Ab").kind, "essay");
}

#[test]
fn a_thousand_variants_all_differ() {
    let bank = bank("topic=lzw&difficulty=medium", 1000, 0);
    let statements = bank.iter().map(|it| it.statement.replace(&it.name, ""));
    assert_eq!(statements.collect::<BTreeSet<_>>().len(), 1000);
}

#[test]
fn a_paper_files_each_question_in_its_category_and_its_words_stay_text() {
    let source =
        MIDTERM.replace("Pourquoi ?", "]]> <script> {1:SA:=x} \\\\(a\\\\)").replace("100 %", "1/2");
    let paper = Paper::from_toml(&source).unwrap().with_variants("3").unwrap();
    let xml = paper.quiz(QuizFormat::Moodle, &Wording::new(Language::English)).unwrap();
    let document = Document::parse(&xml).unwrap();
    let categories = document.descendants().filter(|it| it.attribute("type") == Some("category"));
    let categories: Vec<_> = categories.map(|it| text_in(it, "category")).collect();
    assert_eq!(categories.len(), 4);
    assert_eq!(categories[1], "$course$/top/Partiel 1//2 & ‹b›/Question 2 (2.5 marks)");
    let bank = questions(&xml);
    let kinds: Vec<_> = bank.iter().map(|it| &*it.kind).collect();
    assert_eq!(kinds, ["cloze", "cloze", "cloze", "shortanswer", "numerical", "essay"]);
    assert!(bank[5].statement.contains("]]&gt; &lt;script&gt; &#123;1:SA:=x&#125; &#92;(a&#92;)"));
}

#[test]
fn a_worksheets_quiz_is_marked_with_the_paper_of_its_keys() {
    let question = bank("topic=mtf&seed=9", 30, 0).remove(29);
    let report = format!("Name,Question 1,Response 1\nA,{},{}", question.name, question.gaps[0][0]);
    let paper = Paper::from_toml("[[question]]\ntopic = 'mtf'\nseed = 9").unwrap();
    let marks = paper.mark(&[AnswerFile::new("report.csv", &report)]).unwrap();
    assert_eq!(
        (marks.students[0].answers[0].variant, marks.students[0].total),
        (Some(30), Some(1.0))
    );
}

#[test]
fn moodles_report_of_the_expected_answers_gets_full_marks_and_of_others_does_not() {
    let kinds = kinds();
    let question = |kind: &String| {
        let keys = kind.replace("%24", "$").replace('=', " = '").replace('&', "'\n");
        format!("[[question]]\n{keys}'\n")
    };
    for chunk in kinds.chunks(20) {
        let paper = Paper::from_toml(&chunk.iter().map(question).collect::<String>()).unwrap();
        let bank =
            questions(&paper.quiz(QuizFormat::Moodle, &Wording::new(Language::French)).unwrap());
        let mut report = String::from("Nom");
        (1..=bank.len()).for_each(|n| report += &format!(",Question {n},Réponse {n}"));
        for (name, is_spoilt) in [("A", false), ("B", true)] {
            report += &format!("\n{name}");
            // The quiz has shuffled its questions.
            for Question { name, gaps, .. } in bank.iter().rev() {
                let is_number = gaps[0][0].starts_with(|c: char| c.is_ascii_digit());
                let spoil = if !is_spoilt {
                    ""
                } else if is_number {
                    "77"
                } else {
                    "z"
                };
                let part = |(gap, n): (&Vec<String>, usize)| {
                    format!("partie {n}\u{a0}: {spoil}{}", gap[0])
                };
                let parts: Vec<_> = gaps.iter().zip(1..).map(part).collect();
                let response = if gaps.len() > 1 {
                    parts.join("; ")
                } else {
                    format!("{spoil}{}", gaps[0][0])
                };
                report += &format!(",\"{name} \n\nCodez\",\"{response}\"");
            }
        }
        let students = paper.mark(&[AnswerFile::new("report.csv", &report)]).unwrap().students;
        for ((right, spoilt), kind) in
            students[0].answers.iter().zip(&students[1].answers).zip(chunk)
        {
            assert_eq!((right.marks, right.is_set_aside), (1.0, false), "{kind}");
            // The rest of its words still say what kind a code is.
            assert!(
                spoilt.marks < 1.0 && spoilt.mistake.is_some() || kind.contains("classify"),
                "{kind}"
            );
        }
    }
}
