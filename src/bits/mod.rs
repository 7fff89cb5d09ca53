//! Bit strings and a reader over them. Bits go most significant first, as courses write them.

mod reader;
mod spending;
mod string;

pub use reader::BitReader;
pub(crate) use spending::Spending;
pub use string::{BitString, NotABit};

/// The fewest bits that tell `count` things apart, and never fewer than one.
///
/// ```
/// assert_eq!([1, 2, 8, 9].map(hufflab::bits::width_for), [1, 1, 3, 4]);
/// ```
pub fn width_for(count: usize) -> u32 {
    count.next_power_of_two().trailing_zeros().max(1)
}
