//! Exercises: say what kind a random code is, or encode and decode with a prefix code.

use std::collections::BTreeSet;

use super::{CodeSteps, check::Class};
use crate::{
    bits::BitString,
    choice::Choice,
    kit::{
        exercise::{Candidate, Expected, Finished, Gap, Random, Scheme, typed_table},
        *,
    },
};

const LONGEST_WORD: usize = 5;

impl Exercises for CodeSteps {
    const TASKS: &[Task] =
        &[Task::new("classify", None), Task::new("encode", None), Task::new("decode", None)];

    fn draw(draw: &mut Draw) -> Candidate {
        if draw.task == "classify" {
            return to_classify(draw);
        }
        let shape = draw.shape([(6..=9, 4..=5), (10..=15, 5..=6), (16..=24, 7..=8)]);
        let Some(text) = draw.text(shape) else { return Ok(None) };
        let letters: BTreeSet<char> = text.chars().collect();
        let words = prefix_code(letters.len(), 0, &mut draw.random);
        let code = typed_table(letters.into_iter().map(String::from), &words);
        draw.either_way(&Run::<Self>::new(draw.with(&[("code", &code), ("text", &text)])?)?, &[])
    }

    fn pose(run: &Run<Self>) -> Result<Exercise, Error> {
        let (labels, words) = run.listing();
        if run.is_made {
            // The statement gives the code, so the question is on that code and not on making it.
            let typed = typed_table(labels, &words);
            return Self::pose(&Run::new(run.scenario.with([("code", typed.as_str())])?)?);
        }
        let (code, Finished { tree, strip, .. }) =
            (Block::code(&labels, &words), Finished::of(&run.trace));
        if run.decodes() || run.passage.is_some() {
            return Ok(Exercise::stepwise(
                run,
                "ask-coded",
                vec![code],
                [tree].into_iter().chain(strip).collect(),
            ));
        }
        let class = run.class().name();
        let verdict = Block::Sentence(Message::new("key-class").with("class", class));
        let key = vec![verdict, Block::steps(&run.trace, &["checks", "rounds", "verdict"]), tree];
        Ok(Exercise::on(run, vec![Block::says("ask-class"), code], key, class.into()))
    }

    fn scheme(run: &Run<Self>) -> Scheme {
        if run.decodes() || run.passage.is_some() {
            return Scheme::stepwise(run, "");
        }
        let option =
            |class: &Class| (Message::new("quiz-class").with("class", class.name()), class.name());
        let options = Class::ALL.iter().map(option).collect();
        let right = Class::ALL.iter().take_while(|&&class| class != run.class()).count();
        Scheme::of(run)
            .asking("class")
            .with([Gap::new("kind", Expected::Choice { options, right })])
    }
}

/// A prefix code of `count` words, from a tree that has `spare` more leaves.
fn prefix_code(count: usize, spare: usize, random: &mut Random) -> Vec<BitString> {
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

/// One try at a code of the seed's class that does not give itself away at a glance.
fn to_classify(draw: &mut Draw) -> Candidate {
    let class = Class::ALL[(draw.lot % Class::ALL.len() as u64) as usize];
    let (count, witness_bits) = draw.by_difficulty([(4, 3..=5), (5, 5..=7), (6, 7..=12)]);
    let random = &mut draw.random;
    let mut words = prefix_code(count, random.below(4), random);
    if class != Class::Prefix {
        // Read backwards, a prefix code is still uniquely decodable. One flipped bit may end that.
        words.iter_mut().for_each(|word| *word = word.iter().rev().collect());
        let word = &mut words[0];
        let flipped = random.below(2 * word.len());
        *word = word.iter().enumerate().map(|(at, bit)| bit != (at == flipped)).collect();
    }
    let has_twins = words[1..].contains(&words[0]);
    let code = typed_table(('A'..).map(String::from), &words);
    let run = Run::<CodeSteps>::new(draw.with(&[("code", &code)])?)?;
    let is_fair = run.test.witness.iter().all(|it| witness_bits.contains(&it.bits.len()));
    Ok((run.class() == class && is_fair && !has_twins).then_some(run.scenario))
}
