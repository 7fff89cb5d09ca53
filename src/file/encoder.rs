//! Compresses a file that is handed over piece by piece.

use super::{Breakdown, Format, Options, blocks::Blocks, gz, hlab, z};

/// Compresses a file piece by piece. The result does not depend on where the pieces are cut.
///
/// ```
/// use hufflab::file::{self, Encoder, Options};
///
/// let mut encoder = Encoder::new(Options::default());
/// let mut packed = Vec::new();
/// encoder.push(b"abra", &mut packed);
/// let breakdown = encoder.finish_with(b"cadabra", &mut packed);
/// assert_eq!(breakdown.compressed(), packed.len() as u64);
/// assert_eq!(file::decompress(&packed)?, b"abracadabra");
/// # Ok::<(), file::Error>(())
/// ```
pub struct Encoder(State);

enum State {
    Hlab(Blocks, hlab::Encoder),
    Gz(Blocks, gz::Encoder),
    Z(Box<z::Encoder>, Breakdown),
}

impl Encoder {
    /// Starts a file.
    pub fn new(options: Options) -> Self {
        Self(match options.format() {
            Format::Hlab => {
                State::Hlab(Blocks::new(hlab::block_length(options)), hlab::Encoder::new(options))
            }
            Format::Gz => State::Gz(Blocks::new(gz::BLOCK_LENGTH), gz::Encoder::default()),
            Format::Z => {
                let encoder = z::Encoder::new(options.lzw_width());
                let encoder = encoder.expect("`Options` holds only widths that .Z allows");
                State::Z(Box::new(encoder), Breakdown::default())
            }
        })
    }

    /// Takes all of `input`, and appends to `out` what is ready. Up to 1 MiB is held back.
    pub fn push(&mut self, input: &[u8], out: &mut Vec<u8>) {
        self.feed(input, false, out);
    }

    /// Appends the rest of the file to `out`.
    pub fn finish(self, out: &mut Vec<u8>) -> Breakdown {
        self.finish_with(&[], out)
    }

    /// Takes the last piece, and appends the rest of the file to `out`.
    pub fn finish_with(mut self, input: &[u8], out: &mut Vec<u8>) -> Breakdown {
        self.feed(input, true, out);
        match self.0 {
            State::Hlab(_, encoder) => encoder.breakdown,
            State::Gz(_, encoder) => encoder.breakdown,
            State::Z(encoder, so_far) => {
                let start = out.len();
                encoder.finish(out);
                Breakdown::of_z(so_far.original, so_far.compressed() + (out.len() - start) as u64)
            }
        }
    }

    fn feed(&mut self, input: &[u8], ends: bool, out: &mut Vec<u8>) {
        match &mut self.0 {
            State::Hlab(blocks, encoder) => {
                blocks.push(input, ends, |block, last| encoder.write(block, last, out));
            }
            State::Gz(blocks, encoder) => {
                blocks.push(input, ends, |block, last| encoder.write(block, last, out));
            }
            State::Z(encoder, so_far) => {
                let start = out.len();
                encoder.push(input, out);
                so_far.original += input.len() as u64;
                so_far.payload += (out.len() - start) as u64;
            }
        }
    }
}
