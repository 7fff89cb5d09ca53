//! One command per view, and `open`, which runs the command that a link stands for.

pub mod arguments;
mod examples;
mod output;

use clap::{Arg, ArgMatches, Command};
use hufflab::trace::{Link, View};

use crate::failure::Failure;
use output::Output;
pub use output::failure;

const OPEN_EXAMPLES: &str = "\
Examples:
  hufflab open '#/example/abracadabra'
  hufflab open '#/huffman?text=CHERCHECHA&ties=newest&left=1' --json";

pub fn commands() -> impl Iterator<Item = Command> {
    let of_view = |view: &View| Command::new(view.name).about(view.about).defer(with_flags);
    let link =
        Arg::new("address").value_name("LINK").help("A whole address, or its part from the #");
    let open = Command::new("open").about("Print what a link shows").after_help(OPEN_EXAMPLES);
    View::all().map(of_view).chain([Output::add_flags(open.arg(link.required(true)))])
}

fn with_flags(command: Command) -> Command {
    let view = View::named(command.get_name()).expect("the command is named after a view");
    Output::add_flags(arguments::with_view(command.after_help(examples::of(view)), view))
}

pub fn run(name: &str, matches: &ArgMatches) -> Result<(), Failure> {
    let link = match View::named(name) {
        Ok(view) => Link { scenario: arguments::scenario(view, matches)?, step: None },
        Err(_) => {
            let typed = matches.get_one::<String>("address").map_or("", String::as_str);
            Link::parse(typed).map_err(Failure::data)?
        }
    };
    Output::new(matches, link.step).print(link.scenario)
}
