//! `paper`, and the reading of a paper that `mark` shares.

use std::path::Path;

use clap::{Arg, ArgMatches, Command, value_parser};
use hufflab::{
    choice::Choice,
    input,
    message::{Message, Wording},
    practice::{Layout, Paper, PaperError, QuizFormat, Side},
    trace::{Route, TraceError},
};

use super::{
    arguments::{self, choice, flag, switch},
    print,
};
use crate::{
    console::{self, Screen},
    failure::Failure,
    language, text_file,
};

pub const NAME: &str = "paper";

const EXAMPLES: &str = "\
Examples:
  hufflab paper --example > exam.toml           a paper to start from
  hufflab paper exam.toml --variant 3 --key
  hufflab paper exam.toml --export latex > exam.tex
  hufflab paper exam.toml --export latex --key --site URL > key.tex
  hufflab paper exam.toml --export moodle --variants 200 > exam.xml
  hufflab paper exam.toml --export csv > answers.csv
  hufflab paper exam.toml --link --site URL     where students answer";

pub fn command() -> Command {
    let formats = [vec!["latex"], QuizFormat::names(), vec!["csv", "toml"]].concat();
    let export = flag("export", "Print a document; csv is the blank sheet of answers");
    Command::new(NAME)
        .about("Make a paper's variants, its key, or its questions for Moodle")
        .after_help(EXAMPLES)
        .arg(source().required_unless_present("example"))
        .args([
            switch("example", "Print a paper's file to start from").conflicts_with("address"),
            variants(),
            flag("variant", "Only this variant").value_name("K").value_parser(value_parser!(usize)),
            switch("key", "Add the worked answers"),
            export.value_name("FORMAT").value_parser(formats).conflicts_with_all(["json", "link"]),
            choice("layout", "Whether each variant starts a page, in LaTeX", Layout::names()),
            switch("json", "Print the statements, the links and the answers as JSON"),
            switch("link", "Print the students' link; with --key, the teacher's")
                .conflicts_with("json"),
            site(),
            language::flag(),
        ])
}

pub fn source() -> Arg {
    Arg::new("address")
        .value_name("PAPER")
        .help("A TOML file, - for standard input, or a link to #/paper")
}

pub fn variants() -> Arg {
    flag("variants", "How many variants, in place of the paper's own number").value_name("N")
}

pub fn site() -> Arg {
    flag("site", "The address of the page, for links [default: that of the link]").value_name("URL")
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let wording = language::wording();
    let given = |name| matches.try_get_one::<String>(name).ok().flatten().map(String::as_str);
    let is_set = |name| matches!(matches.try_get_one(name), Ok(Some(true)));
    if is_set("example") {
        return Ok(console::print_document(&(wording.term("paper-example") + "\n"))?);
    }
    let paper = read(matches)?;
    let route = arguments::route(matches).filter(is_paper).unwrap_or_default();
    let in_link = route.get("variant").map(|typed| TraceError::read_number("variant", typed));
    let in_link = in_link.transpose().map_err(Failure::data)?.map(|number| number as usize);
    let variant = matches.try_get_one::<usize>("variant").ok().flatten().copied().or(in_link);
    let side =
        if is_set("key") || route.get("side") == Some("key") { Side::Key } else { Side::Sheet };
    let variants = || {
        paper
            .notes()?
            .iter()
            .filter(|_| variant.is_none())
            .for_each(|it| console::note(wording.say(it)));
        paper.variants(variant.map_or(1..=paper.variant_count(), |number| number..=number))
    };

    let document = match given("export") {
        Some("latex") => {
            if side == Side::Key && arguments::site(matches).is_none() {
                console::note(wording.term("command-no-site"));
            }
            let layout = given("layout").and_then(Layout::from_name).unwrap_or_default();
            variants().and_then(|variants| paper.latex(&variants, side, layout, &wording))
        }
        Some(_) if variant != in_link => {
            return Err(Failure::misuse(Message::new("command-every-variant")));
        }
        Some("csv") => paper.answer_sheet(&wording),
        Some("toml") => Ok(paper.toml()),
        Some(name) => match QuizFormat::from_name(name) {
            Some(format) => quiz(&paper, format, &wording),
            None => return Err(Failure::misuse(Message::new("command-paper-formats"))),
        },
        None if is_set("json") => {
            return Ok(print::paper_json(&paper, &variants().map_err(failure)?, &wording)?);
        }
        None if is_set("link") && side == Side::Key => Ok(paper.link() + "\n"),
        None if is_set("link") => paper.student_link(variant).map(|link| link + "\n"),
        None => {
            let mut out = Screen::stdout();
            print::paper(&mut out, &paper, &variants().map_err(failure)?, side, &wording)?;
            return Ok(out.flush()?);
        }
    };
    Ok(console::print_document(&document.map_err(failure)?)?)
}

fn quiz(paper: &Paper, format: QuizFormat, wording: &Wording) -> Result<String, PaperError> {
    paper.notes()?.iter().for_each(|note| console::note(wording.say(note)));
    paper.quiz(format, wording)
}

pub fn is_paper(route: &Route) -> bool {
    route.path == Paper::PATH
}

/// The paper that [`source`], [`variants`] and [`site`] give.
pub fn read(matches: &ArgMatches) -> Result<Paper, Failure> {
    let source = matches.get_one::<String>("address").map_or("", String::as_str);
    let paper = match source.contains("#/") {
        true => Paper::from_link(source).map_err(failure)?,
        false => {
            Paper::from_toml(&text(Path::new(source))?).map_err(|it| failure(it).about(source))?
        }
    };
    let paper = match matches.try_get_one::<String>("variants").ok().flatten() {
        Some(count) => paper.with_variants(count).map_err(|it| Failure::usage(it.cause))?,
        None => paper,
    };
    Ok(paper.on_site(&arguments::site(matches).unwrap_or_default()))
}

/// A file's text, in whichever encoding it was saved.
pub fn text(path: &Path) -> Result<String, Failure> {
    let decoded = input::decode_text(&text_file::read_bytes(path)?);
    Ok(decoded.map_err(|cause| Failure::data(cause).about(path.display()))?.0)
}

pub fn failure(PaperError { line, question, cause, .. }: PaperError) -> Failure {
    let cause = language::explain(&cause);
    let place = Message::new("paper-place").with("line", line.unwrap_or(0));
    match (line, question) {
        (None, None) => Failure::Data(cause),
        _ => Failure::Data(cause)
            .about(language::say(&place.with("question", question.unwrap_or(0)))),
    }
}
