//! The fast coder of characters, of which a block may hold thousands of kinds.

use super::{
    BlockError,
    codebook::{Codebook, Walker, Word},
    layout::{self, CHARS},
    packed::{Reader, Writer},
};

/// A number for each symbol. Texts keep to a few corners of Unicode, so it is stored in pages of
/// 256, made as they are needed.
#[derive(Default)]
struct PerSymbol(Vec<Option<Box<[u32; 256]>>>);

impl PerSymbol {
    #[inline]
    fn at(&mut self, symbol: u32) -> &mut u32 {
        let page = symbol as usize / 256;
        if page >= self.0.len() {
            self.0.resize(page + 1, None);
        }
        &mut self.0[page].get_or_insert_with(|| Box::new([0; 256]))[symbol as usize % 256]
    }

    fn iter(&self) -> impl Iterator<Item = (u32, u32)> {
        let pages = (0..).zip(&self.0).filter_map(|(page, slots)| Some((page, slots.as_ref()?)));
        pages.flat_map(|(page, slots)| (256 * page..).zip(slots.iter().copied()))
    }
}

pub fn encode(block: &[u8], out: &mut Vec<u8>) -> usize {
    let mut counts = PerSymbol::default();
    layout::for_each_char(block, |symbol| *counts.at(symbol) += 1);
    let codebook = Codebook::optimal(counts.iter(), CHARS.longest_code);

    let start = out.len();
    codebook.write(out);
    let header = out.len() - start;

    let mut codes = counts;
    for word in codebook.words {
        *codes.at(word.symbol) = word.bits << 8 | word.length;
    }
    let mut writer = Writer::new(out);
    layout::for_each_char(block, |symbol| {
        let code = *codes.at(symbol);
        writer.write(code >> 8, code & 0xFF);
    });
    writer.finish();
    header
}

/// Codes up to this long are looked up. Longer ones are rare, and are walked bit by bit.
const WIDEST_TABLE: u32 = 14;

/// A decoded character, or with a `length` of 0 the start of a code too long for the table.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
struct Entry {
    bytes: [u8; 4],
    count: u8,
    length: u8,
}

impl From<Word> for Entry {
    fn from(word: Word) -> Self {
        let mut bytes = [0; 4];
        let count = layout::spell(word.symbol, &mut bytes).len() as u8;
        Self { bytes, count, length: word.length as u8 }
    }
}

pub fn decode(coded: &[u8], block: &mut [u8]) -> Result<usize, BlockError> {
    let mut stream = coded;
    let codebook = Codebook::read(&mut stream, CHARS)?;
    let width = codebook.words.iter().map(|word| word.length).fold(0, u32::max).min(WIDEST_TABLE);
    let mut table = vec![Entry::default(); 1 << width];
    for &word in codebook.words.iter().filter(|word| word.length <= width) {
        let entry = word.into();
        table[word.bits as usize..].iter_mut().step_by(1 << word.length).for_each(|e| *e = entry);
    }
    let walker = Walker::new(codebook);

    let mut reader = Reader::new(stream);
    let (mut bits, mut available, mut filled) = (0, 0, 0);
    while filled < block.len() {
        if available < CHARS.longest_code {
            (bits, available) = (reader.peek(), 57);
        }
        let mut entry = table[bits as usize & (table.len() - 1)];
        if entry.length == 0 {
            entry = walker.word(bits)?.into();
        }
        let (length, count) = (u32::from(entry.length), usize::from(entry.count));
        reader.skip(length);
        (bits, available) = (bits >> length, available - length);
        match block[filled..].first_chunk_mut() {
            Some(place) => *place = entry.bytes,
            None => (block.get_mut(filled..filled + count))
                .ok_or(BlockError::HuffmanStreamMismatch)?
                .copy_from_slice(&entry.bytes[..count]),
        }
        filled += count;
    }
    reader.expect_end()?;
    Ok(coded.len() - stream.len())
}
