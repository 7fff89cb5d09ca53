//! Worked answers, put together from the player's own sentences, trees and tables.

use super::{Block, Captioned, Question, typed_table};
use crate::{
    message::Message,
    practice::{
        check::Class,
        sequence::Unit,
        transcript::{Transcript, code_table, narrations, steps_of},
    },
    prefix,
    symbol::visible,
    trace::{Error, Figure, Scenario, Scene, Trace, Windows, huffman::Code},
};

/// The worked answer, and the answer alone as it would be typed.
pub fn of(scenario: &Scenario, question: &Question) -> Result<(Vec<Block>, String), Error> {
    let trace = scenario.run()?;
    let last = trace.step_count() - 1;
    let Scene { figures, mut tables, strips, .. } = trace.snapshot(last, &Windows::whole())?.scene;
    let tree = Block::Trees(figures.into_iter().map(|it| plain(it, None)).collect());
    let table = Block::Table(tables.swap_remove(0));
    let strip = strips.into_iter().next().map(Block::Strip);
    let result = Block::Sentence(trace.narrate(last)?.message);
    let steps = |phases: &[&str]| {
        Block::Steps(narrations(&trace, phases.iter().flat_map(|name| steps_of(&trace, name))))
    };

    Ok(match question {
        Question::Build(code) => {
            // After the queue, steps take two trees and join them in turn. The tree shows the joins.
            let takes = narrations(&trace, steps_of(&trace, "join").skip(1).step_by(2));
            let work = [Block::Steps(takes), tree, table].into_iter().chain(strip);
            (work.chain([result, Block::says("key-any-optimal")]).collect(), words(code))
        }
        Question::ReadOff(code) => (vec![tree, table], words(code)),
        Question::Classify => {
            let class = Class::of(&prefix::Code::new(code_table(scenario)?.1)?).to_string();
            let verdict = Block::Sentence(Message::new("key-class").with("class", class.as_str()));
            (vec![verdict, steps(&["checks", "rounds", "verdict"]), tree], class)
        }
        Question::Follow(transcript) => {
            let answer = transcript.answer().written();
            let is_text = transcript.answer().unit == Unit::Symbol;
            let coding = steps(&[if transcript.decoding { "decode" } else { "encode" }]);
            let work = match scenario.view().name {
                "adaptive" => vec![coding, growth(&trace, transcript)?],
                "lzw" => [table].into_iter().chain(undefined_codes(&trace)).collect(),
                "rle" => vec![coding],
                _ => [tree].into_iter().chain(strip).collect(),
            };
            let shown = Block::Data(if is_text { visible(&answer) } else { answer.clone() });
            // The code view ends by comparing codes, which was not asked.
            let result = (scenario.view().name != "code").then_some(result);
            ([shown].into_iter().chain(work).chain(result).collect(), answer)
        }
    })
}

fn words(code: &Code) -> String {
    typed_table(code.labels.iter().map(|label| label.text()), &code.words)
}

/// The adaptive tree after each symbol.
fn growth(trace: &Trace, transcript: &Transcript) -> Result<Block, Error> {
    let tree = |piece: usize| {
        let figure = trace.snapshot(piece + 1, &Windows::default())?.scene.figures.swap_remove(0);
        let symbol = Unit::Symbol.quote(transcript.text.piece(piece));
        Ok(plain(
            figure,
            Some(Message::new("key-after").with("step", piece + 1).with("symbol", symbol)),
        ))
    };
    (0..transcript.text.pieces()).map(tree).collect::<Result<_, _>>().map(Block::Trees)
}

/// How the decoder works out each code that it has not defined yet.
fn undefined_codes(trace: &Trace) -> impl Iterator<Item = Block> {
    let told = narrations(trace, steps_of(trace, "decode")).into_iter();
    told.filter(|message| message.kind == "lzw-read-unknown").map(Block::Sentence)
}

/// A tree without the marks that only make sense in the player.
fn plain(mut figure: Figure, caption: Option<Message>) -> Captioned {
    figure.nodes.iter_mut().for_each(|node| node.mark = None);
    Captioned { figure, caption }
}
