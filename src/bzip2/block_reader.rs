//! Reads one block, a field at a time, so that the input can run out anywhere.

use super::{
    GROUP, MOST_CODES,
    input::{Fault, Input, Stop, require},
    ranks::Column,
    scramble::unscramble,
    table::{LONGEST, Table},
};
use crate::{bwt::fast::restore, mtf::bytes::ByteList};

/// The field that comes next.
enum Field {
    Row,
    /// A bit for each sixteen byte values that has yet to be read.
    Alphabet(u16),
    Counts,
    Selectors(ByteList),
    FirstLength,
    /// The length so far.
    Lengths(u8),
    Symbols(Column),
}

pub struct BlockReader {
    field: Field,
    capacity: usize,
    is_scrambled: bool,
    row: usize,
    alphabet: Vec<u8>,
    code_count: usize,
    selector_count: usize,
    selectors: Vec<u8>,
    lengths: Vec<u8>,
    tables: Vec<Table>,
    symbols_read: usize,
}

impl BlockReader {
    pub fn new(capacity: usize) -> Self {
        Self {
            field: Field::Row,
            capacity,
            is_scrambled: false,
            row: 0,
            alphabet: Vec::new(),
            code_count: 0,
            selector_count: 0,
            selectors: Vec::new(),
            lengths: Vec::new(),
            tables: Vec::new(),
            symbols_read: 0,
        }
    }

    /// Whether only symbols are left to read.
    pub fn has_its_codes(&self) -> bool {
        matches!(self.field, Field::Symbols(_))
    }

    /// Reads the next field. After the last, gives the block with its runs still short.
    pub fn read(
        &mut self,
        input: &mut Input,
        links: &mut Vec<u32>,
    ) -> Result<Option<Vec<u8>>, Stop> {
        match &mut self.field {
            Field::Row => {
                let bits = input.read(1 + 24 + 16)?;
                (self.is_scrambled, self.row) =
                    (bits >> 40 == 1, (bits >> 16) as usize % (1 << 24));
                self.field = Field::Alphabet(bits as u16);
            }
            Field::Alphabet(0) => self.field = Field::Counts,
            Field::Alphabet(ranges) => {
                let (occurs, range) = (input.read(16)?, ranges.leading_zeros() as u8);
                let present = (0..16).filter(|place| occurs & 0x8000 >> place != 0);
                self.alphabet.extend(present.map(|place| 16 * range + place));
                *ranges ^= 0x8000 >> range;
            }
            Field::Counts => {
                let bits = input.read(3 + 15)? as usize;
                (self.code_count, self.selector_count) = (bits >> 15, bits % (1 << 15));
                let are_possible = (2..=MOST_CODES).contains(&self.code_count);
                require(are_possible && !self.alphabet.is_empty(), Fault::Header)?;
                self.field = Field::Selectors(ByteList::new(&[0, 1, 2, 3, 4, 5]));
            }
            Field::Selectors(list) => {
                while self.selectors.len() < self.selector_count {
                    let rank = (input.peek(8)? as u8).leading_ones();
                    require((rank as usize) < self.code_count, Fault::Header)?;
                    input.skip(rank + 1);
                    self.selectors.push(list.decode(rank as u8));
                }
                self.field = Field::FirstLength;
            }
            Field::FirstLength if self.tables.len() == self.code_count => {
                self.field = Field::Symbols(Column::new(&self.alphabet, self.capacity));
            }
            Field::FirstLength => self.field = Field::Lengths(input.read(5)? as u8),
            Field::Lengths(length) => {
                while self.lengths.len() < self.alphabet.len() + 2 {
                    require((1..=LONGEST).contains(&(*length).into()), Fault::Header)?;
                    let step = input.peek(2)?;
                    input.skip(if step < 0b10 { 1 } else { 2 });
                    match step {
                        0b10 => *length += 1,
                        0b11 => *length -= 1,
                        _ => self.lengths.push(*length),
                    }
                }
                self.tables.push(Table::new(&std::mem::take(&mut self.lengths)));
                self.field = Field::FirstLength;
            }
            Field::Symbols(column) => {
                let end = self.alphabet.len() as u16 + 1;
                loop {
                    let selector = self.selectors.get(self.symbols_read / GROUP);
                    let table =
                        &self.tables[usize::from(*selector.ok_or(Stop::Faulty(Fault::Data))?)];
                    if read_group(input, table, end, column, &mut self.symbols_read)? {
                        break;
                    }
                }
                let mut block = std::mem::take(&mut column.bytes);
                require(self.row < block.len(), Fault::Data)?;
                restore(&mut block, self.row, links);
                if self.is_scrambled {
                    unscramble(&mut block);
                }
                return Ok(Some(block));
            }
        }
        Ok(None)
    }
}

/// Reads to the end of the group, and tells whether the block ended first.
#[inline]
fn read_group(
    input: &mut Input,
    table: &Table,
    end: u16,
    column: &mut Column,
    read: &mut usize,
) -> Result<bool, Stop> {
    for _ in *read % GROUP..GROUP {
        input.fill();
        // A stream's last mark is longer than any word, so a whole file always has these bits.
        let word = table.decode(input.peek(LONGEST)? as u32);
        let (symbol, length) = word.ok_or(Stop::Faulty(Fault::Data))?;
        input.skip(length.into());
        if symbol == end {
            return Ok(true);
        }
        require(column.take(symbol), Fault::Data)?;
        *read += 1;
    }
    Ok(false)
}
