//! Adds up the lengths that a `.hlab` file states, stepping over its blocks.

use super::frame::{self, Lengths, Stop};

/// Finds how large a `.hlab` file's original is without decoding it, so that one past a limit can
/// be refused at once. It suits a file that can be read at any offset.
///
/// ```
/// use hufflab::file::{self, LengthScan, Method};
///
/// let packed = file::compress(&[0; 5_000_000], Method::Vitter.into());
/// let (mut scan, mut wanted) = (LengthScan::default(), Some(0));
/// while let Some(offset) = wanted {
///     wanted = scan.look(&packed[offset as usize..packed.len().min(offset as usize + 32)]);
/// }
/// assert_eq!(scan.length(), 5_000_000);
/// ```
#[derive(Debug, Default)]
pub struct LengthScan {
    offset: u64,
    /// The sum of the blocks since the last header, or none after an end marker.
    blocks: Option<u64>,
    length: u64,
}

impl LengthScan {
    /// Takes the file's next bytes, 32 or more if it has that many, and gives the offset to read
    /// from next, or none when the scan is over. The first offset is 0.
    pub fn look(&mut self, window: &[u8]) -> Option<u64> {
        let mut passed = 0;
        loop {
            match self.pass_frame(window.get(passed..).unwrap_or_default()) {
                Ok(Some(size)) => passed += size,
                Err(Stop::Missing(_)) if passed > 0 => break,
                _ => return None,
            }
        }
        self.offset += passed as u64;
        Some(self.offset)
    }

    /// The length so far. It counts only files whose blocks and end marker agree, so damage is
    /// left for the decoder to name. It is 0 for any other format.
    pub fn length(&self) -> u64 {
        self.length
    }

    /// Gives the size of the frame that `bytes` start with, or none if it contradicts the others.
    fn pass_frame(&mut self, bytes: &[u8]) -> Result<Option<usize>, Stop> {
        let Some(blocks) = self.blocks else {
            let (_, size) = frame::header(bytes, 1)?;
            self.blocks = Some(0);
            return Ok(Some(size));
        };
        Ok(match frame::lengths(bytes, 1)? {
            (Lengths::Block { length, body }, size) => {
                self.blocks = Some(blocks + length as u64);
                Some(size + body + frame::CHECKSUM_SIZE)
            }
            (Lengths::End { total }, size) if total == blocks => {
                (self.blocks, self.length) = (None, self.length + total);
                Some(size)
            }
            (Lengths::End { .. }, _) => None,
        })
    }
}
