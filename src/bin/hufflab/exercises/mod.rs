//! `exercise` and `worksheet`.

mod arguments;
mod print;

use std::io::{self, BufWriter, Write};

use clap::ArgMatches;
use hufflab::{
    choice::Choice,
    practice::{Layout, Recipe, Side, Worksheet},
    trace::Error,
};

pub use arguments::commands;

use crate::{failure::Failure, views};

pub fn has_command(name: &str) -> bool {
    matches!(name, "exercise" | "worksheet")
}

pub fn run(name: &str, matches: &ArgMatches) -> Result<(), Failure> {
    let (topic, matches) = matches.subcommand().ok_or_else(|| Failure::usage("name a topic"))?;
    let recipe = arguments::recipe(topic, matches)?;
    let variants = (name == "worksheet").then(|| matches.get_one("variants").copied()).flatten();
    let worksheet = Worksheet::new(&recipe, variants.unwrap_or(1)).map_err(failure)?;
    let side = if matches.get_flag("key") { Side::Key } else { Side::Sheet };
    let wording = views::arguments::wording(matches);

    let mut out = BufWriter::new(io::stdout().lock());
    if matches.get_flag("link") {
        writeln!(out, "{}", link(&recipe, variants))?;
    } else if matches.get_flag("json") {
        print::json(&mut out, &worksheet, variants.is_some(), &wording)?;
    } else if matches.contains_id("export") {
        let layout = variants.and_then(|_| Layout::from_name(matches.get_one::<String>("layout")?));
        let source = worksheet.latex(side, layout.unwrap_or_default(), &wording);
        write!(out, "{}", source.map_err(Failure::data)?)?;
    } else {
        print::text(&mut out, &worksheet, side, &wording)?;
    }
    Ok(out.flush()?)
}

fn link(recipe: &Recipe, variants: Option<usize>) -> String {
    match variants {
        Some(count) => format!("{recipe}&tab=worksheet&variants={count}"),
        None => recipe.to_string(),
    }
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
