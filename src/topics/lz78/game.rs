//! LZ78 by hand: one pair at a time.

use std::rc::Rc;

use super::{Lz78Steps, notation};
use crate::kit::{
    play::{Script, Turn, Walk, field},
    transcript::{NO_SYMBOL, written_symbol},
    *,
};

impl Play for Lz78Steps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        Script::piece_by_piece(run, turn)
    }
}

fn turn(run: Rc<Run<Lz78Steps>>, walk: Rc<Walk>, index: usize) -> Turn {
    let pair = run.pairs[index];
    let (due, known) = (notation::values(pair), run.phrase(pair.index).len());
    if run.decodes() {
        let hint = (Message::new("play-lz78-read-hint").with("length", known))
            .with("known", run.palette.excerpt(run.phrase(pair.index)));
        return Turn::decoding(&walk, index, hint, Message::new("play-lz78-other-text"));
    }
    let judge = move |reply: &[&str]| {
        let said = walk.read(&format!("({},{})", field(reply, 0), field(reply, 1)), notation::PAIR);
        let &[number, symbol] = &said[..] else {
            return Some(Message::new("play-lz78-unreadable"));
        };
        let (number, rest) = (number as usize, &run.text.indices[run.ends[index]..]);
        Some(Message::new(match () {
            _ if said == due => return None,
            _ if number > index => "play-lz78-undefined",
            _ if !rest.starts_with(run.phrase(number)) => "play-lz78-not-next",
            _ if run.phrase(number).len() < known => "play-lz78-short",
            _ if number != pair.index => "play-lz78-as-pair",
            _ if due[1] == NO_SYMBOL && symbol != NO_SYMBOL => "play-lz78-no-symbol",
            _ => "play-lz78-other-symbol",
        }))
    };
    Turn::new(
        Message::new("play-lz78"),
        Message::new("play-lz78-hint").with("length", known),
        judge,
    )
    .digits("lz78-column-index", pair.index)
    .blank("column-symbol", written_symbol(due[1]))
}
