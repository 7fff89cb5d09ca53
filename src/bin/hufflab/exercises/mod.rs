//! `exercise`, `worksheet`, `paper` and `mark`.

mod arguments;
mod mark;
mod paper;
mod print;

use clap::{ArgMatches, Command};
use hufflab::{
    choice::Choice,
    message::Message,
    practice::{QuizFormat, Recipe, Side, Worksheet},
    trace::Error,
};

use arguments::Printing;

use crate::{
    console::{self, Screen},
    failure::Failure,
    language, views,
};

pub fn commands() -> impl Iterator<Item = Command> {
    arguments::commands().into_iter().chain([paper::command(), mark::command()])
}

/// Whether the command is one of these, or `open` with a link to an exercise or a paper.
pub fn handles(name: &str, matches: &ArgMatches) -> bool {
    matches!(name, "exercise" | "worksheet" | paper::NAME | mark::NAME)
        || arguments::route(matches)
            .is_some_and(|it| it.path == Recipe::PATH || paper::is_paper(&it))
}

pub fn run(name: &str, matches: &ArgMatches) -> Result<(), Failure> {
    match name {
        mark::NAME => mark::run(matches),
        paper::NAME => paper::run(matches),
        _ if arguments::route(matches).as_ref().is_some_and(paper::is_paper) => paper::run(matches),
        _ => worksheet(name, matches),
    }
}

fn worksheet(name: &str, matches: &ArgMatches) -> Result<(), Failure> {
    let (topic, matches) = matches.subcommand().unwrap_or(("link", matches));
    let recipe = arguments::recipe(topic, matches)?;
    let Printing { variants, side, layout } = Printing::read(name, matches)?;
    // Scripts read the links of JSON, which start at their `#`.
    let site = arguments::site(matches).filter(|_| !matches.get_flag("json"));
    let (address, wording) = (site.as_deref().unwrap_or_default(), language::wording());
    let export = matches.get_one::<String>("export");
    if let Some(format) = export.and_then(|name| QuizFormat::from_name(name)) {
        let quiz = Worksheet::quiz(&recipe, variants.unwrap_or(1), format, address, &wording);
        return Ok(console::print_document(&quiz.map_err(failure)?)?);
    }
    let worksheet =
        Worksheet::new(&recipe, variants.unwrap_or(1)).map_err(failure)?.on_site(address);

    let mut out = Screen::stdout();
    match (export, variants) {
        (Some(format), _) if format == "latex" => {
            if side == Side::Key && site.is_none() {
                console::note(wording.term("command-no-site"));
            }
            console::print_document(
                &worksheet.latex(side, layout, &wording).map_err(Failure::data)?,
            )?;
        }
        (Some(_), _) => return Err(Failure::misuse(Message::new("command-exercise-formats"))),
        (_, Some(count)) if matches.get_flag("link") => {
            out.line(format_args!("{recipe}&tab=worksheet&variants={count}"))?;
        }
        _ if matches.get_flag("link") => out.line(&recipe)?,
        _ if matches.get_flag("json") => print::json(&worksheet, variants.is_some(), &wording)?,
        _ => print::text(&mut out, &worksheet, side, &wording)?,
    }
    Ok(out.flush()?)
}

fn failure(error: Error) -> Failure {
    match error.kind() {
        "no-such-task"
        | "cannot-require"
        | "task-needs-other-input"
        | "bad-seed"
        | "variant-count"
        | "own-input-has-no-variants" => Failure::usage(error),
        _ => views::failure(&error),
    }
}
