//! One block, written in the shortest of its three forms.

use super::{
    code::Codes,
    symbols::{Counts, END_OF_BLOCK, of_distance, of_length, with_literals},
};
use crate::{bits::Spending, huffman::fast::packed::Writer, lz77::chains::Sequence};

/// The most that a stored block can hold.
pub const LONGEST_STORED: usize = 0xFFFF;

const STORED: u32 = 0;
const FIXED: u32 = 1;
const DYNAMIC: u32 = 2;

pub struct Block<'a> {
    pub text: &'a [u8],
    pub sequences: &'a [Sequence],
    pub counts: Counts,
}

impl<'a> Block<'a> {
    pub fn new(text: &'a [u8], sequences: &'a [Sequence]) -> Self {
        Self { text, sequences, counts: Counts::new(text, sequences) }
    }

    pub fn write(&self, is_last: bool, may_be_fixed: bool, out: &mut Writer, spent: &mut Spending) {
        let own = Codes::optimal(&self.counts);
        let dynamic = (DYNAMIC, own.header(), own);
        let fixed = may_be_fixed.then(|| (FIXED, Vec::new(), Codes::fixed()));
        let priced = fixed.into_iter().chain([dynamic]).map(|form| {
            (form.1.iter().map(|&(_, width)| width).sum::<u32>(), form.2.cost(&self.counts), form)
        });
        let stored_bits = 32 + 8 * self.text.len() as u32;
        let shortest = priced.min_by_key(|(header, payload, _)| header + payload);
        let Some((header_bits, payload_bits, (kind, header, codes))) =
            shortest.filter(|(header, payload, _)| header + payload < stored_bits)
        else {
            return self.store(is_last, out, spent);
        };
        out.write(u32::from(is_last) | kind << 1, 3);
        header.into_iter().for_each(|(bits, width)| out.write(bits, width));
        self.write_symbols(&codes, out);
        spent.add_block(header_bits.into(), payload_bits.into());
    }

    fn write_symbols(&self, codes: &Codes, out: &mut Writer) {
        for (literals, sequence) in with_literals(self.text, self.sequences) {
            for &byte in literals {
                let (bits, width) = codes.literals[usize::from(byte)];
                out.write(bits, width);
            }
            if sequence.length > 0 {
                let (length, distance) =
                    (of_length(sequence.length), of_distance(sequence.distance));
                let both = [
                    (codes.literals[length.0], length.1),
                    (codes.distances[distance.0], distance.1),
                ];
                for ((word, width), (extra, extra_width)) in both {
                    out.write(word | extra << width, width + extra_width);
                }
            }
        }
        let (bits, width) = codes.literals[END_OF_BLOCK];
        out.write(bits, width);
    }

    fn store(&self, is_last: bool, out: &mut Writer, spent: &mut Spending) {
        let mut rest = self.text;
        loop {
            let (part, after) = rest.split_at(rest.len().min(LONGEST_STORED));
            out.write(u32::from(is_last && after.is_empty()) | STORED << 1, 3);
            let (bytes, length) = (out.align(), part.len() as u32);
            bytes.extend((length | !length << 16).to_le_bytes());
            bytes.extend_from_slice(part);
            spent.add_block(0, 8 * u64::from(length));
            spent.stored_blocks += 1;
            if after.is_empty() {
                return;
            }
            rest = after;
        }
    }
}
