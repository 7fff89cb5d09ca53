//! What the student is given and asked, with every convention that the answer depends on.

use std::collections::BTreeSet;

use super::{Block, Question};
use crate::{
    bits::BitString,
    choice::Choice,
    lzw::{Alphabet, Options},
    message::Message,
    practice::{
        check::naming_conventions,
        sequence::{Unit, symbol_of},
        transcript::{Transcript, code_table, lzw_coding},
    },
    symbol::visible,
    trace::{self, Error, Glyph, Scenario, huffman::Code},
};

pub fn of(scenario: &Scenario, question: &Question) -> Result<Vec<Block>, Error> {
    let transcript = match question {
        Question::Build(code) => return Ok(building(scenario, code)),
        Question::ReadOff(_) => {
            return Ok([vec![Block::says("ask-words")], given_code(scenario)?].concat());
        }
        Question::Classify => {
            return Ok([vec![Block::says("ask-class")], given_code(scenario)?].concat());
        }
        Question::Follow(transcript) => transcript,
    };
    let given = transcript.given();
    let written = given.unit.write(&given.values);
    let ask = |kind| Message::new(kind).with("decoding", transcript.decoding);
    let (ask, conventions) = match scenario.view().name {
        "adaptive" => (ask("ask-adaptive"), adaptive(scenario)),
        "lzw" => (ask("ask-lzw"), lzw(scenario)?),
        "rle" if transcript.coded.unit == Unit::Byte => (ask("ask-packets"), packets(transcript)),
        "rle" => (ask("ask-runs"), Vec::new()),
        _ => (ask("ask-coded"), given_code(scenario)?),
    };
    let mut blocks = vec![Block::Sentence(ask)];
    blocks.extend(if transcript.decoding { vec![Block::Data(written)] } else { text(&written) });
    blocks.extend(conventions);
    Ok(blocks)
}

fn text(text: &str) -> Vec<Block> {
    let remark = text.contains(' ').then(|| Block::says("given-space"));
    [Block::Data(visible(text))].into_iter().chain(remark).collect()
}

fn building(scenario: &Scenario, code: &Code) -> Vec<Block> {
    let mut blocks = match (scenario.get("weights"), &code.building) {
        (Some(_), Some(building)) => {
            let weights = (0..code.labels.len()).map(|it| (code.glyph(it), building.weight(it)));
            vec![Block::says("ask-weights"), Block::pairs("column-weight", weights)]
        }
        _ => [vec![Block::says("ask-huffman")], text(scenario.get("text").unwrap_or_default())]
            .concat(),
    };
    blocks.push(convention("given-sides", scenario));
    if scenario.get("order").or(scenario.get("ties")).is_some() {
        blocks.push(convention("given-ties", scenario));
    }
    blocks
}

fn convention(kind: &'static str, scenario: &Scenario) -> Block {
    Block::Sentence(naming_conventions(kind, trace::huffman::conventions(scenario)))
}

/// The code as a table, or as the tree in preorder if it came so.
fn given_code(scenario: &Scenario) -> Result<Vec<Block>, Error> {
    if let Some(tree) = scenario.get("tree") {
        return Ok(vec![
            convention("given-preorder", scenario),
            Block::Data(visible(tree.trim_start())),
        ]);
    }
    let (labels, words): (Vec<String>, Vec<BitString>) = if scenario.view().name == "code" {
        code_table(scenario)?
    } else {
        let (code, _) = Code::new(scenario)?;
        (code.labels.iter().map(|label| label.text()).collect(), code.words)
    };
    let word = |word: &BitString| if word.is_empty() { "ε".into() } else { word.to_string() };
    let pairs = glyphs(&labels).zip(words.iter().map(word));
    Ok(vec![Block::pairs("table-codes", pairs)])
}

fn adaptive(scenario: &Scenario) -> Vec<Block> {
    let options = trace::adaptive::options(scenario);
    vec![
        Block::Sentence(Message::new("given-variant").with("variant", options.variant.name())),
        Block::Sentence(Message::new("given-literal").with("literal", options.literal.name())),
    ]
}

fn lzw(scenario: &Scenario) -> Result<Vec<Block>, Error> {
    let (Options { alphabet, first_code, max_phrase, max_entries, when_full, .. }, _) =
        trace::lzw::options(scenario)?;
    let coding = lzw_coding(scenario)?;
    let next = (first_code as usize + coding.alphabet().len()).to_string();
    let is_bytes = alphabet == Alphabet::Bytes;
    // Of the 256 bytes, only those of the text are worth listing.
    let letters = coding.alphabet().iter().zip(first_code..).enumerate();
    let listed = letters.filter(|(_, (letter, _))| !is_bytes || coding.text().contains(letter));
    let pairs =
        listed.map(|(id, (letter, code))| (Glyph::new(id, &letter.to_string()), code.to_string()));
    let mut blocks = vec![
        Block::Sentence(
            Message::new("given-dictionary").with("bytes", is_bytes).with("next", next),
        ),
        Block::pairs("lzw-dictionary", pairs),
    ];
    let limits = [
        max_phrase.map(|count| Message::new("given-max-phrase").with("count", count)),
        max_entries.map(|count| {
            Message::new("given-max-entries").with("count", count).with("full", when_full.name())
        }),
    ];
    blocks.extend(limits.into_iter().flatten().map(Block::Sentence));
    Ok(blocks)
}

fn packets(transcript: &Transcript) -> Vec<Block> {
    let values: BTreeSet<u32> = transcript.text.values.iter().copied().collect();
    let symbols = values.iter().copied().map(symbol_of);
    let labels: Vec<String> = symbols.clone().map(|symbol| symbol.to_string()).collect();
    let bytes = symbols.map(|symbol| format!("{:02X}", symbol.value()));
    vec![Block::says("given-packbits"), Block::pairs("given-bytes", glyphs(&labels).zip(bytes))]
}

fn glyphs(labels: &[String]) -> impl Iterator<Item = Glyph> {
    labels.iter().enumerate().map(|(id, label)| Glyph::new(id, label))
}
