//! `exercise` and `worksheet`.

mod arguments;
mod print;

use clap::ArgMatches;
use hufflab::{
    message::Message,
    practice::{Recipe, Side, Worksheet},
    trace::Error,
};

use arguments::Printing;
pub use arguments::commands;

use crate::{
    console::{self, Screen},
    failure::Failure,
    language, views,
};

/// Whether the command is one of these, or `open` with a link to an exercise.
pub fn handles(name: &str, matches: &ArgMatches) -> bool {
    matches!(name, "exercise" | "worksheet")
        || arguments::route(matches).is_some_and(|route| route.path == Recipe::PATH)
}

pub fn run(name: &str, matches: &ArgMatches) -> Result<(), Failure> {
    let (topic, matches) = matches.subcommand().unwrap_or(("link", matches));
    let recipe = arguments::recipe(topic, matches)?;
    let Printing { variants, side, layout } = Printing::read(name, matches)?;
    let worksheet = Worksheet::new(&recipe, variants.unwrap_or(1)).map_err(failure)?;
    // Scripts read the links of JSON, which start at their `#`.
    let site = arguments::site(matches).filter(|_| !matches.get_flag("json"));
    let worksheet = worksheet.on_site(site.as_deref().unwrap_or_default());
    let wording = language::wording();

    let mut out = Screen::stdout();
    match (matches.get_one::<String>("export"), variants) {
        (Some(format), _) if format == "latex" => {
            if side == Side::Key && site.is_none() {
                console::note(wording.term("command-no-site"));
            }
            console::print_document(
                &worksheet.latex(side, layout, &wording).map_err(Failure::data)?,
            )?;
        }
        (Some(_), _) => return Err(Failure::misuse(Message::new("command-latex-only"))),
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
