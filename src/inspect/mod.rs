//! Accounts for every bit of a gzip, zlib, zip, PNG, GIF or JPEG file.
//!
//! A file is read once. It then is a row of steps, from its first byte to its last: a field of a
//! header, a piece of a code table, a token. Steps are not kept, but decoded again on demand.
//!
//! ```
//! use hufflab::inspect::{self, FilePart, Inspection};
//!
//! let file = inspect::gzip("to be, or not to be");
//! let size = file.len();
//! let inspection = Inspection::new(file)?;
//!
//! let account = inspection.account();
//! assert_eq!(account.parts.values().sum::<usize>(), 8 * size);
//! assert_eq!(account.decoded_length, Some(19));
//!
//! let mut steps = (0..).map_while(|index| inspection.step(index));
//! let copy = steps.find(|step| step.part == Some(FilePart::Matches)).unwrap();
//! assert_eq!(copy.text.unwrap().source, Some((0, 5)));
//! # Ok::<(), inspect::Error>(())
//! ```

mod account;
mod bytes;
mod canonical;
mod coded;
mod deflate;
mod error;
mod examples;
mod field;
mod gif;
mod gzip;
mod jpeg;
mod ledger;
mod part;
mod picture;
mod pictures;
mod png;
mod raster;
mod reader;
mod results;
mod shown;
mod steps;
mod stream;
mod tree;
mod zip;

pub use account::{
    DeflateBlock, DeflateBlockType, FileAccount, FileOutline, FileSection, InspectedFormat,
    PartShare, ZipEntry,
};
pub use bytes::{AnnotatedByte, ByteLabel};
use coded::Coded;
use deflate::Wrapper;
pub use error::{Error, FileFault, MAX_DECODED_BYTES, MAX_FILE_BYTES, MAX_PIXELS};
use error::{Outcome, Stop};
pub use examples::{EXAMPLES, example, example_text, gzip};
use ledger::{Books, Ledger, Section};
pub use part::FilePart;
pub use picture::CostedPicture;
pub use shown::{
    BitReading, CoefficientBlock, CostedCharacter, CostedText, DictionaryGrowth, InspectedStep,
    PixelRegion, SentLength, StepByte,
};

use crate::file;

/// A file that has been read, as far as it could be.
pub struct Inspection {
    file: Vec<u8>,
    format: InspectedFormat,
    books: Books,
    fault: Option<FileFault>,
}

impl Inspection {
    /// Reads a file. A damaged one is read up to its first fault, which the results then name.
    pub fn new(file: Vec<u8>) -> Result<Self, Error> {
        Self::with_progress(file, &mut |_| {})
    }

    /// The same. Every few thousand steps, `progress` is told how many bytes have been read.
    pub fn with_progress(file: Vec<u8>, progress: &mut dyn FnMut(usize)) -> Result<Self, Error> {
        Error::check_file_size(file.len() as u64)?;
        let format = identify(&file)?;
        let mut ledger = Ledger { file: &file, at: 0, books: Books::default(), progress };
        let fault = match read(&mut ledger, format) {
            Err(Stop::Refused(error)) => return Err(*error),
            Err(Stop::Damaged(fault)) => Some(*fault),
            Ok(()) | Err(Stop::Enough) => None,
        };
        let sections = &mut ledger.books.sections;
        sections.retain(|section| section.parts.total() > 0);
        if fault.is_some() {
            let read: usize = sections.iter().map(|section| section.parts.total()).sum();
            let (step, parts) = (ledger.books.steps, Default::default());
            sections.push(Section { name: "fault", number: 0, label: 0..0, step, parts });
            ledger.charge(FilePart::Unread, 8 * file.len() - read, step);
        }
        let books = ledger.books;
        Ok(Self { file, format, books, fault })
    }

    /// The number of steps. The last one is the result, or the fault.
    pub fn step_count(&self) -> usize {
        self.books.steps + 1
    }
}

fn read(ledger: &mut Ledger, format: InspectedFormat) -> Outcome {
    match format {
        InspectedFormat::Gzip => gzip::read(ledger),
        InspectedFormat::Zlib => {
            deflate::inflate(ledger, Coded::whole(0..ledger.file.len()), Wrapper::Zlib).map(drop)
        }
        InspectedFormat::Zip => zip::read(ledger),
        InspectedFormat::Png => png::read(ledger),
        InspectedFormat::Gif => gif::read(ledger),
        InspectedFormat::Jpeg => jpeg::read(ledger),
    }
}

fn identify(file: &[u8]) -> Result<InspectedFormat, Error> {
    // zlib has no signature, only a check. Texts such as `80` pass it by asking for a dictionary.
    let is_zlib = |method: u8, flags: u8| {
        let is_checked = u16::from_be_bytes([method, flags]).is_multiple_of(31);
        method & 0x8F == 8 && is_checked && (flags & 32 == 0 || !flags.is_ascii())
    };
    match file {
        [] => Err(Error::InspectEmpty),
        [0x1F, 0x8B, ..] => Ok(InspectedFormat::Gzip),
        [0x89, b'P', b'N', b'G', ..] => Ok(InspectedFormat::Png),
        [b'G', b'I', b'F', b'8', ..] => Ok(InspectedFormat::Gif),
        [0xFF, 0xD8, ..] => Ok(InspectedFormat::Jpeg),
        &[method, flags, ..] if is_zlib(method, flags) => Ok(InspectedFormat::Zlib),
        _ if zip::is_zip(file) => Ok(InspectedFormat::Zip),
        _ => Err(match file::identify(file) {
            Ok(format) => Error::InspectOtherFormat { format: format!(".{format}") },
            Err(file::Error::FileOtherFormat { format }) => {
                Error::InspectOtherFormat { format: format.to_owned() }
            }
            Err(_) => Error::InspectUnknownFormat,
        }),
    }
}
