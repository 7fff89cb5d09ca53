//! LZW over bytes, for files: the code stream of Unix `compress`, without its header.
//!
//! Codes 0 to 255 are the bytes, 256 clears the dictionary, and new entries start at 257. Codes go
//! low bit first, and grow from 9 bits to a chosen widest.
//!
//! ```
//! use hufflab::lzw::fast;
//!
//! let mut packed = Vec::new();
//! fast::encode(b"barbapapabap", 12, &mut packed);
//! assert_eq!(packed.len(), 9); // eight codes of 9 bits
//!
//! let mut plain = [0; 12];
//! fast::decode(&packed, 12, &mut plain)?;
//! assert_eq!(&plain, b"barbapapabap");
//! # Ok::<(), fast::Error>(())
//! ```

mod decoder;
mod encoder;
mod phrase;
mod trie;

use std::ops::RangeInclusive;

use serde::Serialize;

pub(crate) use decoder::{Decoder, Fault, MAX_GROUP_OUTPUT};
pub(crate) use encoder::Encoder;

/// The values that the widest code may take, in bits.
pub const MAX_WIDTHS: RangeInclusive<u32> = 10..=16;

const FIRST_WIDTH: u32 = 9;
const CLEAR: usize = 256;
/// Eight codes make a whole number of bytes. A group never mixes widths.
const GROUP: usize = 8;

/// Why a block cannot be decoded. Positions count from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Error {
    /// The widest code is not in [`MAX_WIDTHS`].
    #[error("the widest LZW code must have 10 to 16 bits, not {width}")]
    LzwBlockWidth {
        /// The width asked for.
        width: u32,
    },
    /// A code is neither in the dictionary nor about to be.
    #[error("LZW code {code} at byte {position} is impossible: the highest there is {highest}")]
    LzwBlockCode {
        /// The code.
        code: u32,
        /// The byte in which it starts.
        position: u64,
        /// The highest code valid there.
        highest: u32,
    },
    /// The codes stand for fewer bytes than expected.
    #[error("the LZW codes end after {found} of {expected} bytes")]
    LzwBlockTooShort {
        /// How many bytes were expected.
        expected: usize,
        /// How many the codes give.
        found: usize,
    },
    /// Something other than a byte's worth of zero bits follows the expected bytes.
    #[error("the LZW codes go on after the {expected} bytes expected")]
    LzwBlockTooLong {
        /// How many bytes were expected.
        expected: usize,
    },
}

/// Appends the codes of `plain` to `packed`, none wider than `max_width` bits.
///
/// # Panics
///
/// If `max_width` is not in [`MAX_WIDTHS`].
pub fn encode(plain: &[u8], max_width: u32, packed: &mut Vec<u8>) {
    assert!(MAX_WIDTHS.contains(&max_width), "{}", Error::LzwBlockWidth { width: max_width });
    let mut encoder = Encoder::new(max_width, plain.len());
    encoder.push(plain, packed);
    encoder.finish(packed);
}

/// Fills `plain` exactly from all of `packed`, which [`encode`] wrote with the same `max_width`.
pub fn decode(packed: &[u8], max_width: u32, plain: &mut [u8]) -> Result<(), Error> {
    if !MAX_WIDTHS.contains(&max_width) {
        return Err(Error::LzwBlockWidth { width: max_width });
    }
    let expected = plain.len();
    let explain = |fault| match fault {
        Fault::Impossible { code, offset, highest } => {
            Error::LzwBlockCode { code, position: offset + 1, highest }
        }
        Fault::NoRoom => Error::LzwBlockTooLong { expected },
    };
    let mut decoder = Decoder::new(max_width, true, packed.len());
    let (used, filled) = decoder.whole_groups(packed, plain, usize::MAX).map_err(explain)?;
    let last = decoder.last_group(&packed[used..], &mut plain[filled..]).map_err(explain)?;
    match filled + last {
        found if found < expected => Err(Error::LzwBlockTooShort { expected, found }),
        _ if !decoder.ended_cleanly() => Err(Error::LzwBlockTooLong { expected }),
        _ => Ok(()),
    }
}
