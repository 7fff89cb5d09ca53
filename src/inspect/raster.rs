//! Which pixels each decoded byte of a PNG or a GIF stands for.

use std::ops::Range;

use super::{picture::Heat, shown::PixelRegion};

/// The pixels that one pass sends: the first one's x and y, then the gaps across and down.
pub type Lattice = [usize; 4];

pub const PLAIN: &[Lattice] = &[[0, 0, 1, 1]];

#[derive(Clone)]
pub struct Raster {
    pub width: usize,
    pub height: usize,
    bits_per_pixel: usize,
    /// How many bytes come before each row's pixels: PNG's filter, or none.
    lead: usize,
    passes: Vec<Pass>,
    /// How many bytes it all takes.
    pub length: u64,
}

#[derive(Clone)]
struct Pass {
    lattice: Lattice,
    /// The offset of its first byte.
    start: usize,
    /// How many rows the passes before it have.
    first_row: usize,
    pixels_per_row: usize,
    bytes_per_row: usize,
}

/// A row of one pass.
pub struct Line<'a> {
    pass: &'a Pass,
    /// How many rows are sent before it.
    pub index: usize,
    pub y: usize,
    pub bytes: Range<usize>,
}

impl Line<'_> {
    fn x(&self, pixel: usize) -> usize {
        self.pass.lattice[0] + pixel * self.pass.lattice[2]
    }
}

impl Raster {
    pub fn new(
        (width, height): (usize, usize),
        bits_per_pixel: usize,
        lead: usize,
        lattices: &[Lattice],
    ) -> Self {
        let (mut passes, mut first_row, mut length) = (Vec::new(), 0, 0);
        // A pass that holds no pixel sends nothing, not even filters.
        for &lattice in lattices.iter().filter(|&&[x, y, ..]| x < width && y < height) {
            let [x, y, across, down] = lattice;
            let pixels_per_row = (width - x).div_ceil(across);
            let bytes_per_row = lead + (pixels_per_row * bits_per_pixel).div_ceil(8);
            let (start, rows) = (length as usize, (height - y).div_ceil(down));
            passes.push(Pass { lattice, start, first_row, pixels_per_row, bytes_per_row });
            first_row += rows;
            length += bytes_per_row as u64 * rows as u64;
        }
        Self { width, height, bits_per_pixel, lead, passes, length }
    }

    /// The row that holds the byte at `offset`.
    pub fn line(&self, offset: usize) -> Option<Line<'_>> {
        let pass = self.passes.iter().rfind(|pass| pass.start <= offset)?;
        let row = (offset - pass.start) / pass.bytes_per_row;
        let (start, y) =
            (pass.start + row * pass.bytes_per_row, pass.lattice[1] + row * pass.lattice[3]);
        let (index, bytes) = (pass.first_row + row, start..start + pass.bytes_per_row);
        (y < self.height).then_some(Line { pass, index, y, bytes })
    }

    /// The rows that some bytes fall in, each with its number of those bytes and their pixels.
    fn stretches(
        &self,
        bytes: Range<usize>,
    ) -> impl Iterator<Item = (Line<'_>, usize, Range<usize>)> {
        let mut at = bytes.start;
        std::iter::from_fn(move || {
            let line = self.line(at).filter(|_| at < bytes.end)?;
            let end = bytes.end.min(line.bytes.end);
            let bit = |offset: usize| 8 * offset.saturating_sub(line.bytes.start + self.lead);
            let first = bit(at) / self.bits_per_pixel;
            // A filter byte alone is charged to its row's first pixel.
            let last = bit(end).div_ceil(self.bits_per_pixel).clamp(1, line.pass.pixels_per_row);
            Some((line, end - std::mem::replace(&mut at, end), first..last))
        })
    }

    /// Shares the bits that some bytes cost among their pixels.
    pub fn charge(&self, heat: &mut Heat, bytes: Range<usize>, bits: usize) {
        let per_byte = bits as f32 / bytes.len() as f32;
        for (line, count, pixels) in self.stretches(bytes) {
            let per_pixel = per_byte * count as f32 / pixels.len() as f32;
            pixels.for_each(|pixel| heat.add(line.x(pixel), line.y, per_pixel));
        }
    }

    pub fn regions(&self, bytes: Range<usize>) -> Vec<PixelRegion> {
        let mut regions = Vec::new();
        for (line, _, pixels) in self.stretches(bytes) {
            match line.pass.lattice[2] {
                1 => regions.push(PixelRegion(line.x(pixels.start), line.y, pixels.len(), 1)),
                _ => regions.extend(pixels.map(|pixel| PixelRegion(line.x(pixel), line.y, 1, 1))),
            }
        }
        regions
    }

    /// The pixel that the byte at `offset` starts.
    pub fn pixel(&self, offset: usize) -> Option<(usize, usize)> {
        let (line, _, pixels) = self.stretches(offset..offset + 1).next()?;
        Some((line.x(pixels.start), line.y))
    }

    /// The offset of a pixel's first byte.
    pub fn offset(&self, x: usize, y: usize) -> Option<usize> {
        self.passes.iter().filter(|_| x < self.width && y < self.height).find_map(|pass| {
            let [left, top, across, down] = pass.lattice;
            let (x, y) = (x.checked_sub(left)?, y.checked_sub(top)?);
            let in_row = self.lead + x / across * self.bits_per_pixel / 8;
            (x % across == 0 && y % down == 0)
                .then(|| pass.start + y / down * pass.bytes_per_row + in_row)
        })
    }
}
