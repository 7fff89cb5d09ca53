//! LZ77 by hand: one token at a time.

use std::rc::Rc;

use super::{Lz77Steps, notation::Pointer};
use crate::{
    kit::{
        play::{Script, Turn, Walk, field},
        transcript::written_symbol,
        *,
    },
    lz77::Token,
};

impl Play for Lz77Steps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        Script::piece_by_piece(run, turn)
    }
}

fn turn(run: Rc<Run<Lz77Steps>>, walk: Rc<Walk>, index: usize) -> Turn {
    let (token @ Token { distance, length, .. }, notation) = (run.tokens[index], run.notation);
    let hint = |kind| Message::new(kind).with("length", length).with("distance", distance);
    if run.decodes() {
        let objection = Message::new("play-lz77-other-text");
        return Turn::decoding(&walk, index, hint("play-lz77-copy-hint"), objection);
    }
    let judge = move |reply: &[&str]| {
        let typed = match notation.is_lzss() {
            true if field(reply, 0) == " " => "␣".into(),
            true => field(reply, 0).replace(", ", ","),
            false => format!("({},{},{})", field(reply, 0), field(reply, 1), field(reply, 2)),
        };
        match run.read(&typed).as_deref() {
            Ok(&[said]) => run.objection(index, said),
            _ => Some(Message::new("play-lz77-unreadable").with("lzss", notation.is_lzss())),
        }
    };
    let prompt = Message::new("play-lz77").with("lzss", notation.is_lzss());
    let turn = Turn::new(prompt, hint("play-lz77-hint"), judge);
    if notation.is_lzss() {
        return turn.blank("column-token", notation.write(token));
    }
    let [pointer, length, symbol] = notation.values(token);
    let label = match notation.pointer {
        Pointer::Distance => "lz77-column-distance",
        Pointer::Position => "play-lz77-position",
    };
    turn.digits(label, pointer)
        .digits("column-length", length)
        .blank("column-symbol", written_symbol(symbol))
}
