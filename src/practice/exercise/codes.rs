//! Random binary codes of a wanted kind.

use super::{Difficulty, random::Random};
use crate::{
    bits::BitString,
    practice::check::Class,
    prefix::{Code, SardinasPatterson},
};

const LONGEST_WORD: usize = 5;

/// A prefix code of `count` words, from a tree that has `spare` more leaves.
pub fn prefix_code(count: usize, spare: usize, random: &mut Random) -> Vec<BitString> {
    let mut words = vec![BitString::new()];
    while words.len() < count + spare {
        let leaf = random.below(words.len());
        if words[leaf].len() < LONGEST_WORD {
            let fork = words.swap_remove(leaf);
            words.extend([false, true].map(|bit| fork.iter().chain([bit]).collect()));
        }
    }
    random.shuffle(&mut words);
    words.truncate(count);
    words
}

/// One try at a code of this class that does not give itself away at a glance.
pub fn of_class(
    class: Class,
    difficulty: Difficulty,
    random: &mut Random,
) -> Option<Vec<BitString>> {
    let (count, witness_bits) = match difficulty {
        Difficulty::Easy => (4, 3..=5),
        Difficulty::Medium => (5, 5..=7),
        Difficulty::Hard => (6, 7..=12),
    };
    let mut words = prefix_code(count, random.below(4), random);
    if class != Class::Prefix {
        // Read backwards, a prefix code is still uniquely decodable. One flipped bit may end that.
        words.iter_mut().for_each(|word| *word = word.iter().rev().collect());
        let word = &mut words[0];
        let flipped = random.below(2 * word.len());
        *word = word.iter().enumerate().map(|(at, bit)| bit != (at == flipped)).collect();
    }
    let has_twins = words[1..].contains(&words[0]);
    let code = Code::new(words).ok()?;
    let witness = SardinasPatterson::of(&code).witness;
    let is_fair = witness.is_none_or(|witness| witness_bits.contains(&witness.bits.len()));
    (Class::of(&code) == class && is_fair && !has_twins).then(|| code.words().to_vec())
}
