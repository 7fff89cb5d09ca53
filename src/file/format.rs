//! The kinds of compressed file.

use crate::choice::choice;

choice! {
    /// A kind of compressed file. Its name is also its extension.
    Format {
        /// Hufflab's own, which holds any method.
        Hlab = "hlab",
        /// That of Unix `compress`: LZW.
        Z = "Z",
        /// That of gzip. Hufflab reads any, and writes Huffman codes alone.
        Gz = "gz",
    }
}
