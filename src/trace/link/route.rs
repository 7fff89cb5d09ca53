//! The syntax of a link: `#/path?name=value&name=value`.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::packed::{self, Fault};
use crate::kit::{MAX_INPUT_BYTES, TraceError};

/// Only these stay as they are: chat and mail programs end a link at most other signs.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_');

/// A value whose plain form is longer than this is packed, if that shortens it.
const LONGEST_PLAIN_VALUE: usize = 400;

/// Far more than any page has.
const MAX_PARAMETERS: usize = 100;

/// The most bytes of all the values together: the longest input, with the text and the code that
/// go with it. Without this, each of many packed values could be as long as one may be.
const MAX_UNPACKED_BYTES: usize = MAX_INPUT_BYTES + 10_000_000;

/// Ends the name of a packed parameter: `text-z`.
const PACKED_SUFFIX: &str = "-z";

/// A link taken apart, before anything is made of its names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    /// What follows `#/`, such as `huffman` or `example/abracadabra`.
    pub path: String,
    /// Names and values, decoded and unpacked.
    pub parameters: Vec<(String, String)>,
}

impl Route {
    /// Reads a whole address, or only its part from the `#`. As in forms, `+` is a space.
    pub fn parse(link: &str) -> Result<Self, TraceError> {
        let link = link.trim_ascii();
        let fragment = match link.split_once('#') {
            Some((_, fragment)) => fragment,
            None if link.contains("://") => "",
            None => link,
        };
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let mut route = Self { path: path.trim_matches('/').to_owned(), parameters: Vec::new() };

        let mut read = link[..link.len() - query.len()].chars().count();
        for pair in query.split('&') {
            if !pair.is_empty() {
                route.add(pair, read)?;
            }
            read += pair.chars().count() + 1;
        }
        Ok(route)
    }

    /// The value of the parameter called `name`.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(other, _)| other == name).map(|(_, value)| value.as_str())
    }

    /// Adds `name=value`, which comes after `read` characters of the link.
    fn add(&mut self, pair: &str, read: usize) -> Result<(), TraceError> {
        let cut_short = |name: &str| TraceError::LinkCutShort {
            option: name.to_owned(),
            position: read + pair.chars().count(),
        };
        let (written_name, written) = pair.split_once('=').ok_or_else(|| cut_short(pair))?;
        let name = written_name.strip_suffix(PACKED_SUFFIX).unwrap_or(written_name);
        if self.parameters.len() == MAX_PARAMETERS {
            return Err(TraceError::LinkTooManyOptions { limit: MAX_PARAMETERS });
        }
        let unpacked: usize = self.parameters.iter().map(|(_, value)| value.len()).sum();
        let room = MAX_UNPACKED_BYTES.saturating_sub(unpacked).min(MAX_INPUT_BYTES);
        let value =
            if name == written_name { unescape(written) } else { packed::unpack(written, room) };
        let value = value.map_err(|fault| match fault {
            Fault::CutShort => cut_short(name),
            Fault::Damaged { offset } => TraceError::LinkDamaged {
                option: name.to_owned(),
                position: read + written_name.chars().count() + 2 + offset,
            },
            Fault::TooLong if room < MAX_INPUT_BYTES => {
                TraceError::LinkValuesTooLong { limit: MAX_UNPACKED_BYTES }
            }
            Fault::TooLong => TraceError::InputTooLong { option: name.to_owned(), limit: room },
        })?;
        if self.get(name).is_some() {
            return Err(TraceError::LinkRepeats { option: name.to_owned(), position: read + 1 });
        }
        self.parameters.push((name.to_owned(), value));
        Ok(())
    }
}

/// Undoes percent-encoding. A `%` without two hex digits is itself, unless the value ends there.
fn unescape(written: &str) -> Result<String, Fault> {
    let after_last_sign = written.rsplit_once('%').map(|(_, after)| after.as_bytes());
    if after_last_sign.is_some_and(|rest| rest.len() < 2 && rest.iter().all(u8::is_ascii_hexdigit))
    {
        return Err(Fault::CutShort);
    }
    let bytes: Vec<u8> = percent_decode_str(&written.replace('+', " ")).collect();
    String::from_utf8(bytes).map_err(|error| match error.utf8_error() {
        fault if fault.error_len().is_none() => Fault::CutShort,
        fault => Fault::Damaged { offset: characters_spelling(written, fault.valid_up_to()) },
    })
}

/// How many characters of `written` spell its first `bytes` bytes.
fn characters_spelling(written: &str, bytes: usize) -> usize {
    let mut rest = written.as_bytes();
    for _ in 0..bytes {
        rest = match rest {
            [b'%', high, low, after @ ..]
                if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() =>
            {
                after
            }
            _ => rest.get(1..).unwrap_or_default(),
        };
    }
    String::from_utf8_lossy(&written.as_bytes()[..written.len() - rest.len()]).chars().count()
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#/{}", self.path)?;
        for (index, (name, value)) in self.parameters.iter().enumerate() {
            let separator = if index == 0 { '?' } else { '&' };
            let plain = utf8_percent_encode(value, ESCAPED).to_string();
            let packed = (plain.len() > LONGEST_PLAIN_VALUE).then(|| packed::pack(value));
            match packed.filter(|packed| packed.len() < plain.len()) {
                Some(packed) => write!(f, "{separator}{name}{PACKED_SUFFIX}={packed}")?,
                None => write!(f, "{separator}{name}={plain}")?,
            }
        }
        Ok(())
    }
}
