//! `exercise` and `worksheet`.

mod arguments;
mod print;

use std::io::{self, BufWriter, Write};

use clap::ArgMatches;
use hufflab::{
    practice::{Recipe, Worksheet},
    trace::Error,
};

use arguments::Printing;
pub use arguments::commands;

use crate::{failure::Failure, views};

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
    let wording = views::arguments::wording(matches);

    let mut out = BufWriter::new(io::stdout().lock());
    match (matches.get_one::<String>("export"), variants) {
        (Some(format), _) if format == "latex" => {
            write!(out, "{}", worksheet.latex(side, layout, &wording).map_err(Failure::data)?)?;
        }
        (Some(_), _) => return Err(Failure::usage("an exercise is exported as latex only")),
        (_, Some(count)) if matches.get_flag("link") => {
            writeln!(out, "{recipe}&tab=worksheet&variants={count}")?;
        }
        _ if matches.get_flag("link") => writeln!(out, "{recipe}")?,
        _ if matches.get_flag("json") => {
            print::json(&mut out, &worksheet, variants.is_some(), &wording)?
        }
        _ => print::text(&mut out, &worksheet, side, &wording)?,
    }
    Ok(out.flush()?)
}

fn failure(error: Error) -> Failure {
    match error.kind() {
        "no-such-task"
        | "cannot-require"
        | "bad-seed"
        | "variant-count"
        | "own-input-has-no-variants" => Failure::usage(error),
        _ => views::failure(&error),
    }
}
