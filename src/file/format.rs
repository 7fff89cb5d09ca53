//! The kinds of compressed file.

use crate::choice::{Choice, choice};

choice! {
    /// A kind of compressed file. Its name is also its extension.
    Format {
        /// Hufflab's own, which holds most methods.
        Hlab = "hlab",
        /// That of Unix `compress`: LZW.
        Z = "Z",
        /// That of gzip. Hufflab reads any, and by default writes Huffman codes alone.
        Gz = "gz",
    }
}

choice! {
    /// A [`Format`], or one that came after that list was closed.
    #[non_exhaustive]
    Container {
        /// Hufflab's own.
        Hlab = "hlab",
        /// That of Unix `compress`.
        Z = "Z",
        /// That of gzip.
        Gz = "gz",
        /// That of bzip2: Burrows–Wheeler, move-to-front and Huffman.
        Bz2 = "bz2",
    }
}

impl Container {
    /// The same as a [`Format`], if it is one.
    pub fn format(self) -> Option<Format> {
        Format::from_name(self.name())
    }
}

impl From<Format> for Container {
    fn from(format: Format) -> Self {
        match format {
            Format::Hlab => Self::Hlab,
            Format::Z => Self::Z,
            Format::Gz => Self::Gz,
        }
    }
}
