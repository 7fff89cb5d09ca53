//! What a column holds, by its heading in English or French.

use crate::input::Subject;

const NAMES: [&str; 3] = ["name", "nom", "full name"];
const VARIANTS: [&str; 10] = [
    "variant",
    "variante",
    "version",
    "sujet",
    "variant number",
    "variant no",
    "numero de sujet",
    "numero du sujet",
    "n sujet",
    "n de sujet",
];
const STAMPS: [&str; 2] = ["paper", "epreuve"];
const MARKS: [&str; 7] = ["mark", "marks", "note", "point", "points", "score", "grade"];

/// What Moodle's report says of an attempt, by the start of the heading.
const OF_THE_ATTEMPT: [&str; 15] = [
    "state",
    "status",
    "etat",
    "statut",
    "started",
    "commence",
    "completed",
    "termine",
    "time taken",
    "duration",
    "temps utilise",
    "duree",
    "right answer",
    "bonne reponse",
    "reponse correcte",
];

/// Questions are counted from 0.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Column {
    /// It says who the student is, and is copied as it stands. Columns with one key are one column.
    Identity {
        key: String,
    },
    Variant,
    Stamp,
    Answer(usize),
    /// A part that has its own column, such as a size.
    Side(usize),
    /// The teacher's own mark.
    Hand(usize),
    /// The text of the question, beside the response in Moodle's report.
    Statement(usize),
    /// What Moodle's report says of the attempt.
    Attempt,
    /// It seems to be about a question, and is not understood.
    Unknown,
    Ignored,
}

/// `sides` has the part that each question asks for besides. `may_be_bare` lets `1` head answers.
pub(super) fn read(cells: &[String], sides: &[Option<&str>], may_be_bare: bool) -> Vec<Column> {
    let headings: Vec<String> = cells.iter().map(|cell| plain(cell)).collect();
    let is_moodles = |it: &String| {
        numbered(it).is_some_and(|(word, ..)| ["response", "reponse", "answer"].contains(&word))
    };
    let has_responses = headings.iter().any(is_moodles);
    let is_known =
        |it: &String| NAMES.contains(&it.as_str()) || VARIANTS.contains(&words(it).as_str());
    let may_be_bare = may_be_bare && headings.iter().any(is_known);
    let column = |heading: &String| match numbered(heading) {
        Some(("question", index, "")) if has_responses => Column::Statement(index),
        Some(("", ..)) if !may_be_bare => Column::Ignored,
        Some((_, index, rest)) => about(index, rest, sides.get(index).copied().flatten()),
        None => other(heading),
    };
    headings.iter().map(column).collect()
}

/// Whether these columns are headings, and not a row of answers that looks like some.
pub(super) fn are_headings(columns: &[Column], is_first: bool) -> bool {
    let is_known = |column: &Column| match column {
        Column::Identity { key } => {
            key.split(' ').any(|it| ["name", "surname", "nom"].contains(&it))
        }
        _ => matches!(column, Column::Variant | Column::Stamp),
    };
    let answers =
        columns.iter().filter(|it| matches!(it, Column::Answer(_) | Column::Hand(_))).count();
    answers > 0 && (is_first || answers > 1 || columns.iter().any(is_known))
}

fn other(heading: &str) -> Column {
    let key = words(heading);
    let is_grade = heading.contains('/') && MARKS.iter().any(|it| key.starts_with(it));
    match key.as_str() {
        it if VARIANTS.contains(&it) => Column::Variant,
        it if STAMPS.contains(&it) => Column::Stamp,
        it if NAMES.contains(&it) => Column::Identity { key: NAMES[0].into() },
        it if is_grade || OF_THE_ATTEMPT.iter().any(|start| it.starts_with(start)) => {
            Column::Attempt
        }
        _ => Column::Identity { key },
    }
}

/// The column of a question whose number is followed by `rest`.
fn about(index: usize, rest: &str, side: Option<&str>) -> Column {
    // `(4 marks)` only says what the question is worth.
    let worth = rest.split_once('(').filter(|(_, it)| it.starts_with(|c: char| c.is_ascii_digit()));
    let label = words(worth.map_or(rest, |(before, _)| before));
    let subject = Subject::of(&label);
    let is_side = |side: &str| match side {
        "proof" => ["proof", "preuve"].contains(&label.as_str()),
        _ => subject == Subject::of(side),
    };
    match subject {
        _ if MARKS.contains(&label.as_str()) => Column::Hand(index),
        // These are in reports of marks, where the numbers would pass for answers.
        _ if rest.contains('/') || label.split(' ').any(|it| MARKS.contains(&it)) => {
            Column::Unknown
        }
        _ if ["", "answer", "response", "reponse"].contains(&label.as_str()) => {
            Column::Answer(index)
        }
        _ if side.is_some_and(is_side) => Column::Side(index),
        Some(Subject::Code | Subject::Coded | Subject::Original | Subject::Entropy) => {
            Column::Answer(index)
        }
        _ => Column::Unknown,
    }
}

/// `Q2 size` as its first word, the question's index, and the rest.
fn numbered(heading: &str) -> Option<(&str, usize, &str)> {
    const WORDS: [&str; 9] =
        ["", "q", "question", "response", "reponse", "answer", "ex", "exercise", "exercice"];
    let (before, from_number) = heading.split_at(heading.find(|c: char| c.is_ascii_digit())?);
    let word = before.trim_end_matches([' ', '.', '_', '-', '#']).trim_end_matches(" n°");
    let rest = from_number.trim_start_matches(|c: char| c.is_ascii_digit());
    let number: usize = from_number[..from_number.len() - rest.len()].parse().ok()?;
    (WORDS.contains(&word) && (rest.is_empty() || !word.is_empty())).then_some((
        word,
        number.checked_sub(1)?,
        rest,
    ))
}

/// In lower case, without accents, and with single spaces.
pub(super) fn plain(text: &str) -> String {
    let letter = |c: char| match c {
        'é' | 'è' | 'ê' => Some('e'),
        'û' => Some('u'),
        '\u{300}'..='\u{36f}' | '\u{200b}' | '\u{feff}' => None,
        _ => Some(c),
    };
    let letters: String = text.to_lowercase().chars().filter_map(letter).collect();
    letters.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn words(heading: &str) -> String {
    let words = heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}
