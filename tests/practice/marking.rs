use std::fs;

use assert_cmd::Command;
use hufflab::{
    practice::{AnswerFile, ClassMarks, Paper},
    trace::View,
};

use super::*;

/// The answers are a=1 b=00 c=01 in 10 bits, then 1 0 3 4 2 0 8 7, then 11.
const FIXED: &str = "
[[question]]\ntopic = 'huffman'\ntext = 'aaaabcc'\nmarks = 4
[[question]]\ntopic = 'lzw'\ntext = 'barbapapabap'\nmarks = 3
[[question]]\nask = 'Nodes?'\nanswer = 11";

fn try_marking(paper: &str, sheet: &str) -> Result<ClassMarks, String> {
    let paper = Paper::from_toml(paper).unwrap().on_site("https://example.org/");
    let marks = paper.mark(&[AnswerFile::new("class.csv", sheet)]).map_err(|it| it.to_string())?;
    let mistakes = marks.students.iter().flat_map(|it| &it.answers).flat_map(|it| &it.mistake);
    said(mistakes.flat_map(|it| &it.messages).chain(&marks.notes));
    Ok(marks)
}

/// Each student's marks, with `?` after those of an answer that is set aside.
fn marked(paper: &str, sheet: &str) -> Vec<String> {
    let students = try_marking(paper, sheet).unwrap().students;
    let row = |answers: &[practice::MarkedAnswer]| {
        let cells = answers
            .iter()
            .map(|it| format!("{}{}", it.marks, if it.is_set_aside { "?" } else { "" }));
        cells.collect::<Vec<_>>().join(" ")
    };
    students.iter().map(|it| row(&it.answers)).collect()
}

fn one(question: &str, answer: &str) -> String {
    marked(&format!("[[question]]\nmarks = 2\n{question}"), &format!("Name\tQ1\nA\t{answer}"))
        .remove(0)
}

#[test]
fn parts_are_marked_and_what_is_unclear_is_set_aside() {
    let sheet = "Name,Q1,Q1 Size,Q2,Q3,Q3 Mark
        right,a=0 b=11 c=10,10,1 0 3 4 2 0 8 7,11,
        together,\"a=0 b=11 c=10\nsize: 12\",,1 0 3 4 2 0 7 8,12,
        unclear,no idea,10,see my paper,eleven,
        by hand,a=00 b=01 c=1,,,eleven,\"0,5\"
        unquoted,a=1, b=00, c=01,10,1 0 3 4 2 0 8 7,11";
    assert_eq!(marked(FIXED, sheet), ["4 3 1", "2 0 0", "2? 0? 0?", "0 0 0.5", "0? 0? 0?"]);
}

#[test]
fn the_key_to_every_task_gets_the_marks_of_its_main_part() {
    let tasks =
        View::all().flat_map(|view| view.tasks().iter().map(move |task| (view.name, task.name)));
    let source: String = tasks
        .map(|(topic, task)| format!("[[question]]\ntopic = '{topic}'\ntask = '{task}'\n"))
        .collect();
    let paper = Paper::from_toml(&format!("variants = 3\n{source}")).unwrap();
    let variants = paper.variants(1..=3).unwrap();
    let mut sheet = String::from("Variant");
    (1..=variants[0].questions.len()).for_each(|n| sheet += &format!("\tQ{n}"));
    for variant in &variants {
        sheet += &format!("\n{}", variant.number);
        let answers = variant.questions.iter().flat_map(|it| &it.exercise).map(|it| &it.answer);
        answers.for_each(|it| sheet += &format!("\t\"{}\"", it.replace('"', "\"\"")));
    }
    let marks = paper.mark(&[AnswerFile::new("key.csv", &sheet)]).unwrap();
    for answer in marks.students.iter().flat_map(|it| &it.answers) {
        assert!(
            answer.parts[0].outcome == practice::Outcome::Right && !answer.is_set_aside,
            "{answer:?}"
        );
    }
}

#[test]
fn a_right_answer_in_other_terms_is_right() {
    let (entropy, ambiguous) =
        ("topic = 'entropy'\nweights = 'a:0.5 b:0.3 c:0.2'", "topic = 'code'\ncode = '0 01 10'");
    for (question, answer, marks) in [
        (entropy, "1.49 1.5", "2"),
        (entropy, "1,49", "1"),
        (entropy, "1.2", "0"),
        (ambiguous, "010", "2"),
        (ambiguous, "ambigu", "1"),
        (ambiguous, "prefix", "0"),
        ("topic = 'code'\ncode = '0 01 11'", "not prefix", "1"),
        ("topic = 'huffman'\ntext = 'aaaabcc'", "1111000101", "1"),
        ("topic = 'huffman'\ntext = 'aaaabcc'", "10", "1"),
        ("topic = 'arithmetic'\ntext = 'AB'\nweights = 'A:0.5 B:0.5'", "[0.25, 0.5)", "2"),
        ("topic = 'bwt'\ntext = 'banana'", "nnbaaa", "1"),
        ("ask = '?'\nanswer = 'Préfixe'", " prefixe. ", "2"),
        ("ask = '?'\nanswer = 10", "10,00", "2"),
        ("ask = '?'\nanswer = 10", "100", "0"),
        ("topic = 'huffman'\ntext = '++-'", "\"'+=0\n'-=1\"", "1"),
        ("topic = 'huffman'\ntext = '++-'", "'+': 0,'-': 1", "1"),
        ("ask = '?'\nanswer = '0.5'", "1/2", "0?"),
        ("ask = '?'", "Because.", "0?"),
    ] {
        assert_eq!(one(question, answer), marks, "{question}: {answer}");
    }
}

#[test]
fn what_a_spreadsheet_did_to_bits_is_not_held_against_the_student() {
    let question = "topic = 'code'\ncode = 'a=00 b=1'\ntext = 'ababababababa'";
    for (answer, marks) in [
        ("'00100100100100100100", "2"),
        ("=\"00100100100100100100\"", "2"),
        ("100100100100100100", "0?"),
        ("100100100100100000", "0?"),
        ("1,001E+17", "0?"),
        ("00100100100100100101", "0"),
    ] {
        assert_eq!(one(question, answer), marks, "{answer}");
    }
}

#[test]
fn sheets_are_read_as_people_save_them() {
    for sheet in [
        "\u{feff}sep=;\r\nPartiel de juin;;\r\n\r\nNom;Question 2;Q1;Q1 (taille);Q3\r\nZoé;1 0 3 4 2 0 8 7;a=1 b=00 c=01;10;11\r\n;;;;\r\n",
        "Name\t1\t2\t3\rZoé\t((b,c),a), size: 10\t1,0,3,4,2,0,8,7\t11\rTotal\t\t\t",
        "Name | Q1 | Q1 size | Q2 (3 marks) | Q3\nZoé | \"a=1 b=00 c=01\" | 10 bits | 1 0 3 4 2 0 8 7 | 11",
        "\"Last name\",State,\"Grade/8.00\",\"Response 1\",\"Right answer 1\",\"Response 2\",\"Response 3\"\n\
         Zoé,Finished,8.00,\"part 1: 1; part 2: 01; part 3: 00; part 4: 10\",x,\"1 0 3 4 2 0 8 7\",11",
    ] {
        let marks = try_marking(
            &FIXED.replace("aaaabcc", if sheet.contains("part 1") { "aaaabbc" } else { "aaaabcc" }),
            sheet,
        )
        .unwrap();
        let [student] = &marks.students[..] else { panic!("{sheet}") };
        assert_eq!(
            (&student.identity[..], student.total),
            (&["Zoé".to_owned()][..], Some(8.0)),
            "{sheet}"
        );
    }
    // With a tie, Moodle asked for the size alone.
    let tied = "[[question]]\ntopic = 'huffman'\ntext = 'abracadabra'\nmarks = 2";
    assert_eq!(
        marked(tied, "Nom,État,Réponse 1\nA,Terminé,23\nB,Terminé,24\nC,En cours,-"),
        ["2", "0", "0"]
    );
    let joined = "Name,Q2\nA,1 0 3 4 2 0 8 7\n\u{feff}Nom;Q3;Q2\nB;11;1,0\nA;11;";
    assert_eq!(marked(FIXED, joined), ["0? 3 0?", "0? 0 1", "0? 0 1"]);
    assert!(
        said(&try_marking(FIXED, joined).unwrap().notes).contains("line 5: this student also has")
    );
}

#[test]
fn a_sheet_that_cannot_be_trusted_is_refused_with_its_cause() {
    let drawn = "variants = 5\n[[question]]\ntopic = 'lzw'";
    for (sheet, cause) in [
        ("PK\u{3}\u{4}", "save it from the spreadsheet as CSV"),
        ("Surname,Grade/10.00,Q. 1 /10.00\nA,10,10", "has no column of answers"),
        ("Name,Response 1\nA,0 1", "does not say which variant"),
        ("Name,Variant,Q1", "no student’s row"),
        ("Name,Variant,Q1,Question 1\nA,1,0,0", "line 1: the columns “Q1” and “Question 1”"),
        ("Name,Variant,Q1\nA,1,\"0 1\nB,2,\"0 1\"", "line 2: a quotation mark"),
        (
            "Name,Variant,Q1,Q1 mark\nA,1,0,7",
            "line 2: the mark of question 1 must be a number from 0 to 1",
        ),
    ] {
        let error = try_marking(drawn, sheet).err().unwrap_or_default();
        assert!(error.contains(cause), "{sheet}: {error}");
    }
    let doubtful = "Name,Variant,Paper,Q1\nA,6,,0 1\nB,,,0 1\nC,1,P-0000,0 1\nD,Sujet 2,,0 1";
    assert_eq!(marked(drawn, doubtful), ["0?", "0?", "0?", "0"]);
    assert_eq!(marked(drawn, "Name,Question 1,Response 1\nA,Q1-V2-0000 Encode,0 1"), ["0?"]);
}

#[test]
fn the_commonest_mistake_comes_first_with_its_link() {
    let sheet = "Name,Q2\nA,1 0 3 4 2 0 7 8\nB,2 1 4 5 3 1 9 8\nC,2 1 4 5 3 1 9 8\nD,?";
    let mistakes = try_marking(FIXED, sheet).unwrap().mistakes;
    assert_eq!(
        mistakes.iter().map(|it| (it.question, it.count)).collect::<Vec<_>>(),
        [(2, 2), (2, 1)]
    );
    assert!(said(&mistakes[0].example.messages).contains("first-code=1"));
    assert!(said(&mistakes[1].example.messages).contains("pa should give 8, and you have 7"));
    let step = check("lzw?text=barbapapabap", "1 0 3 4 2 0 7 8").step.unwrap();
    assert_eq!(
        mistakes[1].example.link,
        format!("https://example.org/#/lzw?text=barbapapabap&step={step}")
    );
}

#[test]
fn the_command_fills_the_blank_sheet_and_no_cell_becomes_a_formula() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_hufflab"));
        let output = command.args(arguments.split(' ')).current_dir(&folder).output().unwrap();
        [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap())
    };
    fs::write(folder.path().join("exam.toml"), FIXED).unwrap();
    let [blank, _] = run("paper exam.toml --export csv --lang fr");
    assert!(blank.starts_with("Nom;Sujet;Épreuve;Q1;Q1 Taille;Q2;Q3;Q3 Note\r\n;1;P-"), "{blank}");
    let filled = blank.replace("\n;", "\n=Zoé;").replace(";;;;;", ";a=1 b=00 c=01;12;@SUM(A1);11;");
    let utf16 = [0xFEFF].into_iter().chain(filled.encode_utf16()).flat_map(u16::to_le_bytes);
    let latin = filled.chars().map(|it| it as u8);
    for bytes in [utf16.collect::<Vec<_>>(), latin.collect()] {
        fs::write(folder.path().join("class.csv"), bytes).unwrap();
        let [marks, told] = run("mark exam.toml class.csv");
        assert!(marks.starts_with("Nom,Variant,Total /8,Marks so far,Marks set aside,Q1 /4,Q1 Code (marks),Q1 Size (marks),"));
        assert!(
            marks.contains("\r\n'=Zoé,1,,3,3,2,2,0,") && marks.contains(",set aside,'@SUM(A1),"),
            "{marks}"
        );
        assert!(
            told.contains("1 student; 1 answer is set aside") && told.contains("size is wrong"),
            "{told}"
        );
    }
    fs::write(folder.path().join("exam.toml"), "[[question]]\ntopic = 'lzw'\nmarks = 'x'").unwrap();
    assert!(
        run("paper exam.toml --lang fr")[1]
            .contains("ligne 3, question 1\u{a0}: Les points doivent")
    );
}
