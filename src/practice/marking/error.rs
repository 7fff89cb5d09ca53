//! Why a file of answers cannot be marked at all. A fault in one row only sets that row aside.

use serde::Serialize;

#[derive(Debug, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[allow(clippy::enum_variant_names, reason = "each name is a kind, among those of all modules")]
pub(super) enum SheetError {
    #[error("the file {file} is not text: save it from the spreadsheet as CSV")]
    SheetNotText { file: String },
    #[error(
        "the file {file} has no column of answers: head them Q1, Q2…, as the blank answer sheet does, or use Moodle’s Responses report"
    )]
    SheetNoAnswers { file: String },
    #[error(
        "the file {file} does not say which variant each student had: add a column Variant or, in Moodle’s Responses report, show the question text"
    )]
    SheetNoVariants { file: String },
    #[error(
        "file {file}, line {line}: the columns “{one}” and “{other}” stand for the same thing, so remove one"
    )]
    SheetColumnTwice { file: String, line: usize, one: String, other: String },
    #[error("file {file}, line {line}: a quotation mark opens a cell, and none closes it")]
    SheetOpenQuote { file: String, line: usize },
    #[error(
        "file {file}, line {line}: the mark of question {question} must be a number from 0 to {limit}, not “{found}”"
    )]
    SheetBadMark { file: String, line: usize, question: usize, limit: String, found: String },
    #[error("there are headings, but no student’s row under them")]
    SheetNoStudents,
    #[error("there are more than {limit} rows: mark the class in several groups")]
    SheetTooManyRows { limit: usize },
}
