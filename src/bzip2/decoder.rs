//! Reads any bzip2 file, of one stream or several.

use super::{
    BLOCK_MARK, BYTES_PER_LEVEL, END_MARK, MAGIC,
    block_reader::BlockReader,
    combine_checksums, extend_checksum,
    input::{Fault, Held, Input, Stop, require},
    runs,
};
use crate::bits::Spending;

/// A block can stand for 46 MB. It is handed out in parts of about this size.
const PART: usize = 128 * 1024;

enum State {
    /// How many bytes of a stream's header have been read.
    Header(usize),
    /// Zeros after a stream.
    Padding,
    Mark,
    BlockChecksum,
    Block(Box<BlockReader>),
    /// The block, how much of it is out, and the checksum of what that stood for.
    Output(Vec<u8>, usize, u32),
    StreamChecksum,
}

pub struct Decoder {
    state: State,
    held: Held,
    /// How many bytes have been taken.
    taken: u64,
    /// Where the last whole stream ended.
    whole: u64,
    block_checksum: u32,
    stream_checksum: u32,
    links: Vec<u32>,
    /// That of the latest stream.
    pub level: Option<u32>,
    pub spending: Spending,
}

impl Default for Decoder {
    fn default() -> Self {
        Self {
            state: State::Header(0),
            held: Held::default(),
            taken: 0,
            whole: 0,
            block_checksum: 0,
            stream_checksum: 0,
            links: Vec::new(),
            level: None,
            spending: Spending::default(),
        }
    }
}

impl Decoder {
    /// Takes some of `piece`, or else appends some of the original. Tells how much it took.
    pub fn push(&mut self, piece: &[u8], out: &mut Vec<u8>) -> Result<usize, Fault> {
        let (mut input, before) = (Input { rest: piece, held: self.held }, out.len());
        let mut outcome = Ok(());
        while outcome.is_ok() && out.len() == before {
            let start = input;
            let part = self.part_being_read();
            outcome = self.step(&mut input, out);
            let bytes = (start.rest.len() - input.rest.len()) as u64;
            let bits = 8 * bytes + u64::from(start.held.count) - u64::from(input.held.count);
            match part {
                Some(true) => self.spending.payload_bits += bits,
                Some(false) => self.spending.header_bits += bits,
                None => {}
            }
            (self.taken, self.held) = (self.taken + bytes, input.held);
        }
        match outcome {
            Err(Stop::Faulty(fault)) => Err(fault),
            _ => Ok(piece.len() - input.rest.len()),
        }
    }

    /// The byte that reading has got to, from 1.
    pub fn position(&self) -> u64 {
        self.taken - u64::from(self.held.count / 8)
    }

    /// Whether the file may end here, unless it is faulty.
    pub fn is_whole(&self) -> Result<bool, Fault> {
        match self.state {
            State::Header(0) | State::Padding => Ok(true),
            State::Header(read) if read < MAGIC.len() => Err(Fault::Garbage(self.whole)),
            _ => Ok(false),
        }
    }

    /// Within a block, whether the symbols have been reached.
    fn part_being_read(&self) -> Option<bool> {
        match &self.state {
            State::Block(reader) => Some(reader.has_its_codes()),
            _ => None,
        }
    }

    fn step(&mut self, input: &mut Input, out: &mut Vec<u8>) -> Result<(), Stop> {
        let garbage = Fault::Garbage(self.whole);
        self.state = match &mut self.state {
            State::Header(read) => match (input.read(8)? as u8, MAGIC.get(*read)) {
                (0, _) if *read == 0 => State::Padding,
                (byte, Some(&expected)) if byte == expected => State::Header(*read + 1),
                (_, Some(_)) => return Err(Stop::Faulty(garbage)),
                (digit @ b'1'..=b'9', None) => {
                    self.level = Some((digit - b'0').into());
                    State::Mark
                }
                (_, None) => return Err(Stop::Faulty(Fault::Header)),
            },
            State::Padding => return require(input.read(8)? == 0, garbage),
            State::Mark => match input.read(48)? {
                BLOCK_MARK => State::BlockChecksum,
                END_MARK => State::StreamChecksum,
                _ => return Err(Stop::Faulty(Fault::Header)),
            },
            State::BlockChecksum => {
                self.block_checksum = input.read(32)? as u32;
                self.spending.blocks += 1;
                let capacity = self.level.unwrap_or(0) as usize * BYTES_PER_LEVEL;
                State::Block(Box::new(BlockReader::new(capacity)))
            }
            State::Block(reader) => match reader.read(input, &mut self.links)? {
                Some(block) => State::Output(block, 0, 0),
                None => return Ok(()),
            },
            State::Output(block, done, checksum) if *done < block.len() => {
                let start = out.len();
                *done = block.len() - runs::expand(&block[*done..], out, start + PART).len();
                *checksum = extend_checksum(*checksum, &out[start..]);
                return Ok(());
            }
            State::Output(.., checksum) => {
                require(*checksum == self.block_checksum, Fault::Checksum)?;
                self.stream_checksum = combine_checksums(self.stream_checksum, *checksum);
                State::Mark
            }
            State::StreamChecksum => {
                let before = input.rest.len();
                let stated = input.read(32)? as u32;
                require(stated == std::mem::take(&mut self.stream_checksum), Fault::Checksum)?;
                input.skip(input.held.count);
                self.whole = self.taken + (before - input.rest.len()) as u64;
                State::Header(0)
            }
        };
        Ok(())
    }
}
