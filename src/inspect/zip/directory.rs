//! Looks ahead at a zip's central directory, which alone knows the size of a streamed entry.

use std::collections::BTreeMap;

use crate::inspect::field::little;

pub const LOCAL: &[u8] = b"PK\x03\x04";
pub const DESCRIPTOR: &[u8] = b"PK\x07\x08";
pub const CENTRAL: &[u8] = b"PK\x01\x02";
pub const END: &[u8] = b"PK\x05\x06";
pub const END_64: &[u8] = b"PK\x06\x06";
pub const LOCATOR_64: &[u8] = b"PK\x06\x07";

/// Stands for a number that is in the zip64 extra field.
const SEE_ZIP64: u64 = 0xFFFF_FFFF;

/// What a header says of an entry's data.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stated {
    pub crc: u32,
    pub size: u64,
    pub packed: u64,
}

#[derive(Default)]
pub struct Directory {
    /// By the offset of their local headers.
    pub entries: BTreeMap<usize, Stated>,
    /// The same, by the offset of their central headers.
    pub headers: BTreeMap<usize, (usize, Stated)>,
    /// The offset of the first central header, if there is a directory.
    pub start: Option<usize>,
    /// How many bytes its stored and deflated entries claim to hold, as far as they could.
    pub decodable: u64,
}

impl Directory {
    /// Empty if it is missing or damaged, which reading the file in order then finds.
    pub fn of(file: &[u8]) -> Self {
        Self::find(file).unwrap_or_default()
    }

    fn find(file: &[u8]) -> Option<Self> {
        let number = |at: usize, length: usize| file.get(at..)?.get(..length).map(little);
        let is_at =
            |at: usize, signature| file.get(at..).is_some_and(|it| it.starts_with(signature));
        // The end record has 22 bytes, and then a comment of up to 65,535.
        let last = file.len().checked_sub(22)?;
        let end = (last.saturating_sub(0xFFFF)..=last).rev().find(|&at| is_at(at, END))?;
        let (end, length, stated_start) = match end.checked_sub(76).filter(|&at| is_at(at, END_64))
        {
            Some(end) => (end, number(end + 40, 8)?, number(end + 48, 8)?),
            None => (end, number(end + 12, 4)?, number(end + 16, 4)?),
        };
        let start = (end as u64).checked_sub(length)?;
        // A self-extracting zip has a program in front, which its offsets may not count.
        let shift = start.checked_sub(stated_start)?;

        let mut at = start as usize;
        let mut directory = Self { start: Some(at), ..Self::default() };
        while is_at(at, CENTRAL) {
            let lengths = [number(at + 28, 2)?, number(at + 30, 2)?, number(at + 32, 2)?];
            let [name, extra, comment] = lengths.map(|length| length as usize);
            let mut numbers = [number(at + 24, 4)?, number(at + 20, 4)?, number(at + 42, 4)?];
            widen(&mut numbers, file.get(at + 46 + name..)?.get(..extra)?);
            let [size, packed, offset] = numbers;
            let offset = offset.checked_add(shift).filter(|&offset| offset < start)?;
            let crc = number(at + 16, 4)? as u32;
            let (offset, stated) = (offset as usize, Stated { crc, size, packed });
            directory.entries.insert(offset, stated);
            directory.headers.insert(at, (offset, stated));
            // DEFLATE cannot shrink more than 1,032 times, so a larger claim is damage.
            let is_credible = packed < start && size <= 1032 * packed;
            if is_credible && number(at + 8, 2)? & 1 == 0 && matches!(number(at + 10, 2)?, 0 | 8) {
                directory.decodable += size;
            }
            at += 46 + name + extra + comment;
        }
        Some(directory)
    }

    /// The offset of the first record from `at` on.
    pub fn next_record(&self, at: usize) -> Option<usize> {
        let entry = self.entries.range(at..).next().map(|(&offset, _)| offset);
        entry.or(self.start.filter(|&start| start >= at))
    }
}

/// Takes from the zip64 extra field the numbers that 32 bits could not hold, and says if it is there.
pub fn widen(numbers: &mut [u64], mut extra: &[u8]) -> bool {
    while let Some((head, rest)) = extra.split_at_checked(4) {
        let (data, rest) = rest.split_at(rest.len().min(little(&head[2..]) as usize));
        if little(&head[..2]) == 1 {
            let narrow = numbers.iter_mut().filter(|number| **number == SEE_ZIP64);
            narrow.zip(data.chunks_exact(8)).for_each(|(number, wide)| *number = little(wide));
            return true;
        }
        extra = rest;
    }
    false
}
