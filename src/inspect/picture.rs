//! What each part of a picture cost.

use super::shown::shown;

/// A larger picture has several pixels to a cell.
const MOST_CELLS_A_SIDE: usize = 1024;

shown! {
    /// A picture, or a frame of one, and the bits spent on each part of it.
    #[derive(Default)]
    pub struct CostedPicture {
        /// In pixels.
        pub width: usize,
        /// In pixels.
        pub height: usize,
        /// The width and the height of a cell, in pixels.
        pub cell: (usize, usize),
        /// How many cells make a row.
        pub columns: usize,
        /// Row by row, the bits per pixel, or for a JPEG per 8×8 pixels. Empty if none was decoded.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(feature = "wasm", tsify(optional, type = "Float32Array"))]
        pub costs: Vec<f32>,
        /// A file that a browser draws as it is stored: one frame, and never turned.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(feature = "wasm", tsify(optional, type = "Uint8Array<ArrayBuffer>"))]
        pub image: Vec<u8>,
        /// The names of a JPEG's components.
        pub components: Vec<String>,
        /// For each row of a PNG, the bit `1 << filter`. An interlaced row has one for each pass.
        pub filters: Vec<u8>,
        /// In a small GIF, the pixel at which each code starts, as x, y and the code.
        pub codes: Vec<(usize, usize, usize)>,
        /// In a GIF, the pixels before which the dictionary is cleared, or the first thousand.
        pub clears: Vec<(usize, usize)>,
    }
}

/// Bits, added up over a grid of cells.
#[derive(Clone)]
pub(super) struct Heat {
    width: usize,
    height: usize,
    /// The side of the square that costs are given for.
    unit: usize,
    /// A cell's width and height are 2 to these powers.
    shifts: (u32, u32),
    columns: usize,
    bits: Vec<f32>,
}

impl Heat {
    pub fn new(width: usize, height: usize, unit: usize) -> Self {
        let shift =
            |side: usize| side.div_ceil(MOST_CELLS_A_SIDE).max(unit).next_power_of_two().ilog2();
        let shifts = (shift(width), shift(height));
        let (columns, rows) = (width.div_ceil(1 << shifts.0), height.div_ceil(1 << shifts.1));
        Self { width, height, unit, shifts, columns, bits: vec![0.0; columns * rows] }
    }

    /// What lies outside the picture, as a JPEG's last blocks do, is charged to its edge.
    pub fn add(&mut self, x: usize, y: usize, bits: f32) {
        let (x, y) = (x.min(self.width - 1), y.min(self.height - 1));
        self.bits[(y >> self.shifts.1) * self.columns + (x >> self.shifts.0)] += bits;
    }

    /// The sum of some layers, which have the same size.
    pub fn picture(layers: &[Self]) -> CostedPicture {
        let Self { width, height, unit, shifts, columns, bits } = &layers[0];
        let cell = (1 << shifts.0, 1 << shifts.1);
        // The cells of the last row and column may be smaller.
        let units =
            |side: usize, cell: usize, at: usize| cell.min(side - at * cell).div_ceil(*unit);
        let cost = |at: usize| {
            let area = units(*width, cell.0, at % columns) * units(*height, cell.1, at / columns);
            layers.iter().map(|layer| layer.bits[at]).sum::<f32>() / area as f32
        };
        let costs = (0..bits.len()).map(cost).collect();
        let (width, height, columns) = (*width, *height, *columns);
        CostedPicture { width, height, cell, columns, costs, ..CostedPicture::default() }
    }
}
