//! Adaptive Huffman over bytes, for files: the readable coder's bits, from flat arrays.
//!
//! Literals have 8 bits. Bits go most significant first, and zeros fill the last byte.
//!
//! ```
//! use hufflab::adaptive::{Variant, fast};
//!
//! let mut packed = Vec::new();
//! fast::encode(Variant::Vitter, b"abb", &mut packed);
//! assert_eq!(packed, [0b01100001, 0b0_0110001, 0b0_11_00000]);
//!
//! let mut plain = [0; 3];
//! fast::decode(Variant::Vitter, &packed, &mut plain)?;
//! assert_eq!(&plain, b"abb");
//! # Ok::<(), fast::Error>(())
//! ```

mod coder;
mod decoder;
mod encoder;
mod floating;
mod level;
mod stream;
mod tree;

use serde::Serialize;

pub(crate) use self::coder::{Coder, Numbered};
use super::Variant;

/// Why a block cannot be decoded. Positions count from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Error {
    /// The bits end too soon.
    #[error("the adaptive codes end after {found} of {expected} bytes")]
    AdaptiveBlockTooShort {
        /// How many bytes were expected.
        expected: usize,
        /// How many the bits give.
        found: usize,
    },
    /// Something other than a byte's worth of zero bits follows the expected bytes.
    #[error("the adaptive codes go on after the {expected} bytes expected")]
    AdaptiveBlockTooLong {
        /// How many bytes were expected.
        expected: usize,
    },
    /// A literal brings a byte that is already in the tree.
    #[error("byte {position} of the output is sent as new, but it already has a leaf")]
    AdaptiveBlockLiteral {
        /// Its place in the output.
        position: usize,
    },
}

/// Appends the bits of `plain` to `packed`.
///
/// `Level` renumbers the tree after each swap, so it has no fast form and runs the readable coder.
pub fn encode(variant: Variant, plain: &[u8], packed: &mut Vec<u8>) {
    match variant {
        Variant::Level => level::encode(plain, packed),
        Variant::Fgk => encoder::encode::<false>(plain, packed),
        Variant::Vitter => encoder::encode::<true>(plain, packed),
    }
}

/// Fills `plain` exactly from all of `packed`.
pub fn decode(variant: Variant, packed: &[u8], plain: &mut [u8]) -> Result<(), Error> {
    let used = match variant {
        Variant::Level => level::decode(packed, plain)?,
        Variant::Fgk => decoder::decode::<false>(packed, plain)?,
        Variant::Vitter => decoder::decode::<true>(packed, plain)?,
    };
    let spare = 8 * packed.len() as u64 - used;
    if spare >= 8 || packed.last().is_some_and(|last| u64::from(last.trailing_zeros()) < spare) {
        return Err(Error::AdaptiveBlockTooLong { expected: plain.len() });
    }
    Ok(())
}
