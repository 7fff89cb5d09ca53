//! Move-to-front by hand: one symbol at a time.

use std::rc::Rc;

use super::MtfSteps;
use crate::kit::{
    play::{Script, Turn, Walk, field},
    *,
};

impl Play for MtfSteps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        Script::piece_by_piece(run, turn)
    }
}

fn turn(run: Rc<Run<MtfSteps>>, walk: Rc<Walk>, position: usize) -> Turn {
    let hint = Message::new("play-mtf-hint").with("list", run.list(position));
    if run.decodes() {
        return Turn::decoding(&walk, position, hint, Message::new("play-mtf-other-symbol"));
    }
    let rank = run.ranks[position];
    let judge = move |reply: &[&str]| {
        Some(Message::new(match field(reply, 0).trim().parse::<u32>() {
            Ok(said) if said == rank => return None,
            Ok(said) if said == rank + 1 => "play-mtf-from-0",
            Ok(_) => "play-mtf-other-rank",
            Err(_) => "play-not-a-number",
        }))
    };
    let prompt = Message::new("play-mtf").with("symbol", walk.text(position));
    Turn::new(prompt, hint, judge).digits("mtf-column-rank", rank)
}
