//! Decompresses a file that is handed over piece by piece.

use super::{Breakdown, Error, Format, IDENTIFY_LENGTH, Options, gz, hlab, identify, z};

/// No format's decoder gives much more than this in one step.
pub(super) const MOST_PER_STEP: usize = hlab::LONGEST_BLOCK;

/// Decompresses a `.hlab`, `.Z` or `.gz` file piece by piece.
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
            State::Identifying => identify(&decoder.start).map(drop),
            State::Hlab(inner) => inner.finish(),
            State::Gz(inner) => inner.finish(),
            State::Z(inner) => Ok(inner.take().map_or(Ok(()), |inner| inner.finish(out))?),
            State::Failed(error) => Err(error.clone()),
        })?;
        Ok(match &self.state {
            State::Hlab(inner) => inner.breakdown,
            State::Gz(inner) => inner.breakdown,
            _ => Breakdown::of_z(self.written, self.read),
        })
    }

    /// The file's format and method, once its header has been read. Any `.gz` counts as Huffman.
    pub fn options(&self) -> Option<Options> {
        match &self.state {
            State::Identifying | State::Failed(_) => None,
            State::Hlab(inner) => inner.options,
            State::Gz(_) => Some(Format::Gz.into()),
            State::Z(_) => {
                let mut options = Options::from(Format::Z);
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
            State::Z(Some(inner)) => Ok(inner.push(input, out)?),
            State::Z(None) => Err(Error::FileTrailingGarbage { position: self.read + 1 }),
        }
    }

    fn identify(&mut self, byte: u8, out: &mut Vec<u8>) -> Result<(), Error> {
        self.start.push(byte);
        if identify::ours(&self.start).is_none() && self.start.len() < IDENTIFY_LENGTH {
            return Ok(());
        }
        self.state = match identify(&self.start)? {
            Format::Hlab => State::Hlab(hlab::Decoder::default()),
            Format::Gz => State::Gz(gz::Decoder::default()),
            Format::Z => State::Z(Some(Box::default())),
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
