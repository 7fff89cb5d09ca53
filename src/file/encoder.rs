//! Compresses a file that is handed over piece by piece.

use super::{Breakdown, Container, Options, blocks::Blocks, bz2, gz, hlab, z};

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
    Bz2(bz2::Encoder),
}

impl Encoder {
    /// Starts a file.
    pub fn new(options: Options) -> Self {
        Self(match options.container() {
            Container::Hlab => {
                State::Hlab(Blocks::new(hlab::block_length(options)), hlab::Encoder::new(options))
            }
            Container::Gz => {
                let encoder = gz::Encoder::new(options.level());
                State::Gz(Blocks::new(encoder.blocks.piece_length()), encoder)
            }
            Container::Bz2 => {
                State::Bz2(bz2::Encoder::new(options.level().expect("bzip2 has one")))
            }
            Container::Z => {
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
            State::Gz(_, encoder) => encoder.breakdown(),
            State::Bz2(encoder) => encoder.breakdown(),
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
            State::Bz2(encoder) => encoder.write(input, ends, out),
            State::Z(encoder, so_far) => {
                let start = out.len();
                encoder.push(input, out);
                so_far.original += input.len() as u64;
                so_far.payload += (out.len() - start) as u64;
            }
        }
    }
}
