//! Which encoding a text file is in.

use crate::choice::choice;

choice! {
    /// An encoding of text files. The names are labels that JavaScript's `TextDecoder` takes.
    Encoding {
        /// UTF-8, with or without a byte-order mark.
        Utf8 = "utf-8",
        /// UTF-16, low byte first: what Windows calls "Unicode".
        Utf16Le = "utf-16le",
        /// UTF-16, high byte first.
        Utf16Be = "utf-16be",
        /// The Western European code page, which any bytes are valid in.
        Windows1252 = "windows-1252",
    }
}

/// The encoding that a byte-order mark names. Without one: UTF-16 if zero bytes keep to every
/// other place, else UTF-8 if the bytes are valid in it, else Windows-1252.
///
/// ```
/// use hufflab::input::{Encoding, detect_encoding};
///
/// assert_eq!(detect_encoding("été".as_bytes()), Encoding::Utf8);
/// assert_eq!(detect_encoding(b"\xE9t\xE9"), Encoding::Windows1252);
/// assert_eq!(detect_encoding(b"\xE9\0t\0\xE9\0"), Encoding::Utf16Le);
/// ```
pub fn detect_encoding(bytes: &[u8]) -> Encoding {
    match bytes {
        [0xEF, 0xBB, 0xBF, ..] => return Encoding::Utf8,
        [0xFF, 0xFE, ..] => return Encoding::Utf16Le,
        [0xFE, 0xFF, ..] => return Encoding::Utf16Be,
        _ => {}
    }
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&b| b == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let is_utf8 = str::from_utf8(bytes).is_ok();
    // Latin text has a zero in most pairs of bytes; other scripts only in spaces and line breaks.
    let enough = bytes.len() / if is_utf8 { 8 } else { 200 };
    let dominates = |many: usize, few: usize| {
        bytes.len().is_multiple_of(2) && many > enough && many > few.saturating_mul(2)
    };
    if dominates(odd, even) {
        Encoding::Utf16Le
    } else if dominates(even, odd) {
        Encoding::Utf16Be
    } else if is_utf8 {
        Encoding::Utf8
    } else {
        Encoding::Windows1252
    }
}

/// The text of a file, without its byte-order mark, and the encoding it was read in.
#[cfg(feature = "cli")]
pub fn decode_text(bytes: &[u8]) -> Result<(String, Encoding), super::InputError> {
    use encoding_rs::DecoderResult;

    let encoding = detect_encoding(bytes);
    let codec = match encoding {
        Encoding::Utf8 => encoding_rs::UTF_8,
        Encoding::Utf16Le => encoding_rs::UTF_16LE,
        Encoding::Utf16Be => encoding_rs::UTF_16BE,
        Encoding::Windows1252 => encoding_rs::WINDOWS_1252,
    };
    let mut decoder = codec.new_decoder_with_bom_removal();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or(bytes.len()));
    let (result, read) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
    let unread = match result {
        DecoderResult::InputEmpty => return Ok((text, encoding)),
        DecoderResult::Malformed(bad, after) => usize::from(bad + after),
        DecoderResult::OutputFull => 0,
    };
    let position = read.saturating_sub(unread) + 1;
    Err(super::InputError::BrokenEncoding { encoding: codec.name().into(), position })
}

/// A file of packed bits as the `decode` inputs read it, `b'\x8f\x50'`; `None` for a text file.
///
/// ```
/// use hufflab::input::packed_literal;
///
/// assert_eq!(packed_literal(b"\x8fP").unwrap(), r"b'\x8f\x50'");
/// assert_eq!(packed_literal(b"0110\n"), None);
/// ```
pub fn packed_literal(bytes: &[u8]) -> Option<String> {
    let is_plain = |byte: &&u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let (plain, has_controls) = (
        bytes.iter().filter(is_plain).count(),
        bytes.iter().any(|it| it.is_ascii() && !is_plain(&it)),
    );
    let is_text = match detect_encoding(bytes) {
        Encoding::Utf8 => !has_controls,
        Encoding::Windows1252 => {
            !has_controls && 4 * plain >= 3 * bytes.len() && bytes.iter().any(u8::is_ascii_digit)
        }
        Encoding::Utf16Le | Encoding::Utf16Be => {
            2 * plain + 8 >= bytes.len() && bytes.iter().any(u8::is_ascii_digit)
        }
    };
    (!is_text).then(|| {
        format!("b'{}'", bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect::<String>())
    })
}
