//! `check`: is this answer right?

mod report;

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, value_parser};
use hufflab::{
    input,
    message::Message,
    practice::{self, Answer, Exercise, Outcome, Recipe, Submission},
    trace::{Error, Link, Route, Scenario, View},
};

use crate::{
    failure::Failure,
    language,
    text_file::read_bytes,
    views::{arguments, failure},
};

const EXAMPLES: &str = "\
Examples:
  hufflab check huffman abracadabra --answer 'a=0 b=10 r=110 c=1110 d=1111'
  hufflab check huffman --weights 'a:5 b:1 c:2' --answer '((b,c),a), cost: 11'
  hufflab check huffman --file poem.txt --answer-file poem.huff --layout bit-order=low
  hufflab check adaptive abb --variant vitter --answer '01100001 001100010 11'
  hufflab check lzw --file poem.txt --alphabet bytes --answer-file output.txt --json
  hufflab check rle aaaabcc --answer '(a,4) (b,1) (c,2)'
  hufflab check link '#/practice?topic=code&seed=3' --answer ambiguous

Exit status: 0 for a right answer, 1 for any other or for bad data, 2 for bad usage,
3 if the answer could be neither confirmed nor ruled out.";

const LAYOUT: &str = "What is known of a compressed file, among bit-order=high|low, \
header=none|preorder|postorder|counts|codes|lengths, leaf-bits=N, end=none|eof, symbols=chars|bytes, \
payload-at=BIT and trailer=BYTES";

#[derive(clap::Subcommand)]
pub enum Command {
    /// Check an answer, and find its first mistake
    #[command(after_help = EXAMPLES)]
    Check(Request),
}

/// The arguments come from the views' tables, so they are kept as they were matched.
pub struct Request(ArgMatches);

impl clap::FromArgMatches for Request {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(matches.clone()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0 = matches.clone();
        Ok(())
    }
}

impl clap::Args for Request {
    fn augment_args(command: clap::Command) -> clap::Command {
        let of_view = |view: &View| {
            Some(arguments::with_view(clap::Command::new(view.name).about(view.answers()?), view))
        };
        let link = Arg::new("link").value_name("LINK").required(true);
        let of_link = clap::Command::new("link")
            .about("An answer to the exercise or the view that a link opens");
        let of_link = of_link.arg(link.help("A whole address, or its part from the #"));
        let questions = View::all().filter_map(of_view).chain([of_link]);
        command
            .subcommand_required(true)
            .arg_required_else_help(true)
            .subcommands(questions.map(with_answer))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

fn with_answer(command: clap::Command) -> clap::Command {
    let flag = |name: &'static str, help: &'static str| Arg::new(name).long(name).help(help);
    let flags = [
        flag("answer", "The answer; with --decode, the text")
            .value_name("ANSWER")
            .allow_hyphen_values(true),
        flag("answer-file", "The answer, as text or raw bytes in a file; - is standard input")
            .value_name("PATH")
            .value_parser(value_parser!(PathBuf)),
        flag(
            "answer-reading",
            "Which reading to take when the answer has two, such as a column's heading",
        )
        .value_name("NAME"),
        flag("layout", LAYOUT).value_name("SETTINGS").requires("answer-file"),
        flag("json", "Print the verdict as JSON").action(ArgAction::SetTrue),
        language::flag(),
    ];
    let one_answer = ArgGroup::new("given").args(["answer", "answer-file"]).required(true);
    command.next_help_heading("Answer").args(flags).group(one_answer)
}

pub fn run(Command::Check(Request(matches)): Command) -> Result<(), Failure> {
    let (name, matches) = matches
        .subcommand()
        .ok_or_else(|| Failure::misuse(Message::new("usage-missing").with("flag", "COMMAND")))?;
    let typed = |name| matches.get_one::<String>(name).map_or("", String::as_str);
    let (scenario, is_exercise) = match View::named(name) {
        Ok(view) => (arguments::scenario(view, matches)?, false),
        Err(_) => linked(typed("link")).map_err(Failure::data)?,
    };
    let bytes =
        matches.get_one::<PathBuf>("answer-file").map(|path| read_bytes(path)).transpose()?;
    let text = bytes.as_ref().and_then(|bytes| Some(input::decode_text(bytes).ok()?.0));
    let mut given = Submission::new(match &bytes {
        Some(bytes) => Answer::File { bytes, text: text.as_deref() },
        None => Answer::Typed(typed("answer")),
    });
    (given.is_exercise, given.reading, given.layout) =
        (is_exercise, typed("answer-reading"), typed("layout"));
    let marks = practice::assess(&scenario, &given).map_err(|error| failure(&error))?;

    let print = if matches.get_flag("json") { report::print_json } else { report::print };
    match print(&marks, &language::wording()).map_err(Failure::from) {
        // A marking script relies on the status, even if it stops reading.
        Ok(()) | Err(Failure::ClosedPipe) if marks.outcome == Outcome::Undecided => {
            Err(Failure::Undecided)
        }
        Ok(()) | Err(Failure::ClosedPipe) if !marks.verdict.correct => Err(Failure::Reported),
        outcome => outcome,
    }
}

/// The link's scenario, and whether it is an exercise's.
fn linked(link: &str) -> Result<(Scenario, bool), Error> {
    Ok(match Route::parse(link)? {
        route if route.path == Recipe::PATH => {
            (Exercise::new(&Recipe::from_link(link)?)?.scenario, true)
        }
        route => (Link::from_route(&route)?.scenario, false),
    })
}
