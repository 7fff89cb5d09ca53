//! Reads any gzip file, of one member or several. `flate2` does the DEFLATE blocks.

use flate2::{Decompress, FlushDecompress, Status};

use super::{DEFLATE, MAGIC};
use crate::file::{Breakdown, Error, checksum};

/// How much one step may inflate.
const WINDOW: usize = 128 * 1024;

/// The parts of a member, in order.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Fixed,
    Extra,
    Name,
    Comment,
    HeaderCrc,
    Data,
    Trailer,
}

/// The parts that are there only if their flag is set.
const OPTIONAL: [(u8, Part); 4] =
    [(4, Part::Extra), (8, Part::Name), (16, Part::Comment), (2, Part::HeaderCrc)];
const RESERVED_FLAGS: u8 = 0xE0;

pub struct Decoder {
    part: Part,
    /// What has been read of the current part, unless it is text or data.
    field: Vec<u8>,
    /// The flags of the optional parts still to come.
    flags: u8,
    /// Of the header so far, then of the member's original.
    crc: u32,
    inflater: Decompress,
    window: Vec<u8>,
    /// How many zeros have followed the last member. Tapes and `tar` pad a file with them.
    padding: u64,
    pub breakdown: Breakdown,
}

impl Default for Decoder {
    fn default() -> Self {
        Self {
            part: Part::Fixed,
            field: Vec::new(),
            flags: 0,
            crc: 0,
            inflater: Decompress::new(false),
            window: vec![0; WINDOW],
            padding: 0,
            breakdown: Breakdown::default(),
        }
    }
}

impl Decoder {
    /// Reads some of `input`, which is not empty, and tells how much.
    pub fn push(&mut self, input: &[u8], out: &mut Vec<u8>) -> Result<usize, Error> {
        if self.part == Part::Data {
            return self.inflate(input, out);
        }
        let is_between_members = self.part == Part::Fixed && self.field.is_empty();
        if self.padding > 0 || is_between_members && input[0] == 0 {
            return self.skip_padding(input);
        }
        self.breakdown.container += 1;
        self.read_byte(input[0]).map(|()| 1)
    }

    pub fn finish(&self) -> Result<(), Error> {
        let length = self.breakdown.compressed();
        match (self.part, self.field.len()) {
            (Part::Fixed, 0) => Ok(()),
            (Part::Fixed, 1) => Err(Error::FileTrailingGarbage { position: length }),
            _ => Err(Error::FileTruncated { length }),
        }
    }

    /// As for gzip, zeros are padding only if nothing else follows them.
    fn skip_padding(&mut self, input: &[u8]) -> Result<usize, Error> {
        if input.iter().any(|&byte| byte != 0) {
            let position = self.breakdown.compressed() - self.padding + 1;
            return Err(Error::FileTrailingGarbage { position });
        }
        self.padding += input.len() as u64;
        self.breakdown.container += input.len() as u64;
        Ok(input.len())
    }

    fn inflate(&mut self, input: &[u8], out: &mut Vec<u8>) -> Result<usize, Error> {
        let (read, written) = (self.inflater.total_in(), self.inflater.total_out());
        let status = self.inflater.decompress(input, &mut self.window, FlushDecompress::None);
        let taken = self.inflater.total_in() - read;
        let bytes = &self.window[..(self.inflater.total_out() - written) as usize];
        self.breakdown.payload += taken;
        match status {
            Ok(Status::StreamEnd) => self.part = Part::Trailer,
            Ok(_) if taken > 0 || !bytes.is_empty() => {}
            _ => return Err(Error::GzBadData { position: self.breakdown.compressed() }),
        }
        self.crc = checksum::extend(self.crc, bytes);
        self.breakdown.original += bytes.len() as u64;
        out.extend_from_slice(bytes);
        Ok(taken as usize)
    }

    fn read_byte(&mut self, byte: u8) -> Result<(), Error> {
        let position = self.breakdown.compressed();
        if !matches!(self.part, Part::Name | Part::Comment) {
            self.field.push(byte);
        }
        if !matches!(self.part, Part::HeaderCrc | Part::Trailer) {
            self.crc = checksum::extend(self.crc, &[byte]);
        }
        let bad_header = Err(Error::GzBadHeader { position });
        let complete = match (self.part, &self.field[..]) {
            // The first member's magic has been checked, so this is what follows a whole file.
            (Part::Fixed, start @ ([_] | [_, _])) if !MAGIC.starts_with(start) => {
                let position = position + 1 - start.len() as u64;
                return Err(Error::FileTrailingGarbage { position });
            }
            (Part::Fixed, &[_, _, method]) if method != DEFLATE => return bad_header,
            (Part::Fixed, &[_, _, _, flags]) if flags & RESERVED_FLAGS != 0 => return bad_header,
            (Part::Fixed, &[_, _, _, flags, _, _, _, _, _, _]) => {
                self.flags = flags;
                true
            }
            (Part::Extra, [low, high, extra @ ..]) => {
                extra.len() == usize::from(u16::from_le_bytes([*low, *high]))
            }
            (Part::Name | Part::Comment, _) => byte == 0,
            (Part::HeaderCrc, [_, _]) if self.field != self.crc.to_le_bytes()[..2] => {
                return bad_header;
            }
            (Part::HeaderCrc, [_, _]) => true,
            (Part::Trailer, [_, _, _, _]) if self.field != self.crc.to_le_bytes() => {
                return Err(Error::GzChecksum { position: position - 3 });
            }
            (Part::Trailer, &[_, _, _, _, a, b, c, d]) => {
                let (stated, actual) =
                    (u32::from_le_bytes([a, b, c, d]), self.inflater.total_out());
                // The trailer holds the length modulo 2^32.
                if stated != actual as u32 {
                    return Err(Error::FileLengthMismatch { stated: stated.into(), actual });
                }
                true
            }
            _ => false,
        };
        if complete {
            self.next_part();
        }
        Ok(())
    }

    fn next_part(&mut self) {
        self.field.clear();
        if self.part == Part::Trailer {
            self.inflater.reset(false);
            (self.part, self.crc) = (Part::Fixed, 0);
        } else if let Some(&(flag, part)) = OPTIONAL.iter().find(|(flag, _)| self.flags & flag != 0)
        {
            self.flags &= !flag;
            self.part = part;
        } else {
            (self.part, self.crc) = (Part::Data, 0);
        }
    }
}
