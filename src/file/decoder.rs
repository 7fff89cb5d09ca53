//! Decompresses a file that is handed over piece by piece.

use super::{Breakdown, Container, Error, IDENTIFY_LENGTH, Options, bz2, gz, hlab, identify, z};
use crate::bzip2;

/// No format's decoder gives much more than this in one step.
pub(super) const MOST_PER_STEP: usize = hlab::LONGEST_BLOCK;

/// Decompresses a `.hlab`, `.Z`, `.gz` or `.bz2` file piece by piece.
///
/// A few bytes can stand for gigabytes, so each [`push`](Self::push) takes only as much input as
/// gives about 1 MiB of output, and says how much that was.
///
/// ```
/// use hufflab::file::{self, Decoder, Method};
///
/// let packed = file::compress(&[7; 5_000_000], Method::Rle.into());
/// let (mut decoder, mut rest, mut out) = (Decoder::new(), &packed[..], Vec::new());
/// while !rest.is_empty() {
///     rest = &rest[decoder.push(rest, &mut out)?..];
///     assert!(out.drain(..).all(|byte| byte == 7));
/// }
/// assert_eq!(decoder.finish(&mut out)?.original, 5_000_000);
/// # Ok::<(), file::Error>(())
/// ```
pub struct Decoder {
    state: State,
    /// The first bytes, from which the format is told.
    start: Vec<u8>,
    limit: u64,
    read: u64,
    written: u64,
}

enum State {
    Identifying,
    Hlab(hlab::Decoder),
    Gz(gz::Decoder),
    Bz2(bzip2::Decoder),
    /// None once it is finished.
    Z(Option<Box<z::Decoder>>),
    Failed(Error),
}

impl Default for Decoder {
    fn default() -> Self {
        Self::new()
    }
}

impl Decoder {
    /// A decoder with no limit on its output.
    pub fn new() -> Self {
        Self::with_limit(u64::MAX)
    }

    /// A decoder that fails rather than give more than `limit` bytes in all.
    pub fn with_limit(limit: u64) -> Self {
        Self { state: State::Identifying, start: Vec::new(), limit, read: 0, written: 0 }
    }

    /// Takes bytes from the front of `input`, appends what they decode to, and tells how many it
    /// took. Call it again with the rest. After an error, every call gives that error.
    ///
    /// From a `.hlab` file, only bytes that have passed their checksum are ever appended.
    pub fn push(&mut self, input: &[u8], out: &mut Vec<u8>) -> Result<usize, Error> {
        let taken = self.guarded(out, |decoder, out| decoder.step(input, out))?;
        // Three bytes tell the format and, in a `.Z` file, the widest code.
        if !matches!(self.state, State::Identifying) && self.read < 3 {
            self.start.truncate(self.read as usize);
            self.start.extend(input[..taken].iter().take(3));
        }
        self.read += taken as u64;
        Ok(taken)
    }

    /// Appends the last of the original, and checks that the file is whole.
    pub fn finish(&mut self, out: &mut Vec<u8>) -> Result<Breakdown, Error> {
        self.guarded(out, |decoder, out| match &mut decoder.state {
            State::Identifying => Container::of(&decoder.start).map(drop),
            State::Hlab(inner) => inner.finish(),
            State::Gz(inner) => inner.finish(),
            State::Bz2(inner) => bz2::finish(inner, decoder.read),
            State::Z(inner) => Ok(inner.take().map_or(Ok(()), |inner| inner.finish(out))?),
            State::Failed(error) => Err(error.clone()),
        })?;
        Ok(match &self.state {
            State::Hlab(inner) => inner.breakdown,
            State::Gz(inner) => inner.breakdown,
            State::Bz2(inner) => Breakdown::of_bits(self.written, self.read, inner.spending),
            _ => Breakdown::of_z(self.written, self.read),
        })
    }

    /// The file's format and method, once its header has been read. Any `.gz` counts as Huffman.
    pub fn options(&self) -> Option<Options> {
        match &self.state {
            State::Identifying | State::Failed(_) => None,
            State::Hlab(inner) => inner.options,
            State::Gz(_) => Some(Container::Gz.into()),
            State::Bz2(inner) => Options::from(Container::Bz2).with_level(inner.level?).ok(),
            State::Z(_) => {
                let mut options = Options::from(Container::Z);
                options.max_width = Some(u32::from(self.start.get(2)? & 0x1F));
                Some(options)
            }
        }
    }

    fn step(&mut self, input: &[u8], out: &mut Vec<u8>) -> Result<usize, Error> {
        match &mut self.state {
            State::Failed(error) => Err(error.clone()),
            _ if input.is_empty() => Ok(0),
            State::Identifying => self.identify(input[0], out).map(|()| 1),
            State::Hlab(inner) => inner.push(input, out),
            State::Gz(inner) => inner.push(input, out),
            State::Bz2(inner) => bz2::push(inner, input, out),
            State::Z(Some(inner)) => Ok(inner.push(input, out)?),
            State::Z(None) => Err(Error::FileTrailingGarbage { position: self.read + 1 }),
        }
    }

    fn identify(&mut self, byte: u8, out: &mut Vec<u8>) -> Result<(), Error> {
        self.start.push(byte);
        if identify::ours(&self.start).is_none() && self.start.len() < IDENTIFY_LENGTH {
            return Ok(());
        }
        self.state = match Container::of(&self.start)? {
            Container::Hlab => State::Hlab(hlab::Decoder::default()),
            Container::Gz => State::Gz(gz::Decoder::default()),
            Container::Bz2 => State::Bz2(bzip2::Decoder::default()),
            Container::Z => State::Z(Some(Box::default())),
        };
        let magic = self.start.clone();
        let mut rest = &magic[..];
        while !rest.is_empty() {
            rest = &rest[self.step(rest, out)?..];
        }
        Ok(())
    }

    /// Runs `work`, holds its output to the limit, and remembers an error.
    fn guarded<T>(
        &mut self,
        out: &mut Vec<u8>,
        work: impl FnOnce(&mut Self, &mut Vec<u8>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let before = out.len();
        let mut outcome = work(self, out);
        let added = (out.len() - before) as u64;
        if added > self.limit - self.written {
            out.truncate(before);
            outcome = Err(Error::OutputLimit { limit: self.limit });
        } else {
            self.written += added;
        }
        outcome.inspect_err(|error| self.state = State::Failed(error.clone()))
    }
}
