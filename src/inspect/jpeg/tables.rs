//! Draws a JPEG's Huffman codes and quantisation tables.

use super::decode::{END_OF_BLOCK, SIXTEEN_ZEROS, zigzag};
use crate::{
    inspect::{
        canonical::{Canonical, LONGEST},
        field::big,
        shown::{CoefficientBlock, InspectedStep},
        tree::{Alphabet, Drawn},
    },
    kit::Glyph,
    message::Message,
};

/// For DC, then for AC.
pub const ALPHABETS: [Alphabet; 2] = [
    Alphabet {
        title: "inspect-dc-code",
        glyph: |size| Glyph::new(256 + size, &size.to_string()),
        meaning: |size| Message::new("inspect-means-dc").with("size", size),
    },
    Alphabet {
        title: "inspect-ac-code",
        glyph: |symbol| match symbol {
            END_OF_BLOCK => Glyph::new(symbol, "EOB"),
            SIXTEEN_ZEROS => Glyph::new(symbol, "ZRL"),
            _ => Glyph::new(symbol, &format!("{}/{}", symbol >> 4, symbol & 15)),
        },
        meaning: |symbol| match symbol {
            END_OF_BLOCK => Message::new("inspect-means-end"),
            SIXTEEN_ZEROS => Message::new("inspect-means-zeros"),
            _ => {
                Message::new("inspect-means-ac").with("run", symbol >> 4).with("size", symbol & 15)
            }
        },
    },
];

/// From its bytes: its class and number, how many words have each length, and their symbols.
pub fn huffman_code(table: &[u8]) -> Canonical {
    Canonical::from_counts(&table[1..=LONGEST], &table[1 + LONGEST..])
}

/// From its bytes: its precision and number, and 64 values of one or two bytes.
pub fn quantisers(table: &[u8]) -> Vec<u16> {
    table[1..].chunks(table.len() / 64).map(|value| big(value) as u16).collect()
}

pub fn draw_huffman_table(table: &[u8], step: &mut InspectedStep) {
    let (class, code) = (usize::from(table[0] >> 4), &huffman_code(table));
    let longest = table[1..=LONGEST].iter().rposition(|&count| count > 0).map_or(0, |at| at + 1);
    let counts: Vec<String> = table[1..=longest.max(1)].iter().map(u8::to_string).collect();
    step.message = (Message::new("inspect-huffman-table").with("class", class))
        .with("number", u32::from(table[0] & 15))
        .with("counts", counts.join(" "))
        .with("count", code.len());
    Drawn { alphabet: ALPHABETS[class], code, counts: None, focus: None }.add_to(step);
}

pub fn draw_quantisation_table(table: &[u8], step: &mut InspectedStep) {
    let (number, values) = (u32::from(table[0] & 15), quantisers(table));
    let bounds = [values.iter().min(), values.iter().max()].map(|it| u32::from(*it.unwrap_or(&0)));
    step.message = (Message::new("inspect-quantisation-table").with("number", number))
        .with("least", bounds[0])
        .with("most", bounds[1]);
    let title = Message::new("inspect-quantisers").with("number", number);
    step.block = Some(empty_block(title, &values));
}

/// A block of which nothing has been read. `sent` is in the order of the zigzag.
pub fn empty_block(title: Message, sent: &[u16]) -> CoefficientBlock {
    let (zigzag, mut quantisers) = (zigzag().to_vec(), vec![0; 64]);
    zigzag.iter().zip(sent).for_each(|(&cell, &value)| quantisers[usize::from(cell)] = value);
    CoefficientBlock { title, coefficients: Vec::new(), quantisers, current: Vec::new(), zigzag }
}
