//! The encoder behind LZW blocks and `.Z` files.

use super::trie::{Node, Trie};
use super::{CLEAR, FIRST_WIDTH, GROUP};

/// With a full dictionary, the ratio is checked each time this many more bytes have been read.
const CHECK_GAP: u64 = 10_000;
/// The most input coded between two looks at the output's room.
const STRETCH: usize = 8192;
/// `compress` counts its header in the ratio.
const HEADER_BITS: u64 = 24;

/// Takes bytes in pieces of any size. The codes do not depend on how they are cut.
pub struct Encoder {
    trie: Trie,
    /// The phrase being read, once there has been a byte.
    phrase: Option<Node>,
    next_code: usize,
    max_width: u32,
    writer: CodeWriter,
    bytes_read: u64,
    /// Bits written, in all and when the current width began.
    bits_written: u64,
    width_start: u64,
    next_check: u64,
    best_ratio: u64,
}

impl Encoder {
    /// `most_bytes` bounds the input, so that a short one gets a small table.
    pub fn new(max_width: u32, most_bytes: usize) -> Self {
        Self {
            trie: Trie::with_room_for(most_bytes.min(1 << max_width)),
            phrase: None,
            next_code: CLEAR + 1,
            max_width,
            writer: CodeWriter { width: FIRST_WIDTH, bits: 0, count: 0 },
            bytes_read: 0,
            bits_written: HEADER_BITS,
            width_start: HEADER_BITS,
            next_check: CHECK_GAP,
            best_ratio: 0,
        }
    }

    pub fn push(&mut self, mut plain: &[u8], packed: &mut Vec<u8>) {
        // A byte ends at most one code, of at most two bytes.
        let mut scratch = [0; 2 * STRETCH + CodeWriter::SLACK];
        while let Some(&first) = plain.first() {
            let stretch = &plain[..plain.len().min(STRETCH)];
            let before = self.writer.count;
            let Progress { read, written, paused } = match self.phrase {
                None => {
                    self.phrase = Some(Node::letter(first));
                    Progress { read: 1, written: 0, paused: false }
                }
                Some(phrase) if self.is_full() => self.code::<false>(phrase, stretch, &mut scratch),
                Some(phrase) => self.code::<true>(phrase, stretch, &mut scratch),
            };
            packed.extend_from_slice(&scratch[..written]);
            self.bits_written += 8 * written as u64 + u64::from(self.writer.count);
            self.bits_written -= u64::from(before);
            self.bytes_read += read as u64;
            plain = &plain[read..];

            if paused && !self.is_full() {
                // Each width lasts a multiple of eight codes, so its last group needs no filling.
                self.start_width(self.writer.width + 1);
            } else if paused && self.bytes_read >= self.next_check && self.ratio_fell() {
                self.clear(packed);
            }
        }
    }

    /// Writes the last phrase, and zeros up to a whole byte.
    pub fn finish(mut self, packed: &mut Vec<u8>) {
        if let Some(phrase) = self.phrase {
            self.write(phrase.code, packed);
        }
        packed.extend((self.writer.count > 0).then_some(self.writer.bits as u8));
    }

    fn is_full(&self) -> bool {
        self.next_code == 1 << self.max_width
    }

    /// The hot loop. It pauses after the code that calls for a wider one, that fills the
    /// dictionary, or that makes a check of the ratio due.
    #[inline(never)]
    fn code<const GROWING: bool>(
        &mut self,
        mut phrase: Node,
        plain: &[u8],
        packed: &mut [u8],
    ) -> Progress {
        let (mut writer, mut next_code) = (self.writer, self.next_code);
        let last_code = (1 << writer.width).min((1 << self.max_width) - 1);
        let check_at = self.next_check.saturating_sub(self.bytes_read) as usize;
        let mut progress = Progress { read: plain.len(), written: 0, paused: false };

        for (index, &byte) in plain.iter().enumerate() {
            let vacancy = match self.trie.follow(phrase, byte) {
                Ok(longer) => {
                    phrase = longer;
                    continue;
                }
                Err(vacancy) => vacancy,
            };
            progress.written += writer.write(phrase.code, &mut packed[progress.written..]);
            if GROWING {
                self.trie.insert(vacancy, phrase, next_code as u16);
                next_code += 1;
            }
            phrase = Node::letter(byte);
            if if GROWING { next_code > last_code } else { index + 1 >= check_at } {
                (progress.read, progress.paused) = (index + 1, true);
                break;
            }
        }
        (self.phrase, self.writer, self.next_code) = (Some(phrase), writer, next_code);
        progress
    }

    /// The rule of `compress`, down to its rounding, so that both clear at the same places.
    fn ratio_fell(&mut self) -> bool {
        let (read, written) = (self.bytes_read, self.bits_written / 8);
        let ratio = if read < 1 << 23 { (read << 8) / written } else { read / (written >> 8) };
        let fell = ratio < self.best_ratio;
        self.best_ratio = if fell { 0 } else { ratio };
        self.next_check = read + CHECK_GAP;
        fell
    }

    fn clear(&mut self, packed: &mut Vec<u8>) {
        let group_bits = GROUP as u64 * u64::from(self.writer.width);
        self.write(CLEAR as u16, packed);
        while !(self.bits_written - self.width_start).is_multiple_of(group_bits) {
            self.write(0, packed);
        }
        self.trie.clear();
        self.next_code = CLEAR + 1;
        self.start_width(FIRST_WIDTH);
    }

    fn start_width(&mut self, width: u32) {
        (self.writer.width, self.width_start) = (width, self.bits_written);
    }

    fn write(&mut self, code: u16, packed: &mut Vec<u8>) {
        let mut scratch = [0; CodeWriter::SLACK];
        let written = self.writer.write(code, &mut scratch);
        packed.extend_from_slice(&scratch[..written]);
        self.bits_written += u64::from(self.writer.width);
    }
}

struct Progress {
    read: usize,
    written: usize,
    paused: bool,
}

/// Packs codes low bit first, and keeps the `count` bits that do not yet make a byte.
#[derive(Clone, Copy)]
struct CodeWriter {
    width: u32,
    bits: u32,
    count: u32,
}

impl CodeWriter {
    const SLACK: usize = 4;

    /// Stores [`SLACK`](Self::SLACK) bytes, to spare a branch, and returns how many are complete.
    #[inline(always)]
    fn write(&mut self, code: u16, packed: &mut [u8]) -> usize {
        let (bits, count) = (self.bits | u32::from(code) << self.count, self.count + self.width);
        packed[..Self::SLACK].copy_from_slice(&bits.to_le_bytes());
        (self.bits, self.count) = (bits >> (count & !7), count % 8);
        count as usize / 8
    }
}
