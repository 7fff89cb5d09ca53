//! `check`: is this answer right?

use std::{
    io::{self, BufWriter, Write},
    path::PathBuf,
};

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, value_parser};
use hufflab::{
    input,
    message::{Message, Wording},
    practice::{self, Answer, Exercise, Recipe, Verdict},
    trace::{Error, Link, Route, Scenario, Scene, VIEWS, View},
};
use serde::Serialize;

use crate::{
    failure::Failure,
    terminal,
    text_file::read_bytes,
    views::{arguments, failure},
};

const EXAMPLES: &str = "\
Examples:
  hufflab check huffman abracadabra --answer 'a=0 b=10 r=110 c=1110 d=1111'
  hufflab check huffman --weights 'a:5 b:1 c:2' --answer '##*b*c*a'
  hufflab check adaptive abb --variant vitter --answer '01100001 001100010 11'
  hufflab check lzw --file poem.txt --alphabet bytes --answer-file output.txt --json
  hufflab check rle aaaabcc --answer '(a,4) (b,1) (c,2)'
  hufflab check link '#/practice?topic=code&seed=3' --answer ambiguous

Exit status: 0 for a right answer, 1 for a wrong one or bad data, 2 for bad usage.";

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
            arguments::with_view(clap::Command::new(view.name).about(about(view)), view)
        };
        let link = Arg::new("link").value_name("LINK").required(true);
        let of_link = clap::Command::new("link")
            .about("An answer to the exercise or the view that a link opens");
        let of_link = of_link.arg(link.help("A whole address, or its part from the #"));
        let questions = VIEWS.into_iter().map(of_view).chain([of_link]);
        command
            .subcommand_required(true)
            .arg_required_else_help(true)
            .subcommands(questions.map(with_answer))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

fn about(view: &View) -> &'static str {
    match view.name {
        "huffman" => "A code table, a tree in preorder, or the text's bits",
        "adaptive" => "Bits, also in hexadecimal or packed in a file",
        "code" => "prefix, decodable or ambiguous; with --text, its bits",
        "lzw" => "Codes, or their bits",
        _ => "Runs, or PackBits bytes",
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
        flag("json", "Print the verdict as JSON").action(ArgAction::SetTrue),
        arguments::language_flag(),
    ];
    let one_answer = ArgGroup::new("given").args(["answer", "answer-file"]).required(true);
    command.next_help_heading("Answer").args(flags).group(one_answer)
}

pub fn run(Command::Check(Request(matches)): Command) -> Result<(), Failure> {
    let (name, matches) =
        matches.subcommand().ok_or_else(|| Failure::usage("name what to check"))?;
    let typed = |name| matches.get_one::<String>(name).map_or("", String::as_str);
    let scenario = match View::named(name) {
        Ok(view) => arguments::scenario(view, matches)?,
        Err(_) => linked(typed("link")).map_err(Failure::data)?,
    };
    let verdict = match matches.get_one::<PathBuf>("answer-file") {
        Some(path) => {
            let bytes = read_bytes(path)?;
            let text = input::decode_text(&bytes).ok().map(|(text, _)| text);
            practice::check(&scenario, Answer::File { bytes: &bytes, text: text.as_deref() })
        }
        None => practice::check(&scenario, Answer::Typed(typed("answer"))),
    };
    let verdict = verdict.map_err(|error| failure(&error))?;

    let (mut out, wording) = (BufWriter::new(io::stdout().lock()), arguments::wording(matches));
    let print = if matches.get_flag("json") { print_json } else { print_verdict };
    match print(&mut out, &verdict, &wording).and_then(|()| out.flush()).map_err(Failure::from) {
        // A marking script relies on the status, even if it stops reading.
        Ok(()) | Err(Failure::ClosedPipe) if !verdict.correct => Err(Failure::Reported),
        outcome => outcome,
    }
}

fn linked(link: &str) -> Result<Scenario, Error> {
    Ok(match Route::parse(link)? {
        route if route.path == Recipe::PATH => Exercise::new(&Recipe::from_link(link)?)?.scenario,
        route => Link::from_route(&route)?.scenario,
    })
}

fn sentences(verdict: &Verdict, wording: &Wording) -> Vec<String> {
    let said = verdict.messages.iter().map(|message| wording.say(message));
    said.chain(verdict.unreadable.as_ref().map(Error::to_string)).collect()
}

fn print_verdict(out: &mut impl Write, verdict: &Verdict, wording: &Wording) -> io::Result<()> {
    if !verdict.correct {
        let scene = Scene { figures: verdict.figures.clone(), ..Scene::default() };
        terminal::print_scene(out, &scene, wording)?;
    }
    let step = verdict
        .step
        .map(|step| wording.say(&Message::new("check-see-step").with("step", step.to_string())));
    sentences(verdict, wording).iter().chain(&step).try_for_each(|line| writeln!(out, "{line}"))
}

fn print_json(out: &mut impl Write, verdict: &Verdict, wording: &Wording) -> io::Result<()> {
    #[derive(Serialize)]
    struct Worded<'a> {
        #[serde(flatten)]
        verdict: &'a Verdict,
        sentences: Vec<String>,
    }
    serde_json::to_writer(&mut *out, &Worded { verdict, sentences: sentences(verdict, wording) })?;
    writeln!(out)
}
