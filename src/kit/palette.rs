//! Draws and spells strings of symbols: phrases, runs and readings.

use super::{Glyph, Text};

/// The most symbols of one string that a sentence or a strip shows.
const SHOWN: usize = 24;

/// The glyph of each symbol of an alphabet. Strings are lists of indices into it.
pub(crate) struct Palette(pub Vec<Glyph>);

impl Palette {
    pub fn of(text: &Text) -> Self {
        Self(text.alphabet.iter().map(|&symbol| text.glyph(symbol)).collect())
    }

    pub fn glyph(&self, index: u32) -> &Glyph {
        &self.0[index as usize]
    }

    /// The whole string. Spaces set off what takes several characters, as in `a 0xC3 0xA9`.
    pub fn spell(&self, string: &[u32]) -> String {
        let mut spelt = String::new();
        let mut after_long = false;
        for Glyph { text, .. } in string.iter().map(|&index| self.glyph(index)) {
            let is_long = text.chars().nth(1).is_some();
            if !spelt.is_empty() && (is_long || after_long) {
                spelt.push(' ');
            }
            spelt.push_str(text);
            after_long = is_long;
        }
        spelt
    }

    /// The string, without its middle if it is too long for a sentence.
    pub fn excerpt(&self, string: &[u32]) -> String {
        match string.len().checked_sub(SHOWN + 1) {
            None => self.spell(string),
            Some(_) => {
                let (start, end) = (&string[..SHOWN / 2], &string[string.len() - SHOWN / 2..]);
                format!("{}…{}", self.spell(start), self.spell(end))
            }
        }
    }

    /// The string's glyphs. An ellipsis stands for the end of a long one.
    pub fn glyphs(&self, string: &[u32]) -> Vec<Glyph> {
        let mut glyphs: Vec<Glyph> =
            string.iter().take(SHOWN).map(|&index| self.glyph(index).clone()).collect();
        glyphs.extend((string.len() > SHOWN).then(|| Glyph::sign("…")));
        glyphs
    }
}
