//! Entropy by hand: each symbol's information, their mean, then what Huffman's code spends.

use std::rc::Rc;

use super::{EntropySteps, check::slip};
use crate::{
    input,
    kit::{
        play::{Script, Turn, bare_scene, check_size, field},
        *,
    },
};

impl Play for EntropySteps {
    fn lesson(run: Rc<Run<Self>>) -> Result<Box<dyn Lesson>, Error> {
        check_size(run.shares.len())?;
        let mut asked = Vec::new();
        for share in &run.shares {
            let about = |kind| {
                Message::new(kind)
                    .with("symbol", run.glyph(share))
                    .with("inverse", 1.0 / share.probability)
            };
            asked.push((
                about("play-entropy-symbol"),
                about("play-entropy-symbol-hint"),
                share.information(),
            ));
        }
        asked.push((
            Message::new("play-entropy-sum"),
            Message::new("play-entropy-sum-hint"),
            run.entropy,
        ));
        for (&rate, size) in run.rates.iter().zip(1_usize..) {
            let about = |kind| Message::new(kind).with("size", size);
            asked.push((about("play-entropy-rate"), about("play-entropy-rate-hint"), rate));
        }
        // Turn n is step n + 1, so step n shows all that comes before it.
        let turn = |((prompt, hint, due), step): ((Message, Message, f64), usize)| {
            let judge = move |reply: &[&str]| match input::quantity(field(reply, 0)) {
                Some((said, _)) if said.stands_for(due) => None,
                Some((said, _)) => slip(due, said).or(Some(Message::new("play-entropy-other"))),
                None => Some(Message::new("play-entropy-not-a-number")),
            };
            Turn::new(prompt, hint, judge)
                .blank("column-bits", rounded(due))
                .told_at(&run.trace, step)
        };
        let (turns, trace) = (asked.into_iter().zip(1..).map(turn).collect(), run.trace.share());
        Script::lesson(&run.trace, turns, move |done| bare_scene(&trace, done))
    }
}

/// With three decimals, or as many more as it takes to have two digits that count.
pub fn rounded(value: f64) -> String {
    let decimals = if value > 0.0 { (1.0 - value.log10().floor()).max(3.0) as usize } else { 3 };
    format!("{value:.decimals$}").trim_end_matches(".000").into()
}
