//! The registry: the one place that lists the topics.

pub mod adaptive;
mod arithmetic;
mod bwt;
pub mod code;
mod entropy;
pub mod huffman;
mod lz77;
mod lz78;
pub mod lzw;
mod mtf;
pub mod rle;

use serde::Serialize;

use crate::kit::{
    Codec, TEXT_ONLY, Topic, Trials, View,
    topic::{Checker, Runner, Setter, Tutor},
};

/// In the order of the page's menu.
const TOPICS: &[Topic] = &[
    huffman::TOPIC,
    adaptive::TOPIC,
    code::TOPIC,
    lzw::TOPIC,
    rle::TOPIC,
    entropy::TOPIC,
    arithmetic::TOPIC,
    lz77::TOPIC,
    lz78::TOPIC,
    bwt::TOPIC,
    mtf::TOPIC,
];

/// The topics that this build can run, with commas between them; `None` is all. The page's wasm
/// modules each hold a few, and only read the links of the others.
const BUILT: Option<&str> = match option_env!("HUFFLAB_STEPS") {
    None if TEXT_ONLY => Some(TOPICS[0].view.name),
    None if cfg!(all(target_arch = "wasm32", feature = "wasm", not(feature = "wasm-full"))) => {
        Some("huffman,adaptive")
    }
    chosen => chosen,
};

/// One value for each topic, worked out while compiling. A program thus holds only the columns
/// that it reads: one that checks no answer has no checker's code.
macro_rules! column {
    (|$topic:ident| $value:expr) => {
        const {
            let $topic = TOPICS[0];
            let (mut column, mut row) = ([$value; TOPICS.len()], 1);
            while row < TOPICS.len() {
                let $topic = TOPICS[row];
                column[row] = $value;
                row += 1;
            }
            column
        }
    };
}

pub static VIEWS: [&View; TOPICS.len()] = column!(|topic| topic.view);

/// What a topic offers beside its steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Capabilities {
    /// Answers can be checked.
    pub check: bool,
    /// It can be worked through by hand.
    pub game: bool,
    /// It has seeded exercises.
    pub exercises: bool,
    /// It compresses files.
    pub files: bool,
}

pub fn capabilities(view: &View) -> Capabilities {
    column!(|topic| Capabilities {
        check: topic.check.is_some(),
        game: topic.game.is_some(),
        exercises: topic.exercises.is_some(),
        files: !topic.codecs.is_empty(),
    })[row(view)]
}

pub fn runner(view: &View) -> Option<Runner> {
    column!(|topic| if is_built(topic.view.name) { Some(topic.run) } else { None })[row(view)]
}

pub fn checker(view: &View) -> Option<(Checker, &'static str)> {
    column!(|topic| topic.check)[row(view)]
}

pub fn trials(view: &View) -> &'static [Trials] {
    column!(|topic| topic.trials)[row(view)]
}

pub fn game(view: &View) -> Option<Tutor> {
    column!(|topic| topic.game)[row(view)]
}

pub fn exercises(view: &View) -> Option<Setter> {
    column!(|topic| topic.exercises)[row(view)]
}

pub fn codecs() -> impl Iterator<Item = &'static Codec> {
    column!(|topic| topic.codecs).into_iter().flatten()
}

fn row(view: &View) -> usize {
    VIEWS.iter().position(|other| other.name == view.name).expect("every view is a topic's")
}

const fn is_built(name: &str) -> bool {
    let Some(list) = BUILT else { return true };
    let (list, mut start, mut end) = (list.as_bytes(), 0, 0);
    while end <= list.len() {
        if end == list.len() || list[end] == b',' {
            if list.split_at(end).0.split_at(start).1.eq_ignore_ascii_case(name.as_bytes()) {
                return true;
            }
            start = end + 1;
        }
        end += 1;
    }
    false
}
