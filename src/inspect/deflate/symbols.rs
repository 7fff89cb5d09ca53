//! How the symbols of DEFLATE's three codes are drawn and explained.

use super::decode::{END_OF_BLOCK, distance_range, length_range};
use crate::{inspect::tree::Alphabet, kit::Glyph, message::Message};

pub const CODE_LENGTHS: Alphabet = Alphabet {
    title: "inspect-code-lengths",
    glyph: |symbol| {
        let label = match symbol {
            16 => "=3+".to_owned(),
            17 => "0×3+".to_owned(),
            18 => "0×11+".to_owned(),
            length => length.to_string(),
        };
        Glyph::new(400 + symbol, &label)
    },
    meaning: |symbol| Message::new("inspect-means-code-length").with("symbol", symbol),
};

pub const LITERALS: Alphabet = Alphabet {
    title: "inspect-literals",
    glyph: |symbol| match symbol {
        ..0x20 | 0x7F..END_OF_BLOCK if !b"\n\r\t".contains(&(symbol as u8)) => byte_glyph(symbol),
        ..END_OF_BLOCK => Glyph::new(symbol, &char::from(symbol as u8).to_string()),
        END_OF_BLOCK => Glyph::new(symbol, "EOB"),
        _ => Glyph::new(symbol, &range_label('L', length_range(symbol))),
    },
    meaning: |symbol| match symbol {
        ..END_OF_BLOCK => Message::new("inspect-means-byte").with("value", symbol),
        END_OF_BLOCK => Message::new("inspect-means-end"),
        _ => range_meaning("inspect-means-length", length_range(symbol)),
    },
};

/// A picture's bytes are not letters.
pub const PIXEL_LITERALS: Alphabet = Alphabet {
    glyph: |symbol| match symbol {
        ..END_OF_BLOCK => byte_glyph(symbol),
        _ => (LITERALS.glyph)(symbol),
    },
    ..LITERALS
};

pub const DISTANCES: Alphabet = Alphabet {
    title: "inspect-distances",
    glyph: |symbol| Glyph::new(300 + symbol, &range_label('D', distance_range(symbol))),
    meaning: |symbol| range_meaning("inspect-means-distance", distance_range(symbol)),
};

fn byte_glyph(byte: usize) -> Glyph {
    Glyph::new(byte, &format!("{byte:02x}"))
}

fn range_label(letter: char, range: Option<(usize, usize)>) -> String {
    match range {
        Some((least, 0)) => format!("{letter}{least}"),
        Some((least, _)) => format!("{letter}{least}+"),
        None => format!("{letter}?"),
    }
}

fn range_meaning(kind: &'static str, range: Option<(usize, usize)>) -> Message {
    range.map_or(Message::new("inspect-means-nothing"), |(least, extra)| {
        let most = least + (1 << extra) - 1;
        Message::new(kind).with("least", least).with("most", most).with("extra", extra)
    })
}
