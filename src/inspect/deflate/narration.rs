//! The sentence for each step of DEFLATE, and how its bits divide.

use super::{
    decode::{Item, Ranged},
    symbols::{CODE_LENGTHS, DISTANCES},
};
use crate::{
    inspect::{
        reader::Span,
        shown::{named, value},
        stream::Piece,
        tree::Alphabet,
    },
    kit::Glyph,
    message::Message,
};

/// What a sentence may need besides its item.
pub struct Context<'a> {
    pub literals: Alphabet,
    /// The symbols whose lengths the header sends, over both codes.
    pub sent: &'a [Glyph],
    /// The start of what a match gives.
    pub copied: String,
}

pub fn narrate(item: Item, span: Span, context: Context) -> (Message, Vec<Piece>) {
    let Context { literals, sent, copied } = context;
    let bits = span.bits();
    let said = |kind| Message::new(kind).with("bits", bits);
    let number = |name, bits, number: usize| Piece::number(name, bits, value(number));
    let sum = |name, bits, least: usize, total: usize| {
        let sum = Message::new("inspect-sum").with("least", least).with("extra", total - least);
        Piece::number(name, bits, sum.with("total", total))
    };
    let word = |name, alphabet: Alphabet, symbol, bits| {
        Piece::path(name, bits, value(&(alphabet.glyph)(symbol)))
    };
    let ranged = |name, alphabet, it: Ranged| {
        let extra = sum("extra-bits", it.extra_bits, it.least, it.value);
        [word(name, alphabet, it.symbol, it.word_bits), extra]
    };
    match item {
        Item::ZlibHeader { window, level } => (
            said("inspect-zlib-header").with("window", window).with("level", level),
            vec![
                number("method", 4, 8),
                number("window", 4, window),
                Piece::number("header-check", 6, value("✓")),
                number("level", 2, level),
            ],
        ),
        Item::Start { is_last, kind } => (
            said("inspect-block-start").with("last", is_last).with("type", kind.name()),
            vec![
                Piece::number("last-block", 1, Message::new("inspect-yes").with("yes", is_last)),
                Piece::number(
                    "block-type",
                    2,
                    Message::new("inspect-type").with("type", kind.name()),
                ),
            ],
        ),
        Item::StoredLength(length) => (
            said("inspect-stored-length").with("count", length),
            vec![number("length", 16, length), number("complement", 16, length ^ 0xFFFF)],
        ),
        Item::StoredByte(byte) => {
            let glyph = (literals.glyph)(byte.into());
            let pieces = vec![Piece::number("stored-byte", 8, value(&glyph))];
            (said("inspect-stored-byte").with("symbol", &glyph), pieces)
        }
        Item::Sizes { literals, distances, code_lengths } => (
            (said("inspect-sizes").with("literals", literals).with("distances", distances))
                .with("lengths", code_lengths),
            vec![
                sum("hlit", 5, 257, literals),
                sum("hdist", 5, 1, distances),
                sum("hclen", 4, 4, code_lengths),
            ],
        ),
        Item::CodeLength { symbol, length } => (
            (said("inspect-code-length").with("symbol", &(CODE_LENGTHS.glyph)(symbol)))
                .with("meaning", (CODE_LENGTHS.meaning)(symbol))
                .with("length", u32::from(length)),
            vec![number("word-length", 3, length.into())],
        ),
        Item::Lengths { first, length, run } => {
            let kind = if run.value == 1 { "inspect-one-length" } else { "inspect-run-of-lengths" };
            let message = (said(kind).with("length", u32::from(length)).with("count", run.value))
                .with("symbol", &(CODE_LENGTHS.glyph)(run.symbol))
                .with("first", &sent[first])
                .with("last", &sent[first + run.value - 1]);
            (message, ranged("word", CODE_LENGTHS, run).into())
        }
        Item::CodeLengthTree => (said("inspect-code-length-tree"), Vec::new()),
        Item::LiteralTree(leaves) => {
            (said("inspect-literal-tree").with("count", leaves), Vec::new())
        }
        Item::DistanceTree(leaves) => {
            (said("inspect-distance-tree").with("count", leaves), Vec::new())
        }
        Item::Literal(byte) => (
            said("inspect-literal").with("symbol", &(literals.glyph)(byte.into())),
            vec![word("literal", literals, byte.into(), bits)],
        ),
        Item::Match { length, distance } => {
            let each = (100.0 * bits as f64 / length.value as f64).round() / 100.0;
            let message = (said("inspect-match").with("length", length.value).with("each", each))
                .with("distance", distance.value)
                .with("overlaps", length.value > distance.value)
                .with("text", copied);
            let length = ranged("length", literals, length);
            (message, length.into_iter().chain(ranged("distance", DISTANCES, distance)).collect())
        }
        Item::End => (said("inspect-end-of-block"), vec![word("word", literals, 256, bits)]),
        Item::Padding => {
            (said("inspect-padding"), vec![Piece::number("padding", bits, named("nothing"))])
        }
        Item::Adler(sum) => (
            said("inspect-adler").with("value", format!("{sum:08X}")),
            vec![Piece::number("adler", bits, value(format!("{sum:08X}")))],
        ),
        Item::Leftover => {
            (said("inspect-leftover"), vec![Piece::number("trailing", bits, named("nothing"))])
        }
    }
}

/// A few characters, to go beside the step's bytes.
pub fn label(item: Item, literals: Alphabet) -> Message {
    match item {
        Item::Literal(byte) | Item::StoredByte(byte) => value(&(literals.glyph)(byte.into())),
        Item::Match { length, distance } => value(format!("({},{})", distance.value, length.value)),
        Item::CodeLength { length, .. } => value(u32::from(length)),
        Item::Lengths { run, length, .. } if run.value == 1 => value(u32::from(length)),
        Item::Lengths { run, length, .. } => value(format!("{length}×{}", run.value)),
        Item::End => value("EOB"),
        Item::ZlibHeader { .. } => named("zlib-header"),
        Item::Start { .. } => named("block-type"),
        Item::StoredLength(_) => named("length"),
        Item::Sizes { .. } => named("table-sizes"),
        Item::Adler(_) => named("adler"),
        Item::Leftover => named("trailing"),
        Item::Padding => named("padding"),
        Item::CodeLengthTree | Item::LiteralTree(_) | Item::DistanceTree(_) => named("nothing"),
    }
}
