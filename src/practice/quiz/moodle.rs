//! Moodle XML.

use super::{
    Category,
    item::{Item, prompt},
    pattern,
    rich::{Rich, inert},
};
use crate::{
    export::html,
    kit::exercise::{Expected, Gap},
    message::Wording,
};

pub(super) fn write(categories: &[Category], wording: &Wording) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    for Category { path, items } in categories {
        xml += &format!(
            "<question type=\"category\">\n<category>{}</category>\n</question>\n",
            text(path)
        );
        xml.extend(items.iter().map(|item| question(item, wording)));
    }
    xml + "</quiz>\n"
}

fn question(item: &Item, wording: &Wording) -> String {
    let (kind, answers) = match &item.gaps[..] {
        [] => ("essay", essay(item)),
        [only] => lone(&only.expected, wording),
        _ => ("cloze", String::new()),
    };
    let statement = match &item.gaps[..] {
        [] | [_] => field("questiontext", &item.asking(wording), ""),
        gaps => field("questiontext", &item.statement, &cloze(gaps, wording)),
    };
    format!(
        "<question type=\"{kind}\">\n<name>{}</name>\n{statement}{}<defaultgrade>{}</defaultgrade>\n{answers}</question>\n",
        text(&item.name),
        field("generalfeedback", &item.feedback, ""),
        item.marks
    )
}

fn essay(item: &Item) -> String {
    let guide = if item.feedback.pictures.is_empty() {
        field("graderinfo", &item.feedback, "")
    } else {
        String::new()
    };
    format!(
        "<responseformat>plain</responseformat>\n<responsefieldlines>10</responsefieldlines>\n{guide}"
    )
}

/// The type of a question with one gap, and its answers.
fn lone(expected: &Expected, wording: &Wording) -> (&'static str, String) {
    let answer = |is_right: bool, written: &str, more: &str| {
        format!(
            "<answer fraction=\"{}\">{}{more}</answer>\n",
            100 * u8::from(is_right),
            text(written)
        )
    };
    match expected {
        Expected::Text(spellings) => {
            let answers: String =
                spellings.iter().map(|it| answer(true, &pattern(it), "")).collect();
            (
                "shortanswer",
                format!("<usecase>{}</usecase>\n{answers}", u8::from(expected.minds_case())),
            )
        }
        Expected::Number { value, tolerance } => {
            ("numerical", answer(true, value, &format!("<tolerance>{tolerance}</tolerance>")))
        }
        Expected::Choice { options, right } => {
            let option =
                |(index, (name, _))| answer(index == *right, &html::text(&wording.say(name)), "");
            let options: String =
                options.iter().map(|(name, word)| (name, word)).enumerate().map(option).collect();
            (
                "multichoice",
                format!("<single>true</single>\n<shuffleanswers>false</shuffleanswers>\n{options}"),
            )
        }
    }
}

fn cloze(gaps: &[Gap], wording: &Wording) -> String {
    // Weights are whole numbers, and each part gets the same share however many gaps it has.
    let in_part = |gap: &Gap| gaps.iter().filter(|other| other.part == gap.part).count();
    let share = gaps.iter().map(in_part).fold(1, num_integer::lcm);
    let line = |gap: &Gap| {
        let (kind, answers): (_, Vec<String>) = match &gap.expected {
            Expected::Text(spellings) => (
                if gap.expected.minds_case() { "SHORTANSWER_C" } else { "SHORTANSWER" },
                spellings.iter().map(|it| format!("={}", in_gap(&pattern(it)))).collect(),
            ),
            Expected::Number { value, tolerance } => {
                ("NUMERICAL", vec![format!("={value}:{tolerance}")])
            }
            Expected::Choice { options, right } => {
                let sign = |index| if index == *right { "=" } else { "" };
                let names = options.iter().map(|(name, _)| in_gap(&wording.say(name)));
                (
                    "MULTICHOICE",
                    names.enumerate().map(|(index, it)| format!("{}{it}", sign(index))).collect(),
                )
            }
        };
        let (label, weight) = (inert(&prompt(gap, wording)), share / in_part(gap));
        format!("<p>{label} {{{weight}:{kind}:{}}}</p>", answers.join("~"))
    };
    gaps.iter().map(line).collect()
}

/// Moodle decodes entities once it has found a gap's ends.
fn in_gap(answer: &str) -> String {
    let safe =
        |c: char| if "{}~#&<>\"/".contains(c) { format!("&#{};", u32::from(c)) } else { c.into() };
    answer.chars().map(safe).collect()
}

fn field(name: &str, rich: &Rich, more: &str) -> String {
    let html =
        rich.with_addresses(|index, _| format!("@@PLUGINFILE@@/tree{}.svg", index + 1)) + more;
    let file = |(data, number)| {
        format!("<file name=\"tree{number}.svg\" path=\"/\" encoding=\"base64\">{data}</file>\n")
    };
    let files: String = rich.pictures.iter().zip(1..).map(file).collect();
    // Every `>` of the user's is escaped, so the section cannot end early.
    format!("<{name} format=\"html\">\n<text><![CDATA[{html}]]></text>\n{files}</{name}>\n")
}

fn text(plain: &str) -> String {
    format!("<text>{}</text>", html::text(plain))
}
