//! Compression and decompression as `std::io` streams.

use std::io::{self, BufRead, BufReader, Read, Write};

use super::{Breakdown, Decoder, Encoder, Options};

/// How much is read or taken at a time.
const PIECE: usize = 256 * 1024;

/// Compresses what is written to it. The file is only whole after [`finish`](Self::finish).
///
/// ```
/// use std::io::{Read, Write};
/// use hufflab::file::{Format, Reader, Writer};
///
/// let mut writer = Writer::new(Vec::new(), Format::Gz.into());
/// writer.write_all(b"abracadabra")?;
/// let (packed, breakdown) = writer.finish()?;
/// assert_eq!(breakdown.original, 11);
///
/// let mut text = String::new();
/// Reader::new(&packed[..]).read_to_string(&mut text)?;
/// assert_eq!(text, "abracadabra");
/// # Ok::<(), std::io::Error>(())
/// ```
#[must_use = "the file is only whole after `finish`"]
pub struct Writer<W> {
    inner: W,
    encoder: Encoder,
    unsent: Vec<u8>,
}

impl<W: Write> Writer<W> {
    /// Starts a file that goes to `inner`.
    pub fn new(inner: W, options: Options) -> Self {
        Self { inner, encoder: Encoder::new(options), unsent: Vec::new() }
    }

    /// Writes the end of the file, flushes `inner` and gives it back.
    pub fn finish(mut self) -> io::Result<(W, Breakdown)> {
        let breakdown = self.encoder.finish(&mut self.unsent);
        self.inner.write_all(&self.unsent)?;
        self.inner.flush()?;
        Ok((self.inner, breakdown))
    }

    /// Unlike `write_all`, keeps track of a partial write, so that the caller may try again.
    fn send(&mut self) -> io::Result<()> {
        while !self.unsent.is_empty() {
            match self.inner.write(&self.unsent) {
                Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
                Ok(sent) => drop(self.unsent.drain(..sent)),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}

impl<W: Write> Write for Writer<W> {
    fn write(&mut self, input: &[u8]) -> io::Result<usize> {
        // Sending comes first, since an error must mean that none of `input` was taken.
        self.send()?;
        let piece = &input[..input.len().min(PIECE)];
        self.encoder.push(piece, &mut self.unsent);
        Ok(piece.len())
    }

    /// Sends on every finished block. The current one stays open.
    fn flush(&mut self) -> io::Result<()> {
        self.send()?;
        self.inner.flush()
    }
}

/// Reads the original of a `.hlab`, `.Z`, `.gz` or `.bz2` file.
///
/// Damage gives an error of kind `InvalidData` that holds an [`Error`](super::Error).
pub struct Reader<R> {
    inner: BufReader<R>,
    decoder: Decoder,
    decoded: Vec<u8>,
    handed_out: usize,
    breakdown: Option<Breakdown>,
}

impl<R: Read> Reader<R> {
    /// Reads the file that `inner` gives.
    pub fn new(inner: R) -> Self {
        Self::with_limit(inner, u64::MAX)
    }

    /// As [`new`](Self::new), but fails rather than give more than `limit` bytes.
    pub fn with_limit(inner: R, limit: u64) -> Self {
        Self {
            inner: BufReader::with_capacity(PIECE, inner),
            decoder: Decoder::with_limit(limit),
            decoded: Vec::new(),
            handed_out: 0,
            breakdown: None,
        }
    }

    /// The file's format and method, once its header has been read.
    pub fn options(&self) -> Option<Options> {
        self.decoder.options()
    }

    /// Where the file's bytes went, once it has been read to its end.
    pub fn breakdown(&self) -> Option<Breakdown> {
        self.breakdown
    }
}

impl<R: Read> BufRead for Reader<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.handed_out == self.decoded.len() && self.breakdown.is_none() {
            self.decoded.clear();
            self.handed_out = 0;
            let input = self.inner.fill_buf()?;
            let outcome = if input.is_empty() {
                self.decoder.finish(&mut self.decoded).map(|sizes| self.breakdown = Some(sizes))
            } else {
                self.decoder.push(input, &mut self.decoded).map(|taken| self.inner.consume(taken))
            };
            // What was decoded before an error goes out first; the decoder then repeats the error.
            if self.decoded.is_empty() {
                outcome?;
            }
        }
        Ok(&self.decoded[self.handed_out..])
    }

    fn consume(&mut self, amount: usize) {
        self.handed_out = self.decoded.len().min(self.handed_out + amount);
    }
}

impl<R: Read> Read for Reader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let amount = self.fill_buf()?.read(buffer)?;
        self.consume(amount);
        Ok(amount)
    }
}
