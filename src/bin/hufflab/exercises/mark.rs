//! `mark`.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Command, value_parser};
use hufflab::{
    message::{Message, Wording},
    practice::{AnswerFile, ClassMarks},
};
use serde_json::Value;

use super::{arguments::switch, paper};
use crate::{console, failure::Failure, language};

pub const NAME: &str = "mark";

const EXAMPLES: &str = "\
Examples:
  hufflab mark exam.toml answers.csv > marks.csv
  hufflab mark exam.toml answers.csv --site URL --lang fr > notes.csv
  hufflab mark exam.toml answers.csv --mistakes > mistakes.csv";

/// So many of the commonest mistakes are told beside the marks.
const TOLD: usize = 5;

pub fn command() -> Command {
    let files = Arg::new("files").value_name("ANSWERS").num_args(1..).required(true);
    let files =
        files.help("CSV files: Moodle's Responses report, the answer sheet, or students' rows");
    Command::new(NAME)
        .about("Mark a class's answers to a paper, and print the marks as CSV")
        .after_help(EXAMPLES)
        .args([
            paper::source().required(true),
            files.value_parser(value_parser!(PathBuf)),
            switch("mistakes", "Print the class's mistakes instead, the commonest first"),
            switch("json", "Print the marks and the mistakes as JSON").conflicts_with("mistakes"),
            paper::variants(),
            paper::site(),
            language::flag(),
        ])
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let (paper, wording) = (paper::read(matches)?, language::wording());
    let read = |path: &PathBuf| Ok((path.display().to_string(), paper::text(path)?));
    let paths = matches.get_many::<PathBuf>("files").into_iter().flatten();
    let texts = paths.map(read).collect::<Result<Vec<_>, Failure>>()?;
    let files: Vec<_> = texts.iter().map(|(name, text)| AnswerFile::new(name, text)).collect();
    let marks = paper.mark(&files).map_err(Failure::data)?;
    marks.notes.iter().for_each(|note| console::note(wording.say(note)));
    if matches.get_flag("json") {
        return Ok(console::print_json(&json(&marks, &wording))?);
    }
    let is_of_mistakes = matches.get_flag("mistakes");
    console::print_document(&if is_of_mistakes {
        marks.mistakes_csv(&wording)
    } else {
        marks.csv(&wording)
    })?;
    let aside =
        marks.students.iter().flat_map(|it| &it.answers).filter(|it| it.is_set_aside).count();
    console::tell(wording.say(
        &Message::new("mark-summary").with("students", marks.students.len()).with("aside", aside),
    ));
    for mistake in marks.mistakes.iter().take(if is_of_mistakes { 0 } else { TOLD }) {
        let told = Message::new("command-common-mistake").with("question", mistake.question);
        console::tell(
            wording.say(
                &told.with("count", mistake.count).with("said", mistake.example.said(&wording)),
            ),
        );
    }
    Ok(())
}

/// Each mistake also gets its words, as `sentence`.
fn json(marks: &ClassMarks, wording: &Wording) -> Value {
    let mut json = serde_json::to_value(marks).unwrap_or_default();
    for (row, student) in marks.students.iter().enumerate() {
        for (index, answer) in student.answers.iter().enumerate() {
            if let Some(mistake) = &answer.mistake {
                json["students"][row]["answers"][index]["mistake"]["sentence"] =
                    mistake.said(wording).into();
            }
        }
    }
    for (index, mistake) in marks.mistakes.iter().enumerate() {
        json["mistakes"][index]["example"]["sentence"] = mistake.example.said(wording).into();
    }
    json
}
