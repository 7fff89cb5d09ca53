//! Writes a bzip2 stream.

use super::{
    BLOCK_MARK, BYTES_PER_LEVEL, END_MARK, GROUP, MAGIC, combine_checksums, extend_checksum,
    groups::{self, Choice},
    ranks,
    runs::Shortener,
};
use crate::{
    bits::Spending,
    bwt::fast::last_column,
    huffman::fast::packed::{Waiting, Writer},
    mtf::bytes::ByteList,
};

pub struct Encoder {
    /// How full a block gets. bzip2 leaves the same margin.
    capacity: usize,
    shortener: Shortener,
    block_checksum: u32,
    stream_checksum: u32,
    /// Whole bytes that are ready. Our writer fills a byte from the bottom, so each is turned over
    /// on its way out.
    ready: Vec<u8>,
    waiting: Waiting,
    pub spending: Spending,
}

impl Encoder {
    /// `level` is from 1 to 9.
    pub fn new(level: u32) -> Self {
        let header = MAGIC.iter().copied().chain([b'0' + level as u8]);
        Self {
            capacity: level as usize * BYTES_PER_LEVEL - 19,
            shortener: Shortener::default(),
            block_checksum: 0,
            stream_checksum: 0,
            ready: header.map(u8::reverse_bits).collect(),
            waiting: Waiting::default(),
            spending: Spending::default(),
        }
    }

    /// Takes all of `input`, and appends to `out` what is ready.
    pub fn write(&mut self, mut input: &[u8], is_last: bool, out: &mut Vec<u8>) {
        while !input.is_empty() {
            let (taken, rest) = input.split_at(self.shortener.take(input, self.capacity));
            self.block_checksum = extend_checksum(self.block_checksum, taken);
            if !rest.is_empty() {
                self.end_block();
            }
            input = rest;
        }
        if is_last {
            self.end_block();
            let mut writer = Writer::resume(&mut self.ready, self.waiting);
            write_mark(&mut writer, END_MARK, self.stream_checksum);
            writer.finish();
        }
        out.extend(self.ready.drain(..).map(u8::reverse_bits));
    }

    fn end_block(&mut self) {
        let block = std::mem::take(&mut self.shortener).block;
        if block.is_empty() {
            return;
        }
        let checksum = std::mem::take(&mut self.block_checksum);
        self.stream_checksum = combine_checksums(self.stream_checksum, checksum);

        let mut occurs = [false; 256];
        block.iter().for_each(|&byte| occurs[usize::from(byte)] = true);
        let alphabet: Vec<u8> = (0..=u8::MAX).filter(|&byte| occurs[usize::from(byte)]).collect();
        let (column, row) = last_column(&block);
        let symbols = ranks::symbols(&column, &alphabet);
        let choice = groups::choose(&symbols, alphabet.len() + 2);

        let mut writer = Writer::resume(&mut self.ready, self.waiting);
        write_mark(&mut writer, BLOCK_MARK, checksum);
        let header_start = writer.position();
        // The bit before the row says that the block is not scrambled.
        write_number(&mut writer, row as u32, 1 + 24);
        write_alphabet(&mut writer, &occurs);
        write_codes(&mut writer, &choice);
        let payload_start = writer.position();
        for (group, &selector) in symbols.chunks(GROUP).zip(&choice.selectors) {
            let words = &choice.codes[usize::from(selector)].words;
            for word in group.iter().map(|&symbol| words[usize::from(symbol)]) {
                writer.write(word.bits, word.length);
            }
        }
        self.spending.add_block(payload_start - header_start, writer.position() - payload_start);
        self.waiting = writer.pause();
    }
}

/// Its highest bit first.
fn write_number(writer: &mut Writer, number: u32, width: u32) {
    writer.write(number.reverse_bits() >> (32 - width), width);
}

fn write_mark(writer: &mut Writer, mark: u64, checksum: u32) {
    write_number(writer, (mark >> 32) as u32, 16);
    write_number(writer, mark as u32, 32);
    write_number(writer, checksum, 32);
}

fn write_alphabet(writer: &mut Writer, occurs: &[bool; 256]) {
    let ranges = occurs.chunks(16);
    let used = ranges.clone().map(|range| range.contains(&true));
    let details = ranges.filter(|range| range.contains(&true)).flatten().copied();
    used.chain(details).for_each(|bit| writer.write(bit.into(), 1));
}

fn write_codes(writer: &mut Writer, Choice { codes, selectors }: &Choice) {
    write_number(writer, codes.len() as u32, 3);
    write_number(writer, selectors.len() as u32, 15);
    // A selector is its move-to-front rank in ones, then a zero.
    let mut list = ByteList::new(&[0, 1, 2, 3, 4, 5]);
    for &selector in selectors {
        let rank = list.encode(selector) as u32;
        writer.write((1 << rank) - 1, rank + 1);
    }
    // Each length starts from the one before: 10 adds one, 11 takes one off, and 0 keeps it.
    for code in codes {
        let mut length = code.words[0].length;
        write_number(writer, length, 5);
        for word in &code.words {
            let step = if word.length > length { 0b10 } else { 0b11 };
            (0..word.length.abs_diff(length)).for_each(|_| write_number(writer, step, 2));
            writer.write(0, 1);
            length = word.length;
        }
    }
}
