//! What can be found wrong with a `.Z` file.

use serde::Serialize;

/// Why a `.Z` file cannot be read or written. Positions count from 1.
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Error {
    /// The magic bytes are missing.
    #[error("this is not a .Z file: it does not start with the bytes 1F 9D")]
    ZMagic,
    /// The file has fewer than three bytes.
    #[error("the .Z file is cut short: it ends inside its header")]
    ZCutHeader,
    /// The header sets a bit that has no meaning.
    #[error("the .Z file is damaged: its third byte sets a reserved flag")]
    ZReservedFlag,
    /// The header's widest code is out of range.
    #[error("the .Z file announces codes of up to {width} bits, but only 9 to 16 can be read")]
    ZReadWidth {
        /// The width in the header.
        width: u32,
    },
    /// The widest code asked of the encoder is out of range.
    #[error("the widest code of a .Z file must have 10 to 16 bits, not {width}")]
    ZWriteWidth {
        /// The width asked for.
        width: u32,
    },
    /// A code is neither in the dictionary nor about to be.
    #[error(
        "the .Z file is damaged: code {code} at byte {position} is impossible, \
         since the highest there is {highest}"
    )]
    ZImpossibleCode {
        /// The code.
        code: u32,
        /// The byte of the file in which it starts.
        position: u64,
        /// The highest code valid there.
        highest: u32,
    },
}
