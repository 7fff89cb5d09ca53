//! Texts made of real words that share few letters, so that trees stay small and phrases recur.
//!
//! A seed picks words by their place in the lists. Changing a list changes every exercise.

use std::ops::RangeInclusive;

use super::random::Random;
use crate::message::Language;

/// What a text must look like.
pub struct TextShape {
    pub length: RangeInclusive<usize>,
    /// How many different letters it has.
    pub letters: RangeInclusive<usize>,
    /// What goes between words.
    pub separator: &'static str,
    /// Whether a word may come again.
    pub repeats: bool,
}

/// Words in the letters a to z, each with the set of its letters as one bit apiece.
pub struct Vocabulary(Vec<(&'static str, u32)>);

impl Vocabulary {
    pub fn new(language: Language) -> Self {
        let list = match language {
            Language::English => include_str!("words-en.txt"),
            Language::French => include_str!("words-fr.txt"),
        };
        let letters = |word: &str| word.bytes().fold(0, |set, letter| set | 1 << (letter - b'a'));
        Self(list.split_whitespace().map(|word| (word, letters(word))).collect())
    }

    /// One try at a text of this shape.
    pub fn text(&self, shape: &TextShape, random: &mut Random) -> Option<String> {
        let (length, most) = (random.within(&shape.length), random.within(&shape.letters) as u32);
        let (mut chosen, mut text, mut used) = (Vec::new(), String::new(), 0_u32);
        // The last word takes the text past its aim, by about half a word.
        while text.len() < (*shape.length.start()).max(length - 2) {
            let barred =
                if shape.repeats { &chosen[chosen.len().saturating_sub(1)..] } else { &chosen };
            let fits = |(word, letters): &&(&str, u32)| {
                (used | letters).count_ones() <= most && !barred.contains(word)
            };
            let &&(word, letters) = random.pick(&self.0.iter().filter(fits).collect::<Vec<_>>())?;
            chosen.push(word);
            (text, used) = (chosen.join(shape.separator), used | letters);
        }
        let is_rich_enough = shape.letters.contains(&(used.count_ones() as usize));
        (is_rich_enough && shape.length.contains(&text.len())).then_some(text)
    }
}
