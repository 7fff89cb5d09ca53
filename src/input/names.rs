//! What people and programs write for a symbol that cannot be seen.

use super::marks::is_among;
use crate::symbol::visible;

/// The invisible character that a stand-in such as `␣` is typed for, or the character itself.
pub(super) fn meant_by(character: char) -> char {
    match character {
        '␣' => ' ',
        '↵' => '\n',
        '⇥' => '\t',
        _ => character,
    }
}

/// The character that `name` stands for: `Espace`, `<sp>`, `\n`, `U+0001`, or what Hufflab shows.
pub(crate) fn character_named(name: &str) -> Option<char> {
    const NAMES: [(char, &str); 4] = [
        (' ', "space espace sp spc esp blank blanc whitespace ␠ ⎵ ⊔ \\s"),
        ('\n', "newline linefeed nl lf eol \\n ⏎"),
        ('\r', "\\r"),
        ('\t', "tab tabulation \\t"),
    ];
    let bare = name.trim_matches(['<', '>', '[', ']', '(', ')']);
    if let Some(&(character, _)) = NAMES.iter().find(|(_, names)| is_among(bare, names)) {
        return Some(character);
    }
    if let Some(digits) = name.strip_prefix("U+") {
        return char::from_u32(u32::from_str_radix(digits, 16).ok()?);
    }
    let mut shown = " \n\r\t\u{a0}\u{202f}\u{200c}\u{200d}\u{feff}\u{fe0f}".chars();
    let combining = || name.strip_prefix('◌')?.parse().ok();
    let may_be_shown = name.len() > 1 && !name.starts_with(|c: char| c.is_ascii_lowercase());
    shown.find(|c| may_be_shown && visible(c.encode_utf8(&mut [0; 4])) == name).or_else(combining)
}

/// The byte that a word such as `0xC3` stands for.
pub(super) fn byte_of(word: &str) -> Option<u8> {
    u8::from_str_radix(word.strip_prefix("0x").filter(|digits| digits.len() == 2)?, 16).ok()
}

/// The bytes of a text in which those beyond ASCII may be written like `0xC3`.
pub(crate) fn spelt_bytes(text: &str) -> Vec<u8> {
    let (mut rest, mut bytes) = (text.as_bytes(), Vec::new());
    while let Some(&first) = rest.first() {
        let word = rest.get(..4).and_then(|word| str::from_utf8(word).ok());
        let spelt = word.and_then(byte_of).filter(|byte| !byte.is_ascii());
        bytes.push(spelt.unwrap_or(first));
        rest = &rest[if spelt.is_some() { 4 } else { 1 }..];
    }
    bytes
}

/// The character whose number is `word`, as Go and C print it: `97` or `0x61`.
pub(crate) fn character_numbered(word: &str) -> Option<char> {
    char::from_u32(byte_of(word).map(u32::from).or_else(|| word.parse().ok())?)
}

pub(super) fn names_a_total(label: &str) -> bool {
    is_among(label, "total sum somme")
}
